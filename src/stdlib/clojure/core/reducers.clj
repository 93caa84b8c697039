(ns clojure.core.reducers
  "Collections that are transformed as they are reduced, with no sequences in between. `fold` divides its work as on the
  JVM, and does the parts one after another."
  (:refer-clojure :exclude [cat drop filter flatten map mapcat reduce remove take take-while])
  (:require [clojure.core.protocols :as protocols]))

(defn reduce
  "Like clojure.core/reduce, but init defaults to (f), and a map is reduced by (f result key value)."
  ([f coll] (reduce f (f) coll))
  ([f init coll]
   (if (instance? java.util.Map coll)
     (reduce-kv f init coll)
     (clojure.core/reduce f init coll))))

;;; Folding

(defprotocol CollFold
  "Lets `fold` divide a collection."
  (coll-fold [coll n combinef reducef]
    "Reduces parts of coll of about n items by reducef, and joins the results by combinef."))

(defn fold
  "Reduces parts of coll of about n items (512) by reducef, each from (combinef), and joins the results in order by
  combinef (reducef), which must be associative."
  ([reducef coll] (fold reducef reducef coll))
  ([combinef reducef coll] (fold 512 combinef reducef coll))
  ([n combinef reducef coll] (coll-fold coll n combinef reducef)))

(defn- fold-undivided [coll _ combinef reducef]
  (reduce reducef (combinef) coll))

(defn- fold-vector [items n combinef reducef]
  (let [size (count items)
        middle (quot size 2)]
    (if (<= size (max n 1))
      (fold-undivided items n combinef reducef)
      (combinef (fold-vector (subvec items 0 middle) n combinef reducef)
                (fold-vector (subvec items middle) n combinef reducef)))))

(extend nil CollFold {:coll-fold fold-undivided})
(extend Object CollFold {:coll-fold fold-undivided})
(extend clojure.lang.IPersistentVector CollFold {:coll-fold fold-vector})

;;; Reducible views

(defn reducer
  "Returns a reducible view of coll, in which a reducing function f is replaced by (xf f)."
  [coll xf]
  (reify protocols/CollReduce
    (coll-reduce [_ f] (clojure.core/reduce (xf f) (f) coll))
    (coll-reduce [_ f init] (clojure.core/reduce (xf f) init coll))))

(defn folder
  "Like `reducer`, but `fold` can divide the result."
  [coll xf]
  (reify
    protocols/CollReduce
    (coll-reduce [_ f] (clojure.core/reduce (xf f) (f) coll))
    (coll-reduce [_ f init] (clojure.core/reduce (xf f) init coll))
    CollFold
    (coll-fold [_ n combinef reducef] (coll-fold coll n combinef (xf reducef)))))

(defn- guarded
  "Returns a reducing function that passes on to f the items, or the keys and values, that accept? is true of, and
  otherwise gives (reject result)."
  [f accept? reject]
  (fn
    ([] (f))
    ([result item] (if (accept? item) (f result item) (reject result)))
    ([result k v] (if (accept? k v) (f result k v) (reject result)))))

(defn- mapped [f transform]
  (fn
    ([] (f))
    ([result item] (f result (transform item)))
    ([result k v] (f result (transform k v)))))

(defn- spliced
  "Returns a reducing function that passes each item of a collection to f. If f stops early, so does it."
  [f]
  (let [keep-reduced (fn [result] (if (reduced? result) (reduced result) result))
        step (fn
               ([result item] (keep-reduced (f result item)))
               ([result k v] (keep-reduced (f result k v))))]
    (fn
      ([] (f))
      ([result items] (reduce step result items)))))

(defn- first-calls
  "Returns a function that is true the first n times that it is called."
  [n]
  (let [remaining (volatile! n)]
    (fn [& _] (>= (vswap! remaining dec) 0))))

(defn map
  "Returns a foldable view of (f item) for each item of coll. Without coll, returns a function of one."
  ([f] #(map f %))
  ([f coll] (folder coll #(mapped % f))))

(defn mapcat
  "Returns a foldable view of the items of (f item) for each item of coll. Without coll, returns a function of one."
  ([f] #(mapcat f %))
  ([f coll] (folder coll #(mapped (spliced %) f))))

(defn filter
  "Returns a foldable view of the items of coll that pred is true of. Without coll, returns a function of one."
  ([pred] #(filter pred %))
  ([pred coll] (folder coll #(guarded % pred identity))))

(defn remove
  "Returns a foldable view of the items of coll that pred is false of. Without coll, returns a function of one."
  ([pred] #(remove pred %))
  ([pred coll] (filter (complement pred) coll)))

(defn flatten
  "Returns a foldable view of the items in nested sequential things. Without coll, returns a function of one."
  ([] flatten)
  ([coll] (mapcat #(if (sequential? %) (flatten %) [%]) coll)))

(defn take-while
  "Returns a reducible view of the items of coll while pred is true of them. Without coll, returns a function of one."
  ([pred] #(take-while pred %))
  ([pred coll] (reducer coll #(guarded % pred reduced))))

(defn take
  "Returns a reducible view of the first n items of coll. Without coll, returns a function of one."
  ([n] #(take n %))
  ([n coll] (reducer coll #(guarded % (first-calls n) reduced))))

(defn drop
  "Returns a reducible view of coll after its first n items. Without coll, returns a function of one."
  ([n] #(drop n %))
  ([n coll] (reducer coll #(guarded % (complement (first-calls n)) identity))))

;;; Collecting

(deftype Cat [cnt left right]
  clojure.lang.Counted
  (count [_] cnt)
  clojure.lang.Seqable
  (seq [_] (concat left right))
  protocols/CollReduce
  (coll-reduce [this f] (protocols/coll-reduce this f (f)))
  (coll-reduce [_ f init] (clojure.core/reduce (spliced f) init [left right]))
  CollFold
  (coll-fold [_ n combinef reducef]
    (combinef (coll-fold left n combinef reducef) (coll-fold right n combinef reducef))))

(defn monoid
  "Returns a function that gives (ctor) for no arguments and (op a b) for two, as `fold` needs."
  [op ctor]
  (fn
    ([] (ctor))
    ([a b] (op a b))))

(defn cat
  "A combining function for `fold` that joins counted collections without copying them. With no arguments it gives a
  new ArrayList. (cat ctor) gives a combining function that starts from (ctor)."
  ([] (java.util.ArrayList.))
  ([ctor] (monoid cat ctor))
  ([left right]
   (let [left-size (count left)
         right-size (count right)]
     (cond
       (zero? left-size) right
       (zero? right-size) left
       :else (Cat. (+ left-size right-size) left right)))))

(defn append!
  "Adds x to the Java collection acc, and returns acc."
  [^java.util.Collection acc x]
  (.add acc x)
  acc)

(defn foldcat
  "Collects the items of coll into something that is counted, seqable, reducible and foldable."
  [coll]
  (fold cat append! coll))
