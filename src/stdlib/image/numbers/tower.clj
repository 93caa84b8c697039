(in-ns 'clojure.core)

;; The slow paths of arithmetic. Longs and doubles are handled here. Any other pair goes to a method of its wider
;; operand, so a program carries code only for the kinds of number that it constructs and the operations that it uses.

(definterface clove.lang.ExactNumber
  (exactRank ^long [])
  (exactHash ^long [])
  (exactSign ^long [])
  (exactNegate [])
  ;; The receiver is x or y, and only selects the arithmetic.
  (exactAdd [x y])
  (exactSubtract [x y])
  (exactMultiply [x y])
  (exactDivide [x y])
  (exactQuotient [x y])
  (exactRemainder [x y])
  (exactCompare ^long [x y]))

;; An operation works in the higher rank of its two operands.
(def ^:private long-rank 0)
(def ^:private big-integer-rank 1)
(def ^:private ratio-rank 2)
(def ^:private decimal-rank 3)
(def ^:private double-rank 4)

(defn- number-rank ^long [x]
  (cond
    (fixed-integer? x) long-rank
    (wasm/double-box? x) double-rank
    (instance? ExactNumber x) (.exactRank x)
    (instance? Number x) long-rank
    :else (throw-cast x "java.lang.Number")))

(defn- common-rank ^long [x y]
  ;; The JVM finds a nil before it finds a wrong type.
  (max (number-rank (if (nil? y) y x)) (number-rank y)))

(defn- ^:inline long-rank? ^boolean [^long rank]
  (wasm/i64.eq rank long-rank))

(defn- ^:inline double-rank? ^boolean [^long rank]
  (wasm/i64.eq rank double-rank))

(defn- wider-number ^ExactNumber [x y]
  (if (wasm/i64.ge_s (number-rank x) (number-rank y)) x y))

(defn- throw-divide-by-zero ^never []
  (throw (ArithmeticException. "Divide by zero")))

(defn- division-rank ^long [x y]
  (if (zero? y) (throw-divide-by-zero) (common-rank x y)))

(defn- add-slowly [x y]
  (let [rank (common-rank x y)]
    (cond
      (long-rank? rank) (wasm/add-exact (long x) (long y))
      (double-rank? rank) (wasm/f64.add (double x) (double y))
      :else (.exactAdd (wider-number x y) x y))))

(defn- subtract-slowly [x y]
  (let [rank (common-rank x y)]
    (cond
      (long-rank? rank) (wasm/subtract-exact (long x) (long y))
      (double-rank? rank) (wasm/f64.sub (double x) (double y))
      :else (.exactSubtract (wider-number x y) x y))))

(defn- multiply-slowly [x y]
  (let [rank (common-rank x y)]
    (cond
      (long-rank? rank) (wasm/multiply-exact (long x) (long y))
      (double-rank? rank) (wasm/f64.mul (double x) (double y))
      :else (.exactMultiply (wider-number x y) x y))))

(defn- divide-slowly [x y]
  (let [rank (if (boxed-nan? x) (common-rank x y) (division-rank x y))]
    (cond
      (long-rank? rank) (divide-longs (long x) (long y))
      (double-rank? rank) (divide-doubles-checked (double x) (double y))
      :else (.exactDivide (wider-number x y) x y))))

(defn- quotient-slowly [x y]
  (let [rank (division-rank x y)]
    (cond
      (long-rank? rank) (long-quotient (long x) (long y))
      (double-rank? rank) (double-quotient (double x) (double y))
      :else (.exactQuotient (wider-number x y) x y))))

(defn- remainder-slowly [x y]
  (let [rank (division-rank x y)]
    (cond
      (long-rank? rank) (long-remainder (long x) (long y))
      (double-rank? rank) (double-remainder (double x) (double y))
      :else (.exactRemainder (wider-number x y) x y))))

(defn- negate-number [x]
  (cond
    (wasm/double-box? x) (wasm/f64.neg (wasm/double-box-value x))
    (instance? ExactNumber x) (.exactNegate x)
    :else (wasm/subtract-exact 0 (number-long-value x))))

(defn- number-difference
  "A double with the sign of x - y, or NaN if either is NaN. Every slow comparison tests this against zero."
  ^double [x y]
  (let [rank (common-rank x y)]
    (cond
      (long-rank? rank) (double (compare-longs (long x) (long y)))
      (double-rank? rank) (let [x (double x)
                                y (double y)]
                            (if (wasm/f64.eq x y) 0.0 (wasm/f64.sub x y)))
      :else (double (.exactCompare (wider-number x y) x y)))))

(defn- number-sign
  "A double with the sign of x, or NaN if x is NaN."
  ^double [x]
  (if (instance? ExactNumber x)
    (double (.exactSign x))
    (to-double x)))

(defn- ^:inline compare-longs ^long [^long x ^long y]
  (cond
    (wasm/i64.lt_s x y) -1
    (wasm/i64.gt_s x y) 1
    :else 0))

(defn- number-compare ^long [x y]
  (if (and (wasm/fixnum? x) (wasm/fixnum? y))
    (compare-longs (wasm/fixnum-value x) (wasm/fixnum-value y))
    (let [difference (number-difference x y)]
      (cond
        (wasm/f64.lt difference 0.0) -1
        (wasm/f64.gt difference 0.0) 1
        :else 0))))

(defn- number-equiv
  "Clojure's = on numbers: the same value in the same category, where all integers are one category."
  ^boolean [x y]
  (and (wasm/i64.eq (max (number-rank x) big-integer-rank) (max (number-rank y) big-integer-rank))
       (wasm/f64.eq (number-difference x y) 0.0)))

(defn- number-hash ^long [x]
  (cond
    (wasm/fixnum? x) (murmur-long (wasm/fixnum-value x))
    (wasm/long-box? x) (murmur-long (wasm/long-box-value x))
    ;; Adding zero turns -0.0 into 0.0, which it equals.
    (instance? Float x) (Float/hashCode (wasm/f64.add (wasm/double-box-value x) 0.0))
    (wasm/double-box? x) (Double/hashCode (wasm/f64.add (wasm/double-box-value x) 0.0))
    (instance? ExactNumber x) (.exactHash x)
    :else (murmur-long (number-long-value x))))
