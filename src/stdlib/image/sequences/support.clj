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
   ^:mutable chunk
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
      (let [^IChunk chunk (.-chunk cursor)]
        (set! (.-item cursor) (.nth chunk index))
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
      (let [^IChunk chunk (.chunkedFirst ^IChunkedSeq items)]
        (set! (.-pending cursor) (.chunkedMore ^IChunkedSeq items))
        (set! (.-on-pending cursor) false)
        (set! (.-chunk cursor) chunk)
        (set! (.-index cursor) 0)
        (set! (.-end cursor) (.count chunk))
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

;;; Chunks

(defn- prepend-chunk
  "Returns the first `size` of items, as one chunk, followed by more."
  [^objects items ^long size more]
  (if (zero? size)
    more
    (chunk-cons (ArrayChunk. items 0 size) more)))
