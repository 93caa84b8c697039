(in-ns 'clojure.core)

;; java.math.BigDecimal, and its place in the tower.

(defhost big-decimal->double "bigint/decimalToDouble" [extern i32] double)

(defn- to-decimal
  "An operand of BigDecimal arithmetic."
  ^BigDecimal [x]
  (cond
    (instance? BigDecimal x) x
    (instance? Ratio x) (.decimalValue x *math-context*)
    :else (make-decimal (integer->big x) 0)))

(defn- decimal-exact-whole ^extern [^BigDecimal x]
  (.-unscaled (decimal-rescale x 0 RoundingMode/UNNECESSARY)))

(defn- decimal-exact-value ^long [^BigDecimal x ^long bit-count]
  (let [whole (decimal-exact-whole x)]
    (if (< (big-bit-length whole) bit-count)
      (big->long whole)
      (throw-arithmetic "Overflow"))))

(defn- decimal-move-point ^BigDecimal [^BigDecimal x ^long places-left]
  (let [moved (make-decimal (.-unscaled x) (+ (.-scale x) places-left))]
    (if (and (neg? (.-scale moved)) (not (zero? places-left)))
      (make-decimal (decimal-truncate moved) 0)
      moved)))

(defclass java.math.BigDecimal :extends Number :implements [ExactNumber Comparable]
  [^extern unscaled ^long scale]
  (longValue [this] (big->long (decimal-truncate this)))
  (doubleValue [this] (big-decimal->double unscaled scale))
  (longValueExact ^long [this] (decimal-exact-value this 64))
  (intValueExact ^long [this] (decimal-exact-value this 32))
  (toBigInteger [this] (make-big-integer (decimal-truncate this)))
  (toBigIntegerExact [this] (make-big-integer (decimal-exact-whole this)))
  (toString [this] (decimal->string this))
  (toPlainString ^String [this] (decimal->plain-string this))
  (hashCode [this] (wasm/i32.add (* 31 (big-hash-code unscaled)) scale))
  (equals [this other]
    (and (instance? BigDecimal other) (== scale (.-scale other)) (zero? (big-compare unscaled (.-unscaled other)))))
  (compareTo [this other] (decimal-compare this other))

  (scale ^long [this] scale)
  (precision ^long [this] (big-digit-count unscaled))
  (unscaledValue [this] (make-big-integer unscaled))
  (signum ^long [this] (big-sign unscaled))
  (ulp [this] (make-decimal (big-from-long 1) scale))
  (setScale [this new-scale] (decimal-rescale this new-scale RoundingMode/UNNECESSARY))
  (setScale [this new-scale mode] (decimal-rescale this new-scale (to-rounding-mode mode)))
  (round [this ^MathContext context] (decimal-round this context))
  (stripTrailingZeros [this] (decimal-normalize this))
  (movePointLeft [this ^long places] (decimal-move-point this places))
  (movePointRight [this ^long places] (decimal-move-point this (- places)))
  (scaleByPowerOfTen [this ^long exponent] (make-decimal unscaled (- scale exponent)))

  (plus [this] this)
  (plus [this context] (decimal-round this context))
  (negate [this] (decimal-negate this))
  (negate [this context] (decimal-round (decimal-negate this) context))
  (abs [this] (make-decimal (big-abs unscaled) scale))
  (abs [this context] (decimal-round (.abs this) context))
  (min [this other] (if (pos? (decimal-compare this other)) other this))
  (max [this other] (if (neg? (decimal-compare this other)) other this))
  (add [this other] (decimal-add this other nil))
  (add [this other context] (decimal-add this other context))
  (subtract [this other] (decimal-add this (decimal-negate other) nil))
  (subtract [this other context] (decimal-add this (decimal-negate other) context))
  (multiply [this other] (decimal-multiply this other nil))
  (multiply [this other context] (decimal-multiply this other context))
  (divide [this other] (decimal-divide this other nil))
  (divide [this other rounding]
    (if (instance? MathContext rounding)
      (decimal-divide this other rounding)
      (decimal-divide-to-scale this other scale (to-rounding-mode rounding))))
  (divide [this other new-scale mode] (decimal-divide-to-scale this other new-scale (to-rounding-mode mode)))
  (divideToIntegralValue [this other] (decimal-quotient this other nil))
  (divideToIntegralValue [this other context] (decimal-quotient this other context))
  (remainder [this other] (decimal-remainder this other nil))
  (remainder [this other context] (decimal-remainder this other context))
  (divideAndRemainder [this other]
    (wasm/array-of objects (decimal-quotient this other nil) (decimal-remainder this other nil)))
  (pow [this exponent] (decimal-power this exponent nil))
  (pow [this exponent context] (decimal-power this exponent context))
  (sqrt [this context] (decimal-square-root this context))

  (exactRank [this] decimal-rank)
  (exactHash [this] (.hashCode (decimal-normalize this)))
  (exactSign [this] (big-sign unscaled))
  (exactNegate [this] (decimal-round (decimal-negate this) *math-context*))
  (exactAdd [this x y] (decimal-add (to-decimal x) (to-decimal y) *math-context*))
  (exactSubtract [this x y] (decimal-add (to-decimal x) (to-decimal (negate-number y)) *math-context*))
  (exactMultiply [this x y] (decimal-multiply (to-decimal x) (to-decimal y) *math-context*))
  (exactDivide [this x y] (decimal-divide (to-decimal x) (to-decimal y) *math-context*))
  (exactQuotient [this x y] (decimal-quotient (to-decimal x) (to-decimal y) *math-context*))
  (exactRemainder [this x y] (decimal-remainder (to-decimal x) (to-decimal y) *math-context*))
  (exactCompare [this x y] (decimal-compare (to-decimal x) (to-decimal y))))

(defn- double->exact-decimal ^BigDecimal [^double x]
  (when-not (Double/isFinite x)
    (throw-number-format "Infinite or NaN"))
  ;; Each doubling is exact, and halving back is multiplying by 0.5.
  (loop [scaled x
         doublings 0]
    (if (== scaled (Math/floor scaled))
      (let [shift (max (- (Math/getExponent scaled) 52) 0)
            whole (big-shift-left (big-from-long (long (Math/scalb scaled (- shift)))) shift)]
        (make-decimal (big-multiply whole (big-power (big-from-long 5) doublings)) doublings))
      (recur (* scaled 2.0) (inc doublings)))))

(defn BigDecimal/new
  (^BigDecimal [x]
   (cond
     (wasm/double-box? x) (double->exact-decimal (wasm/double-box-value x))
     (integer? x) (make-decimal (integer->big x) 0)
     (instance? chars x) (parse-decimal (String. x))
     (instance? String x) (parse-decimal x)
     (nil? x) (throw-nil)
     :else (throw (IllegalArgumentException. "No matching ctor found for class java.math.BigDecimal"))))
  (^BigDecimal [x scale-or-context]
   (if (instance? MathContext scale-or-context)
     (decimal-round (BigDecimal/new x) scale-or-context)
     (make-decimal (integer->big x) scale-or-context)))
  (^BigDecimal [unscaled scale context]
   (decimal-round (make-decimal (integer->big unscaled) scale) context)))

(defn BigDecimal/valueOf
  (^BigDecimal [x]
   (if (wasm/double-box? x)
     (parse-decimal (double->string x))
     (make-decimal (big-from-long x) 0)))
  (^BigDecimal [^long unscaled ^long scale]
   (make-decimal (big-from-long unscaled) scale)))

(def BigDecimal/ZERO (BigDecimal/valueOf 0 0))
(def BigDecimal/ONE (BigDecimal/valueOf 1 0))
(def BigDecimal/TEN (BigDecimal/valueOf 10 0))

(defn bigdec
  "Converts a number or a string to a BigDecimal. A double gives the decimal that it prints as."
  ^BigDecimal [x]
  (cond
    (wasm/double-box? x) (BigDecimal/valueOf x)
    (instance? Number x) (to-decimal x)
    :else (BigDecimal. x)))
