(in-ns 'clojure.core)

;; java.time: instants, durations and their units.

(defclass ^:open java.time.DateTimeException :extends RuntimeException [])
(defn DateTimeException/new [message]
  (wasm/new DateTimeException message))

(defclass java.time.temporal.UnsupportedTemporalTypeException :extends DateTimeException [])

(defn- throw-unsupported-temporal ^never [^String kind what]
  (throw (wasm/new UnsupportedTemporalTypeException (str "Unsupported " kind ": " what))))

(def ^:private nanos-per-second 1000000000)
(def ^:private seconds-per-day 86400)

(definterface java.time.temporal.TemporalAccessor)

;; Each gives `sinceEpoch`, a Duration, and `plus` and `until` by unit. The rest follows from those.
(definterface java.time.temporal.Temporal :extends [TemporalAccessor]
  (plus [^long amount unit])
  (until ^long [end unit]))

(extend-class Temporal
  (plus [this amount]
    (if (instance? Period amount)
      (.addTo amount this)
      (.plusNanos (.plusSeconds this (.-seconds ^Duration amount)) (.-nanos ^Duration amount))))
  (minus [this amount] (.plus this (if (instance? Period amount) (.negated amount) (.negated ^Duration amount))))
  (minus [this ^long amount unit] (.plus this (- amount) unit))
  (isBefore ^boolean [this other] (.isNegative (Duration/between other this)))
  (isEqual ^boolean [this other] (.isZero (Duration/between other this)))
  (isAfter ^boolean [this other] (.isBefore other this))
  (format [this ^DateTimeFormatter formatter] (.format formatter this))
  (plusNanos [this ^long n] (.plus this n ChronoUnit/NANOS))
  (plusMillis [this ^long n] (.plus this n ChronoUnit/MILLIS))
  (plusSeconds [this ^long n] (.plus this n ChronoUnit/SECONDS))
  (plusMinutes [this ^long n] (.plus this n ChronoUnit/MINUTES))
  (plusHours [this ^long n] (.plus this n ChronoUnit/HOURS))
  (plusDays [this ^long n] (.plus this n ChronoUnit/DAYS))
  (plusWeeks [this ^long n] (.plus this n ChronoUnit/WEEKS))
  (plusMonths [this ^long n] (.plus this n ChronoUnit/MONTHS))
  (plusYears [this ^long n] (.plus this n ChronoUnit/YEARS))
  (minusNanos [this ^long n] (.plusNanos this (- n)))
  (minusMillis [this ^long n] (.plusMillis this (- n)))
  (minusSeconds [this ^long n] (.plusSeconds this (- n)))
  (minusMinutes [this ^long n] (.plusMinutes this (- n)))
  (minusHours [this ^long n] (.plusHours this (- n)))
  (minusDays [this ^long n] (.plusDays this (- n)))
  (minusWeeks [this ^long n] (.plusWeeks this (- n)))
  (minusMonths [this ^long n] (.plusMonths this (- n)))
  (minusYears [this ^long n] (.plusYears this (- n))))

;; A unit is so many nanoseconds, seconds or months. The other two are zero.
(defclass java.time.temporal.ChronoUnit [^String label ^long nanos ^long seconds ^long months]
  (toString [this] label)
  (name [this] (.toUpperCase label))
  (between ^long [this ^Temporal start end] (.until start end this))
  (isDateBased ^boolean [this] (or (pos? months) (>= seconds 86400))))

(def ChronoUnit/NANOS (wasm/new ChronoUnit "Nanos" 1 0 0))
(def ChronoUnit/MICROS (wasm/new ChronoUnit "Micros" 1000 0 0))
(def ChronoUnit/MILLIS (wasm/new ChronoUnit "Millis" 1000000 0 0))
(def ChronoUnit/SECONDS (wasm/new ChronoUnit "Seconds" 0 1 0))
(def ChronoUnit/MINUTES (wasm/new ChronoUnit "Minutes" 0 60 0))
(def ChronoUnit/HOURS (wasm/new ChronoUnit "Hours" 0 3600 0))
(def ChronoUnit/DAYS (wasm/new ChronoUnit "Days" 0 86400 0))
(def ChronoUnit/WEEKS (wasm/new ChronoUnit "Weeks" 0 604800 0))
(def ChronoUnit/MONTHS (wasm/new ChronoUnit "Months" 0 0 1))
(def ChronoUnit/YEARS (wasm/new ChronoUnit "Years" 0 0 12))

(defn- zero-padded ^String [^long value ^long width]
  (loop [text (long->string value)]
    (if (< (string-length text) width) (recur (string-concat "0" text)) text)))

(defn- duration-text ^String [^long seconds ^long nanos]
  (let [negative? (neg? seconds)
        ^Duration size (if negative? (Duration/ofSeconds (- seconds) (- nanos)) (Duration/ofSeconds seconds nanos))
        part (fn [amount letter] (when-not (= amount "0") (str (when negative? "-") amount letter)))
        fraction (when (pos? nanos)
                   (loop [digits (zero-padded (.-nanos size) 9)]
                     (if (string-ends-with? digits "0")
                       (recur (string-slice digits 0 (dec (string-length digits))))
                       (str "." digits))))]
    (if (.isZero size)
      "PT0S"
      (str "PT"
           (part (str (.toHours size)) "H")
           (part (str (.toMinutesPart size)) "M")
           (part (str (.toSecondsPart size) fraction) "S")))))

(defclass java.time.Duration :implements [Comparable Serializable]
  [^long seconds ^long nanos]
  (getSeconds ^long [this] seconds)
  (getNano ^long [this] nanos)
  (toNanos ^long [this] (.wholeUnits this ChronoUnit/NANOS))
  (toMillis ^long [this] (.wholeUnits this ChronoUnit/MILLIS))
  (toSeconds ^long [this] seconds)
  (toMinutes ^long [this] (quot seconds 60))
  (toHours ^long [this] (quot seconds 3600))
  (toDays ^long [this] (quot seconds 86400))
  (toMillisPart ^long [this] (quot nanos 1000000))
  (toSecondsPart ^long [this] (rem seconds 60))
  (toMinutesPart ^long [this] (rem (.toMinutes this) 60))
  (toHoursPart ^long [this] (rem (.toHours this) 24))
  (isZero ^boolean [this] (and (zero? seconds) (zero? nanos)))
  (isNegative ^boolean [this] (neg? seconds))
  (negated ^Duration [this] (.multipliedBy this -1))
  (abs [this] (if (neg? seconds) (.negated this) this))
  (multipliedBy ^Duration [this ^long n] (Duration/ofSeconds (* seconds n) (* nanos n)))
  (plus ^Duration [this ^Duration other] (Duration/ofSeconds (+ seconds (.-seconds other)) (+ nanos (.-nanos other))))
  (minus ^Duration [this ^Duration other] (.plus this (.negated other)))
  (plusMillis [this ^long n] (.plus this (Duration/ofMillis n)))
  (plusSeconds [this ^long n] (.plus this (Duration/ofSeconds n)))
  (plusMinutes [this ^long n] (.plus this (Duration/ofMinutes n)))
  (plusHours [this ^long n] (.plus this (Duration/ofHours n)))
  (plusDays [this ^long n] (.plus this (Duration/ofDays n)))
  (wholeUnits ^long [this ^ChronoUnit unit]
    (cond
      (pos? (.-months unit)) (throw-unsupported-temporal "unit" unit)
      (and (neg? seconds) (pos? nanos)) (- (.wholeUnits (.negated this) unit))
      (pos? (.-seconds unit)) (quot seconds (.-seconds unit))
      :else (+ (* seconds (quot (long nanos-per-second) (.-nanos unit))) (quot nanos (.-nanos unit)))))
  (compareTo [this ^Duration other]
    (if (== seconds (.-seconds other)) (- nanos (.-nanos other)) (Long/compare seconds (.-seconds other))))
  (equals [this other] (and (instance? Duration other) (zero? (.compareTo this other))))
  (hashCode [this] (wasm/i32.add (Long/hashCode seconds) (wasm/i32.mul 51 nanos)))
  (toString [this] (duration-text seconds nanos)))

(defn Duration/ofSeconds
  (^Duration [^long seconds] (wasm/new Duration seconds 0))
  (^Duration [^long seconds ^long nanos]
   (wasm/new Duration (+ seconds (Math/floorDiv nanos nanos-per-second)) (Math/floorMod nanos nanos-per-second))))

(defn Duration/of ^Duration [^long amount ^ChronoUnit unit]
  (cond
    (pos? (.-months unit)) (throw-unsupported-temporal "unit" unit)
    (pos? (.-seconds unit)) (Duration/ofSeconds (* amount (.-seconds unit)))
    :else (let [per-second (quot (long nanos-per-second) (.-nanos unit))]
            (Duration/ofSeconds (quot amount per-second) (* (rem amount per-second) (.-nanos unit))))))

(def Duration/ZERO (wasm/new Duration 0 0))
(defn Duration/ofNanos ^Duration [n] (Duration/of n ChronoUnit/NANOS))
(defn Duration/ofMillis ^Duration [n] (Duration/of n ChronoUnit/MILLIS))
(defn Duration/ofMinutes ^Duration [n] (Duration/of n ChronoUnit/MINUTES))
(defn Duration/ofHours ^Duration [n] (Duration/of n ChronoUnit/HOURS))
(defn Duration/ofDays ^Duration [n] (Duration/of n ChronoUnit/DAYS))

(defn Duration/between ^Duration [start end]
  (.minus ^Duration (.sinceEpoch end) (.sinceEpoch start)))

(defn- duration-truncated ^Duration [^Duration span ^ChronoUnit unit]
  (if (pos? (.-nanos unit))
    (Duration/ofSeconds (.-seconds span) (- (.-nanos span) (rem (.-nanos span) (.-nanos unit))))
    (Duration/of (Math/floorDiv (.-seconds span) (.-seconds (Duration/of 1 unit))) unit)))

(defclass java.time.Instant :implements [Temporal Comparable Serializable clojure.core.Inst]
  [^Duration elapsed]
  (sinceEpoch [this] elapsed)
  (inst_ms* [this] (.toEpochMilli this))
  (getEpochSecond ^long [this] (.-seconds elapsed))
  (getNano ^long [this] (.-nanos elapsed))
  (toEpochMilli ^long [this] (+ (* 1000 (.-seconds elapsed)) (quot (.-nanos elapsed) 1000000)))
  (plus [this amount unit] (wasm/new Instant (.plus elapsed (Duration/of amount unit))))
  (until [this end unit] (.wholeUnits (Duration/between this end) unit))
  (truncatedTo [this unit] (wasm/new Instant (duration-truncated elapsed unit)))
  (atZone [this zone] (ZonedDateTime/ofInstant this zone))
  (atOffset [this ^ZoneOffset offset] (OffsetDateTime/ofInstant this offset))
  (compareTo [this ^Instant other] (.compareTo elapsed (.-elapsed other)))
  (equals [this other] (and (instance? Instant other) (.equals elapsed (.-elapsed other))))
  (hashCode [this] (.hashCode elapsed))
  (toString [this]
    (let [^LocalDateTime utc (wasm/new LocalDateTime elapsed)]
      (str (.toLocalDate utc) "T" (clock-text (.toLocalTime utc) true) "Z"))))

(def Instant/EPOCH (wasm/new Instant (wasm/new Duration 0 0)))

(defn Instant/ofEpochSecond
  (^Instant [seconds] (wasm/new Instant (Duration/ofSeconds seconds)))
  (^Instant [seconds nanos] (wasm/new Instant (Duration/ofSeconds seconds nanos))))

(defn Instant/ofEpochMilli ^Instant [milliseconds]
  (wasm/new Instant (Duration/ofMillis milliseconds)))

(defn Instant/now
  (^Instant [] (Instant/ofEpochMilli (System/currentTimeMillis)))
  (^Instant [^Clock clock] (.instant clock)))

(defn Instant/parse ^Instant [text]
  (.toInstant ^ZonedDateTime (ZonedDateTime/parse text)))

(extend-class Date
  (toInstant ^Instant [this] (Instant/ofEpochMilli (.getTime this))))

(defn Date/from ^Date [^Instant instant]
  (wasm/new Date (.toEpochMilli instant)))
