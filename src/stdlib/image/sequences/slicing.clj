(in-ns 'clojure.core)

;; Lazy sequences of a part of another, or of its parts.

(defn take
  "Returns a lazy seq of the first n items of coll, or all if it has fewer. Without coll, returns a transducer."
  ([n] (taking-transducer n))
  ([n coll]
   (lazy-seq
    (let [^ISeq items (when (pos? n) (seq coll))]
      (when items
        (cons (.first items) (take (dec n) (.more items))))))))

(defn take-while
  "Returns a lazy seq of the items of coll before the first that fails pred. Without coll, returns a transducer."
  ([pred] (taking-while-transducer pred))
  ([pred coll]
   (lazy-seq
    (let [^ISeq items (seq coll)]
      (when items
        (let [item (.first items)]
          (when (pred item)
            (cons item (take-while pred (.more items))))))))))

(defn take-nth
  "Returns a lazy seq of the first item of coll and every nth after it. Without coll, returns a transducer."
  ([n] (taking-nth-transducer n))
  ([n coll]
   (lazy-seq
    (when-let [items (seq coll)]
      (cons (first items) (take-nth n (drop n items)))))))

(defn drop
  "Returns a lazy seq of all but the first n items of coll. Without coll, returns a transducer."
  ([n] (dropping-transducer n))
  ([n coll] (lazy-seq (nthrest (seq coll) n))))

(defn drop-while
  "Returns a lazy seq of the items of coll from the first that fails pred. Without coll, returns a transducer."
  ([pred] (dropping-while-transducer pred))
  ([pred coll]
   (lazy-seq
    (loop [^ISeq items (seq coll)]
      (if (and items (pred (.first items)))
        (recur (.next items))
        items)))))

(defn drop-last
  "Returns a lazy seq of all but the final n items of coll, or all but the final one."
  ([coll] (drop-last 1 coll))
  ([n coll] (map-two (fn [item _ahead] item) coll (drop n coll))))

(defn split-at
  "Returns a vector of two lazy seqs: the first n items of coll, and the others."
  [n coll]
  [(take n coll) (drop n coll)])

(defn splitv-at
  "Like `split-at`, but the first part is a vector."
  [n coll]
  [(into [] (take n) coll) (drop n coll)])

(defn split-with
  "Returns a vector of two lazy seqs: the items of coll before the first that fails pred, and the others."
  [pred coll]
  [(take-while pred coll) (drop-while pred coll)])

;;; Partitions

(defn- leading-items
  "Returns the first n items of coll, or all if it has fewer."
  ^objects [n coll]
  (let [buffer (item-buffer)]
    (loop [left n
           more coll]
      (let [^ISeq items (when (pos? left) (seq more))]
        (when items
          (item-buffer-add buffer (.first items))
          (recur (dec left) (.more items)))))
    (item-buffer-drain buffer)))

(defn- part-as-seq [^objects items]
  (lazy-seq (array-seq-from items 0)))

(defn- part-as-vector [^objects items]
  (vector-from-array items))

(defn- whole-parts
  "Cuts coll into parts of n items. A short part ends it, and gives way to the seq (finish part) if there is a finish."
  [make-part finish n step coll]
  (lazy-seq
   (when-let [items (seq coll)]
     (let [part (leading-items n items)]
       (cond
         (= n (wasm/array-length part))
         (cons (make-part part) (whole-parts make-part finish n step (nthrest items step)))

         finish
         (finish (array-seq-from part 0)))))))

(defn- all-parts [make-part n step coll]
  (lazy-seq
   (when-let [items (seq coll)]
     (cons (make-part (leading-items n items))
           (all-parts make-part n step (nthrest items step))))))

(defn partition
  "Returns a lazy seq of seqs of n items, which start step items apart (by default n). A short part at the end is left
  out, unless pad is given: then it is filled from pad, as far as that goes."
  ([n coll] (whole-parts part-as-seq nil n n coll))
  ([n step coll] (whole-parts part-as-seq nil n step coll))
  ([n step pad coll]
   (whole-parts part-as-seq (fn [part] (list (take n (concat-two part pad)))) n step coll)))

(defn partitionv
  "Like `partition`, but the parts are vectors."
  ([n coll] (whole-parts part-as-vector nil n n coll))
  ([n step coll] (whole-parts part-as-vector nil n step coll))
  ([n step pad coll]
   (whole-parts part-as-vector (fn [part] (list (vec (take n (concat-two part pad))))) n step coll)))

(defn partition-all
  "Like `partition`, but keeps the short parts at the end. Without coll, returns a transducer, which gives vectors."
  ([n] (partitioning-transducer n))
  ([n coll] (all-parts part-as-seq n n coll))
  ([n step coll] (all-parts part-as-seq n step coll)))

(defn partitionv-all
  "Like `partition-all`, but the parts are vectors."
  ([n] (partitioning-transducer n))
  ([n coll] (all-parts part-as-vector n n coll))
  ([n step coll] (all-parts part-as-vector n step coll)))

(defn partition-by
  "Returns a lazy seq of the runs of items in coll for which f gives equal values. Without coll, returns a transducer."
  ([f] (partitioning-by-transducer f))
  ([f coll]
   (lazy-seq
    (when-let [items (seq coll)]
      (let [leader (first items)
            run-key (f leader)
            run (cons leader (take-while (fn [item] (= run-key (f item))) (next items)))]
        (cons run (partition-by f (lazy-seq (nthrest items (count run))))))))))
