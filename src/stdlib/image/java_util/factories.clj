(in-ns 'clojure.core)

;; List/of and its kin, which reject nil and duplicates. Java leaves the order of their sets and maps open.

(defn- factory-items
  "The items that a call means: a lone array stands for Java's varargs."
  [arguments]
  (if (and (instance? objects (first arguments)) (nil? (next arguments))) (first arguments) arguments))

(defn- factory-checked [items]
  (mapv (fn [item] (Objects/requireNonNull item)) items))

(defn List/copyOf [items] (Collections/unmodifiableList (ArrayList. (factory-checked (java-collection items)))))
(defn List/of [& items] (List/copyOf (factory-checked (factory-items items))))

(defn Set/copyOf [items] (Collections/unmodifiableSet (LinkedHashSet. (factory-checked (java-collection items)))))

(defn Set/of [& items]
  (let [^Set members (LinkedHashSet.)]
    (run! (fn [item]
            (when-not (.add members item)
              (throw (IllegalArgumentException. (str "duplicate element: " item)))))
          (factory-checked (factory-items items)))
    (Collections/unmodifiableSet members)))

(defn Map/ofEntries [entries]
  (let [^Map target (LinkedHashMap.)]
    (run! (fn [entry]
            (when (some? (.put target (Objects/requireNonNull (key entry)) (Objects/requireNonNull (val entry))))
              (throw (IllegalArgumentException. (str "duplicate key: " (key entry))))))
          entries)
    (Collections/unmodifiableMap target)))

(defn Map/copyOf [^Map source] (Map/ofEntries (.entrySet source)))

(defn Map/of [& items]
  (when (odd? (count items))
    (throw (IllegalArgumentException. (str "No matching method of found taking " (count items) " args"))))
  (Map/ofEntries (map (fn [[key value]] (java-entry key value)) (partition 2 items))))
