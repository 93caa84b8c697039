(in-ns 'clojure.core)

;; Functions that walk a sequence at once, to reach a part of it or to answer a question about it.

(defn second
  "Returns the item after the first, or nil."
  [x]
  (first (next x)))

(defn ffirst
  "Returns the first item of the first item."
  [x]
  (first (first x)))

(defn nfirst
  "Returns the `next` of the first item."
  [x]
  (next (first x)))

(defn fnext
  "Returns the first item of the `next` of x."
  [x]
  (first (next x)))

(defn nnext
  "Returns a seq of all but the first two items, or nil."
  [x]
  (next (next x)))

(defn nthnext
  "Returns a seq of all but the first n items of coll, or nil."
  [coll n]
  (loop [items (seq coll)
         left n]
    (if (and items (pos? left))
      (recur (next items) (dec left))
      items)))

(defn nthrest
  "Returns what is left of coll after taking `rest` n times, which is coll itself when n is 0."
  [coll n]
  (let [items (when (pos? n) (seq coll))]
    (if items
      (recur (rest items) (dec n))
      coll)))

(defn last
  "Returns the final item of coll, or nil, by walking all of it."
  [coll]
  (let [cursor (cursor-over coll)]
    (while (cursor-advance cursor))
    (cursor-item cursor)))

(defn butlast
  "Returns a seq of all but the final item of coll, or nil."
  [coll]
  (let [items (into [] (seq coll))]
    (when (pos? (count items))
      (seq (pop items)))))

(defn take-last
  "Returns a seq of the final n items of coll, or nil."
  [n coll]
  (loop [trailing (seq coll)
         leading (seq (drop n coll))]
    (if (nil? leading)
      trailing
      (recur (next trailing) (next leading)))))

(defn not-empty
  "Returns coll if it has any items, and otherwise nil."
  [coll]
  (if (seq coll) coll nil))

(defn bounded-count
  "Returns the size of a counted coll. Of any other, counts no more than n items."
  [n coll]
  (if (counted? coll)
    (count coll)
    (loop [items (seq coll)
           seen 0]
      (if (and items (< seen n))
        (recur (next items) (inc seen))
        seen))))

(defn some
  "Returns the first truthy (pred item) for the items of coll, or nil."
  [pred coll]
  (let [cursor (cursor-over coll)]
    (loop []
      (when (cursor-advance cursor)
        (or (pred (cursor-item cursor))
            (recur))))))

(defn every?
  "Tells whether pred is truthy for all the items of coll."
  ^boolean [pred coll]
  (let [cursor (cursor-over coll)]
    (loop []
      (cond
        (not (cursor-advance cursor)) true
        (pred (cursor-item cursor)) (recur)
        :else false))))

(defn not-any?
  "Tells whether pred is truthy for none of the items of coll."
  ^boolean [pred coll]
  (not (some pred coll)))

(defn not-every?
  "Tells whether pred fails for at least one item of coll."
  ^boolean [pred coll]
  (not (every? pred coll)))

(defn distinct?
  "Tells whether no two of the arguments are equal."
  ([x] true)
  ([x y] (not (= x y)))
  ([x y & more]
   (and (distinct? x y)
        (loop [seen (conj #{x} y)
               items more]
          (cond
            (nil? items) true
            (contains? seen (first items)) false
            :else (recur (conj seen (first items)) (next items)))))))

(defn dorun
  "Realises coll, or its first n items, for the side effects. Keeps none of it, and returns nil."
  ([coll]
   (loop [items (seq coll)]
     (cond
       (nil? items) nil
       (instance? IChunkedSeq items) (recur (.chunkedNext ^IChunkedSeq items))
       :else (recur (.next ^ISeq items)))))
  ([n coll]
   (nthnext coll n)
   nil))

(defn doall
  "Realises coll, or its first n items, and returns it."
  ([coll]
   (dorun coll)
   coll)
  ([n coll]
   (dorun n coll)
   coll))

(defn rand-nth
  "Returns an item of coll, chosen at random."
  [coll]
  (nth coll (rand-int (count coll))))
