(in-ns 'clojure.core)

;; The dates of java.sql, which libraries that write data extend their protocols to.

(defn- date-as-local ^LocalDateTime [^Date date]
  (LocalDateTime/ofInstant (Instant/ofEpochMilli (.getTime date)) (ZoneId/systemDefault)))

(defn- local-epoch-milli ^long [^LocalDateTime local]
  (.toEpochMilli (.toInstant (ZonedDateTime/of local (ZoneId/systemDefault)))))

(defclass ^:by-full-name java.sql.Date :extends Date []
  (toLocalDate [this] (.toLocalDate (date-as-local this)))
  (toInstant [this] (throw (UnsupportedOperationException.)))
  (toString [this] (str (.toLocalDate this))))

(defn java.sql.Date/new
  ([^long milliseconds] (wasm/new java.sql.Date milliseconds))
  ([year month day] (wasm/new java.sql.Date (.getTime (Date. year month day)))))

(defn java.sql.Date/valueOf [date]
  (let [^LocalDate day (if (string? date) (LocalDate/parse date) date)]
    (wasm/new java.sql.Date (local-epoch-milli (.atStartOfDay day)))))

;; It keeps milliseconds, where Java's keeps nanoseconds.
(defclass java.sql.Timestamp :extends Date []
  (getNanos ^long [this] (.getNano (.toInstant this)))
  (toLocalDateTime [this] (date-as-local this))
  (printOn [this ^Writer w]
    (print-between "#inst \"" (.replace (date-inst-text this) "-00:00" "000000-00:00") "\"" w))
  (toString [this]
    (let [local (date-as-local this)]
      (str (iso-date-text local) " " (iso-clock-text local) (when (zero? (.getNanos this)) ".0")))))

(defn Timestamp/new [^long milliseconds] (wasm/new Timestamp milliseconds))
(defn Timestamp/from [^Instant instant] (wasm/new Timestamp (.toEpochMilli instant)))

(defn Timestamp/valueOf [time]
  (let [local (if (string? time) (LocalDateTime/parse (.replace ^String time " " "T")) time)]
    (wasm/new Timestamp (local-epoch-milli local))))
