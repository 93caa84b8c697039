(in-ns 'clojure.core)

;; java.time: dates and times of day that belong to no zone.

(defhost host-epoch-day "time/epochDay" [i32 i32 i32] double)
(defhost host-date-field "time/dateField" [double i32] i32)

(defclass java.time.DayOfWeek :extends Enum []
  (getValue ^long [this] (inc (.ordinal this))))

(def DayOfWeek/MONDAY (wasm/new DayOfWeek "MONDAY" 0))
(def DayOfWeek/TUESDAY (wasm/new DayOfWeek "TUESDAY" 1))
(def DayOfWeek/WEDNESDAY (wasm/new DayOfWeek "WEDNESDAY" 2))
(def DayOfWeek/THURSDAY (wasm/new DayOfWeek "THURSDAY" 3))
(def DayOfWeek/FRIDAY (wasm/new DayOfWeek "FRIDAY" 4))
(def DayOfWeek/SATURDAY (wasm/new DayOfWeek "SATURDAY" 5))
(def DayOfWeek/SUNDAY (wasm/new DayOfWeek "SUNDAY" 6))

(defn DayOfWeek/values ^objects []
  (wasm/array-of objects DayOfWeek/MONDAY DayOfWeek/TUESDAY DayOfWeek/WEDNESDAY DayOfWeek/THURSDAY DayOfWeek/FRIDAY
                 DayOfWeek/SATURDAY DayOfWeek/SUNDAY))

(defn DayOfWeek/of [^long n]
  (aget (DayOfWeek/values) (dec (check-time-field "DayOfWeek" n 1 7))))

(defclass java.time.Month :extends Enum []
  (getValue ^long [this] (inc (.ordinal this))))

(def Month/JANUARY (wasm/new Month "JANUARY" 0))
(def Month/FEBRUARY (wasm/new Month "FEBRUARY" 1))
(def Month/MARCH (wasm/new Month "MARCH" 2))
(def Month/APRIL (wasm/new Month "APRIL" 3))
(def Month/MAY (wasm/new Month "MAY" 4))
(def Month/JUNE (wasm/new Month "JUNE" 5))
(def Month/JULY (wasm/new Month "JULY" 6))
(def Month/AUGUST (wasm/new Month "AUGUST" 7))
(def Month/SEPTEMBER (wasm/new Month "SEPTEMBER" 8))
(def Month/OCTOBER (wasm/new Month "OCTOBER" 9))
(def Month/NOVEMBER (wasm/new Month "NOVEMBER" 10))
(def Month/DECEMBER (wasm/new Month "DECEMBER" 11))

(defn Month/values ^objects []
  (wasm/array-of objects Month/JANUARY Month/FEBRUARY Month/MARCH Month/APRIL Month/MAY Month/JUNE Month/JULY
                 Month/AUGUST Month/SEPTEMBER Month/OCTOBER Month/NOVEMBER Month/DECEMBER))

(defn Month/of [^long n]
  (aget (Month/values) (dec (check-time-field "MonthOfYear" n 1 12))))

(defn- check-time-field ^long [^String field ^long value ^long lowest ^long highest]
  (when-not (<= lowest value highest)
    (let [limit (cond (= field "DayOfMonth") "28/31" (= field "DayOfYear") "365/366" :else highest)]
      (throw (DateTimeException.
              (str "Invalid value for " field " (valid values " lowest " - " limit "): " value)))))
  value)

;; The fields of whatever has a `toLocalDate`.
(definterface clove.lang.Dated
  (toLocalDate ^LocalDate []))

(extend-class Dated
  (getYear ^long [this] (host-date-field (.-days (.toLocalDate this)) 0))
  (getMonthValue ^long [this] (host-date-field (.-days (.toLocalDate this)) 1))
  (getDayOfMonth ^long [this] (host-date-field (.-days (.toLocalDate this)) 2))
  (getMonth [this] (Month/of (.getMonthValue this)))
  (getDayOfWeek [this] (DayOfWeek/of (inc (Math/floorMod (+ (.-days (.toLocalDate this)) 3) 7))))
  (getDayOfYear ^long [this] (- (.-days (.toLocalDate this)) (long (host-epoch-day (.getYear this) 1 0)))))

;; The fields of whatever has a `toLocalTime`.
(definterface clove.lang.Clocked
  (toLocalTime ^LocalTime []))

(extend-class Clocked
  (getHour ^long [this] (quot (.toSecondOfDay (.toLocalTime this)) 3600))
  (getMinute ^long [this] (rem (quot (.toSecondOfDay (.toLocalTime this)) 60) 60))
  (getSecond ^long [this] (rem (.toSecondOfDay (.toLocalTime this)) 60))
  (getNano ^long [this] (rem (.-nanos (.toLocalTime this)) (long nanos-per-second))))

(defn- date-in-month
  "The date, or the last of its month if the month is too short. Months count from January of the year 0."
  ^LocalDate [^long months ^long day]
  (let [year (Math/floorDiv months 12)
        month (inc (Math/floorMod months 12))]
    (LocalDate/of year month (min day (timestamp-days-in-month year month)))))

(defclass java.time.LocalDate :implements [Temporal Dated Comparable Serializable]
  [^long days]
  (toLocalDate [this] this)
  (toEpochDay ^long [this] days)
  (sinceEpoch [this] (Duration/ofDays days))
  (monthCount ^long [this] (+ (* 12 (.getYear this)) (dec (.getMonthValue this))))
  (isLeapYear ^boolean [this] (== (timestamp-days-in-month (.getYear this) 2) 29))
  (lengthOfMonth ^long [this] (timestamp-days-in-month (.getYear this) (.getMonthValue this)))
  (lengthOfYear ^long [this] (if (.isLeapYear this) 366 365))
  (withDate [this date] date)
  (withDayOfMonth [this day] (LocalDate/of (.getYear this) (.getMonthValue this) day))
  (atStartOfDay [this] (wasm/new LocalDateTime (.sinceEpoch this)))
  (atStartOfDay [this zone] (.atZone (.atStartOfDay this) zone))
  (atTime [this time] (LocalDateTime/of this time))
  (atTime [this hour minute] (.atTime this (LocalTime/of hour minute)))
  (atTime [this hour minute second] (.atTime this (LocalTime/of hour minute second)))
  (plus [this amount ^ChronoUnit unit]
    (cond
      (pos? (.-months unit)) (date-in-month (+ (.monthCount this) (* amount (.-months unit))) (.getDayOfMonth this))
      (.isDateBased unit) (wasm/new LocalDate (+ days (.toDays (Duration/of amount unit))))
      :else (throw-unsupported-temporal "unit" unit)))
  (until [this ^Dated other ^ChronoUnit unit]
    (let [end (.toLocalDate other)]
      (cond
        (pos? (.-months unit)) (let [months (- (.monthCount end) (.monthCount this))
                                     extra-days (- (.getDayOfMonth end) (.getDayOfMonth this))]
                                 (quot (+ (* 32 months) extra-days) (* 32 (.-months unit))))
        (.isDateBased unit) (.wholeUnits (Duration/between this end) unit)
        :else (throw-unsupported-temporal "unit" unit))))
  (compareTo [this ^LocalDate other] (Long/compare days (.-days other)))
  (equals [this other] (and (instance? LocalDate other) (== days (.-days other))))
  (hashCode [this]
    (let [year (.getYear this)]
      (wasm/i32.xor (bit-and year -2048) (+ (* 2048 year) (* 64 (.getMonthValue this)) (.getDayOfMonth this)))))
  (toString [this]
    (let [year (.getYear this)]
      (str (cond (neg? year) "-" (> year 9999) "+")
           (zero-padded (abs year) 4) "-"
           (zero-padded (.getMonthValue this) 2) "-"
           (zero-padded (.getDayOfMonth this) 2)))))

(defn LocalDate/of ^LocalDate [^long year month ^long day]
  (let [month (check-time-field "MonthOfYear" (if (instance? Month month) (.getValue month) month) 1 12)]
    (check-time-field "Year" year -999999999 999999999)
    (when (> (check-time-field "DayOfMonth" day 1 31) (timestamp-days-in-month year month))
      (throw (DateTimeException. (if (== day 29)
                                   (str "Invalid date 'February 29' as '" year "' is not a leap year")
                                   (str "Invalid date '" (Month/of month) " " day "'")))))
    (wasm/new LocalDate (long (host-epoch-day year month day)))))

(defn LocalDate/ofYearDay [^long year ^long day]
  (when (and (== (check-time-field "DayOfYear" day 1 366) 366) (not (Year/isLeap year)))
    (throw (DateTimeException. (str "Invalid date 'DayOfYear 366' as '" year "' is not a leap year"))))
  (.plusDays (LocalDate/of year 1 1) (dec day)))

(defn LocalDate/ofEpochDay ^LocalDate [^long days] (wasm/new LocalDate days))
(defn LocalDate/ofInstant [instant zone] (.toLocalDate (LocalDateTime/ofInstant instant zone)))

(defn LocalDate/now
  ([] (LocalDate/now (ZoneId/systemDefault)))
  ([source] (.toLocalDate (LocalDateTime/now source))))

(defn- clock-text
  "HH:mm:ss, with as many groups of three decimals as it takes. The seconds may be left out when they are zero."
  ^String [^LocalTime time ^boolean always-seconds?]
  (let [nano (.getNano time)
        decimals (cond (zero? (rem nano 1000000)) 3 (zero? (rem nano 1000)) 6 :else 9)]
    (str (zero-padded (.getHour time) 2) ":" (zero-padded (.getMinute time) 2)
         (when (or always-seconds? (pos? (+ nano (.getSecond time))))
           (str ":" (zero-padded (.getSecond time) 2)))
         (when (pos? nano)
           (str "." (string-slice (zero-padded nano 9) 0 decimals))))))

(defclass java.time.LocalTime :implements [Temporal Clocked Comparable Serializable]
  [^long nanos]
  (toLocalTime [this] this)
  (toNanoOfDay ^long [this] nanos)
  (toSecondOfDay ^long [this] (quot nanos (long nanos-per-second)))
  (sinceEpoch [this] (Duration/ofNanos nanos))
  (plus [this amount ^ChronoUnit unit]
    (when (.isDateBased unit)
      (throw-unsupported-temporal "unit" unit))
    (.toLocalTime ^Clocked (.plus (wasm/new LocalDateTime (.sinceEpoch this)) amount unit)))
  (until [this end unit] (.wholeUnits (Duration/between this end) unit))
  (truncatedTo [this unit] (wasm/new LocalTime (.toNanos (duration-truncated (.sinceEpoch this) unit))))
  (compareTo [this ^LocalTime other] (Long/compare nanos (.-nanos other)))
  (equals [this other] (and (instance? LocalTime other) (== nanos (.-nanos other))))
  (hashCode [this] (Long/hashCode nanos))
  (toString [this] (clock-text this false)))

(def LocalTime/MIDNIGHT (wasm/new LocalTime 0))
(def LocalTime/NOON (wasm/new LocalTime 43200000000000))

(defn LocalTime/of
  (^LocalTime [hour minute] (LocalTime/of hour minute 0 0))
  (^LocalTime [hour minute second] (LocalTime/of hour minute second 0))
  (^LocalTime [hour minute second nano]
   (let [seconds (+ (* 3600 (check-time-field "HourOfDay" hour 0 23))
                    (* 60 (check-time-field "MinuteOfHour" minute 0 59))
                    (check-time-field "SecondOfMinute" second 0 59))]
     (wasm/new LocalTime (+ (* seconds (long nanos-per-second)) (check-time-field "NanoOfSecond" nano 0 999999999))))))

(defn LocalTime/now
  ([] (LocalTime/now (ZoneId/systemDefault)))
  ([source] (.toLocalTime (LocalDateTime/now source))))

;; `elapsed` counts from the start of 1970 on the same clock.
(defclass java.time.LocalDateTime :implements [Temporal Dated Clocked Comparable Serializable]
  [^Duration elapsed]
  (sinceEpoch [this] elapsed)
  (toLocalDateTime [this] this)
  (toLocalDate [this] (wasm/new LocalDate (Math/floorDiv (.-seconds elapsed) seconds-per-day)))
  (toLocalTime [this] (wasm/new LocalTime (.toNanos (Duration/between (.toLocalDate this) this))))
  (toInstant ^Instant [this ^ZoneOffset offset] (wasm/new Instant (.plusSeconds elapsed (- (.-seconds offset)))))
  (toEpochSecond ^long [this offset] (.getEpochSecond (.toInstant this offset)))
  (atZone [this zone] (ZonedDateTime/of this zone))
  (atOffset [this offset] (OffsetDateTime/of this offset))
  (withDate [this date] (LocalDateTime/of date (.toLocalTime this)))
  (truncatedTo [this unit] (wasm/new LocalDateTime (duration-truncated elapsed unit)))
  (plus [this amount ^ChronoUnit unit]
    (if (pos? (.-months unit))
      (LocalDateTime/of (.plus (.toLocalDate this) amount unit) (.toLocalTime this))
      (wasm/new LocalDateTime (.plus elapsed (Duration/of amount unit)))))
  (until [this end ^ChronoUnit unit]
    (let [span (Duration/between this end)]
      (if (pos? (.-months unit))
        (.until (.toLocalDate this) (.plusDays (.toLocalDate this) (.wholeUnits span ChronoUnit/DAYS)) unit)
        (.wholeUnits span unit))))
  (compareTo [this ^LocalDateTime other] (.compareTo elapsed (.-elapsed other)))
  (equals [this other] (and (instance? LocalDateTime other) (.equals elapsed (.-elapsed other))))
  (hashCode [this] (wasm/i32.xor (.hashCode (.toLocalDate this)) (.hashCode (.toLocalTime this))))
  (toString [this] (str (.toLocalDate this) "T" (.toLocalTime this))))

(defn LocalDateTime/of
  (^LocalDateTime [^LocalDate date ^LocalTime time]
   (wasm/new LocalDateTime (Duration/ofSeconds (* (.-days date) (long seconds-per-day)) (.-nanos time))))
  (^LocalDateTime [year month day hour minute] (LocalDateTime/of year month day hour minute 0 0))
  (^LocalDateTime [year month day hour minute second] (LocalDateTime/of year month day hour minute second 0))
  (^LocalDateTime [year month day hour minute second nano]
   (LocalDateTime/of (LocalDate/of year month day) (LocalTime/of hour minute second nano))))

(defn LocalDateTime/ofInstant ^LocalDateTime [^Instant instant ^ZoneId zone]
  (wasm/new LocalDateTime (.plusSeconds (.-elapsed instant) (.-seconds (.offsetAt zone (.getEpochSecond instant))))))

(defn LocalDateTime/now
  ([] (LocalDateTime/now (ZoneId/systemDefault)))
  (^LocalDateTime [source]
   (if (instance? Clock source)
     (LocalDateTime/ofInstant (.instant source) (.getZone source))
     (LocalDateTime/ofInstant (Instant/now) source))))
