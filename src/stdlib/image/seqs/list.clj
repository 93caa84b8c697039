(in-ns 'clojure.core)

(defn- empty-list-with [meta]
  (if (nil? meta)
    empty-list
    (wasm/new PersistentList$EmptyList meta)))

(defclass clojure.lang.PersistentList$EmptyList :extends ASequential :implements [IPersistentList ISeq Counted List]
  []
  (seq [this] nil)
  (first [this] nil)
  (next [this] nil)
  (more [this] this)
  (count [this] 0)
  (cons [this item] (wasm/new PersistentList meta item nil 1))
  (empty [this] this)
  (peek [this] nil)
  (pop [this] (throw (IllegalStateException. "Can't pop empty list")))
  (withMeta [this new-meta] (empty-list-with new-meta))
  (get [this index] (throw-out-of-bounds))
  (toString [this] "()"))

(def ^:private empty-list (wasm/new PersistentList$EmptyList nil))

(defclass clojure.lang.PersistentList :extends ASeq :implements [IPersistentList IReduce Counted]
  [head ^PersistentList? tail ^i32 size ^:mutable ^i32 cached-hash]
  (first [this] head)
  (next [this] tail)
  (more [this] (if (nil? tail) empty-list tail))
  (count [this] size)
  (cons [this item] (wasm/new PersistentList meta item this (unchecked-inc size)))
  (empty [this] (empty-list-with meta))
  (peek [this] head)
  (pop [this] (if (nil? tail) (empty-list-with meta) tail))
  (withMeta [this new-meta] (wasm/new PersistentList new-meta head tail size))
  (hasheq [this]
    (when (zero? cached-hash)
      (set! cached-hash (hash-ordered this)))
    cached-hash)
  (reduce [this f init]
    (loop [cell this result init]
      (let [result (f result (.-head cell))
            following (.-tail cell)]
        (cond
          (instance? Reduced result) (.-value result)
          (nil? following) result
          :else (recur ^PersistentList following result))))))

(defn- list-from-array [^objects items]
  (let [length (wasm/array-length items)]
    (loop [built nil size 0]
      (cond
        (< size length) (let [size (unchecked-inc size)
                              item (wasm/array-get items (unchecked-subtract length size))]
                          (recur (wasm/new PersistentList nil item built size) size))
        (nil? built) empty-list
        :else built))))

(def PersistentList/EMPTY empty-list)

(defn PersistentList/create [items]
  (list-from-array (objects-from items)))

(defn list
  "Returns a list of the items."
  [& items]
  (list-from-array (objects-from items)))

(defoverload list [] empty-list)
(defoverload list [a] (wasm/new PersistentList nil a nil 1))
(defoverload list [a b] (wasm/new PersistentList nil a (wasm/new PersistentList nil b nil 1) 2))

(defn- splice-last
  "The items of a non-empty seq, with the last one replaced by its own items."
  [items]
  (let [following (next items)]
    (if (nil? following)
      (seq (first items))
      (cons (first items) (splice-last following)))))

(defn list*
  "Returns a seq of the leading arguments followed by the items of the last one."
  ([args] (seq args))
  ([a args] (cons a args))
  ([a b args] (cons a (cons b args)))
  ([a b c args] (cons a (cons b (cons c args))))
  ([a b c d & more]
   (cons a (cons b (cons c (cons d (when more (splice-last more))))))))
