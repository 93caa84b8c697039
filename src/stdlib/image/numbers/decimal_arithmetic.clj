(in-ns 'clojure.core)

;; Arithmetic on BigDecimals, each of which is unscaled / 10^scale. A context is a MathContext, or nil for no rounding.

(defn- make-decimal ^BigDecimal [^extern unscaled ^long scale]
  (if (== scale (wasm/i64.extend32_s scale))
    (wasm/new BigDecimal unscaled scale)
    (throw-arithmetic (if (pos? scale) "Underflow" "Overflow"))))

(defn- big-digit-count ^long [^extern big]
  (string-length (big->string (big-abs big) 10)))

(defn- decimal-sign ^long [^BigDecimal x]
  (big-sign (.-unscaled x)))

(defn- unscaled-at
  "The unscaled value that x would have at another scale, rounded towards zero."
  ^extern [^BigDecimal x ^long scale]
  (big-scale (.-unscaled x) (- scale (.-scale x))))

(defn- decimal-truncate ^extern [^BigDecimal x]
  (unscaled-at x 0))

(defn- decimal-rescale ^BigDecimal [^BigDecimal x ^long scale ^RoundingMode mode]
  (make-decimal (if (< scale (.-scale x))
                  (big-divide-rounding (.-unscaled x) (big-power-of-ten (- (.-scale x) scale)) mode)
                  (unscaled-at x scale))
                scale))

(defn- context-digits ^long [context]
  (if (nil? context) 0 (.-digits ^MathContext context)))

(defn- decimal-round ^BigDecimal [^BigDecimal x context]
  (let [digits (context-digits context)
        excess (if (zero? digits) 0 (- (big-digit-count (.-unscaled x)) digits))]
    (if (pos? excess)
      ;; Rounding 99 up gains a digit, which the next pass drops.
      (recur (decimal-rescale x (- (.-scale x) excess) (.-mode ^MathContext context)) context)
      x)))

(defn- decimal-strip
  "Drops trailing zeros from a value that is not zero, while the scale stays at least lowest-scale."
  ^BigDecimal [^extern unscaled ^long scale ^long lowest-scale]
  (let [ten (big-from-long 10)]
    (if (and (> scale lowest-scale) (big-zero? (big-remainder unscaled ten)))
      (recur (big-quotient unscaled ten) (dec scale) lowest-scale)
      (make-decimal unscaled scale))))

(defn- decimal-normalize ^BigDecimal [^BigDecimal x]
  (if (zero? (decimal-sign x))
    (make-decimal (.-unscaled x) 0)
    (decimal-strip (.-unscaled x) (.-scale x) Long/MIN_VALUE)))

(defn- decimal-magnitude
  "How many digits x has before its point; zero or less for a small fraction."
  ^long [^BigDecimal x]
  (- (big-digit-count (.-unscaled x)) (.-scale x)))

(defn- decimal-compare ^long [^BigDecimal x ^BigDecimal y]
  (let [sign (decimal-sign x)
        scale (max (.-scale x) (.-scale y))]
    (cond
      (or (zero? sign) (not (== sign (decimal-sign y)))) (compare-longs sign (decimal-sign y))
      ;; Far-apart scales are decided without building the power of ten between them.
      (and (> (abs (- (.-scale x) (.-scale y))) 100) (not (== (decimal-magnitude x) (decimal-magnitude y))))
      (* sign (compare-longs (decimal-magnitude x) (decimal-magnitude y)))

      :else (big-compare (unscaled-at x scale) (unscaled-at y scale)))))

(defn- decimal-negate ^BigDecimal [^BigDecimal x]
  (make-decimal (big-negate (.-unscaled x)) (.-scale x)))

(defn- decimal-add ^BigDecimal [^BigDecimal x ^BigDecimal y context]
  (let [scale (max (.-scale x) (.-scale y))]
    (decimal-round (make-decimal (big-add (unscaled-at x scale) (unscaled-at y scale)) scale) context)))

(defn- decimal-multiply ^BigDecimal [^BigDecimal x ^BigDecimal y context]
  (decimal-round (make-decimal (big-multiply (.-unscaled x) (.-unscaled y)) (+ (.-scale x) (.-scale y))) context))

(defn- decimal-divisor ^extern [^BigDecimal x ^BigDecimal y]
  (if (zero? (decimal-sign y))
    (throw-arithmetic (if (zero? (decimal-sign x)) "Division undefined" "Division by zero"))
    (.-unscaled y)))

(defn- round-inexact
  "Rounds a result that has more digits than the context keeps, and was cut short."
  ^BigDecimal [^extern unscaled ^long scale context]
  ;; One more digit that is not zero stands for all that were cut.
  (decimal-round (make-decimal (big-add (big-scale unscaled 1) (big-from-long (big-sign unscaled))) (inc scale))
                 context))

(defn- decimal-divide ^BigDecimal [^BigDecimal x ^BigDecimal y context]
  (let [divisor (decimal-divisor x y)
        digits (context-digits context)
        preferred-scale (- (.-scale x) (.-scale y))
        ;; A quotient that ends needs at most one more place for each bit of the divisor.
        places (if (zero? digits) (* 4 (big-digit-count divisor)) (+ digits 1 (big-digit-count divisor)))
        dividend (big-scale (.-unscaled x) places)
        quotient (big-quotient dividend divisor)
        scale (+ preferred-scale places)]
    (cond
      (big-zero? (big-remainder dividend divisor))
      (decimal-round (decimal-strip quotient scale preferred-scale) context)

      (pos? digits) (round-inexact quotient scale context)
      :else (throw-arithmetic "Non-terminating decimal expansion; no exact representable decimal result."))))

(defn- decimal-divide-to-scale ^BigDecimal [^BigDecimal x ^BigDecimal y ^long scale ^RoundingMode mode]
  (when (zero? (decimal-sign y))
    (throw-java-divide-by-zero))
  (let [places (+ scale (- (.-scale y) (.-scale x)))]
    (make-decimal (big-divide-rounding (big-scale (.-unscaled x) (max places 0))
                                       (big-scale (.-unscaled y) (max (- places) 0))
                                       mode)
                  scale)))

(defn- decimal-quotient ^BigDecimal [^BigDecimal x ^BigDecimal y context]
  (decimal-divisor x y)
  (let [whole (decimal-divide-to-scale x y 0 RoundingMode/DOWN)
        preferred-scale (- (.-scale x) (.-scale y))
        digits (context-digits context)]
    (when (and (pos? digits) (> (big-digit-count (.-unscaled (decimal-normalize whole))) digits))
      (throw-arithmetic "Division impossible"))
    (decimal-round (if (neg? preferred-scale)
                     (decimal-strip (.-unscaled whole) 0 preferred-scale)
                     (decimal-rescale whole preferred-scale RoundingMode/DOWN))
                   context)))

(defn- decimal-remainder ^BigDecimal [^BigDecimal x ^BigDecimal y context]
  (decimal-add x (decimal-negate (decimal-multiply (decimal-quotient x y context) y nil)) nil))

(defn- decimal-power ^BigDecimal [^BigDecimal x ^long exponent context]
  (cond
    (<= 0 exponent 999999999)
    (decimal-round (make-decimal (big-power (.-unscaled x) exponent) (* (.-scale x) exponent)) context)

    (and (<= -999999999 exponent 0) (pos? (context-digits context)))
    (decimal-divide BigDecimal/ONE (decimal-power x (- exponent) nil) context)

    :else (throw-arithmetic "Invalid operation")))

(defn- decimal-square-root ^BigDecimal [^BigDecimal x context]
  (when (neg? (decimal-sign x))
    (throw-arithmetic "Attempted square root of negative BigDecimal"))
  (let [digits (context-digits context)
        preferred-scale (quot (.-scale x) 2)
        scale (+ preferred-scale digits 2)
        square (unscaled-at x (* 2 scale))
        root (big-square-root square)]
    (cond
      (zero? (big-compare (big-multiply root root) square))
      (decimal-round (decimal-strip root scale preferred-scale) context)

      (pos? digits) (let [rounded (round-inexact root scale context)]
                      (decimal-strip (.-unscaled rounded) (.-scale rounded) preferred-scale))
      :else (throw-arithmetic "Computed square root not exact."))))
