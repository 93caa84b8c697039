(in-ns 'clojure.core)

(defn ^:inline seq?
  "Returns true if x is a seq or a list."
  ^boolean [x]
  (instance? ISeq x))

(defn ^:inline chunked-seq?
  "Returns true if x is a seq that can give its items a chunk at a time."
  ^boolean [x]
  (instance? IChunkedSeq x))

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
  "Returns true if x keeps its items in the order they were given."
  ^boolean [x]
  (instance? Sequential x))

(defn ^:inline associative?
  "Returns true if x supports assoc, as maps and vectors do."
  ^boolean [x]
  (instance? Associative x))

(defn ^:inline counted?
  "Returns true if x knows its count without walking its items."
  ^boolean [x]
  (instance? Counted x))

(defn ^:inline indexed?
  "Returns true if x supports nth in constant time."
  ^boolean [x]
  (instance? Indexed x))

(defn ^:inline sorted?
  "Returns true if x is a sorted map or set."
  ^boolean [x]
  (instance? Sorted x))

(defn ^:inline reversible?
  "Returns true if x supports rseq."
  ^boolean [x]
  (instance? Reversible x))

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
