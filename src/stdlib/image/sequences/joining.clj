(in-ns 'clojure.core)

;; Lazy sequences that are put together from several others, or from calls of a function.

(defn- concat-two [front back]
  (lazy-seq
   (let [^ISeq items (seq front)]
     (cond
       (nil? items)
       back

       (instance? IChunkedSeq items)
       (chunk-cons (.chunkedFirst ^IChunkedSeq items) (concat-two (.chunkedMore ^IChunkedSeq items) back))

       :else
       (cons (.first items) (concat-two (.more items) back))))))

(defn- concat-many
  "Returns the items of front, then those of each of `others`, which is a seq or nil."
  [front others]
  (lazy-seq
   (loop [current front
          ^ISeq others others]
     (if (nil? others)
       current
       (let [^ISeq items (seq current)]
         (cond
           (nil? items)
           (recur (.first others) (.next others))

           (instance? IChunkedSeq items)
           (chunk-cons (.chunkedFirst ^IChunkedSeq items) (concat-many (.chunkedMore ^IChunkedSeq items) others))

           :else
           (cons (.first items) (concat-many (.more items) others))))))))

(defn concat
  "Returns a lazy seq of the items of each collection in turn."
  ([] (lazy-seq nil))
  ([x] (lazy-seq x))
  ([x y] (concat-two x y))
  ([x y & zs] (concat-many x (cons y zs))))

(defn- seq-with-four-realised
  "The JVM's mapcat realises four items at once, and a program's side effects can show it."
  [coll]
  (let [items (seq coll)]
    (next (nnext items))
    items))

(defn- concat-all [colls]
  (let [parts (seq-with-four-realised colls)]
    (concat-many (first parts) (next parts))))

(defn mapcat
  "Maps f over the collections, and returns a lazy seq of the items of its results. Given none, returns a transducer."
  {:arglists '([f] [f & colls])}
  ([f] (fn [rf] ((mapping-transducer f) (cat rf))))
  ([f coll] (concat-all (map-one f coll)))
  ([f coll & colls] (concat-all (apply map f coll colls))))

(defn- interleave-two [left right]
  (lazy-seq
   (let [as (seq left)
         bs (seq right)]
     (when (and as bs)
       (cons (first as) (cons (first bs) (interleave-two (rest as) (rest bs))))))))

(defn- join-columns [columns]
  (lazy-seq
   (when-let [remaining (seq columns)]
     (concat-two (first remaining) (join-columns (rest remaining))))))

(defn interleave
  "Returns a lazy seq of the first item of each collection, then the second of each, until the shortest ends."
  ([] ())
  ([c1] (lazy-seq c1))
  ([c1 c2] (interleave-two c1 c2))
  ([c1 c2 & colls] (join-columns (zip-columns (cons c1 (cons c2 colls))))))

(defn- separator-before-each [separator coll]
  (lazy-seq
   (when-let [items (seq coll)]
     (cons separator (cons (first items) (separator-before-each separator (rest items)))))))

(defn interpose
  "Returns a lazy seq of the items of coll with sep between them. Without coll, returns a transducer."
  ([sep] (interposing-transducer sep))
  ([sep coll] (lazy-seq (rest (separator-before-each sep coll)))))

(defn repeatedly
  "Returns a lazy seq of the results of calling f with no arguments, n times or without end."
  ([f] (lazy-seq (cons (f) (repeatedly f))))
  ([n f] (lazy-seq (when (pos? n) (cons (f) (repeatedly (dec n) f))))))

(defn replicate
  "Returns a lazy seq of x, n times over. Deprecated in favour of `repeat`."
  [n x]
  (take n (repeat x)))

(defn reductions
  "Returns a lazy seq of the values that `reduce` would pass through, the initial and the final one included."
  ([f coll]
   (lazy-seq
    (let [items (seq coll)]
      (if (nil? items)
        (list (f))
        (reductions f (first items) (rest items))))))
  ([f init coll]
   (if (reduced? init)
     (list (unreduced init))
     (cons init (reductions-after f init coll)))))

(defn- reductions-after [f total coll]
  (lazy-seq
   (when-let [items (seq coll)]
     (reductions f (f total (first items)) (rest items)))))

(defn- tree-nodes
  "Walks depth first. `stack` has the siblings yet to be visited at each level, so that depth costs no call stack."
  [branch? children stack]
  (lazy-seq
   (loop [levels stack]
     (when levels
       (if-let [siblings (seq (first levels))]
         (let [node (first siblings)
               below (when (branch? node) (seq-with-four-realised (children node)))
               later (cons (rest siblings) (next levels))]
           (cons node (tree-nodes branch? children (if below (cons below later) later))))
         (recur (next levels)))))))

(defn tree-seq
  "Returns a lazy seq of the nodes of a tree, depth first, parents before children. (children node) is called for the
  nodes that satisfy branch?."
  [branch? children root]
  (tree-nodes branch? children (list (list root))))

(defn flatten
  "Returns a lazy seq of all that is inside the nested sequential collections of x, and is not itself sequential."
  [x]
  (filter-by-truth sequential? false (rest (tree-seq sequential? seq x))))

(defn xml-seq
  "Returns a lazy seq of the elements and strings of an XML tree whose children are under :content."
  [root]
  (tree-seq (fn [node] (not (string? node)))
            (fn [element] (seq (:content element)))
            root))

(defclass clove.lang.Iteration :implements [Seqable IReduceInit]
  [step some-result? value-of key-of first-key]

  (seq [this]
    (iteration-from this (step first-key)))

  (reduce [this f init]
    (loop [total init
           result (step first-key)]
      (if (some-result? result)
        (let [total (f total (value-of result))]
          (if (reduced? total)
            (unreduced total)
            (if-some [next-key (key-of result)]
              (recur total (step next-key))
              total)))
        total))))

(defn- iteration-from [^Iteration source result]
  (when ((.-some-result? source) result)
    (cons ((.-value-of source) result)
          (when-some [next-key ((.-key-of source) result)]
            (lazy-seq (iteration-from source ((.-step source) next-key)))))))

(defn iteration
  "Returns a seqable and reducible view of repeated calls (step k), as for a paged API. The first k is :initk. While a
  result satisfies :somef (by default some?), :vf gives its item and :kf the next k; a nil k is the end. Both default
  to identity."
  [step & {:keys [somef vf kf initk] :or {vf identity kf identity somef some? initk nil}}]
  (Iteration. step somef vf kf initk))
