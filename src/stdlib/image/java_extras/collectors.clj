(in-ns 'clojure.core)

(definterface java.util.stream.Collector)

;; `finish` is a function of all the items.
(defclass clove.lang.SeqCollector :implements [Collector] [finish])

(defn- collect-items [collector items]
  (if (instance? SeqCollector collector)
    ((.-finish collector) (vec items))
    (throw-lacks "collectors other than those of Collectors")))

(defclass java.util.stream.Collectors [])

(defn Collectors/toCollection [make] (wasm/new SeqCollector (fn [items] (java-add-all (make) items))))
(defn Collectors/toList [] (Collectors/toCollection (fn [] (ArrayList.))))
(defn Collectors/toSet [] (Collectors/toCollection (fn [] (HashSet.))))
(defn Collectors/counting [] (wasm/new SeqCollector (fn [items] (long (count items)))))
(defn Collectors/mapping [f collector] (wasm/new SeqCollector (fn [items] (collect-items collector (map f items)))))

(defn Collectors/joining
  ([] (Collectors/joining ""))
  ([separator] (Collectors/joining separator "" ""))
  ([separator prefix suffix]
   (let [text-of (fn [item]
                   (if (or (nil? item) (instance? CharSequence item))
                     (Objects/toString item)
                     (throw-cast item "java.lang.CharSequence")))]
     (wasm/new SeqCollector (fn [items] (str prefix (clojure.string/join separator (map text-of items)) suffix))))))

(defn Collectors/toMap
  ([key-of value-of] (Collectors/toMap key-of value-of nil))
  ([key-of value-of combine]
   (let [add (fn [^Map target item]
               (let [key (key-of item)
                     clash (fn [old value]
                             (throw (IllegalStateException.
                                     (str "Duplicate key " key " (attempted merging values " old " and " value ")"))))]
                 (.merge target key (Objects/requireNonNull (value-of item)) (or combine clash))
                 target))]
     (wasm/new SeqCollector (fn [items] (reduce add (HashMap.) items))))))

(defn Collectors/groupingBy
  ([key-of] (Collectors/groupingBy key-of (Collectors/toList)))
  ([key-of collector]
   (wasm/new SeqCollector
             (fn [items]
               (let [^Map groups (HashMap.)]
                 (run! (fn [item]
                         (let [key (Objects/requireNonNull (key-of item) "element cannot be mapped to a null key")]
                           (.put groups key (conj (.getOrDefault groups key []) item))))
                       items)
                 (run! (fn [^Map$Entry group] (.setValue group (collect-items collector (val group)))) groups)
                 groups)))))
