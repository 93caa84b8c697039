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
  (hashCode [this] seconds)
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

;; What ZonedDateTime and OffsetDateTime share. Each gives `withLocal` and `withInstant`, which keep the zone.
(defclass ^:abstract clove.lang.OffsetTimeline :implements [Temporal Dated Clocked Comparable Serializable]
  [^LocalDateTime local ^ZoneOffset offset ^ZoneId zone]
  (getOffset [this] offset)
  (toLocalDateTime ^LocalDateTime [this] local)
  (toLocalDate [this] (.toLocalDate local))
  (toLocalTime [this] (.toLocalTime local))
  (toInstant ^Instant [this] (.toInstant local offset))
  (toEpochSecond ^long [this] (.getEpochSecond (.toInstant this)))
  (sinceEpoch [this] (.sinceEpoch (.toInstant this)))
  (withDate [this date] (.withLocal this (.withDate local date)))
  (truncatedTo [this unit] (.withLocal this (.truncatedTo local unit)))
  (plus [this amount ^ChronoUnit unit]
    (if (.isDateBased unit)
      (.withLocal this (.plus local amount unit))
      (.withInstant this (.plus (.toInstant this) amount unit))))
  (until [this ^OffsetTimeline end ^ChronoUnit unit]
    (if (.isDateBased unit)
      (.until local (LocalDateTime/ofInstant (.toInstant end) zone) unit)
      (.until (.toInstant this) end unit)))
  (compareTo [this ^OffsetTimeline other]
    (let [order (.compareTo (.toInstant this) (.toInstant other))]
      (if (zero? order) (.compareTo local (.-local other)) order)))
  (hashCode [this] (wasm/i32.xor (.hashCode local) (.hashCode zone)))
  (toString [this] (str local offset (when-not (instance? ZoneOffset zone) (str "[" zone "]")))))

(defclass java.time.ZonedDateTime :extends OffsetTimeline []
  (getZone [this] zone)
  (withLocal [this ^LocalDateTime other]
    ;; In an hour that is repeated, the offset stays what it was.
    (let [same-offset (ZonedDateTime/ofInstant (.toInstant other offset) zone)]
      (if (.equals other (.-local same-offset)) same-offset (ZonedDateTime/of other zone))))
  (withInstant [this instant] (ZonedDateTime/ofInstant instant zone))
  (withZoneSameInstant [this other] (ZonedDateTime/ofInstant (.toInstant this) other))
  (withZoneSameLocal [this other] (ZonedDateTime/of local other))
  (toOffsetDateTime [this] (OffsetDateTime/of local offset))
  (equals [this other]
    (and (instance? ZonedDateTime other) (zero? (.compareTo this other)) (.equals zone (.-zone other)))))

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
  (^ZonedDateTime [] (ZonedDateTime/now (ZoneId/systemDefault)))
  (^ZonedDateTime [source]
   (if (instance? Clock source)
     (ZonedDateTime/ofInstant (.instant source) (.getZone source))
     (ZonedDateTime/ofInstant (Instant/now) source))))

(defclass java.time.OffsetDateTime :extends OffsetTimeline []
  (withLocal [this other] (OffsetDateTime/of other offset))
  (withInstant [this instant] (OffsetDateTime/ofInstant instant offset))
  (withOffsetSameInstant [this ^ZoneOffset other] (OffsetDateTime/ofInstant (.toInstant this) other))
  (withOffsetSameLocal [this other] (OffsetDateTime/of local other))
  (atZoneSameInstant [this other] (ZonedDateTime/ofInstant (.toInstant this) other))
  (atZoneSimilarLocal [this other] (.withLocal (wasm/new ZonedDateTime local offset other) local))
  (toZonedDateTime [this] (wasm/new ZonedDateTime local offset offset))
  (equals [this other] (and (instance? OffsetDateTime other) (zero? (.compareTo this other)))))

(defn OffsetDateTime/of
  ([local ^ZoneOffset offset] (wasm/new OffsetDateTime local offset offset))
  ([date time offset] (OffsetDateTime/of (LocalDateTime/of date time) offset))
  ([year month day hour minute second nano offset]
   (OffsetDateTime/of (LocalDateTime/of year month day hour minute second nano) offset)))

(defn OffsetDateTime/ofInstant [instant zone] (.toOffsetDateTime (ZonedDateTime/ofInstant instant zone)))
(defn OffsetDateTime/now [& source] (.toOffsetDateTime ^ZonedDateTime (apply ZonedDateTime/now source)))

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
