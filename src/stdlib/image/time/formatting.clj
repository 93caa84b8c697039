(in-ns 'clojure.core)

;; DateTimeFormatter and SimpleDateFormat, in English. A pattern becomes a vector of strings, which stand for
;; themselves, and of pairs of a letter and how often it is repeated.

(defn- time-pattern-parts [^String pattern]
  (mapv (fn [[whole letter quoted]]
          (cond
            (nil? letter) (if (seq quoted) (.replace ^String quoted "''" "'") (if quoted "'" whole))
            (.contains "yuYwMLdDEaHhmsSXxZzV" letter) [(first letter) (count whole)]
            :else (throw (IllegalArgumentException. (str "Clove lacks the pattern letter " letter)))))
        (re-seq #"([a-zA-Z])\1*|'((?:[^']|'')*)'|[^a-zA-Z']+" pattern)))

(defn- time-name-text [constant ^long width]
  (let [text (clojure.string/capitalize (str constant))]
    (if (< width 4) (subs text 0 3) text)))

(defn- time-offset-text [^ZoneOffset offset letter ^long width]
  (let [text (if (zero? (.-seconds offset)) (if (= letter \X) "Z" "+00:00") (.-id offset))]
    (cond
      (and (not= letter \Z) (> width 2)) text
      (and (not= letter \Z) (== width 1) (.endsWith ^String text ":00")) (subs text 0 3)
      :else (.replace ^String text ":" ""))))

(defn- time-part-text [value letter ^long width]
  (let [source (fn [present? field] (if present? value (throw-unsupported-temporal "field" field)))
        date (fn [part field] (or (part value) (throw-unsupported-temporal "field" field)))
        clock (fn [field] (source (instance? Clocked value) field))
        year-text (fn [^LocalDate day] (zero-padded (if (== width 2) (rem (.getYear day) 100) (.getYear day)) width))
        zoned (fn []
                (if (instance? ZonedDateTime value)
                  value
                  (throw (DateTimeException. (str "Unable to extract ZoneId from temporal " value)))))]
    (case letter
      (\y \u) (year-text (date year-part "YearOfEra"))
      \Y (year-text (week-anchor (date date-part "WeekBasedYear") 7 1))
      \w (zero-padded (aligned-week (week-anchor (date date-part "WeekOfWeekBasedYear") 7 1)) width)
      (\M \L) (if (< width 3)
                (zero-padded (.getMonthValue (date month-part "MonthOfYear")) width)
                (time-name-text (.getMonth (date month-part "MonthOfYear")) width))
      \d (zero-padded (.getDayOfMonth (date date-part "DayOfMonth")) width)
      \D (zero-padded (.getDayOfYear (date date-part "DayOfYear")) width)
      \E (time-name-text (.getDayOfWeek (date date-part "DayOfWeek")) width)
      \a (if (< (.getHour (clock "AmPmOfDay")) 12) "AM" "PM")
      \H (zero-padded (.getHour (clock "HourOfDay")) width)
      \h (zero-padded (inc (mod (dec (.getHour (clock "ClockHourOfAmPm"))) 12)) width)
      \m (zero-padded (.getMinute (clock "MinuteOfHour")) width)
      \s (zero-padded (.getSecond (clock "SecondOfMinute")) width)
      \S (subs (zero-padded (.getNano (clock "NanoOfSecond")) 9) 0 width)
      \V (str (.getZone (zoned)))
      \z (.nameAt ^ZoneId (.getZone (zoned)) (.toEpochSecond (zoned)))
      (time-offset-text (.getOffset (source (instance? OffsetTimeline value) "OffsetSeconds")) letter width))))

(defn- time-format [parts value]
  (apply str (map (fn [part] (if (string? part) part (time-part-text value (first part) (second part)))) parts)))

;;; Parsing

(defclass java.time.format.DateTimeParseException :extends DateTimeException [])

(defn- time-part-regex [part]
  (if (string? part)
    (str "(" (Pattern/quote part) ")")
    (let [[letter width] part]
      (cond
        (#{\Y \w} letter) (throw-left-out (str "parsing by the pattern letter " letter))
        (#{\X \x \Z} letter) "(Z|[-+]\\d\\d(?::?\\d\\d)?)"
        (or (#{\E \a \z \V} letter) (and (#{\M \L} letter) (> width 2))) "([A-Za-z_/]+)"
        (== width 1) "(\\d+)"
        :else (str "(\\d{" width "})")))))

(defn- time-fields-by-pattern
  "A map from the pattern's letters to their text, or nil."
  [parts text]
  (when-let [match (re-matches (re-pattern (apply str (map time-part-regex parts))) text)]
    (let [synonyms {\u \y, \L \M, \x \X, \Z \X, \z \V}]
      (zipmap (map (fn [part] (when (vector? part) (get synonyms (first part) (first part)))) parts)
              (rest match)))))

(defn- time-fields-by-iso [text]
  (let [date "(?:([-+]?\\d{4,9})-(\\d\\d)-(\\d\\d)(?:T|$))?"
        clock "(?:(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)?)?"
        zone "(Z|[-+]\\d\\d:\\d\\d)?(?:\\[(.+)\\])?"]
    (when-let [match (re-matches (re-pattern (str date clock zone)) text)]
      (zipmap "yMdHmsSXV" (rest match)))))

(defn- time-number ^long [fields letter]
  (Long/parseLong (or (get fields letter) "0")))

(defn- date-of-fields [fields]
  (when (every? fields "yMd")
    (LocalDate/of (+ (time-number fields \y) (if (== (count (get fields \y)) 2) 2000 0))
                  (or (some (fn [month]
                              (when (some (fn [width] (= (time-name-text month width) (get fields \M))) [3 4])
                                month))
                            (Month/values))
                      (time-number fields \M))
                  (time-number fields \d))))

(defn- clock-of-fields [fields]
  (when (some fields "Hh")
    (LocalTime/of (if (get fields \H)
                    (time-number fields \H)
                    (+ (rem (time-number fields \h) 12) (if (= (get fields \a) "PM") 12 0)))
                  (time-number fields \m)
                  (time-number fields \s)
                  (Long/parseLong (subs (str (get fields \S) "000000000") 0 9)))))

(defn- date-time-of-fields [fields]
  (when-let [date (date-of-fields fields)]
    (when-let [clock (clock-of-fields fields)]
      (LocalDateTime/of date clock))))

(defn- zoned-of-fields [fields]
  (when-let [local (and (some fields "XV") (date-time-of-fields fields))]
    (.withZoneSameInstant (ZonedDateTime/of local (ZoneId/of (some fields "XV"))) (ZoneId/of (some fields "VX")))))

(defn- time-parse [text formatter from-fields]
  (let [text (str text)
        parts (when formatter (.-parts ^DateTimeFormatter formatter))
        fail (fn [reason] (throw (wasm/new DateTimeParseException (str "Text '" text "' could not be parsed" reason))))
        fields (if parts (time-fields-by-pattern parts text) (time-fields-by-iso text))]
    (or (try
          (and fields (from-fields fields))
          (catch NumberFormatException _ nil)
          (catch DateTimeException error (fail (str ": " (.getMessage error)))))
        (fail " at index 0"))))

(defn LocalDate/parse
  ([text] (LocalDate/parse text nil))
  ([text formatter] (time-parse text formatter date-of-fields)))

(defn LocalTime/parse
  ([text] (LocalTime/parse text nil))
  ([text formatter] (time-parse text formatter clock-of-fields)))

(defn LocalDateTime/parse
  ([text] (LocalDateTime/parse text nil))
  ([text formatter] (time-parse text formatter date-time-of-fields)))

(defn ZonedDateTime/parse
  ([text] (ZonedDateTime/parse text nil))
  ([text formatter] (time-parse text formatter zoned-of-fields)))

(defn OffsetDateTime/parse
  ([text] (OffsetDateTime/parse text nil))
  ([text formatter]
   (time-parse text formatter
               (fn [fields]
                 (when (and (get fields \X) (or formatter (not (get fields \V))))
                   (when-let [local (date-time-of-fields fields)]
                     (OffsetDateTime/of local (ZoneOffset/of (get fields \X)))))))))

;;; Formatters

(defn- check-week-locale
  "Weeks are those of the US: they start on Sunday, and the first has 1 January."
  [parts locale]
  (when (and (identical? locale Locale/UK) (some (fn [part] (and (vector? part) (#{\Y \w} (first part)))) parts))
    (throw-left-out "the pattern letters Y and w for the locale en_GB")))

;; The ISO formatters have no `parts`.
(defclass java.time.format.DateTimeFormatter [render parts]
  (format [this value] (render value))
  (withLocale [this locale] (check-week-locale parts locale) this)
  (withZone [this zone]
    (wasm/new DateTimeFormatter
              (fn [value]
                (render (cond
                          (instance? Instant value) (.atZone value zone)
                          (instance? OffsetTimeline value) (.atZone (.toInstant value) zone)
                          :else value)))
              parts)))

(defn DateTimeFormatter/ofPattern
  ([pattern] (let [parts (time-pattern-parts pattern)]
               (wasm/new DateTimeFormatter (fn [value] (time-format parts value)) parts)))
  ([pattern locale] (.withLocale ^DateTimeFormatter (DateTimeFormatter/ofPattern pattern) locale)))

(defn- iso-instant-text [value]
  (str (if (instance? OffsetTimeline value) (.toInstant value) value)))

(defn- iso-date-text [value]
  (if (instance? Dated value) (str (.toLocalDate value)) (throw-unsupported-temporal "field" "Year")))

(defn- iso-clock-text [value]
  (if (instance? Clocked value)
    (.replaceFirst (clock-text (.toLocalTime value) true) "(\\.\\d+?)0+$" "$1")
    (throw-unsupported-temporal "field" "HourOfDay")))

(defn- iso-local-text [value]
  (str (iso-date-text value) "T" (iso-clock-text value)))

(defn- iso-offset-text [value]
  (str (iso-local-text value) (time-part-text value \X 3)))

(def DateTimeFormatter/ISO_INSTANT (wasm/new DateTimeFormatter iso-instant-text nil))
(def DateTimeFormatter/ISO_LOCAL_DATE (wasm/new DateTimeFormatter iso-date-text nil))
(def DateTimeFormatter/ISO_LOCAL_TIME (wasm/new DateTimeFormatter iso-clock-text nil))
(def DateTimeFormatter/ISO_LOCAL_DATE_TIME (wasm/new DateTimeFormatter iso-local-text nil))
(def DateTimeFormatter/ISO_OFFSET_DATE_TIME (wasm/new DateTimeFormatter iso-offset-text nil))
(def DateTimeFormatter/BASIC_ISO_DATE (DateTimeFormatter/ofPattern "yyyyMMdd"))

(defclass java.text.ParseException :extends Exception [])
(defn ParseException/new [message offset]
  (wasm/new ParseException message))

(defclass ^:abstract java.text.DateFormat [])

(defclass java.text.SimpleDateFormat :extends DateFormat
  [^String pattern parts ^:mutable ^TimeZone zone]
  (toPattern [this] pattern)
  (getTimeZone [this] zone)
  (setTimeZone [this ^TimeZone other] (set! zone other) nil)
  (format [this date]
    (time-format parts (.atZone (Instant/ofEpochMilli (if (instance? Date date) (.getTime date) date)) (.-zone zone))))
  (parse [this text]
    (let [fields (or (time-fields-by-pattern parts text)
                     (throw (ParseException. (str "Unparseable date: \"" text "\"") 0)))
          defaults (merge {\y "1970" \M "1" \d "1" \V (.-id (.-zone zone))} (when-not (get fields \h) {\H "0"}))]
      (Date/from (.toInstant ^ZonedDateTime (zoned-of-fields (merge defaults fields)))))))

(defn SimpleDateFormat/new
  ([pattern] (wasm/new SimpleDateFormat pattern (time-pattern-parts pattern) (TimeZone/getDefault)))
  ([pattern locale]
   (check-week-locale (time-pattern-parts pattern) locale)
   (SimpleDateFormat. pattern)))
