(in-ns 'clojure.core)

(defn- reduce-as-entries [coll f init]
  (reduce (fn [result entry] (f result (key entry) (val entry))) init coll))

(defn reduce-kv
  "Reduces an associative collection by calling (f result key value) for each entry, starting from init. The keys
  of a vector are its indexes."
  [f init coll]
  (cond
    (instance? IKVReduce coll) (.kvreduce coll f init)
    (nil? coll) init
    :else (if-let [kv-reduce (kv-reduce-in-use)]
            (kv-reduce coll f init)
            (reduce-as-entries coll f init))))

(defn- merge-two [target source]
  (conj (or target empty-map) source))

(defn merge
  "Returns the first of maps with the entries of the others added, so that the last value for a key wins.
  Returns nil if all of them are nil."
  [& maps]
  (when (some identity maps)
    (reduce merge-two (first maps) (next maps))))

(defoverload merge [a b] (when (or a b) (merge-two a b)))

(defn merge-with
  "Like merge, but a key that is there already takes the value (f old-value new-value)."
  [f & maps]
  (when (some identity maps)
    (let [combine (fn [result key value]
                    (assoc result key (if (contains? result key)
                                        (f (get result key) value)
                                        value)))]
      (reduce (fn [result source] (map-fold source fold-pairs combine (or result empty-map)))
              (first maps)
              (next maps)))))

(defn select-keys
  "Returns a map of those entries of map whose keys are in keyseq, with the metadata of map."
  [map keyseq]
  (let [add-entry (fn [result wanted]
                    (if-let [entry (find map wanted)]
                      (assoc! result (key entry) (val entry))
                      result))]
    (with-meta (persistent! (reduce add-entry (transient empty-map) keyseq)) (meta map))))

(defn zipmap
  "Returns a map from each of keys to the item of vals in the same place, as far as both go."
  [keys vals]
  (loop [result (transient empty-map)
         keys (seq keys)
         vals (seq vals)]
    (if (and keys vals)
      (recur (assoc! result (first keys) (first vals)) (next keys) (next vals))
      (persistent! result))))

(defn- rebuild-map
  "Fills the transient `target` by calling (add target key value) for each entry of source, whose metadata it takes."
  [source target add]
  (with-meta (persistent! (reduce-kv add target source)) (meta source)))

(defn update-vals
  "Returns a map with the keys of m, and (f value) for each value."
  [m f]
  (rebuild-map m
               (transient (if (instance? IEditableCollection m) m empty-map))
               (fn [result key value] (assoc! result key (f value)))))

(defn update-keys
  "Returns a map with the values of m, and (f key) for each key. f should give a different result for each key."
  [m f]
  (rebuild-map m (transient empty-map) (fn [result key value] (assoc! result (f key) value))))
