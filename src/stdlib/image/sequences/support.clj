(in-ns 'clojure.core)

;; The small mutable helpers that sequence functions are built from.

(defclass clove.lang.Slot [^:mutable value])

;;; Cursors

;; Walks a collection an item at a time. It reads chunks by index, so it allocates nothing for most items, and it
;; realises no more than `first` and `next` would. `pending` is what follows the chunk or, outside a chunk, the seq
;; whose first item was the last one taken.
(defclass clove.lang.SeqCursor
  [^:mutable pending
   ^:mutable ^boolean on-pending
   ^:mutable ^objects? array
   ^:mutable ^i32 index
   ^:mutable ^i32 end
   ^:mutable item])

(defn- ^:inline cursor-over ^SeqCursor [coll]
  (wasm/new SeqCursor coll))

(defn- ^:inline cursor-item [^SeqCursor cursor]
  (.-item cursor))

(defn- cursor-advance
  "Moves to the next item, and tells whether there was one."
  ^boolean [^SeqCursor cursor]
  (let [index (.-index cursor)]
    (if (< index (.-end cursor))
      (let [^objects array (.-array cursor)]
        (set! (.-item cursor) (wasm/array-get array index))
        (set! (.-index cursor) (unchecked-inc index))
        true)
      (cursor-leave-chunk cursor))))

(defn- cursor-leave-chunk ^boolean [^SeqCursor cursor]
  (let [^ISeq items (if (.-on-pending cursor)
                      (.next ^ISeq (.-pending cursor))
                      (seq (.-pending cursor)))]
    (cond
      (nil? items)
      false

      (instance? IChunkedSeq items)
      (let [chunk (array-chunk-first items)]
        (set! (.-pending cursor) (.chunkedMore ^IChunkedSeq items))
        (set! (.-on-pending cursor) false)
        (set! (.-array cursor) (.-array chunk))
        (set! (.-index cursor) (.-start chunk))
        (set! (.-end cursor) (.-end chunk))
        (cursor-advance cursor))

      :else
      (do
        (set! (.-pending cursor) items)
        (set! (.-on-pending cursor) true)
        (set! (.-item cursor) (.first items))
        true))))

;;; Growing arrays

(defclass clove.lang.ItemBuffer [^:mutable ^objects items ^:mutable ^i32 size])

(defn- item-buffer ^ItemBuffer []
  (wasm/new ItemBuffer (wasm/array-new objects 4) 0))

(defn- item-buffer-add [^ItemBuffer buffer item]
  (let [size (.-size buffer)]
    (when (== size (wasm/array-length (.-items buffer)))
      (set! (.-items buffer) (array-copy-of (.-items buffer) (unchecked-add size size))))
    (wasm/array-set (.-items buffer) size item)
    (set! (.-size buffer) (unchecked-inc size))
    nil))

(defn- item-buffer-drain
  "Empties the buffer into an array of just the right length."
  ^objects [^ItemBuffer buffer]
  (let [size (.-size buffer)
        items (.-items buffer)
        drained (wasm/array-new objects size)]
    (dotimes [i size]
      (wasm/array-set drained i (wasm/array-get items i))
      (wasm/array-set items i nil))
    (set! (.-size buffer) 0)
    drained))
