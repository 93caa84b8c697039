(in-ns 'clojure.core)

;; java.text.DecimalFormat, with the symbols of US English and without exponents.

(defn- digits-in-groups [^String digits ^long size]
  (let [cut (- (string-length digits) size)]
    (if (and (pos? size) (pos? cut))
      (str (digits-in-groups (subs digits 0 cut) size) "," (subs digits cut))
      digits)))

(defn- exact-decimal ^BigDecimal [number]
  (if (or (float? number) (ratio? number)) (BigDecimal. (double number)) (bigdec number)))

(defclass ^:abstract java.text.NumberFormat [])

(defclass java.text.DecimalFormat :extends NumberFormat
  [^String prefix
   ^String suffix
   ^:mutable ^long group-size
   ^:mutable ^long fewest-whole-digits
   ^:mutable ^long fewest-decimals
   ^:mutable ^long most-decimals
   ^:mutable rounding]
  (setRoundingMode [this mode] (set! rounding mode) nil)
  (setGroupingUsed [this ^boolean used?] (set! group-size (if used? 3 0)) nil)
  (setMinimumIntegerDigits [this ^long n] (set! fewest-whole-digits n) nil)
  (setMinimumFractionDigits [this ^long n]
    (set! fewest-decimals n)
    (set! most-decimals (max n most-decimals))
    nil)
  (setMaximumFractionDigits [this ^long n]
    (set! most-decimals n)
    (set! fewest-decimals (min n fewest-decimals))
    nil)
  (digitsOf [this ^BigDecimal size]
    (let [^BigDecimal rounded (.stripTrailingZeros (.setScale size most-decimals rounding))
          ^String text (.toPlainString (.setScale rounded (max fewest-decimals (long (.scale rounded)))))
          point (long (.indexOf text "."))
          fraction (if (neg? point) "" (subs text point))
          significant (.replaceFirst ^String (if (neg? point) text (subs text 0 point)) "^0" "")
          fewest (if (= fraction "") (max 1 fewest-whole-digits) fewest-whole-digits)
          padding (apply str (repeat (- fewest (count significant)) "0"))]
      (str (digits-in-groups (str padding significant) group-size) fraction)))
  (format [this number]
    (when-not (number? number)
      (throw (IllegalArgumentException. "Cannot format given Object as a Number")))
    (let [scaled (if (.contains ^String (str prefix suffix) "%") (*' number 100) number)
          digits (when-not (NaN? (double number))
                   (if (and (float? scaled) (infinite? scaled)) "∞" (.digitsOf this (.abs (exact-decimal scaled)))))]
      (if digits (str (when (neg? number) "-") prefix digits suffix) "NaN")))
  (parse [this ^String text]
    (if-let [[_ sign digits] (re-find (re-pattern (str "^(-?)" (Pattern/quote prefix) "([\\d,]*\\.?\\d+)")) text)]
      (let [^BigDecimal written (bigdec (str sign (.replace ^String digits "," "")))
            value (if (.contains ^String (str prefix suffix) "%") (.movePointLeft written 2) written)]
        (if (zero? (rem value 1)) (long value) (double value)))
      (throw (ParseException. (str "Unparseable number: \"" text "\"") 0)))))

(defn DecimalFormat/new
  ([] (DecimalFormat. "#,##0.###"))
  ([^String pattern]
   (let [[_ prefix ^String whole fraction suffix]
         (or (re-matches #"([^#0,.;']*)([#0,]*)(?:\.([#0]*))?([^#0,.;']*)" pattern)
             (throw (IllegalArgumentException. (str "Clove cannot format by the pattern \"" pattern "\""))))
         zeros (fn [digits] (count (filter #{\0} digits)))
         comma (long (.lastIndexOf whole ","))]
     (wasm/new DecimalFormat prefix suffix
               (if (neg? comma) 0 (- (count whole) comma 1))
               (if (and fraction (pos? (count whole)) (zero? (zeros pattern))) 1 (zeros whole))
               (zeros fraction) (count fraction) RoundingMode/HALF_EVEN))))

(defn NumberFormat/getInstance [& locale] (DecimalFormat.))
(defn NumberFormat/getNumberInstance [& locale] (DecimalFormat.))
(defn NumberFormat/getIntegerInstance [& locale] (DecimalFormat. "#,##0"))
(defn NumberFormat/getPercentInstance [& locale] (DecimalFormat. "#,##0%"))
