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
  "Unsupported: Clove has no java.util.Calendar."
  [cs]
  (throw (UnsupportedOperationException. "Clove has no java.util.Calendar: use read-instant-date")))

(defn read-instant-timestamp
  "Unsupported: Clove has no java.sql.Timestamp."
  [cs]
  (throw (UnsupportedOperationException. "Clove has no java.sql.Timestamp: use read-instant-date")))
