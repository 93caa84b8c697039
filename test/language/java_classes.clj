;; tags: large
(ns java-classes
  (:require [clojure.instant :as instant]
            [support.check :refer [check check-class]])
  (:import [clojure.lang Numbers RT]
           [java.io StringReader Writer]
           [java.nio ByteBuffer]
           [java.text DecimalFormat Normalizer Normalizer$Form SimpleDateFormat]
           [java.time DayOfWeek Duration Instant LocalDate LocalDateTime LocalTime ZonedDateTime ZoneId ZoneOffset]
           [java.time.format DateTimeFormatter]
           [java.time.temporal ChronoUnit]
           [java.util Base64 BitSet Calendar GregorianCalendar Optional Properties Scanner StringJoiner
            StringTokenizer TimeZone]))

(defn texts [& values] (mapv str values))

;; java.time
(def moment (Instant/parse "2021-03-14T06:30:15.250Z"))
(def day (LocalDate/of 2020 1 31))
(def new-york (ZoneId/of "America/New_York"))
(check (texts moment Instant/EPOCH (Instant/ofEpochMilli -1) (.plusSeconds moment 45) (.minus moment 2 ChronoUnit/DAYS)
              (.truncatedTo moment ChronoUnit/HOURS) (.plus moment (Duration/ofNanos 1))))
(check [(inst-ms moment) (inst? moment) (java.util.Date/from moment) (= moment (.toInstant #inst "2021-03-14T06:30:15.25"))
        (.isBefore Instant/EPOCH moment) (compare moment moment) (hash moment) (hash day)])
(check (texts Duration/ZERO (Duration/ofMillis 3723400) (Duration/ofMillis -1500) (Duration/ofDays 2)
              (Duration/between moment Instant/EPOCH) (.toMillis (Duration/ofNanos -2500000))))
(check (texts (.plusMonths day 1) (.minusYears day 2021) (.plusWeeks day 5) (.getDayOfWeek day) (.getMonth day)
              (.getDayOfYear (.plusDays day 335)) (.toEpochDay day) (.lengthOfMonth day) (.withDayOfMonth day 1)))
(check (for [unit [ChronoUnit/DAYS ChronoUnit/WEEKS ChronoUnit/MONTHS ChronoUnit/YEARS]]
         [(.between unit day (LocalDate/parse "2022-01-30")) (.between unit (LocalDate/parse "2022-03-01") day)]))
(check [(= DayOfWeek/FRIDAY (.getDayOfWeek day)) (.isLeapYear day) (.isAfter day day) (.getValue DayOfWeek/SUNDAY)])
(check (LocalDate/of 2021 2 29))
(check (LocalDate/of 2021 13 1))
(check (LocalDate/parse "2021-04-31"))
(check-class (LocalDate/parse "yesterday"))
(check (.plus moment 1 ChronoUnit/MONTHS))
(check (texts (.plusHours (LocalTime/of 23 5) 2) (.atTime day 1 2 3) (.plusMinutes (LocalDateTime/parse "1969-12-31T23:59") 1)))
(check (texts (.atZone moment new-york) (.plusHours (.atZone moment new-york) 1) (.atZone moment ZoneOffset/UTC)
              (ZonedDateTime/of 2021 3 14 2 30 0 0 new-york) (ZonedDateTime/of 2021 11 7 1 30 0 0 new-york)
              (.toInstant (ZonedDateTime/parse "2021-01-01T00:00+05:30"))))
(check (ZoneId/of "Nowhere/Land"))
(check (for [pattern ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX" "EEE, d MMM yy h:mm a z" "EEEE MMMM D 'o''clock' Z VV"]]
         (.format (.atZone moment new-york) (DateTimeFormatter/ofPattern pattern))))
(check (.format (DateTimeFormatter/ofPattern "HH") day))
(check (texts (LocalDate/parse "5 March 2019" (DateTimeFormatter/ofPattern "d MMMM yyyy"))
              (.format DateTimeFormatter/ISO_OFFSET_DATE_TIME (.atZone moment new-york))))
(check (let [formatter (doto (SimpleDateFormat. "dd/MM/yyyy HH:mm") (.setTimeZone (TimeZone/getTimeZone "GMT+02:00")))]
         [(.format formatter #inst "2000-12-31T23:00") (.parse formatter "02/03/2004 05:06")]))
(check (.parse (SimpleDateFormat. "yyyy") "soon"))
(check (texts (java.sql.Date/valueOf "2020-02-03") (java.sql.Timestamp/valueOf "2020-02-03 04:05:06.5")))
;; Calendar
(check (let [calendar (doto (GregorianCalendar. (TimeZone/getTimeZone "UTC")) (.clear) (.set 2021 0 31 13 5))]
         (doto calendar (.set Calendar/MONTH Calendar/FEBRUARY) (.set Calendar/DATE 3) (.add Calendar/HOUR 12))
         [(mapv #(.get calendar %) [1 2 5 6 7 9 10 11 12]) (.getActualMaximum calendar Calendar/DATE) (.getTime calendar)
          (doto calendar (.set Calendar/DATE 30))]))
(check [(instant/read-instant-calendar "2020-01-02T03:04-05:30") (instant/read-instant-timestamp "2020-01-02T03:04:05.6Z")])

;; Bytes and text
(check (for [pattern ["#,##0.00" "#.##" "000" "$#,###" "0.0%" "#.00"]]
         (mapv #(.format (DecimalFormat. pattern) %) [0 0.125 -1234567.891 5/2 1000M])))
(check [(.parse (DecimalFormat.) "1,234 m") (.parse (DecimalFormat.) "-0.5") (.format (DecimalFormat.) ##NaN)])
(check (let [buffer (doto (ByteBuffer/allocate 16) (.putInt -2) (.putDouble 1.5) (.put (byte-array [7])) (.flip))]
         [(str buffer) (vec (.array buffer)) (.getInt buffer) (.getDouble buffer) (.get buffer)
          (.getShort (.order buffer java.nio.ByteOrder/LITTLE_ENDIAN) 2)]))
(check (.getLong (ByteBuffer/allocate 4)))
(check (let [in (Scanner. " 12 x\r\n\n2.5 end")]
         [(.nextInt in) (.hasNextInt in) (.nextLine in) (.nextDouble in) (.next in) (.hasNext in)]))
(check [(iterator-seq (.useDelimiter (Scanner. "a,,b") ",")) (.next (.useDelimiter (Scanner. "a\nb") "\\A"))])
(check (.nextInt (Scanner. "x")))
(check (for [text ["" "a" "ab" "abc" "é?>~"] :let [encoded (.encodeToString (Base64/getEncoder) (.getBytes text "UTF-8"))]]
         [encoded (= text (String. (.decode (Base64/getDecoder) encoded) "UTF-8"))]))
(check (.encodeToString (.withoutPadding (Base64/getUrlEncoder)) (byte-array [-5 -1])))
(check (.decode (Base64/getDecoder) "a*b="))
(check (for [algorithm ["MD5" "SHA-256"]]
         (.toString (BigInteger. 1 (.digest (java.security.MessageDigest/getInstance algorithm) (.getBytes "clove"))) 16)))
(check (java.security.MessageDigest/getInstance "none"))
(check (let [random (java.security.SecureRandom.)] (= #{0 1 2} (set (repeatedly 200 #(.nextInt random 3))))))
(check [(enumeration-seq (StringTokenizer. " a  b\tc ")) (enumeration-seq (StringTokenizer. "1+22+" "+" true))])
(check (str (doto (StringJoiner. ", " "<" ">") (.add "a") (.add "b"))))
(check (count (Normalizer/normalize "é" Normalizer$Form/NFD)))
(check (into (sorted-map) (doto (Properties.) (.load (StringReader. "# no\na = 1\nb\\ c:x\\\n   y\\u0041\n\nd\n")))))

;; Small containers
(check (let [bits (doto (BitSet.) (.set 3) (.set 60 70) (.clear 64) (.flip 3))]
         [(str bits) (.cardinality bits) (.length bits) (.get bits 61) (.nextSetBit bits 64) (.nextClearBit bits 60)]))
(check (let [twice (reify java.util.function.Function (apply [_ x] (* 2 x)))]
         [(str (.map (Optional/of 2) twice)) (.orElse (Optional/empty) 1) (.computeIfAbsent (java.util.HashMap.) 4 twice)]))
(check (.get (java.lang.ref.SoftReference. :kept)))

;; Proxies
(check (let [recent (proxy [java.util.LinkedHashMap] [16 0.75 true] (removeEldestEntry [_] (> (count this) 2)))]
         (doseq [k [:a :b :a :c]] (.put recent k 1))
         (keys recent)))
(check (let [calls (atom [])]
         (doto (proxy [Writer] [] (write [& args] (swap! calls conj args)) (unknown [] 1)) (.write "ab") (.write "cd" 0 1))
         @calls))
(check (.nextInt (proxy [java.util.Random] [42]) 100))
(check (str (doto (proxy [java.io.StringWriter] [] (toString [] (let [^Writer this this] (str "<" (proxy-super toString) ">")))) (.write "x"))))
(check (ex-message (proxy [IllegalStateException] ["given"])))
(check (let [one (proxy [clojure.lang.ASeq] [{:m 1}] (first [] 1) (next [] nil))] [(meta one) (vec one)]))

;; What libraries rely on in the JVM's Clojure
(defprotocol Described (describe [x]))
(extend (class odd?) Described {:describe (fn [_] :odd)})
(extend-type clojure.lang.Fn Described (describe [_] :function))
(check [(class odd?) (class texts) (= (class odd?) (.getClass odd?)) (isa? (class odd?) clojure.lang.IFn)
        (instance? (class odd?) even?) (map describe [even? odd? even?])])
(check (let [[a b] (seq "]]")] (identical? a b)))
(check [(Numbers/add 1 2.0) (Numbers/compare 1 2) (RT/intCast 2.5) (contains? Compiler/specials 'if)])
(check (do (set! (. RT checkSpecAsserts) true) RT/checkSpecAsserts))
(check (format "%c" (.read (StringReader. "a"))))

(deftype Pairs [] java.util.Map clojure.lang.IPersistentMap)
(defmethod print-method Pairs [_ ^Writer out] (.write out "#pairs"))
(check (Pairs.))

(defn twice {:inline (fn [x] `[:inlined ~x]) :inline-arities #{1}} ([x] (* 2 x)) ([x y] (* 2 x y)))
(definline squared [x] `(let [x# ~x] (* x# x#)))
(check [(twice 1) (twice 1 2) (map twice [1]) (let [twice inc] (twice 1)) (squared 3) (map squared [4]) #=(* 6 7)])
