(in-ns 'clojure.core)

;; `thunk` is the state of a lazy seq:
;;   a function  it has not run
;;   an integer  it has run on behalf of an enclosing lazy seq, and `value` is whatever it returned
;;   nil         `value` is a seq or nil

(defn- lazy-seq-step [^LazySeq lazy]
  (let [thunk (.-thunk lazy)]
    (when-not (or (nil? thunk) (wasm/fixnum? thunk))
      (set! (.-value lazy) (thunk))
      (set! (.-thunk lazy) 0))
    (.-value lazy)))

(defn- lazy-seq-realise [^LazySeq lazy]
  (if (instance? Task newest-task)
    (lazy-seq-realise-shared lazy)
    (lazy-seq-realise-alone lazy)))

(defn- ^:inline lazy-seq-realise-alone [^LazySeq lazy]
  (let [thunk (.-thunk lazy)
        result (if (wasm/fixnum? thunk) (.-value lazy) (thunk))]
    (set! (.-thunk lazy) nil)
    (set! (.-value lazy) nil)
    ;; A loop, so that lazy seqs that return lazy seqs, as filter's do, take no stack.
    (loop [result result]
      (if (instance? LazySeq result)
        (recur (lazy-seq-step result))
        (let [items (if (instance? Cons result) result (seq result))]
          (set! (.-value lazy) items)
          items)))))

(defn- ^:inline lazy-seq-items [^LazySeq lazy]
  (if (nil? (.-thunk lazy))
    (.-value lazy)
    (lazy-seq-realise lazy)))

(defclass clojure.lang.LazySeq :extends ASequential :implements [ISeq IPending List]
  [^:mutable thunk ^:mutable value]
  (seq [this] (lazy-seq-items this))
  (first [this] (first (lazy-seq-items this)))
  (next [this] (next (lazy-seq-items this)))
  (more [this] (rest (lazy-seq-items this)))
  (cons [this item] (cons item (seq this)))
  (isRealized [this] (or (nil? thunk) (wasm/fixnum? thunk)))
  (withMeta [this new-meta] (wasm/new LazySeq new-meta nil (seq this)))
  (get [this index] (nth this index)))

(defn- ^:inline lazy-seq-from ^LazySeq [thunk]
  (wasm/new LazySeq nil thunk nil))

(defn LazySeq/new [thunk]
  (lazy-seq-from thunk))
