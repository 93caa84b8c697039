(in-ns 'clojure.core)

;; `size` is at least 1, and unsigned: a range can span all the longs. `chunk-left` is what remains of the current
;; group of 32, so that chunks end where they would have without the calls of `next`.
(defclass clojure.lang.LongRange :extends ASeq :implements [Counted IChunkedSeq IReduce]
  [^long start ^long step ^long size ^i32 chunk-left]
  (first [this] start)
  (next [this]
    (when-not (== size 1)
      (wasm/new LongRange nil (unchecked-add start step) step (unchecked-dec size)
                (if (== chunk-left 1) 32 (unchecked-dec chunk-left)))))
  (count [this] (long->int (if (neg? size) Long/MAX_VALUE size)))
  (chunkedFirst [this]
    (let [length (if (wasm/i64.lt_u size chunk-left) size chunk-left)
          array (wasm/array-new objects length)]
      (loop [index 0 n start]
        (when (< index length)
          (wasm/array-set array index n)
          (recur (unchecked-inc index) (unchecked-add n step))))
      (wasm/new ArrayChunk array 0 length)))
  (chunkedNext [this]
    (when (wasm/i64.gt_u size chunk-left)
      (wasm/new LongRange nil (unchecked-add start (unchecked-multiply step chunk-left)) step
                (unchecked-subtract size chunk-left) 32)))
  (chunkedMore [this]
    (let [following (.chunkedNext this)]
      (if (nil? following) empty-list following)))
  (reduce [this f init]
    (loop [n start left size result init]
      (if (zero? left)
        result
        (let [result (f result n)]
          (if (instance? Reduced result)
            (.-value result)
            (recur (unchecked-add n step) (unchecked-dec left) result))))))
  (withMeta [this new-meta] (wasm/new LongRange new-meta start step size chunk-left)))

(defn- long-range-up [^long start ^long end]
  (if (< start end)
    (wasm/new LongRange nil start 1 (unchecked-subtract end start) 32)
    empty-list))

(defn- long-range-size ^long [^long low ^long high ^long stride]
  (unchecked-inc (wasm/i64.div_u (unchecked-dec (unchecked-subtract high low)) stride)))

(defn- long-range [^long start ^long end ^long step]
  (cond
    (and (pos? step) (< start end)) (wasm/new LongRange nil start step (long-range-size start end step) 32)
    (and (neg? step) (> start end)) (let [size (long-range-size end start (unchecked-negate step))]
                                      (wasm/new LongRange nil start step size 32))
    (and (zero? step) (not (== start end))) (repeat start)
    :else empty-list))

(defn- range-ends-at? ^boolean [n end step]
  (if (pos? step) (>= n end) (<= n end)))

;; A range of any numbers. `cell` holds its first chunk, once computed.
(defclass clojure.lang.Range :extends ASeq :implements [IChunkedSeq]
  [start end step ^:mutable ^ChunkedCons? cell]
  (first [this] start)
  (next [this] (.next (range-cell this)))
  (chunkedFirst [this] (.chunkedFirst (range-cell this)))
  (chunkedNext [this] (.chunkedNext (range-cell this)))
  (chunkedMore [this] (.chunkedMore (range-cell this)))
  (withMeta [this new-meta] (wasm/new Range new-meta start end step cell)))

;; A range that passes the largest long has a big end, so a program without big numbers need not carry them for this.
(defn- ^:inline range-step [n step]
  (if (wasm/constructs? BigInt) (+' n step) (+ n step)))

(defn- range-first-cell ^ChunkedCons [start end step]
  (let [array (wasm/array-new objects 32)]
    (loop [size 0 n start]
      (cond
        (range-ends-at? n end step) (wasm/new ChunkedCons nil array 0 size nil)
        (== size 32) (wasm/new ChunkedCons nil array 0 size (wasm/new Range nil n end step nil))
        :else (do (wasm/array-set array size n)
                  (recur (unchecked-inc size) (range-step n step)))))))

(defn- range-cell ^ChunkedCons [^Range numbers]
  (when (nil? (.-cell numbers))
    (set! (.-cell numbers) (range-first-cell (.-start numbers) (.-end numbers) (.-step numbers))))
  (.-cell numbers))

(defn- number-range [start end step]
  (cond
    (zero? step) (if (== start end) empty-list (repeat start))
    (range-ends-at? start end step) empty-list
    :else (wasm/new Range nil start end step nil)))

(defn- range-up-to [end]
  (cond
    (instance? Long end) (long-range-up 0 (long end))
    (pos? end) (wasm/new Range nil 0 end 1 nil)
    :else empty-list))

(defn- range-between [start end]
  (cond
    (and (instance? Long start) (instance? Long end)) (long-range-up (long start) (long end))
    (>= start end) empty-list
    :else (wasm/new Range nil start end 1 nil)))

(defn range
  "Returns the numbers from start (0) up to but not including end (no end), step (1) apart. With a step of 0, start
  repeats for ever, unless it equals end."
  ([] (iterate (fn [n] (inc (long n))) 0))
  ([end] (range-up-to end))
  ([start end] (range-between start end))
  ([start end step]
   (if (and (instance? Long start) (instance? Long end) (instance? Long step))
     (long-range (long start) (long end) (long step))
     (number-range start end step))))

(defoverload range [^long end] (long-range-up 0 end))
(defoverload range [^long start ^long end] (long-range-up start end))
(defoverload range [^long start ^long end ^long step] (long-range start end step))
