(in-ns 'clojure.core)

;; What is not Seqable makes its seq by the method `foreignSeq`, so that a program pays only for the kinds it has.

(extend-class Object
  (foreignSeq [this]
    (blame this "seq")
    (throw (IllegalArgumentException. (str "Don't know how to create ISeq from: " (class-name-of this))))))

(extend-class Iterable
  (foreignSeq [this] (iterator-seq (.iterator this))))

(extend-class Map
  (foreignSeq [this] (seq (.entrySet this))))

;; Never called, as these are Seqable. They keep the two methods above, and all iterators, out of most builds.
(extend-class APersistentMap (foreignSeq [this] (.seq this)))
(extend-class APersistentSet (foreignSeq [this] (.seq this)))

(defn seq
  "Returns a sequence of the items in coll, or nil if it has none. Takes collections, nil, strings, arrays and
  anything Iterable."
  [coll]
  (cond
    (nil? coll) nil
    (instance? LazySeq coll) (lazy-seq-items coll)
    (instance? ASeq coll) coll
    (instance? Seqable coll) (.seq coll)
    :else (.foreignSeq ^Object coll)))

(defn first
  "Returns the first item of coll, or nil if it has none."
  [coll]
  (cond
    (instance? Cons coll) (.-head coll)
    (instance? ISeq coll) (.first coll)
    (instance? PersistentVector coll) (vector-nth-or coll 0 nil)
    :else (let [items (seq coll)]
            (when-not (nil? items)
              (.first ^ISeq items)))))

(defn next
  "Returns a seq of the items after the first, or nil if there are none."
  [coll]
  (cond
    (instance? Cons coll) (seq (.-tail coll))
    (instance? ISeq coll) (.next coll)
    :else (let [items (seq coll)]
            (when-not (nil? items)
              (.next ^ISeq items)))))

(defn rest
  "Returns the items after the first, as a sequence that may be empty and is not yet realised."
  [coll]
  (cond
    (instance? Cons coll) (.more coll)
    (instance? ISeq coll) (.more coll)
    :else (let [items (seq coll)]
            (if (nil? items)
              empty-list
              (.more ^ISeq items)))))

(defn cons
  "Returns a seq of x followed by the items of coll."
  {:arglists '([x seq])}
  [x coll]
  (cond
    (instance? ISeq coll) (wasm/new Cons nil x coll)
    (nil? coll) (wasm/new PersistentList nil x nil 1)
    :else (wasm/new Cons nil x (seq coll))))

(defoverload cons [x ^LazySeq coll] (wasm/new Cons nil x coll))

(defn- conj-one [coll x]
  (cond
    (instance? PersistentVector coll) (vector-conj coll x)
    (nil? coll) (wasm/new PersistentList nil x nil 1)
    :else (.cons ^IPersistentCollection coll x)))

(defn conj
  "Returns coll with the items added where that is cheapest: at the end of a vector, at the front of a list.
  nil counts as an empty list."
  ([] [])
  ([coll] coll)
  ([coll x] (conj-one coll x))
  ([coll x & xs] (seq-reduce xs (fn [coll x] (conj-one coll x)) (conj-one coll x))))

(defoverload conj [^PersistentVector coll x] (vector-conj coll x))
(defoverload conj [coll x] (conj-one coll x))
(defoverload conj [coll x y] (conj-one (conj-one coll x) y))

(defn peek
  "Returns the item that pop would remove: the last of a vector, the first of a list or queue. nil if empty."
  [coll]
  (cond
    (instance? PersistentVector coll) (vector-nth-or coll (unchecked-dec (vector-count coll)) nil)
    (nil? coll) nil
    :else (.peek ^IPersistentStack coll)))

(defn pop
  "Returns a vector without its last item, or a list or queue without its first."
  [coll]
  (cond
    (instance? PersistentVector coll) (vector-pop coll)
    (nil? coll) nil
    :else (.pop ^IPersistentStack coll)))

(defn empty
  "Returns an empty collection of the same kind as coll, or nil if coll is not a collection."
  [coll]
  (when (instance? IPersistentCollection coll)
    (.empty coll)))

(defn empty?
  "Returns true if coll has no items."
  ^boolean [coll]
  (cond
    (instance? PersistentVector coll) (zero? (vector-count coll))
    (instance? ITransientCollection coll) (zero? (.count ^Counted coll))
    :else (nil? (seq coll))))

(defn rseq
  "Returns the items of a vector or sorted collection from last to first, in constant time. nil if empty."
  [rev]
  (.rseq ^Reversible rev))
