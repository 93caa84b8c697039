(in-ns 'clojure.pprint)

;; The text of numbers for cl-format. Each function takes the directive, with its :params, and the value.

(defn- sign-text [x always?]
  (cond
    (neg? x) "-"
    always? "+"
    :else ""))

;;; Integers

(defn- whole? [x]
  (or (integer? x)
      (and (or (decimal? x) (and (float? x) (Double/isFinite (double x))))
           (zero? (rem x 1)))))

(defn- group-digits [digits separator size]
  (let [split (- (count digits) size)]
    (if (pos? split)
      (str (group-digits (subs digits 0 split) separator size) separator (subs digits split))
      digits)))

(defn- integer-text [{[width filler separator group-size] :params, :keys [colon? at?]} base x]
  (pad-left (if (whole? x)
              (str (sign-text x at?)
                   (cond-> (digits-in-base (.abs (biginteger x)) base)
                     colon? (group-digits (or separator \,) (or group-size 3))))
              (print-str x))
            width
            (or filler \space)))

(def ^:private small-number-words
  ["zero" "one" "two" "three" "four" "five" "six" "seven" "eight" "nine" "ten" "eleven" "twelve" "thirteen" "fourteen"
   "fifteen" "sixteen" "seventeen" "eighteen" "nineteen"])

(def ^:private tens-words [nil nil "twenty" "thirty" "forty" "fifty" "sixty" "seventy" "eighty" "ninety"])

(def ^:private illion-stems
  ["m" "b" "tr" "quadr" "quint" "sext" "sept" "oct" "non" "dec" "undec" "duodec" "tredec" "quattuordec" "quindec"
   "sexdec" "septendec" "octodec" "novemdec" "vigint"])

(defn- words-below-thousand [n]
  (let [[leading joint remainder] (cond
                                    (>= n 100) [(str (small-number-words (quot n 100)) " hundred") " " (rem n 100)]
                                    (>= n 20) [(tens-words (quot n 10)) "-" (rem n 10)]
                                    :else [(small-number-words n) nil 0])]
    (cond-> leading (pos? remainder) (str joint (words-below-thousand remainder)))))

(defn- cardinal-words
  "Gives nil for a number that is too large to have a name."
  [n]
  (let [groups (map parse-long (string/split (group-digits (str (.abs (biginteger n))) "," 3) #","))
        scales (list* "" " thousand" (map #(str " " % "illion") illion-stems))
        named (map #(when (pos? %1) (str (words-below-thousand %1) %2)) (reverse groups) scales)]
    (cond
      (zero? n) "zero"
      (> (count groups) (count scales)) nil
      :else (str (when (neg? n) "minus ") (string/join ", " (reverse (remove nil? named)))))))

(defn- ordinal-words [cardinal]
  (let [irregular {"one" "first", "two" "second", "three" "third", "five" "fifth", "eight" "eighth", "nine" "ninth"
                   "twelve" "twelfth", "y" "ieth"}]
    (if-let [[ending ordinal] (first (filter #(string/ends-with? cardinal (key %)) irregular))]
      (str (subs cardinal 0 (- (count cardinal) (count ending))) ordinal)
      (str cardinal "th"))))

(defn- ordinal-suffix [n]
  (let [last-two (long (abs (rem n 100)))]
    (if (<= 11 last-two 13) "th" (get ["th" "st" "nd" "rd"] (rem last-two 10) "th"))))

(defn- roman-numeral [n old-style?]
  (let [patterns ["" "a" "aa" "aaa" (if old-style? "aaaa" "ab") "b" "ba" "baa" "baaa" (if old-style? "baaaa" "ac")]]
    (apply str (for [[unit letters] [[1000 "M"] [100 "CDM"] [10 "XLC"] [1 "IVX"]]
                     place (patterns (rem (quot n unit) 10))]
                 (nth letters (string/index-of "abc" place))))))

(defn- radix-text [{[base] :params, :keys [colon? at?] :as directive} n]
  (let [in-digits #(integer-text {:colon? true} 10 n)]
    (cond
      base (integer-text (update directive :params rest) base n)
      at? (if (< 0 n 4000) (roman-numeral (long n) colon?) (in-digits))
      colon? (or (some-> (cardinal-words n) ordinal-words) (str (in-digits) (ordinal-suffix n)))
      :else (or (cardinal-words n) (in-digits)))))

;;; Fractions. They are rounded half up from their shortest decimal form.

(defn- magnitude ^BigDecimal [x]
  (.stripTrailingZeros (.abs (bigdec (if (ratio? x) (double x) x)))))

(defn- whole-digit-count
  "How many digits come before the point. For 0.001 that is -2."
  [^BigDecimal x]
  (- (.precision x) (.scale x)))

(defn- round-to-places ^BigDecimal [^BigDecimal x places]
  (.setScale x (int places) java.math.RoundingMode/HALF_UP))

(defn- split-at-point
  "The digits of x before and after the point, at that many places. A lone zero before it is left out."
  [x places]
  (let [rounded (round-to-places x places)
        digits (pad-left (if (zero? rounded) "" (str (.unscaledValue rounded))) places \0)
        point (- (count digits) places)]
    [(subs digits 0 point) (subs digits point)]))

(defn- fill-field
  "Joins the parts of a number within width, with a zero before the point if there is room."
  [sign [whole fraction] exponent width overflow filler]
  (let [join #(str sign % "." fraction exponent)
        adds-zero? (and (empty? whole) (or (nil? width) (empty? fraction) (< (count (join "")) width)))
        text (join (if adds-zero? "0" whole))]
    (if (and width overflow (> (count text) width))
      (pad-left "" width overflow)
      (pad-left text width (or filler \space)))))

(defn- fixed-text [{[width places scale overflow filler] :params, at? :at?} x]
  (let [sign (sign-text x at?)
        value (.stripTrailingZeros (.scaleByPowerOfTen (magnitude x) (int (or scale 0))))
        needed (max 1 (.scale value))
        room (when width (max 0 (- width (count sign) 1 (max 0 (whole-digit-count value)))))
        places (cond
                 places places
                 (or (nil? room) (<= needed room)) needed
                 (zero? (round-to-places value room)) 0
                 :else room)]
    (fill-field sign (split-at-point value places) nil width overflow filler)))

(defn- exponential-text [{[width digits exponent-width scale overflow filler marker] :params, at? :at?} x]
  (let [sign (sign-text x at?)
        scale (or scale 1)
        exponent-of #(- (whole-digit-count %) scale)
        exponent-text #(str (or marker \E) (sign-text % true) (pad-left (str (abs %)) exponent-width \0))
        value (magnitude x)
        room (when width (- width (count sign) 1 (max scale 0) (count (exponent-text (exponent-of value)))))
        places (max 0 (if digits
                        (if (pos? scale) (- (inc digits) scale) digits)
                        (cond-> (max 1 (- (.precision value) scale)) room (min room))))
        ;; Rounding may carry into another digit.
        exponent (exponent-of (magnitude (round-to-places value (- places (exponent-of value)))))
        mantissa (.scaleByPowerOfTen value (int (- exponent)))]
    (fill-field sign (split-at-point mantissa places) (exponent-text exponent) width overflow filler)))

(defn- general-text [{[width digits exponent-width _ overflow filler] :params, :as directive} x]
  (let [value (magnitude x)
        whole-digits (if (and (float? x) (zero? x)) 0 (whole-digit-count value))
        significant (or digits (max (.precision value) (min whole-digits 7)))
        places (- significant whole-digits)
        blank (+ (or exponent-width 2) 2)]
    (if (<= 0 places significant)
      (str (fixed-text (assoc directive :params [(some-> width (- blank)) places 0 overflow filler]) x) (spaces blank))
      (exponential-text directive x))))

(defn- money-text [{[places whole-width width filler] :params, :keys [colon? at?]} x]
  (let [sign (sign-text x at?)
        [whole fraction] (split-at-point (magnitude x) (or places 2))
        digits (str (pad-left whole (or whole-width 1) \0) "." fraction)
        filler (or filler \space)]
    (if colon?
      (str sign (pad-left digits (- (or width 0) (count sign)) filler))
      (pad-left (str sign digits) width filler))))

(defn- fraction-text [{:keys [letter params] :as directive} x]
  (if (and (float? x) (not (Double/isFinite (double x))))
    (pad-left (str x) (get params (if (= letter \$) 2 0)))
    (case letter
      \F (fixed-text directive x)
      \E (exponential-text directive x)
      \G (general-text directive x)
      \$ (money-text directive x))))
