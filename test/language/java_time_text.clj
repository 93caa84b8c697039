;; tags: large
(ns java-time-text
  (:require [support.check :refer [check check-class]])
  (:import [java.math RoundingMode]
           [java.text DecimalFormat MessageFormat NumberFormat SimpleDateFormat]
           [java.time Clock DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime Month OffsetDateTime Period
            Year
            YearMonth ZonedDateTime ZoneId ZoneOffset]
           [java.time.format DateTimeFormatter]
           [java.time.temporal ChronoField ChronoUnit TemporalAdjuster TemporalAdjusters]
           [java.util Calendar GregorianCalendar Locale TimeZone]))

(defn texts [& values] (mapv str values))
(defn date [text] (LocalDate/parse text))
(defn attempt [f] (try (str (f)) (catch Exception error (.getSimpleName (class error)))))

(def day (date "2024-01-31"))
(def moment (Instant/parse "2021-11-07T06:30:15.123456789Z"))
(def new-york (ZoneId/of "America/New_York"))
;; This is in the second of two hours that both start at 01:00.
(def zoned (.atZone moment new-york))
(def offset (OffsetDateTime/parse "2024-02-29T23:15:30.5+05:30"))
(def month (YearMonth/of 2024 2))
(def year (Year/of 2023))
(def times [day (LocalTime/of 13 5 7 8009000) (.atTime day 9 30) zoned offset moment month year])

;; Period
(def dates (map date ["2020-02-29" "2021-02-28" "2021-03-01" "2021-03-31" "2021-01-30" "2019-12-31"]))
(doseq [start dates]
  (check (mapv #(str (Period/between start %)) dates)))
(def period (Period/of 1 14 -3))
(check (texts period (.normalized period) (.negated period) (.multipliedBy period 2) (Period/ofWeeks 2) Period/ZERO
              (.plus period (Period/ofYears 1)) (.minusDays period 1) (.withMonths period 0)
              (.until day (date "2025-03-01"))))
(check [(.getYears period) (.getMonths period) (.getDays period) (.toTotalMonths period) (.isNegative period)
        (.isZero period) (.get period ChronoUnit/DAYS) (hash period) (= period (Period/parse "P1Y14M-3D"))])
(check (mapv (fn [text] (attempt #(Period/parse text))) ["P2W1D" "-P1Y-2M" "p3d" "P" "PT1H" "P9999999999D" ""]))
(doseq [amount [period (Period/ofDays 1) (Period/ofMonths 1) (Period/ofYears 1)]]
  (check (mapv (fn [time] [(attempt #(.plus time amount)) (attempt #(.minus time amount))]) times)))

;; YearMonth and Year
(check (texts month (.atDay month 3) (.atEndOfMonth month) (.plusMonths month 11) (.minusYears month 1)
              (.getMonth month)
              (LocalDate/from zoned) (YearMonth/from day) (YearMonth/parse "1999-12") (YearMonth/of 33 Month/JANUARY)
              (.withMonth month 7)
              (.format month (DateTimeFormatter/ofPattern "MMMM yyyy"))
              (YearMonth/parse "03/27" (DateTimeFormatter/ofPattern "MM/yy"))))
(check [(.lengthOfMonth month) (.isLeapYear month) (.isValidDay month 30) (hash month) (= month (YearMonth/of 2024 2))
        (.isBefore month (YearMonth/of 2024 3)) (compare month (YearMonth/of 2020 5))
        (.between ChronoUnit/MONTHS month (YearMonth/of 2026 1)) (= (YearMonth/of 2023 1) year)])
(check (texts year (.atDay year 60) (.atMonth year 2) (.plusYears year 2) (Year/parse "87") (Year/from day)))
(check [(.getValue year) (.isLeap year) (Year/isLeap 2000) (.length year) (hash year) (.isAfter year (Year/of 2000))
        (.until year day ChronoUnit/YEARS)])
(check (YearMonth/of 2024 13))
(check (.atDay month 30))
(check (.atDay year 366))
(check (.plus month 1 ChronoUnit/DAYS))
(check (.format month (DateTimeFormatter/ofPattern "dd")))
(check-class (YearMonth/parse "2024-02-01"))

;; OffsetDateTime
(check (texts offset (.toInstant offset) (.getOffset offset) (.toLocalDate offset) (.plusHours offset 1)
              (.plusYears offset 1) (.withOffsetSameInstant offset ZoneOffset/UTC) (.toZonedDateTime offset)
              (.withOffsetSameLocal offset ZoneOffset/UTC) (.atZoneSameInstant offset new-york)
              (.toOffsetDateTime zoned)
              (.atOffset moment (ZoneOffset/ofHours -3)) (.atOffset (.atStartOfDay day) ZoneOffset/UTC)
              (.truncatedTo offset ChronoUnit/DAYS) (OffsetDateTime/of 2020 1 2 3 4 5 0 ZoneOffset/UTC)
              (OffsetDateTime/ofInstant moment new-york) (Duration/between zoned offset)))
(check (let [utc (.withOffsetSameInstant offset ZoneOffset/UTC)]
         [(= offset utc) (.isEqual offset utc) (pos? (compare offset utc)) (= offset (.toZonedDateTime offset))
          (hash offset) (.toEpochSecond offset) (.until utc (.plusDays offset 40) ChronoUnit/WEEKS)]))
(check (mapv (fn [formatter] (attempt #(.format offset formatter)))
             [DateTimeFormatter/ISO_OFFSET_DATE_TIME DateTimeFormatter/ISO_INSTANT DateTimeFormatter/ISO_LOCAL_DATE
              (DateTimeFormatter/ofPattern "d MMM HH:mm Z") (DateTimeFormatter/ofPattern "VV")
              (.withZone DateTimeFormatter/ISO_OFFSET_DATE_TIME new-york)]))
(check (texts (OffsetDateTime/parse "2020-01-02T03:04:05Z" DateTimeFormatter/ISO_OFFSET_DATE_TIME)
              (OffsetDateTime/parse "2020-01-02 03:04 -0800" (DateTimeFormatter/ofPattern "yyyy-MM-dd HH:mm Z"))))
(check-class (OffsetDateTime/parse "2020-01-02T03:04:05"))
(check-class (OffsetDateTime/parse "2020-01-02T03:04:05+01:00[Europe/Paris]"))

;; Fields
(doseq [field [ChronoField/YEAR ChronoField/MONTH_OF_YEAR ChronoField/PROLEPTIC_MONTH ChronoField/EPOCH_DAY
               ChronoField/DAY_OF_WEEK ChronoField/DAY_OF_MONTH ChronoField/DAY_OF_YEAR
               ChronoField/ALIGNED_WEEK_OF_YEAR
               ChronoField/NANO_OF_SECOND ChronoField/MICRO_OF_SECOND ChronoField/MILLI_OF_SECOND
               ChronoField/MILLI_OF_DAY
               ChronoField/SECOND_OF_MINUTE ChronoField/SECOND_OF_DAY ChronoField/MINUTE_OF_HOUR
               ChronoField/MINUTE_OF_DAY
               ChronoField/HOUR_OF_AMPM ChronoField/HOUR_OF_DAY ChronoField/AMPM_OF_DAY ChronoField/INSTANT_SECONDS]]
  (check [(str field) (.name field) (mapv #(when (.isSupported % field) (.getLong % field)) times)])
  ;; A zone's offsets in the distant past depend on the source of its rules.
  (check (mapv (fn [time] (attempt #(.with time field 1)))
               (if (#{"Year" "ProlepticMonth"} (str field)) (remove #{zoned} times) times))))
(check [(.get day ChronoField/DAY_OF_WEEK) (.get moment ChronoField/MILLI_OF_SECOND)])
(check (.get day ChronoField/EPOCH_DAY))
(check (.get day ChronoField/HOUR_OF_DAY))
(check (.with day ChronoField/DAY_OF_YEAR 400))
(check (.withDayOfMonth offset 30))
(check (.withHour zoned 24))
(check (texts (-> zoned (.withMinute 0) (.withSecond 0) (.withNano 0)) (.withYear offset 2023) (.withMonth day 2)
              (.withDayOfYear day 366) (.truncatedTo zoned ChronoUnit/HOURS)))

;; Adjusters
(doseq [adjuster (concat [(TemporalAdjusters/firstDayOfMonth) (TemporalAdjusters/lastDayOfMonth)
                          (TemporalAdjusters/firstDayOfNextMonth) (TemporalAdjusters/firstDayOfYear)
                          (TemporalAdjusters/lastDayOfYear) (TemporalAdjusters/firstDayOfNextYear)
                          (TemporalAdjusters/next DayOfWeek/WEDNESDAY)
                          (TemporalAdjusters/nextOrSame DayOfWeek/WEDNESDAY)
                          (TemporalAdjusters/previous DayOfWeek/SUNDAY)
                          (TemporalAdjusters/previousOrSame DayOfWeek/SUNDAY)
                          (TemporalAdjusters/firstInMonth DayOfWeek/MONDAY)
                          (TemporalAdjusters/lastInMonth DayOfWeek/THURSDAY)
                          DayOfWeek/MONDAY Month/APRIL (date "2000-06-01") LocalTime/NOON month year
                          (reify TemporalAdjuster (adjustInto [_ time] (.plus time 2 ChronoUnit/DAYS)))]
                         (map #(TemporalAdjusters/dayOfWeekInMonth % DayOfWeek/FRIDAY) [-2 0 3 5]))]
  (check (mapv (fn [time] (attempt #(.with time adjuster))) [day zoned offset LocalTime/MIDNIGHT])))

;; Clock
(def clock (Clock/fixed moment new-york))
(check (texts clock (Clock/systemUTC) (Instant/now clock) (LocalDate/now clock) (LocalTime/now clock) (Year/now clock)
              (LocalDateTime/now clock) (ZonedDateTime/now clock) (OffsetDateTime/now clock) (YearMonth/now clock)
              (.millis clock) (.getZone clock) (LocalTime/now (.withZone clock ZoneOffset/UTC))))
(check [(= clock (Clock/fixed moment new-york)) (.isAfter (Instant/now (Clock/systemUTC)) moment)
        (.isAfter (OffsetDateTime/now) offset) (.isAfter (YearMonth/now ZoneOffset/UTC) month)])
(check (str (LocalDate/now (proxy [Clock] [] (instant [] moment) (getZone [] ZoneOffset/UTC)))))

;; Weeks
(def utc (TimeZone/getTimeZone "UTC"))
(defn calendar [locale text]
  (doto (Calendar/getInstance utc locale) (.setTimeInMillis (* 86400000 (.toEpochDay (date text))))))
(defn after-setting [calendar settings]
  (doseq [[field value] settings] (.set calendar field value))
  (str (.toInstant calendar)))

(doseq [text ["2020-12-26" "2020-12-27" "2021-01-03" "2022-12-31" "2023-01-01" "2024-06-15" "2024-12-30"]]
  (check [(for [locale [Locale/US Locale/UK] :let [c (calendar locale text)]]
            [(.get c Calendar/WEEK_OF_YEAR) (.getWeekYear c)])
          (.format (doto (SimpleDateFormat. "YYYY-ww w" Locale/US) (.setTimeZone utc))
                   (.getTime (calendar Locale/US text)))
          (.format (date text) (DateTimeFormatter/ofPattern "YY-w" Locale/US))
          (.get (GregorianCalendar/from (.atStartOfDay (date text) ZoneOffset/UTC)) Calendar/WEEK_OF_YEAR)]))
(doseq [settings [[[3 10]] [[1 2021] [3 1]] [[3 1] [1 2021]] [[1 2022] [3 53] [7 1]] [[7 6] [3 2]]]]
  (check (for [locale [Locale/US Locale/UK]]
           [(after-setting (calendar locale "2024-12-30") settings)
            (after-setting (doto (calendar locale "2024-12-30") .clear) settings)])))
(check (let [c (doto (calendar Locale/US "2021-01-01") (.setFirstDayOfWeek Calendar/MONDAY)
                     (.setMinimalDaysInFirstWeek 4))]
         [(.get c Calendar/WEEK_OF_YEAR) (after-setting c [[7 Calendar/SUNDAY]])]))

;; DecimalFormat
(doseq [pattern ["0.###E0" "00.00E00" "##0.##E0" "##0.00E0" "#E0" "#.##E0" ".00E0" "0E0 m" "#,##0.00;(#,##0.00)"
                 "+0;-0" "0;0"
                 "0.0;" "'#'0 o''clock" "0'%'" "0.0‰" "'a;b'0" ".##" "0." "#" "0.00000000000000000000"]]
  (check (mapv #(.format (DecimalFormat. pattern) %) [0 -0.0 0.1 1.005 -12345 999999.5 0.00012345 1.5E10M ##-Inf])))
(check (for [mode [RoundingMode/UP RoundingMode/FLOOR RoundingMode/CEILING RoundingMode/HALF_UP]]
         (mapv #(.format (doto (DecimalFormat. "0.0") (.setRoundingMode mode)) %) [0.1 0.15 0.25 -1.21])))
(check (mapv (fn [pattern] (attempt #(DecimalFormat. pattern))) ["0.0.0" "0#" "0.#0" "'0"]))
(check (for [[pattern text] [["0;(0)" "(1,2)"] ["#,##0;(#)" "(1,200.5)"] ["0.0E0" "1.5E3"] ["0%" "12%"] ["0%" "12"]
                             ["0" "-0"]
                             ["0" "1E30"] ["0" "1.5.2"] ["0;0-" "7-"]]]
         (attempt #(.parse (DecimalFormat. pattern) text))))
(def dollars (NumberFormat/getCurrencyInstance Locale/US))
(check [(mapv #(.format dollars %) [0 1234.565 -0.5 1000000M 1/3]) (.parse dollars "-$1,234.50")
        (.format (NumberFormat/getCurrencyInstance Locale/UK) 12)])

;; MessageFormat
(defn message [pattern & arguments] (MessageFormat/format pattern (object-array arguments)))
(check [(message "{1} and {0}, {2} {3} {4}" "a" :b nil 1234567.8915) (message "it''s '{0}' {0} }" 1)
        (message "it's {0}" 1)
        (message "{0,number,integer} {0,number,percent} {0, number} {0,number,#,##0.0}" 1234.56) (message "")
        (.format (MessageFormat. "{0,number,currency}" Locale/US) (to-array [5]))])
(check (message "{0"))
(check (message "{name}"))
(check (message "{0,colour}"))
(check (message "{0,number}" "text"))

;; Numbers as text
(check (mapv #(.toEngineeringString (bigdec %))
             ["0" "123.45" "1E+1" "1E+3" "-1.2345E+7" "1E-7" "1.23E-10" "0E+1" "0E+3" "0E+5" "0E-7" "0E-8" "0E-9"]))
(check (mapv #(Double/toHexString %) [0.0 -0.0 1.0 -2.5 0.1 Double/MAX_VALUE Double/MIN_VALUE Double/MIN_NORMAL ##NaN
                                      ##-Inf]))
