(in-ns 'clojure.core)

;; An ordinary vector whose items pass through the function `coerce` on their way in.
(defclass clojure.core.Vec :extends APersistentVector :implements [IObj]
  [coerce ^PersistentVector items]
  (count [this] (vector-count items))
  (nth [this index] (.nth items index))
  (cons [this item] (wasm/new Vec coerce (vector-conj items (coerce item))))
  (assocN [this index item] (wasm/new Vec coerce (vector-assoc items index (coerce item))))
  (pop [this] (wasm/new Vec coerce (vector-pop items)))
  (empty [this] (wasm/new Vec coerce empty-vector))
  (seq [this] (vector-seq-from items 0))
  (meta [this] (.-meta items))
  (withMeta [this new-meta] (wasm/new Vec coerce (.withMeta items new-meta))))

(defn- vector-of-coercion [t]
  (case t
    :int int
    :long long
    :float float
    :double double
    :byte byte
    :short short
    :char char
    :boolean boolean
    (throw (IllegalArgumentException. (str "Unrecognized type " t)))))

(defn vector-of
  "Returns a vector of the elements that casts all that is put in it to the primitive type t: :int, :long, :float,
  :double, :byte, :short, :char or :boolean."
  {:arglists '([t] [t & elements])}
  [t & elements]
  (into (wasm/new Vec (vector-of-coercion t) empty-vector) elements))
