(in-ns 'clojure.core)

;; A seq over a map, which can give the key or value at its head without making an entry.
(defclass ^:abstract clove.lang.AMapSeq :extends ASeq
  []
  (firstKey [this] (throw-abstract-method this "firstKey"))
  (firstValue [this] (throw-abstract-method this "firstValue"))
  (first [this] (map-entry (.firstKey this) (.firstValue this))))

(defn- reduce-map-part
  "Reduces a seq of keys or values, through `source`, the map or set that it covers whole, if there is one."
  [items source ^long part f init]
  (cond
    (instance? APersistentMap source) (unreduced (.foldEntries source part f init))
    (instance? APersistentSet source) (.reduceItems source f init)
    :else (seq-reduce items f init)))

(defclass clojure.lang.APersistentMap$KeySeq :extends ASeq
  [^ISeq entries source]
  (first [this]
    (let [head entries]
      (if (instance? AMapSeq head)
        (.firstKey head)
        (key (.first head)))))

  (next [this] (key-seq (.next entries) nil))
  (reduceItems [this f] (reduce-from-first this f))
  (reduceItems [this f init] (reduce-map-part this source fold-keys f init))
  (withMeta [this new-meta] (wasm/new APersistentMap$KeySeq new-meta entries source)))

(defclass clojure.lang.APersistentMap$ValSeq :extends ASeq
  [^ISeq entries source]
  (first [this]
    (let [head entries]
      (if (instance? AMapSeq head)
        (.firstValue head)
        (val (.first head)))))

  (next [this] (val-seq (.next entries) nil))
  (reduceItems [this f] (reduce-from-first this f))
  (reduceItems [this f init] (reduce-map-part this source fold-values f init))
  (withMeta [this new-meta] (wasm/new APersistentMap$ValSeq new-meta entries source)))

(defn- key-seq [entries source]
  (when entries
    (wasm/new APersistentMap$KeySeq nil entries source)))

(defn- val-seq [entries source]
  (when entries
    (wasm/new APersistentMap$ValSeq nil entries source)))

(defn keys
  "Returns a seq of the keys of map, in the order of (seq map)."
  [map]
  (key-seq (seq map) (when (instance? APersistentMap map) map)))

(defn vals
  "Returns a seq of the values of map, in the order of (seq map)."
  [map]
  (val-seq (seq map) (when (instance? APersistentMap map) map)))

(defn key
  "Returns the key of a map entry."
  [e]
  (cond
    (instance? MapEntry e) (.getKey e)
    (instance? Map$Entry e) (.getKey e)
    :else (throw-cast e "java.util.Map$Entry")))

(defn val
  "Returns the value of a map entry."
  [e]
  (cond
    (instance? MapEntry e) (.getValue e)
    (instance? Map$Entry e) (.getValue e)
    :else (throw-cast e "java.util.Map$Entry")))

(defn APersistentMap$KeySeq/create [entries] (key-seq entries nil))
(defn APersistentMap$ValSeq/create [entries] (val-seq entries nil))
(defn RT/keys [source] (keys source))
(defn RT/vals [source] (vals source))
