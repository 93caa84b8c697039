(in-ns 'clojure.core)

(defn- bit-set-word-index ^long [^long index]
  (when (neg? index)
    (throw (IndexOutOfBoundsException. (str "bitIndex < 0: " index))))
  (bit-shift-right index 6))

(defn- bit-set-word ^long [^BitSet bits ^long at]
  (let [words (.-words bits)]
    (if (< at (wasm/array-length words)) (wasm/array-get words at) 0)))

(defn- bit-set-put-word [^BitSet bits ^long at ^long word]
  (let [words (.-words bits)]
    (when (>= at (wasm/array-length words))
      (let [larger (wasm/array-new longs (checked-array-size (* 2 (inc at)) 8))]
        (wasm/array-copy larger 0 words 0 (wasm/array-length words))
        (set! (.-words bits) larger))))
  (wasm/array-set (.-words bits) at word)
  nil)

(defclass java.util.BitSet :implements [Cloneable Serializable]
  [^:mutable ^longs words]
  (putBit [this ^long index ^boolean on?]
    (let [at (bit-set-word-index index)
          word (bit-set-word this at)]
      (bit-set-put-word this at (if on? (bit-set word index) (bit-clear word index)))))
  (putBits [this ^long from ^long to ^boolean on?]
    (dotimes [offset (- to from)]
      (.putBit this (+ from offset) on?)))
  (combine [this ^BitSet other f]
    (dotimes [at (max (wasm/array-length words) (wasm/array-length (.-words other)))]
      (bit-set-put-word this at (f (bit-set-word this at) (bit-set-word other at)))))
  (indices [this]
    (take-while nat-int? (iterate (fn [index] (.nextSetBit this (inc index))) (.nextSetBit this 0))))

  (get ^boolean [this index] (bit-test (bit-set-word this (bit-set-word-index index)) (long index)))
  (set [this index] (.putBit this index true))
  (set [this index value] (if (boolean? value) (.putBit this index value) (.putBits this index value true)))
  (set [this from to value] (.putBits this from to value))
  (clear [this] (set! words (wasm/array-new longs 1)) nil)
  (clear [this index] (.putBit this index false))
  (clear [this from to] (.putBits this from to false))
  (flip [this index] (.putBit this index (not (.get this index))))
  (flip [this ^long from ^long to] (dotimes [offset (- to from)] (.flip this (+ from offset))))
  (and [this other] (.combine this other bit-and))
  (or [this other] (.combine this other bit-or))
  (xor [this other] (.combine this other bit-xor))
  (andNot [this other] (.combine this other bit-and-not))
  (nextSetBit ^long [this ^long from]
    (let [at (bit-set-word-index from)
          word (unsigned-bit-shift-right (bit-set-word this at) from)]
      (cond
        (>= at (wasm/array-length words)) -1
        (zero? word) (recur (* 64 (inc at)))
        :else (+ from (wasm/i64.ctz word)))))
  (nextClearBit ^long [this ^long from] (if (.get this from) (recur (inc from)) from))
  (cardinality ^long [this] (reduce (fn [^long total ^long word] (+ total (wasm/i64.popcnt word))) 0 words))
  (length ^long [this] (inc (long (or (last (.indices this)) -1))))
  (isEmpty ^boolean [this] (neg? (.nextSetBit this 0)))
  (clone [this] (wasm/new BitSet (aclone words)))
  (equals [this other] (and (instance? BitSet other) (= (.indices this) (.indices other))))
  (hashCode [this] (hash (.indices this)))
  (toString [this] (java-describe (.indices this) "{" str "}")))

(defn BitSet/new
  ([] (BitSet. 64))
  ([^long size] (wasm/new BitSet (long-array (quot (+ size 63) 64)))))
