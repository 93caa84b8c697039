(in-ns 'clojure.core)

(defn ^:inline seq?
  "Returns true if x is a seq or a list."
  ^boolean [x]
  (instance? ISeq x))

(defn ^:inline chunked-seq?
  "Returns true if s is a seq that can give its items a chunk at a time."
  ^boolean [s]
  (instance? IChunkedSeq s))

(defn ^:inline coll?
  "Returns true if x is a persistent collection."
  ^boolean [x]
  (instance? IPersistentCollection x))

(defn ^:inline list?
  "Returns true if x is a list or a queue."
  ^boolean [x]
  (instance? IPersistentList x))

(defn ^:inline vector?
  "Returns true if x is a vector."
  ^boolean [x]
  (instance? IPersistentVector x))

(defn ^:inline map?
  "Returns true if x is a map or a record."
  ^boolean [x]
  (instance? IPersistentMap x))

(defn ^:inline set?
  "Returns true if x is a set."
  ^boolean [x]
  (instance? IPersistentSet x))

(defn ^:inline map-entry?
  "Returns true if x is an entry of a map."
  ^boolean [x]
  (instance? Map$Entry x))

(defn ^:inline sequential?
  "Returns true if coll keeps its items in the order they were given."
  ^boolean [coll]
  (instance? Sequential coll))

(defn ^:inline associative?
  "Returns true if coll supports assoc, as maps and vectors do."
  ^boolean [coll]
  (instance? Associative coll))

(defn ^:inline counted?
  "Returns true if coll knows its count without walking its items."
  ^boolean [coll]
  (instance? Counted coll))

(defn ^:inline indexed?
  "Returns true if coll supports nth in constant time."
  ^boolean [coll]
  (instance? Indexed coll))

(defn ^:inline sorted?
  "Returns true if coll is a sorted map or set."
  ^boolean [coll]
  (instance? Sorted coll))

(defn ^:inline reversible?
  "Returns true if coll supports rseq."
  ^boolean [coll]
  (instance? Reversible coll))

(defn seqable?
  "Returns true if seq accepts x."
  ^boolean [x]
  (or (nil? x)
      (instance? Seqable x)
      (instance? Iterable x)
      (instance? CharSequence x)
      (instance? Map x)
      (any-array? x)
      (and (instance? JsObject x) (js-iterable? (.-js x)))))
