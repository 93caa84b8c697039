(in-ns 'clojure.core)

(defclass clojure.lang.Reduced :implements [IDeref]
  [value]
  (deref [this] value))

(defn reduced
  "Wraps x so that a reduction stops with it as the result."
  [x]
  (wasm/new Reduced x))

(defn ^:inline ^:direct reduced?
  "Returns true if x was made by reduced."
  ^boolean [x]
  (instance? Reduced x))

(defn unreduced
  "Returns the value inside x if it is reduced, otherwise x."
  [x]
  (if (instance? Reduced x) (.-value x) x))

(defn ensure-reduced
  "Returns x if it is reduced, otherwise (reduced x)."
  [x]
  (if (instance? Reduced x) x (wasm/new Reduced x)))

(defn- seq-reduce
  "Reduces by walking the seq of coll, a chunk at a time where it can."
  [coll f init]
  (loop [items (seq coll) result init]
    (cond
      (nil? items) result
      (instance? Cons items) (let [result (f result (.-head items))]
                               (if (instance? Reduced result)
                                 (.-value result)
                                 (recur (seq (.-tail items)) result)))
      (instance? IChunkedSeq items) (let [result (.reduce ^IChunk (.chunkedFirst items) f result)]
                                      (if (instance? Reduced result)
                                        (.-value result)
                                        (recur (.chunkedNext items) result)))
      :else (let [result (f result (first items))]
              (if (instance? Reduced result)
                (.-value result)
                (recur (next items) result))))))

(defn- reduce-through-seq
  ([coll f]
   (let [items (seq coll)]
     (if (nil? items)
       (f)
       (let [init (first items)]
         (reduce-through-seq (next items) f init)))))
  ([coll f init]
   (let [items (seq coll)]
     (if (instance? IReduceInit items)
       (.reduce items f init)
       (seq-reduce items f init)))))

(defn- iterator-reduce
  ([^Iterator items f]
   (if (.hasNext items)
     (iterator-reduce items f (.next items))
     (f)))
  ([^Iterator items f result]
   (if (.hasNext items)
     (let [result (f result (.next items))]
       (if (instance? Reduced result)
         (.-value result)
         (recur items f result)))
     result)))

;; What does not reduce itself through IReduce or IReduceInit is reduced by the method `reduceItems`.

(extend-class Object
  (reduceItems [this f]
    (if-let [coll-reduce (coll-reduce-in-use)] (coll-reduce this f) (reduce-through-seq this f)))
  (reduceItems [this f init]
    (if-let [coll-reduce (coll-reduce-in-use)] (coll-reduce this f init) (reduce-through-seq this f init))))

(extend-class Iterable
  (reduceItems [this f]
    (if-let [coll-reduce (coll-reduce-in-use)] (coll-reduce this f) (iterator-reduce (.iterator this) f)))
  (reduceItems [this f init]
    (if-let [coll-reduce (coll-reduce-in-use)] (coll-reduce this f init) (iterator-reduce (.iterator this) f init))))

(defn reduce
  "Combines val with the first item of coll by f, that result with the second item, and so on, stopping early if f
  returns a reduced value. Without val, starts from the first item, and returns (f) if coll is empty."
  ([f coll]
   (cond
     (instance? IReduce coll) (.reduce coll f)
     (nil? coll) (f)
     :else (.reduceItems ^Object coll f)))
  ([f val coll]
   (cond
     (instance? IReduceInit coll) (.reduce coll f val)
     (nil? coll) val
     :else (.reduceItems ^Object coll f val))))
