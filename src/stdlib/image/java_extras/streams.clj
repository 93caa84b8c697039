(in-ns 'clojure.core)

;; java.util.stream, as a lazy seq that can be used once. One class serves for streams of objects and of primitives.

(definterface java.util.stream.BaseStream :extends [AutoCloseable]
  (iterator []))

(definterface java.util.stream.Stream :extends [BaseStream])
(definterface java.util.stream.IntStream :extends [BaseStream])
(definterface java.util.stream.LongStream :extends [BaseStream])

(defclass clove.lang.SeqStream :implements [Stream IntStream LongStream]
  [^:mutable items ^:mutable ^boolean used resource]
  (iterator [this] (seq-iterator (stream-take-items this)))
  (close [this]
    (set! used true)
    (when resource (.close ^AutoCloseable resource)))
  (boxed [this] this)
  (parallel [this] this)
  (map [this f] (stream-after this (map f (stream-take-items this))))
  (mapToObj [this f] (.map this f))
  (mapToInt [this f] (.map this f))
  (mapToLong [this f] (.map this f))
  (flatMap [this f] (stream-after this (mapcat (fn [item] (stream-seq! (f item))) (stream-take-items this))))
  (filter [this pred] (stream-after this (filter pred (stream-take-items this))))
  (limit [this n] (stream-after this (take n (stream-take-items this))))
  (skip [this n] (stream-after this (drop n (stream-take-items this))))
  (distinct [this] (stream-after this (distinct (stream-take-items this))))
  (sorted [this] (.sorted this compare))
  (sorted [this order] (stream-after this (sort order (stream-take-items this))))
  (count [this] (count (stream-take-items this)))
  (sum [this] (reduce + (stream-take-items this)))
  (forEach [this f] (run! f (stream-take-items this)))
  (findFirst [this] (Optional/ofNullable (first (stream-take-items this))))
  (anyMatch ^boolean [this pred] (some pred (stream-take-items this)))
  (allMatch ^boolean [this pred] (every? pred (stream-take-items this)))
  (noneMatch ^boolean [this pred] (not-any? pred (stream-take-items this)))
  (reduce [this init f] (reduce f init (stream-take-items this)))
  (collect [this collector] (collect-items collector (stream-take-items this)))
  (toArray [this] (object-array (vec (stream-take-items this))))
  (toList [this] (vec (stream-take-items this))))

(defn- stream-of [items]
  (wasm/new SeqStream items false))

(defn- stream-after
  "A later stage of stream. Closing any stage closes what they read from."
  [^SeqStream stream items]
  (wasm/new SeqStream items false (.-resource stream)))

(defn- stream-take-items [^SeqStream stream]
  (when (.-used stream)
    (throw (IllegalStateException. "stream has already been operated upon or closed")))
  (let [items (.-items stream)]
    (set! (.-used stream) true)
    (set! (.-items stream) nil)
    (lazy-seq items)))

(defn Stream/empty [] (stream-of nil))
(defn Stream/of [items] (stream-of (if (instance? objects items) items [items])))
(defn Stream/iterate [seed f] (stream-of (iterate f seed)))
(defn Stream/generate [f] (stream-of (repeatedly f)))
(defn IntStream/range [start end] (stream-of (range start end)))
(defn IntStream/rangeClosed [start end] (stream-of (range start (inc end))))
(defn LongStream/range [start end] (stream-of (range start end)))
(defn LongStream/rangeClosed [start end] (stream-of (range start (inc end))))

(extend-class Collection
  (stream [this] (stream-of this))
  (parallelStream [this] (stream-of this)))

(extend-class BufferedReader
  (lines [this] (stream-of (lazy-seq (line-seq this)))))

(defn- string-code-points [^String text ^long index]
  (lazy-seq
   (when (< index (string-length text))
     (let [code (string-code-point-at text index)]
       (cons (int code) (string-code-points text (+ index (Character/charCount code))))))))

(extend-class String
  (chars [this] (stream-of (map long this)))
  (codePoints [this] (stream-of (string-code-points this 0)))
  (lines [this] (.lines (BufferedReader. (StringReader. this)))))

(defn stream-seq!
  "Returns a seq of the items of the Java stream, which it uses up."
  [^BaseStream stream]
  (iterator-seq (.iterator stream)))

(defn stream-reduce!
  "Like `reduce`, over the Java stream s, which it uses up."
  ([f ^BaseStream s] (iterator-reduce (.iterator s) f))
  ([f init ^BaseStream s] (iterator-reduce (.iterator s) f init)))

(defn stream-transduce!
  "Like `transduce`, over the Java stream, which it uses up."
  ([xform f stream] (stream-transduce! xform f (f) stream))
  ([xform f init stream]
   (let [step (xform f)]
     (step (stream-reduce! step init stream)))))

(defn stream-into!
  "Like `into`, from the Java stream, which it uses up."
  ([to stream] (into to (stream-seq! stream)))
  ([to xform stream] (into to xform (stream-seq! stream))))
