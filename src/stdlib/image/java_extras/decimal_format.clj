(in-ns 'clojure.core)

;; java.text.DecimalFormat, with the symbols of US English.

(defn- digits-in-groups [^String digits ^long size]
  (let [cut (- (string-length digits) size)]
    (if (and (pos? size) (pos? cut))
      (str (digits-in-groups (subs digits 0 cut) size) "," (subs digits cut))
      digits)))

(defn- decimal-for-display
  "A double counts as the digits that it prints as, but if `round` changes those, its exact value settles a tie."
  ^BigDecimal [number round]
  (let [^BigDecimal written (bigdec number)
        ^BigDecimal rounded (round written)]
    (.stripTrailingZeros
     ^BigDecimal (if (and (float? number) (not (zero? (.compareTo written rounded))))
                   (round (BigDecimal. number))
                   rounded))))

(defclass ^:abstract java.text.NumberFormat [])

;; `positive` and `negative` are pairs of a prefix and a suffix. Without `exponent-digits` there is no exponent.
(defclass java.text.DecimalFormat :extends NumberFormat
  [positive
   negative
   ^long multiplier
   ^long exponent-digits
   ^long most-whole-digits
   ^boolean always-point?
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
  (applyPattern [this pattern] (throw-left-out "DecimalFormat's applyPattern"))
  (toPattern [this] (throw-left-out "DecimalFormat's toPattern"))
  (setMaximumIntegerDigits [this n] (throw-left-out "DecimalFormat's setMaximumIntegerDigits"))
  (plainDigits [this number]
    (let [size (.abs (decimal-for-display number (fn [^BigDecimal x] (.setScale x most-decimals rounding))))
          places (max fewest-decimals (long (.scale size)))
          [whole fraction] (.split ^String (.toPlainString (.setScale size places)) "\\.")
          significant (if (= whole "0") "" whole)
          fewest (if fraction fewest-whole-digits (max 1 fewest-whole-digits))]
      (str (digits-in-groups (str (.repeat "0" (max 0 (- fewest (count significant)))) significant) group-size)
           (when (or fraction always-point?) ".")
           fraction)))
  (scientificDigits [this number]
    (let [context (MathContext. (+ (max most-whole-digits fewest-whole-digits) most-decimals) rounding)
          ^BigDecimal size (.abs (decimal-for-display number (fn [^BigDecimal x] (.round x context))))
          digits (if (zero? size) "" (str (.unscaledValue size)))
          magnitude (- (count digits) (.scale size))
          ;; A pattern like ##0.#E0 keeps the exponent a multiple of its whole digits.
          whole (cond
                  (<= most-whole-digits (max 1 fewest-whole-digits)) fewest-whole-digits
                  (zero? size) 1
                  :else (inc (Math/floorMod (dec magnitude) most-whole-digits)))
          exponent (if (zero? size) 0 (- magnitude whole))
          width (max whole (count digits) (+ fewest-whole-digits fewest-decimals))
          padded (str digits (.repeat "0" (- width (count digits))))]
      (str (subs padded 0 whole) (when (or always-point? (< whole (count padded))) ".") (subs padded whole)
           (if (neg? exponent) "E-" "E") (zero-padded (abs exponent) exponent-digits))))
  (format [this number]
    (when-not (number? number)
      (throw (IllegalArgumentException. "Cannot format given Object as a Number")))
    (let [scaled (*' (if (ratio? number) (double number) number) multiplier)
          [prefix suffix] (if (or (neg? number) (.equals scaled -0.0)) negative positive)]
      (cond
        (NaN? (double number)) "NaN"
        (and (float? scaled) (infinite? scaled)) (str prefix "∞" suffix)
        (pos? exponent-digits) (str prefix (.scientificDigits this scaled) suffix)
        :else (str prefix (.plainDigits this scaled) suffix))))
  (parse [this ^String text]
    (let [number (str "(" (if (pos? group-size) "[\\d,]*" "\\d*") "\\.?\\d+(?:E-?\\d+)?)")
          match (fn [[prefix suffix]]
                  (re-find (re-pattern (str "^" (Pattern/quote prefix) number (Pattern/quote suffix))) text))
          [as-positive as-negative] (map match [positive negative])
          negative? (> (count (first as-negative)) (count (first as-positive)))
          ^String digits (or (second (if negative? as-negative as-positive))
                             (throw (ParseException. (str "Unparseable number: \"" text "\"") 0)))
          value (/ (bigdec (.replace digits "," "")) (if negative? (- multiplier) multiplier))]
      (cond
        (and negative? (zero? value)) -0.0
        (and (zero? (rem value 1)) (<= Long/MIN_VALUE value Long/MAX_VALUE)) (long value)
        :else (double value)))))

(defn- unquoted-text
  "What a piece of a java.text pattern stands for: two quotes are one, and a single one only shields what follows."
  [^String text]
  (clojure.string/replace text #"'('?)" "$1"))

(defn- affix-tokens [affix]
  (re-seq #"''|'(?:[^']|'')*'|¤¤|[^']" affix))

(defn- affix-text [affix currency]
  (apply str (map (fn [token] (case token "¤" currency "¤¤" "USD" (unquoted-text token))) (affix-tokens affix))))

(defn- decimal-format [^String pattern currency]
  (let [affix "((?:'[^']*'|[^#0,.;'])*)"
        digits "(?!\\.(?![#0]))([#,]*[0,]*)(?:\\.(0*#*))?(?:E(0+))?"
        shape (str affix digits affix "(?:;" affix "[#0,.]*(?:E0+)?" affix ")?")
        [_ prefix ^String whole fraction exponent suffix & negative-affixes]
        (or (re-matches (re-pattern shape) pattern)
            (throw (IllegalArgumentException.
                    (str "Malformed pattern \"" pattern "\", or one of a form that Clove lacks"))))
        texts (fn [affixes] (mapv (fn [text] (affix-text (or text "") currency)) affixes))
        positive (texts [prefix suffix])
        negative (texts negative-affixes)
        zeros (fn [text] (count (filter #{\0} text)))
        whole-digits (count (.replace whole "," ""))
        comma (long (.lastIndexOf whole ","))
        ;; With a point and no zero, the digit next to the point counts as one.
        implied (if (and fraction (zero? (zeros (str whole fraction)))) 1 0)]
    (wasm/new DecimalFormat positive
              (if (or (= negative positive) (not (re-find #";." (.replaceAll pattern "'[^']*'" "x"))))
                [(str "-" (first positive)) (second positive)]
                negative)
              (or (some {"%" 100 "‰" 1000} (mapcat affix-tokens [prefix suffix])) 1)
              (count exponent) whole-digits (and fraction (or (= fraction "") (zero? whole-digits)))
              (if (neg? comma) 0 (- (count whole) comma 1))
              (max (zeros whole) (min implied whole-digits))
              (max (zeros fraction) (if (zero? whole-digits) implied 0))
              (count fraction) RoundingMode/HALF_EVEN)))

(defn DecimalFormat/new
  ([] (DecimalFormat. "#,##0.###"))
  ([pattern] (decimal-format pattern "$")))

(defn NumberFormat/getInstance [& locale] (DecimalFormat.))
(defn NumberFormat/getNumberInstance [& locale] (DecimalFormat.))
(defn NumberFormat/getIntegerInstance [& locale] (DecimalFormat. "#,##0"))
(defn NumberFormat/getPercentInstance [& locale] (DecimalFormat. "#,##0%"))

(defn NumberFormat/getCurrencyInstance
  ([] (NumberFormat/getCurrencyInstance Locale/US))
  ([locale]
   (decimal-format "¤#,##0.00" (case (str locale)
                                 "en_US" "$"
                                 "en_GB" "£"
                                 (throw-left-out (str "a currency for the locale \"" locale "\""))))))
