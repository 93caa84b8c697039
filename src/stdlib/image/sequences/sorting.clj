(in-ns 'clojure.core)

;; A stable merge sort. `order` is a comparator, or nil for the natural order.

(defn- ^:inline sorts-before? ^boolean [order a b]
  (cond
    (some? order) (neg? (compare-with order a b))
    (and (wasm/fixnum? a) (wasm/fixnum? b)) (< (wasm/fixnum-value a) (wasm/fixnum-value b))
    :else (neg? (compare-values a b))))

(defn- sort-leading-run
  "Finds the run of items from start that only rises or only falls, makes it rise, and returns where it ends."
  ^long [^objects items ^long start ^long end order]
  (let [falling? (sorts-before? order (wasm/array-get items (inc start)) (wasm/array-get items start))
        run-end (loop [i (+ start 2)]
                  (if (and (< i end)
                           (if (sorts-before? order (wasm/array-get items i) (wasm/array-get items (dec i)))
                             falling?
                             (not falling?)))
                    (recur (inc i))
                    i))]
    (when falling?
      (loop [low start
             high (dec run-end)]
        (when (< low high)
          (let [item (wasm/array-get items low)]
            (wasm/array-set items low (wasm/array-get items high))
            (wasm/array-set items high item)
            (recur (inc low) (dec high))))))
    run-end))

(defn- sort-by-insertion
  "Sorts two or more items. It compares the same pairs as the JVM does in a short array, so that an inconsistent
  comparator, such as <=, gives the same result."
  [^objects items ^long start ^long end order]
  (loop [sorted-end (sort-leading-run items start end order)]
    (when (< sorted-end end)
      (let [item (wasm/array-get items sorted-end)
            place (loop [low start
                         high sorted-end]
                    (if (< low high)
                      (let [middle (bit-shift-right (unchecked-add low high) 1)]
                        (if (sorts-before? order item (wasm/array-get items middle))
                          (recur low middle)
                          (recur (unchecked-inc middle) high)))
                      low))]
        (loop [i sorted-end]
          (when (> i place)
            (wasm/array-set items i (wasm/array-get items (unchecked-dec i)))
            (recur (unchecked-dec i))))
        (wasm/array-set items place item)
        (recur (unchecked-inc sorted-end))))))

(defn- merge-halves
  "Merges the sorted ranges on either side of middle, after moving the left one out of the way, to spare."
  [^objects items ^objects spare ^long start ^long middle ^long end order]
  (let [left-size (- middle start)]
    (wasm/array-copy spare 0 items start left-size)
    (loop [left 0
           right middle
           place start]
      (if (and (< left left-size) (< right end))
        (let [left-item (wasm/array-get spare left)
              right-item (wasm/array-get items right)]
          (if (sorts-before? order right-item left-item)
            (do (wasm/array-set items place right-item)
                (recur left (unchecked-inc right) (unchecked-inc place)))
            (do (wasm/array-set items place left-item)
                (recur (unchecked-inc left) right (unchecked-inc place)))))
        (wasm/array-copy items place spare left (- left-size left))))
    nil))

(defn- sort-by-merging [^objects items ^objects spare ^long start ^long end order]
  (if (<= (- end start) 12)
    (sort-by-insertion items start end order)
    (let [middle (bit-shift-right (+ start end) 1)]
      (sort-by-merging items spare start middle order)
      (sort-by-merging items spare middle end order)
      (when (sorts-before? order (wasm/array-get items middle) (wasm/array-get items (dec middle)))
        (merge-halves items spare start middle end order)))))

(defn- sort-objects
  "Sorts the items from start to end in place."
  [^objects items ^long start ^long end order]
  (let [size (- end start)]
    (cond
      (< size 2) nil
      (< size 32) (sort-by-insertion items start end order)
      :else (sort-by-merging items (wasm/array-new objects (bit-shift-right size 1)) start end order))))

(defn- sorted-seq [order coll]
  (if (seq coll)
    (let [^objects items (to-array coll)]
      (sort-objects items 0 (wasm/array-length items) order)
      (let [sorted (array-seq-from items 0)]
        (if-let [metadata (meta coll)]
          (with-meta sorted metadata)
          sorted)))
    ()))

(defn sort
  "Returns a seq of the items of coll in the order of the comparator comp, by default `compare`. Equal items keep their
  order. An array of objects is sorted in place."
  ([coll] (sorted-seq nil coll))
  ([comp coll] (sorted-seq comp coll)))

(defn sort-by
  "Like `sort`, but compares the values of (keyfn item)."
  ([keyfn coll]
   (sorted-seq (fn [a b] (compare-values (keyfn a) (keyfn b))) coll))
  ([keyfn comp coll]
   (sorted-seq (fn [a b] (compare-with comp (keyfn a) (keyfn b))) coll)))
