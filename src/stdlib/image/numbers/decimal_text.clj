(in-ns 'clojure.core)

;; BigDecimals to and from text.

(defn- throw-bad-decimal-character ^never [^String text ^long index]
  (throw-number-format
   (str "Character " (subs text index (inc index))
        " is neither a decimal digit number, decimal point, nor \"e\" notation exponential mark.")))

(defn- parse-decimal-exponent ^long [^String text]
  (or (read-signed text 10 Integer/MAX_VALUE)
      (throw-number-format (if (read-signed text 10 Long/MAX_VALUE) "Exponent overflow." "Not a digit."))))

(defn- parse-decimal ^BigDecimal [^String text]
  (let [end (string-length text)]
    (loop [index (sign-length text)
           point -1
           digit-count 0]
      (let [code (if (< index end) (string-code-at text index) -1)]
        (cond
          (or (== index end) (== code (long \e)) (== code (long \E)))
          (let [exponent (if (< index end) (parse-decimal-exponent (subs text (inc index))) 0)]
            (when (zero? digit-count)
              (throw-number-format "No digits found."))
            (make-decimal (parse-big (.replace ^String (subs text 0 index) "." "") 10)
                          (- (if (neg? point) 0 (- index point 1)) exponent)))

          (>= (digit-at text index 10) 0) (recur (inc index) point (inc digit-count))
          (not (== code (long \.))) (throw-bad-decimal-character text index)
          (neg? point) (recur (inc index) index digit-count)
          :else (throw-number-format "Character array contains more than one decimal point."))))))

(defn- bigdec-literal [^String text]
  (parse-decimal text))

(defn- insert-point
  "Puts a point before the last so many digits, with zeros in front if they are too few."
  ^String [^String digits ^long places]
  (let [whole-length (- (string-length digits) places)]
    (cond
      (zero? places) digits
      (pos? whole-length) (str (subs digits 0 whole-length) "." (subs digits whole-length))
      :else (str "0." (.repeat "0" (- whole-length)) digits))))

(defn- decimal-sign-text ^String [^BigDecimal x]
  (if (neg? (decimal-sign x)) "-" ""))

(defn- decimal->plain-string ^String [^BigDecimal x]
  (let [places (max (.-scale x) 0)]
    (str (decimal-sign-text x) (insert-point (big->string (big-abs (unscaled-at x places)) 10) places))))

(defn- decimal->string ^String [^BigDecimal x]
  (let [digits (big->string (big-abs (.-unscaled x)) 10)
        places (dec (string-length digits))
        exponent (- places (.-scale x))]
    (if (and (>= (.-scale x) 0) (>= exponent -6))
      (decimal->plain-string x)
      (str (decimal-sign-text x) (insert-point digits places) (if (neg? exponent) "E" "E+") (long->string exponent)))))

(defn- decimal->engineering-string
  "Like decimal->string, but an exponent is a multiple of three."
  ^String [^BigDecimal x]
  (let [leading (- (.precision x) 1 (.-scale x))
        ;; Zero keeps its scale by decimals, and other numbers by up to three whole digits.
        exponent (if (zero? (decimal-sign x))
                   (+ leading (Math/floorMod (- leading) 3))
                   (- leading (Math/floorMod leading 3)))]
    (if (and (>= (.-scale x) 0) (>= leading -6))
      (decimal->plain-string x)
      (str (decimal->plain-string (make-decimal (.-unscaled x) (+ (.-scale x) exponent)))
           (when-not (zero? exponent)
             (str (if (neg? exponent) "E" "E+") (long->string exponent)))))))

(extend-class BigDecimal
  (toEngineeringString ^String [this] (decimal->engineering-string this)))
