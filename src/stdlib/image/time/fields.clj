(in-ns 'clojure.core)

;; java.time.temporal: reading and changing the fields of a time, and adjusters.

(defn- throw-left-out ^never [what]
  (throw (UnsupportedOperationException. (str "Clove lacks " what))))

(definterface java.time.temporal.TemporalField)

;; `part` gives what holds the field in a time, or nil if it has none. `read` takes that part, and `write` takes the
;; time, the part and a value.
(defclass java.time.temporal.ChronoField :implements [TemporalField]
  [^String label ^long lowest ^long highest part read write]
  (toString [this] label)
  (name [this] (.toUpperCase (.replaceAll (.replace label "AmPm" "Ampm") "\\B([A-Z])" "_$1")))
  (isSupportedBy ^boolean [this time] (part time))
  (partOf [this time] (or (part time) (throw-unsupported-temporal "field" label)))
  (getFrom ^long [this time] (read (.partOf this time)))
  (getSmallFrom [this time]
    (let [value (.getFrom this time)]
      (when (> highest Integer/MAX_VALUE)
        (throw (wasm/new UnsupportedTemporalTypeException
                         (str "Invalid field '" label "' for get() method, use getLong() instead"))))
      value))
  (checkValidValue ^long [this value] (check-time-field label value lowest highest))
  (adjustInto [this time value] (write time (.partOf this time) (.checkValidValue this value))))

(extend-class TemporalAccessor
  (getLong ^long [this ^ChronoField field] (.getFrom field this))
  ;; The test keeps this out of programs that call `get` only on collections.
  (get [this field]
    (if (instance? ChronoField field)
      (.getSmallFrom field this)
      (throw-cast field "java.time.temporal.TemporalField")))
  (isSupported ^boolean [this field]
    (if (instance? ChronoField field) (.isSupportedBy field this) (throw-left-out "isSupported of a unit")))
  (range [this field] (throw-left-out "the ranges of temporal fields"))
  (query [this query] (throw-left-out "temporal queries")))

(defn- date-part [time] (when (instance? Dated time) (.toLocalDate time)))
(defn- month-part [time] (if (instance? YearMonth time) (.-start time) (date-part time)))
(defn- year-part [time] (if (instance? Year time) (.-start time) (month-part time)))

(defn LocalDate/from [time]
  (or (date-part time) (throw (DateTimeException. (str "Unable to obtain LocalDate from TemporalAccessor: " time)))))

(defn- date-field
  "A field that is changed by moving the date by whole units."
  [label lowest highest part unit read]
  (wasm/new ChronoField label lowest highest part read
            (fn [time ^LocalDate date ^long value] (.withDate time (.plus date (- value (long (read date))) unit)))))

(def ChronoField/YEAR
  (date-field "Year" -999999999 999999999 year-part ChronoUnit/YEARS (fn [^LocalDate date] (.getYear date))))
(def ChronoField/MONTH_OF_YEAR
  (date-field "MonthOfYear" 1 12 month-part ChronoUnit/MONTHS (fn [^LocalDate date] (.getMonthValue date))))
(def ChronoField/PROLEPTIC_MONTH
  (date-field "ProlepticMonth" -11999999988 11999999999 month-part ChronoUnit/MONTHS
              (fn [^LocalDate date] (.monthCount date))))
(def ChronoField/EPOCH_DAY
  (date-field "EpochDay" -365243219162 365241780471 date-part ChronoUnit/DAYS (fn [^LocalDate date] (.-days date))))
(def ChronoField/DAY_OF_WEEK
  (date-field "DayOfWeek" 1 7 date-part ChronoUnit/DAYS (fn [date] (inc (days-since-weekday date 1)))))
(def ChronoField/ALIGNED_WEEK_OF_YEAR
  (date-field "AlignedWeekOfYear" 1 53 date-part ChronoUnit/WEEKS aligned-week))
(def ChronoField/DAY_OF_MONTH
  (wasm/new ChronoField "DayOfMonth" 1 31 date-part (fn [^LocalDate date] (.getDayOfMonth date))
            (fn [time ^LocalDate date day] (.withDate time (.withDayOfMonth date day)))))
(def ChronoField/DAY_OF_YEAR
  (wasm/new ChronoField "DayOfYear" 1 366 date-part (fn [^LocalDate date] (.getDayOfYear date))
            (fn [time ^LocalDate date day] (.withDate time (LocalDate/ofYearDay (.getYear date) day)))))

(defn- clock-field
  "A field of so many values, each so many nanoseconds long. Setting a fraction of a second clears the finer ones."
  [label ^long values ^long size]
  (let [fraction? (<= (* values size) (long nanos-per-second))
        nanos-of (fn [time]
                   (cond
                     (instance? Clocked time) (.-nanos (.toLocalTime time))
                     (instance? Instant time) (when fraction? (.getNano time))))
        read (fn [^long nanos] (rem (quot nanos size) values))]
    (wasm/new ChronoField label 0 (dec values) nanos-of read
              (fn [time ^long nanos ^long value]
                (let [finer (if (< size (long nanos-per-second)) (rem nanos size) 0)
                      change (- (* size (- value (long (read nanos)))) finer)]
                  (if (instance? OffsetTimeline time)
                    (.withLocal time (.plusNanos (.-local time) change))
                    (.plusNanos ^Temporal time change)))))))

(def ChronoField/NANO_OF_SECOND (clock-field "NanoOfSecond" 1000000000 1))
(def ChronoField/MICRO_OF_SECOND (clock-field "MicroOfSecond" 1000000 1000))
(def ChronoField/MILLI_OF_SECOND (clock-field "MilliOfSecond" 1000 1000000))
(def ChronoField/MILLI_OF_DAY (clock-field "MilliOfDay" 86400000 1000000))
(def ChronoField/SECOND_OF_MINUTE (clock-field "SecondOfMinute" 60 1000000000))
(def ChronoField/SECOND_OF_DAY (clock-field "SecondOfDay" 86400 1000000000))
(def ChronoField/MINUTE_OF_HOUR (clock-field "MinuteOfHour" 60 60000000000))
(def ChronoField/MINUTE_OF_DAY (clock-field "MinuteOfDay" 1440 60000000000))
(def ChronoField/HOUR_OF_AMPM (clock-field "HourOfAmPm" 12 3600000000000))
(def ChronoField/HOUR_OF_DAY (clock-field "HourOfDay" 24 3600000000000))
(def ChronoField/AMPM_OF_DAY (clock-field "AmPmOfDay" 2 43200000000000))

(def ChronoField/INSTANT_SECONDS
  (wasm/new ChronoField "InstantSeconds" Long/MIN_VALUE Long/MAX_VALUE
            (fn [time] (when (or (instance? Instant time) (instance? OffsetTimeline time)) (.sinceEpoch time)))
            (fn [^Duration elapsed] (.-seconds elapsed))
            (fn [^Temporal time ^Duration elapsed ^long value] (.plusSeconds time (- value (.-seconds elapsed))))))

;;; Weeks. Their days count from Monday as 1, and Sunday is 7 or 0.

(defn- days-since-weekday ^long [^LocalDate date ^long weekday]
  (Math/floorMod (- (+ (.-days date) 4) weekday) 7))

(defn- aligned-week ^long [^LocalDate date]
  (quot (+ (.getDayOfYear date) 6) 7))

(defn- week-anchor
  "The day that gives the date's week its year and number, if a year's first week has at least so many days."
  ^LocalDate [^LocalDate date ^long first-weekday ^long fewest-days]
  (.plusDays date (- 7 fewest-days (days-since-weekday date first-weekday))))

;;; Adjusters

(definterface java.time.temporal.TemporalAdjuster
  (adjustInto [time]))

(extend-class Temporal
  (with [this ^TemporalAdjuster adjuster] (.adjustInto adjuster this))
  (with [this ^ChronoField field value] (.adjustInto field this value))
  (withYear [this n] (.with this ChronoField/YEAR n))
  (withMonth [this n] (.with this ChronoField/MONTH_OF_YEAR n))
  (withDayOfMonth [this n] (.with this ChronoField/DAY_OF_MONTH n))
  (withDayOfYear [this n] (.with this ChronoField/DAY_OF_YEAR n))
  (withHour [this n] (.with this ChronoField/HOUR_OF_DAY n))
  (withMinute [this n] (.with this ChronoField/MINUTE_OF_HOUR n))
  (withSecond [this n] (.with this ChronoField/SECOND_OF_MINUTE n))
  (withNano [this n] (.with this ChronoField/NANO_OF_SECOND n)))

(extend-class DayOfWeek :implements [TemporalAdjuster]
  (adjustInto [this time] (.adjustInto ^ChronoField ChronoField/DAY_OF_WEEK time (.getValue this))))

(extend-class Month :implements [TemporalAdjuster]
  (adjustInto [this time] (.withMonth ^Temporal time (.getValue this))))

(extend-class LocalDate :implements [TemporalAdjuster]
  (adjustInto [this time] (.with ^Temporal time ChronoField/EPOCH_DAY days)))

(extend-class LocalTime :implements [TemporalAdjuster]
  (adjustInto [this time] (.with ^Temporal time (clock-field "NanoOfDay" 86400000000000 1) nanos)))

(defclass clove.lang.DateAdjuster :implements [TemporalAdjuster] [adjust]
  (adjustInto [this time] (.withDate time (adjust (.partOf ^ChronoField ChronoField/EPOCH_DAY time)))))

(defclass java.time.temporal.TemporalAdjusters [])

(defn- day-of-month-adjuster [^long months ^long days]
  (wasm/new DateAdjuster (fn [^LocalDate date] (.plusDays (date-in-month (+ (.monthCount date) months) 1) days))))

(defn- day-of-year-adjuster [^long years month day]
  (wasm/new DateAdjuster (fn [^LocalDate date] (LocalDate/of (+ (.getYear date) years) month day))))

(defn- weekday-until
  "The last such weekday that is at most so many days after the date."
  [^LocalDate date ^long days ^DayOfWeek weekday]
  (.plusDays date (- days (days-since-weekday (.plusDays date days) (.getValue weekday)))))

(defn- weekday-adjuster [days weekday]
  (wasm/new DateAdjuster (fn [date] (weekday-until date days weekday))))

(defn TemporalAdjusters/firstDayOfMonth [] (day-of-month-adjuster 0 0))
(defn TemporalAdjusters/lastDayOfMonth [] (day-of-month-adjuster 1 -1))
(defn TemporalAdjusters/firstDayOfNextMonth [] (day-of-month-adjuster 1 0))
(defn TemporalAdjusters/firstDayOfYear [] (day-of-year-adjuster 0 1 1))
(defn TemporalAdjusters/lastDayOfYear [] (day-of-year-adjuster 0 12 31))
(defn TemporalAdjusters/firstDayOfNextYear [] (day-of-year-adjuster 1 1 1))
(defn TemporalAdjusters/next [weekday] (weekday-adjuster 7 weekday))
(defn TemporalAdjusters/nextOrSame [weekday] (weekday-adjuster 6 weekday))
(defn TemporalAdjusters/previous [weekday] (weekday-adjuster -1 weekday))
(defn TemporalAdjusters/previousOrSame [weekday] (weekday-adjuster 0 weekday))
(defn TemporalAdjusters/firstInMonth [weekday] (TemporalAdjusters/dayOfWeekInMonth 1 weekday))
(defn TemporalAdjusters/lastInMonth [weekday] (TemporalAdjusters/dayOfWeekInMonth -1 weekday))

(defn TemporalAdjusters/dayOfWeekInMonth [^long n weekday]
  (wasm/new DateAdjuster
            (fn [^LocalDate date]
              (if (neg? n)
                (weekday-until (date-in-month (.monthCount date) 31) (* 7 (inc n)) weekday)
                (weekday-until (date-in-month (.monthCount date) 1) (dec (* 7 n)) weekday)))))
