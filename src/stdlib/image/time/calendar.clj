(in-ns 'clojure.core)

;; java.util.Calendar, as a mutable ZonedDateTime. A field that is set out of its range carries over at once.

(def Calendar/YEAR 1)
(def Calendar/MONTH 2)
(def Calendar/WEEK_OF_YEAR 3)
(def Calendar/DATE 5)
(def Calendar/DAY_OF_MONTH 5)
(def Calendar/DAY_OF_YEAR 6)
(def Calendar/DAY_OF_WEEK 7)
(def Calendar/AM_PM 9)
(def Calendar/HOUR 10)
(def Calendar/HOUR_OF_DAY 11)
(def Calendar/MINUTE 12)
(def Calendar/SECOND 13)
(def Calendar/MILLISECOND 14)

(def Calendar/AM 0)
(def Calendar/PM 1)

(def Calendar/SUNDAY 1)
(def Calendar/MONDAY 2)
(def Calendar/TUESDAY 3)
(def Calendar/WEDNESDAY 4)
(def Calendar/THURSDAY 5)
(def Calendar/FRIDAY 6)
(def Calendar/SATURDAY 7)

(def Calendar/JANUARY 0)
(def Calendar/FEBRUARY 1)
(def Calendar/MARCH 2)
(def Calendar/APRIL 3)
(def Calendar/MAY 4)
(def Calendar/JUNE 5)
(def Calendar/JULY 6)
(def Calendar/AUGUST 7)
(def Calendar/SEPTEMBER 8)
(def Calendar/OCTOBER 9)
(def Calendar/NOVEMBER 10)
(def Calendar/DECEMBER 11)

(defn- throw-calendar-field ^never [^long field]
  (throw (UnsupportedOperationException. (str "Clove lacks this use of Calendar's field " field))))

(defn- calendar-unit [^long field]
  (case field
    1 ChronoUnit/YEARS
    2 ChronoUnit/MONTHS
    3 ChronoUnit/WEEKS
    (5 6 7) ChronoUnit/DAYS
    (10 11) ChronoUnit/HOURS
    12 ChronoUnit/MINUTES
    13 ChronoUnit/SECONDS
    14 ChronoUnit/MILLIS
    (throw-calendar-field field)))

(defn- calendar-field ^long [^ZonedDateTime moment ^long field]
  (case field
    1 (.getYear moment)
    2 (dec (.getMonthValue moment))
    5 (.getDayOfMonth moment)
    6 (.getDayOfYear moment)
    7 (inc (rem (.getValue ^DayOfWeek (.getDayOfWeek moment)) 7))
    9 (quot (.getHour moment) 12)
    10 (rem (.getHour moment) 12)
    11 (.getHour moment)
    12 (.getMinute moment)
    13 (.getSecond moment)
    14 (quot (.getNano moment) 1000000)
    (throw-calendar-field field)))

;; `day` is the day of the month that was last asked for. Setting the month and then the day thus never overflows.
;; Likewise `week-year`, `week` and `weekday` can be set in any order. The last two are zero while they are unset.
(defclass ^:abstract java.util.Calendar :implements [Comparable Cloneable Serializable]
  [^:mutable ^ZonedDateTime moment
   ^:mutable ^long first-weekday
   ^:mutable ^long first-week-days
   ^:mutable ^long day
   ^:mutable ^long week-year
   ^:mutable ^long week
   ^:mutable ^long weekday]
  (moveTo [this ^ZonedDateTime other]
    (set! moment other)
    (set! day (.getDayOfMonth other))
    (set! week-year (.getYear other))
    (set! week 0)
    (set! weekday (calendar-field other 7))
    nil)
  (getFirstDayOfWeek ^long [this] first-weekday)
  (setFirstDayOfWeek [this ^long n] (set! first-weekday n) nil)
  (getMinimalDaysInFirstWeek ^long [this] first-week-days)
  (setMinimalDaysInFirstWeek [this ^long n] (set! first-week-days n) nil)
  (weekAnchor ^LocalDate [this date] (week-anchor date (dec first-weekday) first-week-days))
  (getWeekYear ^long [this] (.getYear (.weekAnchor this (.toLocalDate moment))))
  (moveInWeek [this ^LocalDate date]
    (let [wanted (if (zero? weekday) 0 (Math/floorMod (- weekday first-weekday) 7))]
      (set! moment (.withDate moment (.plusDays date (- wanted (days-since-weekday date (dec first-weekday))))))
      (set! day (.getDayOfMonth moment))))
  (getTimeInMillis ^long [this] (.toEpochMilli (.toInstant moment)))
  (setTimeInMillis [this milliseconds] (.moveTo this (.atZone (Instant/ofEpochMilli milliseconds) (.-zone moment))))
  (getTime [this] (wasm/new Date (.getTimeInMillis this)))
  (setTime [this ^Date date] (.setTimeInMillis this (.getTime date)))
  (toInstant [this] (.toInstant moment))
  (getTimeZone [this] (TimeZone/getTimeZone (.-zone moment)))
  (setTimeZone [this ^TimeZone zone] (.moveTo this (.withZoneSameInstant moment (.-zone zone))))
  (clear [this]
    (.moveTo this (.atStartOfDay (LocalDate/ofEpochDay 0) (.-zone moment)))
    (set! weekday 0)
    nil)
  (get [this field]
    (.moveTo this moment)
    (if (== field 3) (aligned-week (.weekAnchor this (.toLocalDate moment))) (calendar-field moment field)))
  (getActualMaximum ^long [this ^long field]
    (case field
      5 (.lengthOfMonth (.toLocalDate moment))
      6 (.lengthOfYear (.toLocalDate moment))
      (throw-calendar-field field)))
  (add [this field amount] (.moveTo this (.plus moment amount (calendar-unit field))))
  (set [this field value]
    (case (long field)
      3 (set! week (long value))
      7 (set! weekday (long value))
      (do (.setPlainField this field value)
          (case (long field) 1 (set! week-year (long value)) (2 5 6) (set! week 0) nil)))
    (cond
      ;; The first week is the one that has this day of January.
      (not (zero? week)) (.moveInWeek this (.plusWeeks (LocalDate/of week-year 1 first-week-days) (dec week)))
      (== field 7) (.moveInWeek this (.toLocalDate moment)))
    nil)
  (setPlainField [this field value]
    (let [in-date? (case (long field) (1 2 5) true false)
          wanted-day (if (== field 5) (long value) day)
          ;; The first of the month that was asked for, from which the wanted day is counted.
          ^LocalDateTime start (if in-date? (.plusDays (.-local moment) (- 1 day)) (.-local moment))
          change (if (== field 5) 0 (- value (calendar-field (.atZone start ZoneOffset/UTC) field)))
          ^LocalDateTime changed (.plus start change (calendar-unit field))]
      (set! moment (.atZone (if in-date? (.plusDays changed (dec wanted-day)) changed) (.-zone moment)))
      (set! day (if in-date? wanted-day (.getDayOfMonth moment)))
      nil))
  (set [this year month date]
    (doto this (.set 1 year) (.set 2 month) (.set 5 date))
    nil)
  (set [this year month date hour minute]
    (doto this (.set year month date) (.set 11 hour) (.set 12 minute))
    nil)
  (set [this year month date hour minute second]
    (.set this year month date hour minute)
    (.set this 13 second))
  (before ^boolean [this other] (and (instance? Calendar other) (neg? (.compareTo this other))))
  (after ^boolean [this other] (and (instance? Calendar other) (pos? (.compareTo this other))))
  (compareTo [this ^Calendar other] (Long/compare (.getTimeInMillis this) (.getTimeInMillis other)))
  (clone [this] (wasm/new GregorianCalendar moment first-weekday first-week-days day week-year week weekday))
  (equals [this other] (and (instance? Calendar other) (.equals moment (.-moment other))))
  (hashCode [this] (.hashCode moment))
  (printOn [this ^Writer w]
    (print-between "#inst \"" (time-format (time-pattern-parts "yyyy-MM-dd'T'HH:mm:ss.SSSxxx") moment) "\"" w)))

(defclass java.util.GregorianCalendar :extends Calendar []
  (isLeapYear ^boolean [this ^long year] (== (timestamp-days-in-month year 2) 29))
  (toZonedDateTime [this] moment))

;; An ISO week starts on Monday, and the first has four days of its year. In the US it is Sunday and one day.
(defn- calendar-at ^GregorianCalendar [moment ^boolean iso-weeks?]
  (doto (wasm/new GregorianCalendar moment (if iso-weeks? 2 1) (if iso-weeks? 4 1)) (.moveTo moment)))

(defn GregorianCalendar/from ^GregorianCalendar [^ZonedDateTime moment]
  (calendar-at moment true))

(defn GregorianCalendar/new
  ([] (calendar-at (ZonedDateTime/now) false))
  ([place]
   (if (instance? TimeZone place) (GregorianCalendar. place nil) (GregorianCalendar. (TimeZone/getDefault) place)))
  ([^TimeZone zone locale] (calendar-at (ZonedDateTime/now (.-zone zone)) (identical? locale Locale/UK)))
  ([year month day] (GregorianCalendar. year month day 0 0 0))
  ([year month day hour minute] (GregorianCalendar. year month day hour minute 0))
  ([year month day hour minute second]
   (doto ^Calendar (GregorianCalendar.) (.clear) (.set year month day hour minute second))))

(defn Calendar/getInstance
  ([] (GregorianCalendar.))
  ([place] (GregorianCalendar. place))
  ([zone locale] (GregorianCalendar. zone locale)))
