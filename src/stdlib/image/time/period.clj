(in-ns 'clojure.core)

;; java.time: amounts of the calendar, and its months and years.

(defclass java.time.Period :implements [Serializable]
  [^long years ^long months ^long days]
  (getYears ^long [this] years)
  (getMonths ^long [this] months)
  (getDays ^long [this] days)
  (get ^long [this unit]
    (case (str unit) "Years" years "Months" months "Days" days (throw-unsupported-temporal "unit" unit)))
  (toTotalMonths ^long [this] (+ (* 12 years) months))
  (isZero ^boolean [this] (.equals this Period/ZERO))
  (isNegative ^boolean [this] (neg? (min years months days)))
  (withYears [this n] (Period/of n months days))
  (withMonths [this n] (Period/of years n days))
  (withDays [this n] (Period/of years months n))
  (plus [this ^Period other] (Period/of (+ years (.-years other)) (+ months (.-months other)) (+ days (.-days other))))
  (plusYears [this ^long n] (.withYears this (+ years n)))
  (plusMonths [this ^long n] (.withMonths this (+ months n)))
  (plusDays [this ^long n] (.withDays this (+ days n)))
  (minus [this ^Period other] (.plus this (.negated other)))
  (minusYears [this ^long n] (.plusYears this (- n)))
  (minusMonths [this ^long n] (.plusMonths this (- n)))
  (minusDays [this ^long n] (.plusDays this (- n)))
  (multipliedBy ^Period [this ^long n] (Period/of (* years n) (* months n) (* days n)))
  (negated ^Period [this] (.multipliedBy this -1))
  (normalized [this] (Period/of (quot (.toTotalMonths this) 12) (rem (.toTotalMonths this) 12) days))
  (addTo [this time]
    (let [add (fn [^Temporal start ^long n unit] (if (zero? n) start (.plus start n unit)))]
      (cond
        (instance? OffsetTimeline time) (.withLocal time (.addTo this (.-local time)))
        (zero? months) (add (add time years ChronoUnit/YEARS) days ChronoUnit/DAYS)
        :else (add (add time (.toTotalMonths this) ChronoUnit/MONTHS) days ChronoUnit/DAYS))))
  (subtractFrom [this time] (.addTo (.negated this) time))
  (equals [this other]
    (and (instance? Period other) (== years (.-years other)) (== months (.-months other)) (== days (.-days other))))
  (hashCode [this] (wasm/i32.add years (wasm/i32.add (wasm/i32.rotl months 8) (wasm/i32.rotl days 16))))
  (toString [this]
    (let [part (fn [^long n letter] (when-not (zero? n) (str n letter)))]
      (if (.isZero this) "P0D" (str "P" (part years "Y") (part months "M") (part days "D"))))))

(def Period/ZERO (wasm/new Period 0 0 0))

(defn Period/of ^Period [^long years ^long months ^long days]
  (wasm/new Period (Math/toIntExact years) (Math/toIntExact months) (Math/toIntExact days)))

(defn Period/ofYears [n] (Period/of n 0 0))
(defn Period/ofMonths [n] (Period/of 0 n 0))
(defn Period/ofWeeks [^long n] (Period/of 0 0 (* 7 n)))
(defn Period/ofDays [n] (Period/of 0 0 n))

(defn Period/between [^LocalDate start ^LocalDate end]
  (let [months (.until start end ChronoUnit/MONTHS)
        day-change (- (.getDayOfMonth end) (.getDayOfMonth start))
        months-apart (- (.monthCount end) (.monthCount start))
        days (cond
               (< months months-apart) (.until (.plusMonths start months) end ChronoUnit/DAYS)
               (> months months-apart) (- day-change (.lengthOfMonth end))
               :else day-change)]
    (Period/of (quot months 12) (rem months 12) days)))

(defn Period/parse [text]
  (let [[_ sign & amounts]
        (re-matches #"(?i)([-+]?)P(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?" text)
        [years months weeks days :as numbers] (map (fn [amount] (parse-long (or amount "0"))) amounts)]
    (if (and (some some? amounts) (every? (fn [n] (and n (<= Integer/MIN_VALUE n Integer/MAX_VALUE))) numbers))
      (.multipliedBy (Period/of years months (+ (* 7 weeks) days)) (if (= sign "-") -1 1))
      (throw (wasm/new DateTimeParseException "Text cannot be parsed to a Period")))))

(extend-class LocalDate
  (until [this ^Dated end] (Period/between this (.toLocalDate end))))

;; A month or a year, which is known by its first day.
(defclass ^:abstract clove.lang.CalendarSpan :implements [Temporal TemporalAdjuster Comparable Serializable]
  [^LocalDate start]
  (sinceEpoch [this] (.sinceEpoch start))
  (plus [this amount unit] (.withDate this (.plus start amount (.checkUnit this unit))))
  (until [this end unit] (.until start (.-start ^CalendarSpan (.withDate this end)) (.checkUnit this unit)))
  (equals [this other]
    (and (instance? CalendarSpan other) (identical? (class this) (class other)) (.equals start (.-start other)))))

(defclass java.time.YearMonth :extends CalendarSpan []
  (withDate [this date] (YearMonth/from date))
  (checkUnit [this ^ChronoUnit unit] (if (pos? (.-months unit)) unit (throw-unsupported-temporal "unit" unit)))
  (getYear ^long [this] (.getYear start))
  (getMonthValue ^long [this] (.getMonthValue start))
  (getMonth [this] (.getMonth start))
  (isLeapYear ^boolean [this] (.isLeapYear start))
  (lengthOfMonth ^long [this] (.lengthOfMonth start))
  (lengthOfYear ^long [this] (.lengthOfYear start))
  (isValidDay ^boolean [this ^long day] (<= 1 day (.lengthOfMonth start)))
  (atDay [this day] (.withDayOfMonth start day))
  (atEndOfMonth [this] (.atDay this (.lengthOfMonth start)))
  (adjustInto [this time] (.with ^Temporal time ChronoField/PROLEPTIC_MONTH (.monthCount start)))
  (compareTo [this ^YearMonth other]
    (let [years (- (.getYear this) (.getYear other))]
      (if (zero? years) (- (.getMonthValue this) (.getMonthValue other)) years)))
  (hashCode [this] (wasm/i32.xor (.getYear this) (wasm/i32.shl (.getMonthValue this) 27)))
  (toString [this] (.replaceAll ^String (str start) "^\\+|-01$" "")))

(defn YearMonth/of [year month] (wasm/new YearMonth (LocalDate/of year month 1)))
(defn YearMonth/now [& source] (YearMonth/from (apply LocalDate/now source)))

(defn YearMonth/from [^TemporalAccessor time]
  (YearMonth/of (.getLong time ChronoField/YEAR) (.getLong time ChronoField/MONTH_OF_YEAR)))

(defn YearMonth/parse
  ([text] (YearMonth/parse text (DateTimeFormatter/ofPattern "uuuu-MM")))
  ([text formatter]
   (time-parse text formatter
               (fn [fields] (when-let [date (date-of-fields (assoc fields \d "1"))] (YearMonth/from date))))))

(defclass java.time.Year :extends CalendarSpan []
  (withDate [this date] (Year/from date))
  (checkUnit [this ^ChronoUnit unit] (if (>= (.-months unit) 12) unit (throw-unsupported-temporal "unit" unit)))
  (getValue ^long [this] (.getYear start))
  (isLeap ^boolean [this] (.isLeapYear start))
  (length ^long [this] (.lengthOfYear start))
  (atDay [this day] (LocalDate/ofYearDay (.getValue this) day))
  (atMonth [this month] (YearMonth/of (.getValue this) month))
  (adjustInto [this time] (.with ^Temporal time ChronoField/YEAR (.getValue this)))
  (compareTo [this ^Year other] (- (.getValue this) (.getValue other)))
  (hashCode [this] (.getValue this))
  (toString [this] (str (.getValue this))))

(defn Year/of [year] (wasm/new Year (LocalDate/of year 1 1)))
(defn Year/now [& source] (Year/from (apply LocalDate/now source)))
(defn Year/from [^TemporalAccessor time] (Year/of (.getLong time ChronoField/YEAR)))
(defn Year/isLeap ^boolean [^long year] (== (timestamp-days-in-month year 2) 29))

(defn Year/parse
  ([text] (time-parse text (DateTimeFormatter/ofPattern "u") (fn [fields] (Year/of (time-number fields \y)))))
  ([text formatter]
   (time-parse text formatter
               (fn [fields] (when-let [date (date-of-fields (assoc fields \M "1" \d "1"))] (Year/from date))))))
