(in-ns 'clojure.core)

;; java.time: zones, whose rules are the host's, and the times that have one.

(defhost host-system-zone "time/systemZone" [] String)
(defhost host-zone-name "time/zoneName" [String double] String?)
(defhost host-zone-offset "time/zoneOffset" [String double] i32)

(defclass ^:abstract java.time.ZoneId :implements [Serializable]
  [^String id]
  (getId [this] id)
  (offsetAt ^ZoneOffset [this ^long second] (ZoneOffset/ofTotalSeconds (host-zone-offset id second)))
  (nameAt [this ^long second] (host-zone-name id second))
  (equals [this other] (and (instance? ZoneId other) (string-equals id (.-id other))))
  (hashCode [this] (string-hash id))
  (toString [this] id))

(defclass java.time.ZoneRegion :extends ZoneId [])

(defclass java.time.ZoneOffset :extends ZoneId
  [^long seconds]
  (getTotalSeconds ^long [this] seconds)
  (offsetAt [this second] this)
  (nameAt [this second] id))

(def ZoneOffset/UTC (wasm/new ZoneOffset "Z" 0))

(defn ZoneOffset/ofTotalSeconds ^ZoneOffset [^long seconds]
  (let [size (abs seconds)]
    (cond
      (zero? size) ZoneOffset/UTC
      (> size 64800) (throw (DateTimeException. "Zone offset not in valid range: -18:00 to +18:00"))
      :else (let [clock (wasm/new LocalTime (* size (long nanos-per-second)))]
              (wasm/new ZoneOffset (str (if (neg? seconds) "-" "+") clock) seconds)))))

(defn ZoneOffset/ofHours [^long hours]
  (ZoneOffset/ofTotalSeconds (* 3600 hours)))

(defn ZoneOffset/ofHoursMinutes [^long hours ^long minutes]
  (ZoneOffset/ofTotalSeconds (+ (* 3600 hours) (* 60 minutes))))

(defn ZoneOffset/of ^ZoneOffset [^String id]
  (if-let [[_ sign hours minutes] (re-matches #"Z|([-+])(\d\d?)(?::?(\d\d))?" id)]
    (ZoneOffset/ofHoursMinutes (Long/parseLong (str sign (or hours 0))) (Long/parseLong (str sign (or minutes 0))))
    (throw (DateTimeException. (str "Invalid ID for ZoneOffset, invalid format: " id)))))

(defclass java.time.zone.ZoneRulesException :extends DateTimeException [])

(defn ZoneId/of ^ZoneId [^String id]
  (cond
    (or (= id "Z") (.startsWith id "+") (.startsWith id "-")) (ZoneOffset/of id)
    (host-zone-name id 0.0) (wasm/new ZoneRegion id)
    :else (throw (wasm/new ZoneRulesException (str "Unknown time-zone ID: " id)))))

(defn ZoneId/systemDefault ^ZoneId []
  (wasm/new ZoneRegion (host-system-zone)))

(defclass java.time.ZonedDateTime :implements [Temporal Dated Clocked Comparable Serializable]
  [^LocalDateTime local ^ZoneOffset offset ^ZoneId zone]
  (getOffset [this] offset)
  (getZone [this] zone)
  (toLocalDateTime ^LocalDateTime [this] local)
  (toLocalDate [this] (.toLocalDate local))
  (toLocalTime [this] (.toLocalTime local))
  (toInstant ^Instant [this] (.toInstant local offset))
  (toEpochSecond ^long [this] (.getEpochSecond (.toInstant this)))
  (sinceEpoch [this] (.sinceEpoch (.toInstant this)))
  (withZoneSameInstant [this other] (ZonedDateTime/ofInstant (.toInstant this) other))
  (withZoneSameLocal [this other] (ZonedDateTime/of local other))
  (truncatedTo [this unit] (ZonedDateTime/of (.truncatedTo local unit) zone))
  (plus [this amount ^ChronoUnit unit]
    (if (.isDateBased unit)
      (ZonedDateTime/of (.plus local amount unit) zone)
      (ZonedDateTime/ofInstant (.plus (.toInstant this) amount unit) zone)))
  (until [this ^ZonedDateTime end ^ChronoUnit unit]
    (if (.isDateBased unit)
      (.until local (LocalDateTime/ofInstant (.toInstant end) zone) unit)
      (.until (.toInstant this) end unit)))
  (compareTo [this ^ZonedDateTime other]
    (let [order (.compareTo (.toInstant this) (.toInstant other))]
      (if (zero? order) (.compareTo local (.-local other)) order)))
  (equals [this other]
    (and (instance? ZonedDateTime other) (zero? (.compareTo this other)) (.equals zone (.-zone other))))
  (hashCode [this] (wasm/i32.xor (.hashCode local) (.hashCode zone)))
  (toString [this] (str local offset (when-not (instance? ZoneOffset zone) (str "[" zone "]")))))

(defn ZonedDateTime/ofInstant ^ZonedDateTime [^Instant instant ^ZoneId zone]
  (let [offset (.offsetAt zone (.getEpochSecond instant))
        local (wasm/new LocalDateTime (.plusSeconds (.-elapsed instant) (.-seconds offset)))]
    (wasm/new ZonedDateTime local offset zone)))

(defn ZonedDateTime/of
  (^ZonedDateTime [^LocalDateTime local ^ZoneId zone]
   ;; Where clocks go back or forward, the offset from before the change applies.
   (let [offset-near (fn [^long days]
                       (.offsetAt zone (+ (.-seconds (.-elapsed local)) (* days (long seconds-per-day)))))
         ^ZonedDateTime earlier (ZonedDateTime/ofInstant (.toInstant local (offset-near -1)) zone)
         ^ZonedDateTime later (ZonedDateTime/ofInstant (.toInstant local (offset-near 1)) zone)]
     (if (and (.equals local (.-local later)) (not (.equals local (.-local earlier)))) later earlier)))
  (^ZonedDateTime [date time zone] (ZonedDateTime/of (LocalDateTime/of date time) zone))
  (^ZonedDateTime [year month day hour minute second nano zone]
   (ZonedDateTime/of (LocalDateTime/of year month day hour minute second nano) zone)))

(defn ZonedDateTime/now
  ([] (ZonedDateTime/now (ZoneId/systemDefault)))
  ([zone] (ZonedDateTime/ofInstant (Instant/now) zone)))

(defclass java.util.TimeZone :implements [Serializable]
  [^String id ^ZoneId zone]
  (getID [this] id)
  (toZoneId [this] zone)
  (getOffset ^long [this ^long milliseconds] (* 1000 (.-seconds (.offsetAt zone (Math/floorDiv milliseconds 1000)))))
  (equals [this other] (and (instance? TimeZone other) (string-equals id (.-id other))))
  (hashCode [this] (string-hash id)))

(defn TimeZone/getTimeZone ^TimeZone [id]
  (cond
    (instance? ZoneId id) (wasm/new TimeZone (.-id id) id)
    (re-matches #"GMT[-+].*" id) (wasm/new TimeZone id (ZoneOffset/of (subs id 3)))
    (host-zone-name id 0.0) (wasm/new TimeZone id (wasm/new ZoneRegion id))
    :else (recur "GMT")))

(defn TimeZone/getDefault ^TimeZone []
  (TimeZone/getTimeZone (ZoneId/systemDefault)))
