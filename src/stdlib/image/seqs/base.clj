(in-ns 'clojure.core)

;; What seqs, lazy seqs, the empty list and queues have in common.

(defn- sequential-or-list? ^boolean [x]
  (or (instance? Sequential x) (instance? List x)))

(defn- counts-differ? ^boolean [a b]
  (and (instance? Counted a)
       (instance? Counted b)
       (not (== (.count ^Counted a) (.count ^Counted b)))))

(defn- sequential-equiv ^boolean [coll other]
  (and (sequential-or-list? other)
       (not (counts-differ? coll other))
       (loop [left (seq coll) right (seq other)]
         (cond
           (nil? left) (nil? right)
           (nil? right) false
           (equiv (first left) (first right)) (recur (next left) (next right))
           :else false))))

(defn- sequential-equals ^boolean [coll other]
  (and (sequential-or-list? other)
       (loop [left (seq coll) right (seq other)]
         (cond
           (nil? left) (nil? right)
           (nil? right) false
           (java-equals (first left) (first right)) (recur (next left) (next right))
           :else false))))

(defn- ^:inline ordered-hash-step ^long [^long so-far ^long item-hash]
  (wasm/i32.add (wasm/i32.mul 31 so-far) item-hash))

(defn- sequential-hash-code ^long [coll]
  (loop [items (seq coll) code 1]
    (if (nil? items)
      code
      (let [code (ordered-hash-step code (java-hash (first items)))]
        (recur (next items) code)))))

(defclass ^:abstract clojure.lang.Obj :implements [IObj Serializable]
  [meta]
  (meta [this] meta))

(defclass ^:abstract clove.lang.ASequential :extends Obj
  :implements [IPersistentCollection Sequential IHashEq Collection]
  []
  (count [this] (seq-length (seq this)))
  (empty [this] empty-list)
  (equiv [this other] (sequential-equiv this other))
  (equals [this other] (or (wasm/eq this other) (sequential-equals this other)))
  (hasheq [this] (hash-ordered this))
  (hashCode [this] (sequential-hash-code this))
  (size [this] (.count this))
  (iterator [this] (seq-iterator this))
  (foreignSeq [this] (.seq this))
  (reduceItems [this f] (reduce-through-seq this f))
  (reduceItems [this f init] (reduce-through-seq this f init)))

;; A subclass needs `first`, `next` and `withMeta`. With `(reduce [this f init])` it can also implement IReduce.
(defclass ^:abstract clojure.lang.ASeq :extends ASequential :implements [ISeq List]
  []
  (seq [this] this)
  (more [this]
    (let [items (.next this)]
      (if (nil? items) empty-list items)))
  (count [this] (unchecked-inc (seq-length (.next this))))
  (cons [this item] (wasm/new Cons nil item this))
  (reduce [this f]
    (let [init (.first this)]
      (reduce f init (.next this))))
  (get [this index] (nth this index))
  (toString [this] (print-to-string this)))

(defclass clojure.lang.Cons :extends ASeq
  [head tail]
  (first [this] head)
  (next [this] (seq tail))
  (more [this] (if (nil? tail) empty-list tail))
  (withMeta [this new-meta] (wasm/new Cons new-meta head tail)))

(defn Cons/new
  ([head tail] (wasm/new Cons nil head tail))
  ([meta head tail] (wasm/new Cons meta head tail)))
