(in-ns 'clojure.core)

;; Seqs over arrays and strings.

(defclass clojure.lang.ArraySeq :extends ASeq :implements [IndexedSeq IReduce]
  [^objects array ^i32 start]
  (first [this] (wasm/array-get array start))
  (next [this] (array-seq-from array (unchecked-inc start)))
  (count [this] (unchecked-subtract (wasm/array-length array) start))
  (index [this] start)
  (reduce [this f init] (unreduced (array-reduce array start (wasm/array-length array) f init)))
  (withMeta [this new-meta] (wasm/new ArraySeq new-meta array start)))

(defn- array-seq-from [^objects array ^long start]
  (when (< start (wasm/array-length array))
    (wasm/new ArraySeq nil array start)))

(defclass clojure.lang.ArraySeq$Primitive :extends ASeq :implements [IndexedSeq IReduce]
  [array ^i32 start ^i32 end]
  (first [this] (array-element array start))
  (next [this]
    (when (< (inc start) end)
      (wasm/new ArraySeq$Primitive meta array (inc start) end)))
  (count [this] (- end start))
  (index [this] start)
  (reduce [this f init]
    (loop [index start result init]
      (if (< index end)
        (let [result (f result (array-element array index))]
          (if (instance? Reduced result)
            (.-value result)
            (recur (unchecked-inc index) result)))
        result)))
  (withMeta [this new-meta] (wasm/new ArraySeq$Primitive new-meta array start end)))

(defn- primitive-array-seq [array ^long length]
  (when (pos? length)
    (wasm/new ArraySeq$Primitive nil array 0 length)))

(extend-class objects (foreignSeq [this] (array-seq-from this 0)))
(extend-class longs (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))
(extend-class ints (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))
(extend-class shorts (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))
(extend-class bytes (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))
(extend-class doubles (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))
(extend-class floats (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))
(extend-class chars (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))
(extend-class booleans (foreignSeq [this] (primitive-array-seq this (wasm/array-length this))))

(defn ArraySeq/create [^objects array]
  (array-seq-from array 0))

(defn- ^:inline string-seq-char ^char [text ^long index]
  (if (instance? String text)
    (wasm/code-char (string-code-at text index))
    (.charAt ^CharSequence text index)))

(defclass clojure.lang.StringSeq :extends ASeq :implements [IndexedSeq IReduceInit]
  [text ^i32 start ^i32 end]
  (first [this] (string-seq-char text start))
  (next [this]
    (let [following (unchecked-inc start)]
      (when (< following end)
        (wasm/new StringSeq meta text following end))))
  (count [this] (unchecked-subtract end start))
  (index [this] start)
  (reduce [this f init]
    (loop [index start result init]
      (if (< index end)
        (let [result (f result (string-seq-char text index))]
          (if (instance? Reduced result)
            (.-value result)
            (recur (unchecked-inc index) result)))
        result)))
  (withMeta [this new-meta] (wasm/new StringSeq new-meta text start end)))

(extend-class CharSequence
  (foreignSeq [this]
    (let [length (.length this)]
      (when (pos? length)
        (wasm/new StringSeq nil this 0 length)))))
