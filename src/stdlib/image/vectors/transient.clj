(in-ns 'clojure.core)

;; A transient vector has a tail of its own, in which the slots past its items are nil. The tail itself is nil once
;; the transient has been made persistent.

(defn- throw-transient-vector-spent ^never []
  (throw (IllegalAccessError. "Transient used after persistent! call")))

(defn- ^:inline vector-builder-tail ^objects [^PersistentVector$TransientVector builder]
  (let [tail (.-tail builder)]
    (if (nil? tail)
      (throw-transient-vector-spent)
      tail)))

(defn- vector-builder ^PersistentVector$TransientVector []
  (wasm/new PersistentVector$TransientVector nil (wasm/array-new objects 8) 0))

(defn- vector-builder-from ^PersistentVector$TransientVector [^PersistentVector v]
  (let [size (.-size v)
        used (if (zero? size) 0 (unchecked-subtract size (tail-start size)))
        tail (objects-slice (.-tail v) 0 used (if (< size 8) 8 32))]
    (wasm/new PersistentVector$TransientVector (.-root v) tail size)))

(defn- vector-builder-make-room
  "Grows a full tail, or moves it into the trie. Returns the new tail."
  ^objects [^PersistentVector$TransientVector builder ^objects tail]
  (let [size (.-size builder)
        new-tail (objects-slice tail 0 (leaf-slot size) 32)]
    (when (zero? (leaf-slot size))
      (set! (.-root builder) (trie-push-leaf (.-root builder) (tail-start size) tail builder)))
    (set! (.-tail builder) new-tail)
    new-tail))

(defn- vector-builder-add ^PersistentVector$TransientVector [^PersistentVector$TransientVector builder item]
  (let [size (.-size builder)
        slot (leaf-slot size)
        tail (vector-builder-tail builder)
        full? (if (zero? slot) (pos? size) (== slot (wasm/array-length tail)))
        tail (if full? (vector-builder-make-room builder tail) tail)]
    (wasm/array-set tail slot item)
    (set! (.-size builder) (unchecked-inc size))
    builder))

(defn- vector-builder-finish ^PersistentVector [^PersistentVector$TransientVector builder]
  (let [tail (vector-builder-tail builder)
        root (.-root builder)
        size (.-size builder)]
    (set! (.-tail builder) nil)
    (set! (.-root builder) nil)
    (if (zero? size)
      empty-vector
      (wasm/new PersistentVector nil root tail size))))

(defclass clojure.lang.PersistentVector$TransientVector :extends AFn
  :implements [ITransientVector ITransientAssociative2 Counted]
  [^:mutable ^objects? root ^:mutable ^objects? tail ^:mutable ^i32 size]
  (count [this]
    (vector-builder-tail this)
    size)
  (conj [this item] (vector-builder-add this item))
  (persistent [this] (vector-builder-finish this))
  (nth [this index]
    (let [last-leaf (vector-builder-tail this)
          trie-size (tail-start size)]
      (cond
        (not (index-within? index size)) (throw-out-of-bounds)
        (< index trie-size) (wasm/array-get (trie-leaf root trie-size index) (leaf-slot index))
        :else (wasm/array-get last-leaf (leaf-slot index)))))
  (nth [this index not-found]
    (if (index-within? index (.count this))
      (.nth this index)
      not-found))
  (valAt [this k] (.nth this (vector-index-or k -1) nil))
  (valAt [this k not-found] (.nth this (vector-index-or k -1) not-found))
  (containsKey [this k] (index-within? (vector-index-or k -1) (.count this)))
  (entryAt [this k] (indexed-entry this k))
  (invoke [this k] (.nth this (vector-index k)))
  (assoc [this k item] (.assocN this (vector-index k) item))
  (assocN [this index item]
    (let [last-leaf (vector-builder-tail this)
          trie-size (tail-start size)]
      (cond
        (== index size) (vector-builder-add this item)
        (not (index-within? index size)) (throw-out-of-bounds)
        (< index trie-size) (set! root (trie-put root (trie-shift trie-size) 0 index item this))
        :else (wasm/array-set last-leaf (leaf-slot index) item))
      this))
  (pop [this]
    (let [last-leaf (vector-builder-tail this)
          new-size (unchecked-dec size)]
      (cond
        (neg? new-size)
        (throw-empty-vector-pop)

        (and (pos? new-size) (zero? (leaf-slot new-size)))
        (do (set! tail (objects-slice (trie-leaf root new-size (unchecked-dec new-size)) 0 32 32))
            (set! root (trie-pop-leaf root new-size this)))

        :else
        (wasm/array-set last-leaf (leaf-slot new-size) nil))
      (set! size new-size)
      this)))
