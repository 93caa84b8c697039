(in-ns 'clojure.core)

;; How BigDecimals are rounded: RoundingMode, MathContext and with-precision.

(defclass java.math.RoundingMode :extends Enum [])

(def RoundingMode/UP (wasm/new RoundingMode "UP" 0))
(def RoundingMode/DOWN (wasm/new RoundingMode "DOWN" 1))
(def RoundingMode/CEILING (wasm/new RoundingMode "CEILING" 2))
(def RoundingMode/FLOOR (wasm/new RoundingMode "FLOOR" 3))
(def RoundingMode/HALF_UP (wasm/new RoundingMode "HALF_UP" 4))
(def RoundingMode/HALF_DOWN (wasm/new RoundingMode "HALF_DOWN" 5))
(def RoundingMode/HALF_EVEN (wasm/new RoundingMode "HALF_EVEN" 6))
(def RoundingMode/UNNECESSARY (wasm/new RoundingMode "UNNECESSARY" 7))

(defn RoundingMode/values ^objects []
  (wasm/array-of objects RoundingMode/UP RoundingMode/DOWN RoundingMode/CEILING RoundingMode/FLOOR
                 RoundingMode/HALF_UP RoundingMode/HALF_DOWN RoundingMode/HALF_EVEN RoundingMode/UNNECESSARY))

(defn RoundingMode/valueOf ^RoundingMode [id]
  (let [modes (RoundingMode/values)]
    (loop [position 0]
      (if (< position (alength modes))
        (let [^RoundingMode mode (aget modes position)]
          (if (if (instance? String id) (string-equals id (.-label mode)) (== position id))
            mode
            (recur (inc position))))
        (throw (IllegalArgumentException.
                (if (instance? String id)
                  (str "No enum constant java.math.RoundingMode." id)
                  "Invalid rounding mode")))))))

(defn- to-rounding-mode
  "Accepts a RoundingMode, or one of BigDecimal's older ROUND_ numbers."
  ^RoundingMode [mode]
  (if (instance? RoundingMode mode) mode (RoundingMode/valueOf (long mode))))

(def BigDecimal/ROUND_UP 0)
(def BigDecimal/ROUND_DOWN 1)
(def BigDecimal/ROUND_CEILING 2)
(def BigDecimal/ROUND_FLOOR 3)
(def BigDecimal/ROUND_HALF_UP 4)
(def BigDecimal/ROUND_HALF_DOWN 5)
(def BigDecimal/ROUND_HALF_EVEN 6)
(def BigDecimal/ROUND_UNNECESSARY 7)

(defn- big-divide-rounding ^extern [^extern dividend ^extern divisor ^RoundingMode mode]
  (let [quotient (big-quotient dividend divisor)
        remainder (big-remainder dividend divisor)
        sign (* (big-sign dividend) (big-sign divisor))
        against-half (big-compare (big-abs (big-add remainder remainder)) (big-abs divisor))
        away-from-zero? (cond
                          (big-zero? remainder) false
                          (identical? mode RoundingMode/UP) true
                          (identical? mode RoundingMode/DOWN) false
                          (identical? mode RoundingMode/CEILING) (pos? sign)
                          (identical? mode RoundingMode/FLOOR) (neg? sign)
                          (identical? mode RoundingMode/UNNECESSARY) (throw-arithmetic "Rounding necessary")
                          (not (zero? against-half)) (pos? against-half)
                          (identical? mode RoundingMode/HALF_EVEN) (big-odd? quotient)
                          :else (identical? mode RoundingMode/HALF_UP))]
    (if away-from-zero? (big-add quotient (big-from-long sign)) quotient)))

(defclass java.math.MathContext :implements [Serializable]
  [^long digits ^RoundingMode mode]
  (getPrecision ^long [this] digits)
  (getRoundingMode [this] mode)
  (toString [this] (str "precision=" (long->string digits) " roundingMode=" (.-label mode)))
  (hashCode [this] (wasm/i32.add digits (* 59 (.-position mode))))
  (equals [this other]
    (and (instance? MathContext other) (== digits (.-digits other)) (identical? mode (.-mode other)))))

(defn MathContext/new
  (^MathContext [digits] (MathContext/new digits RoundingMode/HALF_UP))
  (^MathContext [^long digits ^RoundingMode mode]
   (if (neg? digits)
     (throw (IllegalArgumentException. "Digits < 0"))
     (wasm/new MathContext (int digits) mode))))

(def MathContext/UNLIMITED (MathContext. 0))
(def MathContext/DECIMAL32 (MathContext. 7 RoundingMode/HALF_EVEN))
(def MathContext/DECIMAL64 (MathContext. 16 RoundingMode/HALF_EVEN))
(def MathContext/DECIMAL128 (MathContext. 34 RoundingMode/HALF_EVEN))

(def ^:dynamic *math-context*
  "The MathContext that rounds arithmetic on BigDecimals, or nil for exact results. See with-precision."
  nil)

(defmacro with-precision
  "Evaluates the body with arithmetic on BigDecimals rounded to so many significant digits. The body may start with
  :rounding and the name of a RoundingMode; the default is HALF_UP."
  [precision & exprs]
  (let [named? (= :rounding (first exprs))
        mode (symbol "java.math.RoundingMode" (if named? (name (second exprs)) "HALF_UP"))]
    `(binding [*math-context* (java.math.MathContext. ~precision ~mode)]
       ~@(if named? (nnext exprs) exprs))))
