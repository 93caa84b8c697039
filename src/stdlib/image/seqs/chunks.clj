(in-ns 'clojure.core)

;; Every built-in chunk is an ArrayChunk, so that a loop over one needs no dispatch.

(defn- ^:inline chunk-size ^long [^ArrayChunk items]
  (unchecked-subtract (.-end items) (.-start items)))

(defn- ^:inline chunk-item [^ArrayChunk items ^long index]
  (wasm/array-get (.-array items) (unchecked-add (.-start items) index)))

(defclass clojure.lang.ArrayChunk :implements [IChunk Serializable]
  [^objects array ^i32 start ^i32 end]
  (count [this] (chunk-size this))
  (nth [this index]
    (if (index-within? index (chunk-size this))
      (chunk-item this index)
      (throw (ArrayIndexOutOfBoundsException.))))
  (nth [this index not-found]
    (if (index-within? index (chunk-size this))
      (chunk-item this index)
      not-found))
  (dropFirst [this]
    (if (< start end)
      (wasm/new ArrayChunk array (inc start) end)
      (throw (IllegalStateException. "dropFirst of empty chunk"))))
  (reduce [this f init] (array-reduce array start end f init)))

(defn ArrayChunk/new
  ([^objects array] (ArrayChunk/new array 0))
  ([^objects array ^long start] (ArrayChunk/new array start (wasm/array-length array)))
  ([^objects array ^long start ^long end]
   (if (or (neg? start) (> start end) (> end (wasm/array-length array)))
     (throw (ArrayIndexOutOfBoundsException.))
     (wasm/new ArrayChunk array start end))))

(defn- copy-chunk ^ArrayChunk [^IChunk items]
  (let [size (.count items)
        array (wasm/array-new objects (if (neg? size) 0 size))]
    (dotimes [index size]
      (wasm/array-set array index (.nth items index)))
    (wasm/new ArrayChunk array 0 (wasm/array-length array))))

(defn- as-array-chunk ^ArrayChunk [items]
  (if (instance? ArrayChunk items)
    items
    (copy-chunk items)))

(defn- array-chunk-first ^ArrayChunk [^IChunkedSeq items]
  (as-array-chunk (.chunkedFirst items)))

(defclass clojure.lang.ChunkedCons :extends ASeq :implements [IChunkedSeq]
  [^objects array ^i32 start ^i32 end tail]
  (first [this] (wasm/array-get array start))
  (next [this]
    (let [following (unchecked-inc start)]
      (if (< following end)
        (wasm/new ChunkedCons nil array following end tail)
        (seq tail))))
  (more [this]
    (let [following (unchecked-inc start)]
      (if (< following end)
        (wasm/new ChunkedCons nil array following end tail)
        (.chunkedMore this))))
  (chunkedFirst [this] (wasm/new ArrayChunk array start end))
  (chunkedNext [this] (seq tail))
  (chunkedMore [this] (if (nil? tail) empty-list tail))
  (withMeta [this new-meta] (wasm/new ChunkedCons new-meta array start end tail)))

(defn- array-chunk-cons
  "The first `size` items of array, which must not change afterwards, then those of tail."
  [^objects array ^long size tail]
  (if (zero? size)
    tail
    (wasm/new ChunkedCons nil array 0 size tail)))

(defclass clojure.lang.ChunkBuffer :implements [Counted]
  [^:mutable ^objects? array ^:mutable ^i32 size]
  (count [this] size)
  (add [this item]
    (let [^objects items array]
      (when-not (< size (wasm/array-length items))
        (throw (ArrayIndexOutOfBoundsException.)))
      (wasm/array-set items size item)
      (set! size (unchecked-inc size))
      nil))
  (chunk [this]
    (let [^objects items array]
      (set! array nil)
      (wasm/new ArrayChunk items 0 size))))

(defn ChunkBuffer/new ^ChunkBuffer [^long capacity]
  (wasm/new ChunkBuffer (wasm/array-new objects (checked-array-size (long->int capacity) 8)) 0))

(defn chunk-buffer
  "Returns a buffer in which to collect a chunk of up to capacity items."
  ^ChunkBuffer [capacity]
  (ChunkBuffer/new (number-as-long capacity)))

(defn chunk-append
  "Adds x to a chunk buffer."
  [^ChunkBuffer b x]
  (.add b x))

(defn chunk
  "Returns the items of a chunk buffer as a chunk. The buffer can't be used again."
  [^ChunkBuffer b]
  (.chunk b))

(defn chunk-first
  "Returns the first chunk of a chunked seq."
  [s]
  (.chunkedFirst ^IChunkedSeq s))

(defn chunk-rest
  "Returns what follows the first chunk of a chunked seq, as a sequence that may be empty."
  [s]
  (.chunkedMore ^IChunkedSeq s))

(defn chunk-next
  "Returns a seq of what follows the first chunk of a chunked seq, or nil."
  [s]
  (.chunkedNext ^IChunkedSeq s))

(defn chunk-cons
  "Returns the items of chunk followed by those of the sequence rest."
  [chunk rest]
  (let [items (as-array-chunk chunk)]
    (if (zero? (chunk-size items))
      rest
      (wasm/new ChunkedCons nil (.-array items) (.-start items) (.-end items) rest))))
