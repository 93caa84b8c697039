(in-ns 'clojure.core)

;; java.util.Arrays, and the reflective java.lang.reflect.Array.

(defclass java.util.Arrays [])

(defn- check-array-range [array ^long start ^long end]
  (cond
    (> start end)
    (throw (IllegalArgumentException. (str "fromIndex(" (long->string start) ") > toIndex(" (long->string end) ")")))

    (or (neg? start) (> end (alength array)))
    (throw (ArrayIndexOutOfBoundsException.
            (str "Array index out of range: " (long->string (if (neg? start) start end)))))))

(defn Arrays/copyOf [array ^long size]
  (array-slice array 0 size))

(defn Arrays/copyOfRange [array ^long start ^long end]
  (when (> start end)
    (throw (IllegalArgumentException. (str (long->string start) " > " (long->string end)))))
  (check-copied-range array "source" start 0)
  (array-slice array start (- end start)))

(defn Arrays/fill
  ([array value] (fill-range array 0 (alength array) value))
  ([array ^long start ^long end value]
   (check-array-range array start end)
   (fill-range array start end value)))

(defn Arrays/asList [^objects array]
  (ArrayList. (vec array)))

(defn- natural-order ^long [a b]
  (.compareTo ^Comparable a b))

(defn Arrays/sort
  ([array] (Arrays/sort array 0 (alength array) nil))
  ([array order] (Arrays/sort array 0 (alength array) order))
  ([array start end] (Arrays/sort array start end nil))
  ([array ^long start ^long end order]
   (check-array-range array start end)
   (let [size (- end start)
         items (new-objects size)]
     (dotimes [index size]
       (aset items index (aget array (+ start index))))
     (sort-objects items 0 size (or order natural-order))
     (dotimes [index size]
       (aset array (+ start index) (aget items index))))))

(defn- search-range ^long [array ^long start ^long end key order]
  (check-array-range array start end)
  (loop [low start
         high (dec end)]
    (if (> low high)
      (- (inc low))
      (let [middle (bit-shift-right (+ low high) 1)
            direction (compare-with (or order compare) (aget array middle) key)]
        (cond
          (neg? direction) (recur (inc middle) high)
          (pos? direction) (recur low (dec middle))
          :else middle)))))

(defn Arrays/binarySearch
  (^long [array key] (search-range array 0 (alength array) key nil))
  (^long [array key order] (search-range array 0 (alength array) key order))
  (^long [array start end key] (search-range array start end key nil))
  (^long [array start end key order] (search-range array start end key order)))

(defn- arrays-equal? ^boolean [a b ^boolean deep?]
  (if (and (any-array? a) (any-array? b))
    (and (== (wasm/class-id a) (wasm/class-id b))
         (== (alength a) (alength b))
         (loop [index 0]
           (cond
             (== index (alength a)) true
             (if deep?
               (arrays-equal? (aget a index) (aget b index) true)
               (java-equals (aget a index) (aget b index))) (recur (inc index))
             :else false)))
    (java-equals a b)))

(defn Arrays/equals ^boolean [a b] (arrays-equal? a b false))
(defn Arrays/deepEquals ^boolean [a b] (arrays-equal? a b true))

(defn- array-content-hash ^long [array ^boolean deep?]
  (loop [index 0
         total 1]
    (if (< index (alength array))
      (let [element (aget array index)
            code (cond
                   (and deep? (any-array? element)) (array-content-hash element true)
                   (or (instance? ints array) (instance? shorts array) (instance? bytes array)) (long element)
                   :else (java-hash element))]
        (recur (inc index) (wasm/i32.add (* 31 total) code)))
      total)))

(defn Arrays/hashCode ^long [array] (if (nil? array) 0 (array-content-hash array false)))
(defn Arrays/deepHashCode ^long [array] (if (nil? array) 0 (array-content-hash array true)))

(defn- array->string ^String [array ^boolean deep?]
  (let [text (StringBuilder. "[")]
    (dotimes [index (alength array)]
      (let [element (aget array index)]
        (when (pos? index)
          (.append text ", "))
        (.append text (cond
                        (nil? element) "null"
                        (and deep? (any-array? element)) (array->string element true)
                        :else (str element)))))
    (str text "]")))

(defn Arrays/toString ^String [array] (if (nil? array) "null" (array->string array false)))
(defn Arrays/deepToString ^String [array] (if (nil? array) "null" (array->string array true)))

(defclass java.lang.reflect.Array [])

(defn Array/newInstance [type ^long size] (new-array-of type size))
(defn Array/getLength ^long [array] (alength array))
(defn Array/get [array ^long index] (array-element array index))

(defn Array/set [array ^long index value]
  (aset array index value)
  nil)
