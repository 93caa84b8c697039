(in-ns 'clojure.core)

;; A vector is a trie and a tail of 1 to 32 items.
;;
;; From 8 items up, versions share their tail array, so that conj and pop seldom copy it. The array may be longer than
;; the vector's part of it. If the slot just past that part is nil, no version uses it, and conj takes it. To keep this
;; true, a nil is never added or popped without a copy. Sharing can keep up to 31 of other versions' items alive.

(defn- ^:inline shares-tail? ^boolean [^long size]
  (>= size 8))

(defn- ^:inline vector-count ^long [^PersistentVector v]
  (.-size v))

(defn- ^:inline vector-leaf
  "The array that holds the item at index, which must be in range."
  ^objects [^PersistentVector v ^long index]
  (let [trie-size (tail-start (.-size v))]
    (if (>= index trie-size)
      (.-tail v)
      (trie-leaf (.-root v) trie-size index))))

(defn- ^:inline vector-item [^PersistentVector v ^long index]
  (wasm/array-get (vector-leaf v index) (leaf-slot index)))

(defn- vector-nth-or [^PersistentVector v ^long index not-found]
  (if (index-within? index (.-size v))
    (vector-item v index)
    not-found))

(defn- vector-leaf-end
  "The number of items in the leaf that holds index."
  ^long [^PersistentVector v ^long index]
  (let [left (unchecked-subtract (.-size v) (wasm/i64.and index -32))]
    (if (< left 32) left 32)))

(defn- ^:inline next-leaf-start ^long [^long index]
  (unchecked-inc (wasm/i64.or index 31)))

(defn- vector-tail-with
  "A copy of the first `used` items of the tail, then item, with room to grow if it can be shared."
  ^objects [^PersistentVector v ^long used item]
  (let [size (.-size v)
        capacity (cond
                   (or (nil? item) (not (shares-tail? size))) (unchecked-inc used)
                   (< size 16) 16
                   :else 32)
        tail (objects-slice (.-tail v) 0 used capacity)]
    (wasm/array-set tail used item)
    tail))

(defn- vector-conj ^PersistentVector [^PersistentVector v item]
  (let [size (.-size v)
        tail (.-tail v)
        used (leaf-slot size)
        new-size (unchecked-inc size)]
    (cond
      (and (zero? used) (pos? size))
      (let [root (trie-push-leaf (.-root v) (tail-start size) tail nil)]
        (wasm/new PersistentVector (.-meta v) root (vector-tail-with v 0 item) new-size))

      (and (shares-tail? size)
           (not (nil? item))
           (< used (wasm/array-length tail))
           (nil? (wasm/array-get tail used)))
      (do (wasm/array-set tail used item)
          (wasm/new PersistentVector (.-meta v) (.-root v) tail new-size))

      :else
      (wasm/new PersistentVector (.-meta v) (.-root v) (vector-tail-with v used item) new-size))))

(defn- throw-empty-vector-pop ^never []
  (throw (IllegalStateException. "Can't pop empty vector")))

(defn- vector-pop ^PersistentVector [^PersistentVector v]
  (let [new-size (unchecked-dec (.-size v))
        tail (.-tail v)
        kept (leaf-slot new-size)]
    (cond
      (neg? new-size)
      (throw-empty-vector-pop)

      (zero? new-size)
      (empty-vector-with (.-meta v))

      (zero? kept)
      (let [root (.-root v)
            leaf (trie-leaf root new-size (unchecked-dec new-size))]
        (wasm/new PersistentVector (.-meta v) (trie-pop-leaf root new-size nil) leaf new-size))

      (and (shares-tail? new-size) (not (nil? (wasm/array-get tail kept))))
      (wasm/new PersistentVector (.-meta v) (.-root v) tail new-size)

      :else
      (wasm/new PersistentVector (.-meta v) (.-root v) (objects-slice tail 0 kept kept) new-size))))

(defn- vector-assoc ^PersistentVector [^PersistentVector v ^long index item]
  (let [size (.-size v)
        trie-size (tail-start size)]
    (cond
      (not (index-within? index size))
      (if (== index size)
        (vector-conj v item)
        (throw-out-of-bounds))

      (< index trie-size)
      (let [root (trie-put (.-root v) (trie-shift trie-size) 0 index item nil)]
        (wasm/new PersistentVector (.-meta v) root (.-tail v) size))

      :else
      (let [used (unchecked-subtract size trie-size)
            tail (objects-slice (.-tail v) 0 used used)]
        (wasm/array-set tail (leaf-slot index) item)
        (wasm/new PersistentVector (.-meta v) (.-root v) tail size)))))

(defn- vector-reduce [^PersistentVector v ^long start f init]
  (loop [index start result init]
    (if (< index (.-size v))
      (let [result (array-reduce (vector-leaf v index) (leaf-slot index) (vector-leaf-end v index) f result)]
        (if (instance? Reduced result)
          (.-value result)
          (recur (next-leaf-start index) result)))
      result)))

(defn- vector-equiv ^boolean [^PersistentVector a ^PersistentVector b]
  (let [size (.-size a)]
    (and (== size (.-size b))
         (loop [index 0]
           (if (< index size)
             (let [x (vector-item a index)
                   y (vector-item b index)]
               (if (or (wasm/eq x y) (equiv x y))
                 (recur (unchecked-inc index))
                 false))
             true)))))

(defn- vector-hash ^long [^PersistentVector v]
  (let [size (.-size v)]
    (loop [index 0 code 1]
      (if (< index size)
        (recur (unchecked-inc index) (ordered-hash-step code (hash-of (vector-item v index))))
        (mix-collection-hash code size)))))

(defclass clojure.lang.PersistentVector :extends APersistentVector :implements [IObj IEditableCollection IReduce]
  [meta ^objects? root ^objects tail ^i32 size ^:mutable ^i32 cached-hash]
  (count [this] size)
  (nth [this index]
    (if (index-within? index size)
      (vector-item this index)
      (throw-out-of-bounds)))
  (nth [this index not-found] (vector-nth-or this index not-found))
  (valAt [this k] (vector-nth-or this (vector-index-or k -1) nil))
  (valAt [this k not-found] (vector-nth-or this (vector-index-or k -1) not-found))
  (invoke [this k] (.nth this (vector-index k)))
  (cons [this item] (vector-conj this item))
  (assoc [this k item] (vector-assoc this (vector-index k) item))
  (assocN [this index item] (vector-assoc this index item))
  (pop [this] (vector-pop this))
  (empty [this] (empty-vector-with meta))
  (seq [this] (vector-seq-from this 0))
  (reduce [this f]
    (if (zero? size)
      (f)
      (vector-reduce this 1 f (vector-item this 0))))
  (reduce [this f init] (vector-reduce this 0 f init))
  (equiv [this other]
    (if (instance? PersistentVector other)
      (vector-equiv this other)
      (sequential-equiv this other)))
  (hasheq [this]
    (when (zero? cached-hash)
      (set! cached-hash (vector-hash this)))
    cached-hash)
  (asTransient [this] (vector-builder-from this))
  (meta [this] meta)
  (withMeta [this new-meta] (wasm/new PersistentVector new-meta root tail size cached-hash)))

(def ^:private ^PersistentVector empty-vector (wasm/new PersistentVector nil nil (wasm/array-of objects) 0))

(defn- empty-vector-with ^PersistentVector [meta]
  (if (nil? meta)
    empty-vector
    (wasm/new PersistentVector meta nil (.-tail empty-vector) 0)))

(defclass clojure.lang.PersistentVector$ChunkedSeq :extends ASeq :implements [IChunkedSeq Counted IReduceInit]
  [^PersistentVector items ^objects leaf ^i32 start]
  (first [this] (wasm/array-get leaf (leaf-slot start)))
  (next [this]
    (let [following (unchecked-inc start)]
      (cond
        (zero? (leaf-slot following)) (vector-seq-from items following)
        (< following (.-size items)) (wasm/new PersistentVector$ChunkedSeq nil items leaf following))))
  (count [this] (unchecked-subtract (.-size items) start))
  (chunkedFirst [this] (wasm/new ArrayChunk leaf (leaf-slot start) (vector-leaf-end items start)))
  (chunkedNext [this] (vector-seq-from items (next-leaf-start start)))
  (chunkedMore [this]
    (let [following (.chunkedNext this)]
      (if (nil? following) empty-list following)))
  (reduce [this f init] (vector-reduce items start f init))
  (withMeta [this new-meta] (wasm/new PersistentVector$ChunkedSeq new-meta items leaf start)))

(defn- vector-seq-from [^PersistentVector v ^long start]
  (when (< start (.-size v))
    (wasm/new PersistentVector$ChunkedSeq nil v (vector-leaf v start) start)))
