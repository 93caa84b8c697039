(in-ns 'clojure.core)

;; What all kinds of vector have in common. A subclass needs `count`, `nth` of one argument, `cons`, `assocN`, `pop`
;; and `empty`.

(defn- vector-index-or
  "A key as an index, or `otherwise` if it is not an integer."
  ^long [k ^long otherwise]
  (cond
    (wasm/fixnum? k) (wasm/fixnum-value k)
    (integer? k) (.intValue ^Number k)
    :else otherwise))

(defn- vector-index ^long [k]
  (let [index (vector-index-or k Long/MIN_VALUE)]
    (if (== index Long/MIN_VALUE)
      (throw (IllegalArgumentException. "Key must be integer"))
      index)))

(defn- indexed-entry [^Indexed items k]
  (let [index (vector-index-or k -1)]
    (when (index-within? index (.count items))
      (map-entry k (.nth items index)))))

(defn- indexed-reduce [^Indexed items ^long start f init]
  (let [size (.count items)]
    (loop [index start result init]
      (if (< index size)
        (let [result (f result (.nth items index))]
          (if (instance? Reduced result)
            (.-value result)
            (recur (unchecked-inc index) result)))
        result))))

(defn- indexed-equiv ^boolean [^Indexed a ^Indexed b]
  (let [size (.count a)]
    (and (== size (.count b))
         (loop [index 0]
           (cond
             (== index size) true
             (equiv (.nth a index) (.nth b index)) (recur (unchecked-inc index))
             :else false)))))

(defn- indexed-compare ^long [^IPersistentVector a ^IPersistentVector b]
  (let [size (.count a)
        other-size (.count b)]
    (cond
      (< size other-size) -1
      (> size other-size) 1
      :else (loop [index 0]
              (if (== index size)
                0
                (let [order (compare-values (.nth a index) (.nth b index))]
                  (if (zero? order)
                    (recur (unchecked-inc index))
                    order)))))))

(defclass ^:abstract clojure.lang.APersistentVector :extends AFn
  :implements [IPersistentVector List RandomAccess Comparable Serializable IHashEq IKVReduce]
  []
  (seq [this]
    (when (pos? (.count this))
      (wasm/new APersistentVector$Seq nil this 0)))
  (rseq [this]
    (when (pos? (.count this))
      (wasm/new APersistentVector$RSeq nil this (unchecked-dec (.count this)))))
  (length [this] (.count this))
  (nth [this index not-found]
    (if (index-within? index (.count this))
      (.nth this index)
      not-found))
  (peek [this] (.nth this (unchecked-dec (.count this)) nil))
  (valAt [this k] (.nth this (vector-index-or k -1) nil))
  (valAt [this k not-found] (.nth this (vector-index-or k -1) not-found))
  (containsKey [this k] (index-within? (vector-index-or k -1) (.count this)))
  (entryAt [this k] (indexed-entry this k))
  (assoc [this k item] (.assocN this (vector-index k) item))
  (invoke [this k] (.nth this (vector-index k)))
  (kvreduce [this f init]
    (let [size (.count this)]
      (loop [index 0 result init]
        (if (< index size)
          (let [result (f result index (.nth this index))]
            (if (instance? Reduced result)
              (.-value result)
              (recur (unchecked-inc index) result)))
          result))))
  (equiv [this other]
    (if (instance? IPersistentVector other)
      (indexed-equiv this other)
      (sequential-equiv this other)))
  (equals [this other] (or (wasm/eq this other) (sequential-equals this other)))
  (hasheq [this] (hash-ordered this))
  (hashCode [this] (sequential-hash-code this))
  (compareTo [this other]
    (if (instance? IPersistentVector other)
      (indexed-compare this other)
      (throw-cast other "clojure.lang.IPersistentVector")))
  (toString [this] (print-to-string this))
  (size [this] (.count this))
  (get [this index] (.nth this (long index)))
  (iterator [this] (wasm/new IndexedIterator this 0))
  (foreignSeq [this] (.seq this))
  (reduceItems [this f] (reduce-through-seq this f))
  (reduceItems [this f init] (reduce-through-seq this f init)))

(defclass clojure.lang.APersistentVector$Seq :extends ASeq :implements [IndexedSeq IReduce]
  [^IPersistentVector items ^i32 start]
  (first [this] (.nth items start))
  (next [this]
    (let [following (unchecked-inc start)]
      (when (< following (.count items))
        (wasm/new APersistentVector$Seq nil items following))))
  (count [this] (unchecked-subtract (.count items) start))
  (index [this] start)
  (reduce [this f init] (indexed-reduce items start f init))
  (withMeta [this new-meta] (wasm/new APersistentVector$Seq new-meta items start)))

(defclass clojure.lang.APersistentVector$RSeq :extends ASeq :implements [IndexedSeq]
  [^IPersistentVector items ^i32 position]
  (first [this] (.nth items position))
  (next [this]
    (when (pos? position)
      (wasm/new APersistentVector$RSeq nil items (unchecked-dec position))))
  (count [this] (unchecked-inc position))
  (index [this] position)
  (withMeta [this new-meta] (wasm/new APersistentVector$RSeq new-meta items position)))

(defn APersistentVector$Seq/new [items ^long start]
  (wasm/new APersistentVector$Seq nil items start))

(defn APersistentVector$RSeq/new [items ^long position]
  (wasm/new APersistentVector$RSeq nil items position))
