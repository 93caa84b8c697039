(in-ns 'clojure.core)

;; Lazy mapping and filtering. Given a chunked seq, these do a whole chunk at a time.

(defn- map-one [f coll]
  (lazy-seq
   (let [^ISeq items (seq coll)]
     (cond
       (nil? items)
       nil

       (instance? IChunkedSeq items)
       (let [chunk (array-chunk-first items)
             size (chunk-size chunk)
             results (wasm/array-new objects size)]
         (dotimes [i size]
           (wasm/array-set results i (f (chunk-item chunk i))))
         (array-chunk-cons results size (map-one f (.chunkedMore ^IChunkedSeq items))))

       :else
       (cons (f (.first items)) (map-one f (.more items)))))))

(defn- map-two-seqs [f left right]
  (lazy-seq
   (let [^ISeq as (seq left)
         ^ISeq bs (seq right)]
     (when (and as bs)
       (cons (f (.first as) (.first bs))
             (map-two-seqs f (.more as) (.more bs)))))))

(defn- map-two-vectors ^LazySeq [f ^PersistentVector left ^PersistentVector right ^long index]
  (lazy-seq
   (when (and (< index (vector-count left)) (< index (vector-count right)))
     (cons (f (vector-item left index) (vector-item right index))
           (map-two-vectors f left right (unchecked-inc index))))))

(defn- map-two [f left right]
  (if (and (instance? PersistentVector left) (instance? PersistentVector right))
    (map-two-vectors f left right 0)
    (map-two-seqs f left right)))

(defn- map-three [f left middle right]
  (lazy-seq
   (let [as (seq left)
         bs (seq middle)
         cs (seq right)]
     (when (and as bs cs)
       (cons (f (first as) (first bs) (first cs))
             (map-three f (rest as) (rest bs) (rest cs)))))))

(defn- zip-columns
  "Returns the first items of colls, then their second items, and so on until one of them ends."
  [colls]
  (lazy-seq
   (let [seqs (map-one seq colls)]
     (when (every? identity seqs)
       (cons (map-one first seqs) (zip-columns (map-one rest seqs)))))))

(defn map
  "Returns a lazy seq of f applied to each item of coll. Given several collections, f takes an item from each, until
  the shortest ends. Given none, returns a transducer."
  ([f] (mapping-transducer f))
  ([f coll] (map-one f coll))
  ([f c1 c2] (map-two f c1 c2))
  ([f c1 c2 c3] (map-three f c1 c2 c3))
  ([f c1 c2 c3 & colls]
   (map-one (fn [column] (apply f column))
            (zip-columns (cons c1 (cons c2 (cons c3 colls)))))))

(defn- map-indexed-from [f ^long index coll]
  (lazy-seq
   (let [^ISeq items (seq coll)]
     (cond
       (nil? items)
       nil

       (instance? IChunkedSeq items)
       (let [chunk (array-chunk-first items)
             size (chunk-size chunk)
             results (wasm/array-new objects size)]
         (dotimes [i size]
           (wasm/array-set results i (f (+ index i) (chunk-item chunk i))))
         (array-chunk-cons results size (map-indexed-from f (+ index size) (.chunkedMore ^IChunkedSeq items))))

       :else
       (cons (f index (.first items)) (map-indexed-from f (inc index) (.more items)))))))

(defn map-indexed
  "Returns a lazy seq of (f index item) for the items of coll, counting from 0. Without coll, returns a transducer."
  ([f] (fn [rf] ((mapping-transducer (with-running-index f)) rf)))
  ([f coll] (map-indexed-from f 0 coll)))

(defn- filter-by-truth
  "Keeps the items for which the truth of (pred item) is `wanted`."
  [pred ^boolean wanted coll]
  (lazy-seq
   (loop [^ISeq items (seq coll)]
     (cond
       (nil? items)
       nil

       (instance? IChunkedSeq items)
       (let [chunk (array-chunk-first items)
             size (chunk-size chunk)
             results (wasm/array-new objects size)
             kept (loop [i 0
                         kept 0]
                    (if (< i size)
                      (let [item (chunk-item chunk i)]
                        (if (if (pred item) wanted (not wanted))
                          (do (wasm/array-set results kept item)
                              (recur (unchecked-inc i) (unchecked-inc kept)))
                          (recur (unchecked-inc i) kept)))
                      kept))]
         (array-chunk-cons results kept (filter-by-truth pred wanted (.chunkedMore ^IChunkedSeq items))))

       :else
       (let [item (.first items)
             more (.more items)]
         (if (if (pred item) wanted (not wanted))
           (cons item (filter-by-truth pred wanted more))
           (recur (seq more))))))))

(defn filter
  "Returns a lazy seq of the items of coll for which pred is truthy. Without coll, returns a transducer."
  ([pred] (filtering-transducer pred))
  ([pred coll] (filter-by-truth pred true coll)))

(defn remove
  "Returns a lazy seq of the items of coll for which pred is nil or false. Without coll, returns a transducer."
  ([pred] (filtering-transducer (fn [item] (not (pred item)))))
  ([pred coll] (filter-by-truth pred false coll)))

(defn random-sample
  "Returns a lazy seq that has each item of coll with probability prob. Without coll, returns a transducer."
  ([prob] (filtering-transducer (fn [_] (< (rand) prob))))
  ([prob coll] (filter-by-truth (fn [_] (< (rand) prob)) true coll)))

;; The two marks that the body of a `for` gives in place of a value, for `:when` and `:while`.
(def ^:private for-skip (wasm/new Slot nil))
(def ^:private for-stop (wasm/new Slot nil))

(defn- map-until-stopped
  "Maps f over coll, leaving out the results that are `skip` and ending at one that is `for-stop`."
  [f skip coll]
  (lazy-seq
   (loop [^ISeq items (seq coll)]
     (cond
       (nil? items)
       nil

       (instance? IChunkedSeq items)
       (let [chunk (array-chunk-first items)
             size (chunk-size chunk)
             results (wasm/array-new objects size)]
         (loop [i 0
                kept 0]
           (if (< i size)
             (let [result (f (chunk-item chunk i))]
               (cond
                 (identical? result skip) (recur (unchecked-inc i) kept)
                 (identical? result for-stop) (array-chunk-cons results kept nil)
                 :else (do (wasm/array-set results kept result)
                           (recur (unchecked-inc i) (unchecked-inc kept)))))
             (array-chunk-cons results kept (map-until-stopped f skip (.chunkedMore ^IChunkedSeq items))))))

       :else
       (let [result (f (.first items))]
         (cond
           (identical? result skip) (recur (seq (.more items)))
           (identical? result for-stop) nil
           :else (cons result (map-until-stopped f skip (.more items)))))))))

(defn- for-innermost
  "The last level of a `for`: f gives a value, or a mark."
  [f coll]
  (map-until-stopped f for-skip coll))

(defn- for-outer
  "Any other level of a `for`: f gives the lazy seq of the levels within, or a mark."
  [f coll]
  (lazy-seq
   (loop [^ISeq items (seq coll)]
     (when items
       (let [result (f (.first items))]
         (when-not (identical? result for-stop)
           (if-let [inner (when-not (identical? result for-skip) (seq result))]
             (concat-two inner (for-outer f (.more items)))
             (recur (seq (.more items))))))))))

(defn keep
  "Returns a lazy seq of the results of (f item) that are not nil. Without coll, returns a transducer."
  ([f] (keeping-transducer f))
  ([f coll] (map-until-stopped f nil coll)))

(defn keep-indexed
  "Returns a lazy seq of the results of (f index item) that are not nil. Without coll, returns a transducer."
  ([f] (fn [rf] ((keeping-transducer (with-running-index f)) rf)))
  ([f coll] (filter-by-truth nil? false (map-indexed-from f 0 coll))))

(defn- distinct-from [seen coll]
  (lazy-seq
   (loop [items (seq coll)]
     (when items
       (let [item (first items)]
         (if (contains? seen item)
           (recur (next items))
           (cons item (distinct-from (conj seen item) (rest items)))))))))

(defn distinct
  "Returns a lazy seq of the items of coll, each at its first occurrence only. Without coll, returns a transducer."
  ([] distinct-transducer)
  ([coll] (distinct-from #{} coll)))

(defn dedupe
  "Returns a lazy seq of coll less each item that equals the one before it. Without coll, returns a transducer."
  ([] dedupe-transducer)
  ([coll] (sequence dedupe-transducer coll)))

(defn- replacement-in [smap]
  (fn [item]
    (if-let [entry (find smap item)]
      (val entry)
      item)))

(defn replace
  "Swaps each item of coll that is a key of smap for its value there. Returns a vector for a vector, and otherwise a
  lazy seq. Without coll, returns a transducer."
  ([smap] (mapping-transducer (replacement-in smap)))
  ([smap coll]
   (if (vector? coll)
     (reduce-kv (fn [result index item]
                  (if-let [entry (find smap item)]
                    (assoc result index (val entry))
                    result))
                coll
                coll)
     (map-one (replacement-in smap) coll))))
