(ns clojure.instant
  "Reads RFC 3339 timestamps, as #inst does.")

(defn parse-timestamp
  "Calls new-instant with the ten fields of the timestamp cs: years, months, days, hours, minutes, seconds,
  nanoseconds, and the offset's sign, hours and minutes. Parts left off the end take their lowest values."
  [new-instant cs]
  (apply new-instant (timestamp-fields (char-sequence-text cs))))

(defn validated
  "Wraps a function of a timestamp's ten fields so that it throws if one of them is out of range."
  [new-instance]
  (fn [years months days hours minutes seconds nanoseconds offset-sign offset-hours offset-minutes]
    (let [fields (wasm/array-of objects years months days hours minutes seconds nanoseconds
                                offset-sign offset-hours offset-minutes)]
      (check-timestamp fields)
      (apply new-instance fields))))

(defn read-instant-date
  "The Date for a timestamp."
  [cs]
  (date-from-inst-string cs))

(defn read-instant-calendar
  "The Calendar for a timestamp, in the zone of its offset."
  [cs]
  (let [fields (timestamp-fields (char-sequence-text cs))
        sign (timestamp-field fields 7)
        offset (ZoneOffset/ofHoursMinutes (* sign (timestamp-field fields 8)) (* sign (timestamp-field fields 9)))]
    (GregorianCalendar/from (.atZone (.toInstant (date-from-inst-string cs)) offset))))

(defn read-instant-timestamp
  "The java.sql.Timestamp for a timestamp, to the millisecond."
  [cs]
  (Timestamp. (.getTime (date-from-inst-string cs))))
