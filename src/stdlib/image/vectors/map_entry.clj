(in-ns 'clojure.core)

(defn- map-entry-vector ^PersistentVector [^IMapEntry entry]
  [(.key entry) (.val entry)])

(defclass ^:abstract clojure.lang.AMapEntry :extends APersistentVector :implements [IMapEntry]
  []
  (count [this] 2)
  (nth [this index]
    (cond
      (== index 0) (.key this)
      (== index 1) (.val this)
      :else (throw-out-of-bounds)))
  (cons [this item] [(.key this) (.val this) item])
  (assocN [this index item] (vector-assoc (map-entry-vector this) index item))
  (pop [this] [(.key this)])
  (empty [this] nil)
  (seq [this] (vector-seq-from (map-entry-vector this) 0))
  (getKey [this] (.key this))
  (getValue [this] (.val this))
  (setValue [this value] (throw-read-only)))

(defclass clojure.lang.MapEntry :extends AMapEntry
  [key val]
  (key [this] key)
  (val [this] val)
  (getKey [this] key)
  (getValue [this] val)
  (nth [this index not-found]
    (cond
      (== index 0) key
      (== index 1) val
      :else not-found)))

(defn- ^:inline map-entry ^MapEntry [k v]
  (wasm/new MapEntry k v))

(defn MapEntry/create [k v]
  (map-entry k v))
