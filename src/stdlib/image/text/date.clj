(in-ns 'clojure.core)

(defhost date-start-of-day "date/startOfDay" [i32 i32 i32] double)
(defhost date-zone-lag "date/zoneLag" [double] i32)
(defhost date-local-field "date/localField" [double i32] i32)
(defhost date-lay-out "date/layOut" [double String] String)
(defhost host-inst-text "date/instText" [double] String)
(defhost date-parse-timestamp "date/parseTimestamp" [String] extern)

(defclass ^:open java.util.Date :implements [Comparable Cloneable Serializable]
  [^:mutable ^long time]
  (getTime ^long [this] time)
  (setTime [this ^long milliseconds] (set! time milliseconds) nil)
  (before ^boolean [this ^Date other] (< time (.-time other)))
  (after ^boolean [this ^Date other] (> time (.-time other)))
  (compareTo ^long [this other] (Long/compare time (.-time ^Date other)))
  (equals ^boolean [this other] (if (instance? Date other) (== time (.-time other)) false))
  (hashCode ^long [this] (wasm/i32.xor time (bit-shift-right time 32)))
  (clone [this] (wasm/new Date time))
  (toString ^String [this] (date-lay-out (double time) "c"))
  (getYear ^long [this] (- (date-local-field (double time) 0) 1900))
  (getMonth ^long [this] (date-local-field (double time) 1))
  (getDate ^long [this] (date-local-field (double time) 2))
  (getHours ^long [this] (date-local-field (double time) 3))
  (getMinutes ^long [this] (date-local-field (double time) 4))
  (getSeconds ^long [this] (date-local-field (double time) 5))
  (getDay ^long [this] (date-local-field (double time) 7))
  (getTimezoneOffset ^long [this] (date-zone-lag (double time))))

(defn- date-utc-time
  "Milliseconds since 1970 for these fields in UTC. Months count from 0."
  ^long [^long year ^long month ^long day ^long hour ^long minute ^long second]
  (+ (long (date-start-of-day year month day)) (* 1000 (+ second (* 60 (+ minute (* 60 hour)))))))

(defn Date/UTC ^long [^long year ^long month ^long day ^long hour ^long minute ^long second]
  (date-utc-time (+ year 1900) month day hour minute second))

(defn Date/new
  (^Date [] (wasm/new Date (System/currentTimeMillis)))
  (^Date [time]
   (when (instance? String time)
     (throw (UnsupportedOperationException.
             "Clove cannot make a Date from a string: use clojure.instant/read-instant-date")))
   (wasm/new Date (to-long time)))
  (^Date [year month day] (Date. year month day 0 0 0))
  (^Date [year month day hour minute] (Date. year month day hour minute 0))
  (^Date [^long year ^long month ^long day ^long hour ^long minute ^long second]
   ;; The zone's lag depends on the instant, so a first guess at the instant comes first.
   (let [local (Date/UTC year month day hour minute second)
         guess (+ local (* 60000 (date-zone-lag (double local))))]
     (wasm/new Date (+ local (* 60000 (date-zone-lag (double guess))))))))

(defn- date-inst-text
  "The text that follows #inst, without its quotes."
  ^String [^Date date]
  (host-inst-text (double (.-time date))))

(defn- timestamp-fields
  "Year, month, day, hour, minute, second, nanosecond, and the offset's sign, hours and minutes."
  ^objects [^String text]
  (let [fields (host-strings->array (date-parse-timestamp text))]
    (when (zero? (wasm/array-length fields))
      (throw (RuntimeException. (string-concat "Unrecognized date/time syntax: " text))))
    (dotimes [i 10]
      (wasm/array-set fields i (Long/parseLong (wasm/array-get fields i))))
    fields))

(defn- ^:inline timestamp-field ^long [^objects fields ^long index]
  (to-long (wasm/array-get fields index)))

(defn- timestamp-days-in-month ^long [^long year ^long month]
  (case month
    2 (if (zero? (rem year (if (zero? (rem year 100)) 400 4))) 29 28)
    (4 6 9 11) 30
    31))

(defn- check-timestamp-field [^objects fields ^long index ^String name ^long lowest ^long highest]
  (when-not (<= lowest (timestamp-field fields index) highest)
    (throw (RuntimeException. (str (str "failed: (<= " lowest " " name " ") highest ")")))))

(defn- check-timestamp [^objects fields]
  (doto fields
    (check-timestamp-field 1 "months" 1 12)
    (check-timestamp-field 2 "days" 1 (timestamp-days-in-month (timestamp-field fields 0) (timestamp-field fields 1)))
    (check-timestamp-field 3 "hours" 0 23)
    (check-timestamp-field 4 "minutes" 0 59)
    (check-timestamp-field 5 "seconds" 0 (if (== (timestamp-field fields 4) 59) 60 59))
    (check-timestamp-field 6 "nanoseconds" 0 999999999)
    (check-timestamp-field 7 "offset-sign" -1 1)
    (check-timestamp-field 8 "offset-hours" 0 23)
    (check-timestamp-field 9 "offset-minutes" 0 59)))

(defn- date-from-inst-string ^Date [text]
  (let [fields (timestamp-fields (char-sequence-text text))
        offset (* (timestamp-field fields 7) (+ (* 60 (timestamp-field fields 8)) (timestamp-field fields 9)))]
    (check-timestamp fields)
    (wasm/new Date (+ (date-utc-time (timestamp-field fields 0)
                                     (dec (timestamp-field fields 1))
                                     (timestamp-field fields 2)
                                     (timestamp-field fields 3)
                                     (- (timestamp-field fields 4) offset)
                                     (timestamp-field fields 5))
                      (quot (timestamp-field fields 6) 1000000)))))
