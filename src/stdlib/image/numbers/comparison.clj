(in-ns 'clojure.core)

;; Ordering numbers.

(defn- holds-pairwise? ^boolean [relation x y more]
  (cond
    (not (relation x y)) false
    more (recur relation y (first more) (next more))
    :else true))

(defn- difference-from-long ^double [x ^long y]
  (cond
    (wasm/long-box? x) (double (compare-longs (wasm/long-box-value x) y))
    (wasm/double-box? x) (wasm/f64.sub (wasm/double-box-value x) (double y))
    :else (number-difference x y)))

(defn ^:direct <
  "True if each number is less than the next."
  (^boolean [x] true)
  (^boolean [x y]
   (cond
     (and (wasm/fixnum? x) (wasm/fixnum? y))
     (wasm/i64.lt_s (wasm/fixnum-value x) (wasm/fixnum-value y))

     (and (wasm/double-box? x) (wasm/double-box? y))
     (wasm/f64.lt (wasm/double-box-value x) (wasm/double-box-value y))

     :else (wasm/f64.lt (number-difference x y) 0.0)))
  (^boolean [x y & more] (holds-pairwise? < x y more)))

(defn- less-than-long? ^boolean [x ^long y]
  (if (wasm/fixnum? x)
    (wasm/i64.lt_s (wasm/fixnum-value x) y)
    (wasm/f64.lt (difference-from-long x y) 0.0)))

(defoverload < [^long x ^long y] (wasm/i64.lt_s x y))
(defoverload < [^double x y] (wasm/f64.lt x (double y)))
(defoverload < [x ^double y] (wasm/f64.lt (double x) y))
(defoverload < [x ^long y] (less-than-long? x y))
(defoverload < [^long x y] (greater-than-long? y x))
(defoverload < [x y z] (and (< x y) (< y z)))

(defn ^:direct <=
  "True if no number is greater than the next."
  (^boolean [x] true)
  (^boolean [x y]
   (cond
     (and (wasm/fixnum? x) (wasm/fixnum? y))
     (wasm/i64.le_s (wasm/fixnum-value x) (wasm/fixnum-value y))

     (and (wasm/double-box? x) (wasm/double-box? y))
     (wasm/f64.le (wasm/double-box-value x) (wasm/double-box-value y))

     :else (wasm/f64.le (number-difference x y) 0.0)))
  (^boolean [x y & more] (holds-pairwise? <= x y more)))

(defn- at-most-long? ^boolean [x ^long y]
  (if (wasm/fixnum? x)
    (wasm/i64.le_s (wasm/fixnum-value x) y)
    (wasm/f64.le (difference-from-long x y) 0.0)))

(defoverload <= [^long x ^long y] (wasm/i64.le_s x y))
(defoverload <= [^double x y] (wasm/f64.le x (double y)))
(defoverload <= [x ^double y] (wasm/f64.le (double x) y))
(defoverload <= [x ^long y] (at-most-long? x y))
(defoverload <= [^long x y] (at-least-long? y x))
(defoverload <= [x y z] (and (<= x y) (<= y z)))

(defn ^:direct >
  "True if each number is greater than the next."
  (^boolean [x] true)
  (^boolean [x y]
   (cond
     (and (wasm/fixnum? x) (wasm/fixnum? y))
     (wasm/i64.gt_s (wasm/fixnum-value x) (wasm/fixnum-value y))

     (and (wasm/double-box? x) (wasm/double-box? y))
     (wasm/f64.gt (wasm/double-box-value x) (wasm/double-box-value y))

     :else (wasm/f64.gt (number-difference x y) 0.0)))
  (^boolean [x y & more] (holds-pairwise? > x y more)))

(defn- greater-than-long? ^boolean [x ^long y]
  (if (wasm/fixnum? x)
    (wasm/i64.gt_s (wasm/fixnum-value x) y)
    (wasm/f64.gt (difference-from-long x y) 0.0)))

(defoverload > [^long x ^long y] (wasm/i64.gt_s x y))
(defoverload > [^double x y] (wasm/f64.gt x (double y)))
(defoverload > [x ^double y] (wasm/f64.gt (double x) y))
(defoverload > [x ^long y] (greater-than-long? x y))
(defoverload > [^long x y] (less-than-long? y x))
(defoverload > [x y z] (and (> x y) (> y z)))

(defn ^:direct >=
  "True if no number is less than the next."
  (^boolean [x] true)
  (^boolean [x y]
   (cond
     (and (wasm/fixnum? x) (wasm/fixnum? y))
     (wasm/i64.ge_s (wasm/fixnum-value x) (wasm/fixnum-value y))

     (and (wasm/double-box? x) (wasm/double-box? y))
     (wasm/f64.ge (wasm/double-box-value x) (wasm/double-box-value y))

     :else (wasm/f64.ge (number-difference x y) 0.0)))
  (^boolean [x y & more] (holds-pairwise? >= x y more)))

(defn- at-least-long? ^boolean [x ^long y]
  (if (wasm/fixnum? x)
    (wasm/i64.ge_s (wasm/fixnum-value x) y)
    (wasm/f64.ge (difference-from-long x y) 0.0)))

(defoverload >= [^long x ^long y] (wasm/i64.ge_s x y))
(defoverload >= [^double x y] (wasm/f64.ge x (double y)))
(defoverload >= [x ^double y] (wasm/f64.ge (double x) y))
(defoverload >= [x ^long y] (at-least-long? x y))
(defoverload >= [^long x y] (at-most-long? y x))
(defoverload >= [x y z] (and (>= x y) (>= y z)))

(defn ^:direct ==
  "True if the numbers all have the same value, whatever their types."
  (^boolean [x] true)
  (^boolean [x y]
   (cond
     (and (wasm/fixnum? x) (wasm/fixnum? y))
     (wasm/i64.eq (wasm/fixnum-value x) (wasm/fixnum-value y))

     (and (wasm/double-box? x) (wasm/double-box? y))
     (wasm/f64.eq (wasm/double-box-value x) (wasm/double-box-value y))

     :else (wasm/f64.eq (number-difference x y) 0.0)))
  (^boolean [x y & more] (holds-pairwise? == x y more)))

(defn- same-as-long? ^boolean [x ^long y]
  (if (wasm/fixnum? x)
    (wasm/i64.eq (wasm/fixnum-value x) y)
    (wasm/f64.eq (difference-from-long x y) 0.0)))

(defoverload == [^long x ^long y] (wasm/i64.eq x y))
(defoverload == [^double x y] (wasm/f64.eq x (double y)))
(defoverload == [x ^double y] (wasm/f64.eq (double x) y))
(defoverload == [x ^long y] (same-as-long? x y))
(defoverload == [^long x y] (same-as-long? y x))
(defoverload == [x y z] (and (== x y) (== y z)))

(defn- ^:inline boxed-nan? ^boolean [x]
  (and (wasm/double-box? x) (NaN? (wasm/double-box-value x))))

;; NaN wins, whatever the other operand is.
(defn- ^:inline first-is-max? ^boolean [x y]
  (or (boxed-nan? x) (and (not (boxed-nan? y)) (> x y))))

(defn- ^:inline first-is-min? ^boolean [x y]
  (or (boxed-nan? x) (and (not (boxed-nan? y)) (< x y))))

;; An unboxed int or float takes part in arithmetic as a long or double.
(defn- ^:inline widened [x] x)
(defoverload widened [^long x] x)
(defoverload widened [^double x] x)

(defn ^:direct ^:fold max
  "Returns the greatest of the numbers, or NaN if any is NaN."
  ([x] x)
  ([x y] (if (first-is-max? x y) x y))
  ([x y & more] (reduce max (max x y) more)))

(defoverload max [^long x ^long y] (if (wasm/i64.gt_s x y) x y))
(defoverload max [^double x ^double y] (if (or (> x y) (wasm/f64.ne x x)) x y))
(defoverload max [x y] (if (first-is-max? x y) (widened x) (widened y)))

(defn ^:direct ^:fold min
  "Returns the least of the numbers, or NaN if any is NaN."
  ([x] x)
  ([x y] (if (first-is-min? x y) x y))
  ([x y & more] (reduce min (min x y) more)))

(defoverload min [^long x ^long y] (if (wasm/i64.lt_s x y) x y))
(defoverload min [^double x ^double y] (if (or (< x y) (wasm/f64.ne x x)) x y))
(defoverload min [x y] (if (first-is-min? x y) (widened x) (widened y)))

;; Where the JVM sees two primitive doubles, it takes 0.0 to be greater than -0.0.
(defn- ^:inline primitive-max [x y] (max x y))
(defoverload primitive-max [^double x ^double y] (wasm/f64.max x y))
(defn- ^:inline primitive-min [x y] (min x y))
(defoverload primitive-min [^double x ^double y] (wasm/f64.min x y))

(defn ^:direct zero?
  "True if the number is zero."
  ^boolean [num]
  (if (wasm/fixnum? num)
    (wasm/i64.eq (wasm/fixnum-value num) 0)
    (wasm/f64.eq (number-sign num) 0.0)))

(defoverload zero? [^long num] (wasm/i64.eq num 0))
(defoverload zero? [^double num] (wasm/f64.eq num 0.0))

(defn ^:direct pos?
  "True if the number is greater than zero."
  ^boolean [num]
  (if (wasm/fixnum? num)
    (wasm/i64.gt_s (wasm/fixnum-value num) 0)
    (wasm/f64.gt (number-sign num) 0.0)))

(defoverload pos? [^long num] (wasm/i64.gt_s num 0))
(defoverload pos? [^double num] (wasm/f64.gt num 0.0))

(defn ^:direct neg?
  "True if the number is less than zero."
  ^boolean [num]
  (if (wasm/fixnum? num)
    (wasm/i64.lt_s (wasm/fixnum-value num) 0)
    (wasm/f64.lt (number-sign num) 0.0)))

(defoverload neg? [^long num] (wasm/i64.lt_s num 0))
(defoverload neg? [^double num] (wasm/f64.lt num 0.0))
