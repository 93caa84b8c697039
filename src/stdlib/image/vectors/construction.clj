(in-ns 'clojure.core)

(defn- ^:inline small-vector ^PersistentVector [^objects items]
  (wasm/new PersistentVector nil nil items (wasm/array-length items)))

(defn- vector-from-array ^PersistentVector [^objects items]
  (let [size (wasm/array-length items)]
    (cond
      (zero? size) empty-vector
      (<= size 32) (small-vector items)
      :else (let [owner (vector-builder)]
              (loop [root nil start 0]
                (let [left (unchecked-subtract size start)]
                  (if (> left 32)
                    (recur (trie-push-leaf root start (objects-slice items start 32 32) owner) (unchecked-add start 32))
                    (wasm/new PersistentVector nil root (objects-slice items start left left) size))))))))

(defn- vector-from-items ^PersistentVector [coll]
  (vector-builder-finish (reduce (fn [builder item] (vector-builder-add builder item)) (vector-builder) coll)))

(defn vec
  "Returns a vector of the items of coll."
  [coll]
  (cond
    (and (instance? IPersistentVector coll) (instance? IObj coll))
    (if (nil? (.meta ^IObj coll))
      coll
      (.withMeta ^IObj coll nil))

    (instance? objects coll)
    (vector-from-array (array-clone coll))

    (or (instance? IReduceInit coll) (seqable? coll))
    (vector-from-items coll)

    :else
    (throw (RuntimeException. (str "Unable to convert: class " (class-name-of coll) " to Object[]")))))

(defn vector
  "Returns a vector of the arguments."
  ([] [])
  ([a] [a])
  ([a b] [a b])
  ([a b c] [a b c])
  ([a b c d] [a b c d])
  ([a b c d e] [a b c d e])
  ([a b c d e f] [a b c d e f])
  ([a b c d e f & args] (vector-from-items (cons a (cons b (cons c (cons d (cons e (cons f args)))))))))

(def PersistentVector/EMPTY empty-vector)

(defn PersistentVector/create [items]
  (vector-from-items items))

(defclass clojure.lang.LazilyPersistentVector [])

(defn LazilyPersistentVector/create [items]
  (vector-from-items items))

(defn LazilyPersistentVector/createOwning [^objects items]
  (vector-from-array (array-clone items)))
