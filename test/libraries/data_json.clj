;; jars: data.json
(ns app (:require [clojure.data.json :as json] [show :refer [show]])
  (:import [java.time Instant ZoneId] java.time.format.DateTimeFormatter))

(defrecord Point [x y])
(deftype Money [cents])
(extend-protocol json/JSONWriter
  Money (-write [money out options] (.append out (str "\"$" (.-cents money) "\""))))

(show (json/read-str "[1,-0,2.5e3,12345678901234567890123,\"\\u00e9\\ud83d\\ude00\\n\",null,{\"a\":{}}]")
      (json/read-str "{\"a\":1.10}" :bigdec true :key-fn keyword) (json/read-str "" :eof-error? false :eof-value :end)
      (json/read-str "{\"a\":1,\"b\":2}" :value-fn (fn drop-a [k v] (if (= k "a") drop-a (inc v))))
      (json/read-str "[1,") (json/read-str "{a}") (json/read-str "01") (json/read-str "\"open") (json/read-str "tru")
      (count (json/read-str (str \" (apply str (repeat 500 "ab\\t")) \")))
      (let [in (java.io.StringReader. "{\"a\":[true]} ")] (json/read in))
      (json/write-str [1/4 1N 1.5M (float 0.5) (int 1) (short 2) (biginteger 3) 'a/b :c/d #{1} (range 2) (int-array 2)])
      (json/write-str "é/\u2028\u0001\"") (json/write-str "é/" :escape-unicode false :escape-slash false)
      (json/write-str {1 2 :a/b (->Point 1 (Money. 5))}) (json/write-str {nil 1}) (json/write-str ##NaN)
      (json/write-str (Object.)) (json/write-str \a) (json/write-str (java.util.HashMap. {"a" (java.util.ArrayList. [1])}))
      (json/write-str [#uuid "d1a4adfa-d9cf-4aa5-9f05-a15365d1bfa6" #inst "2020-02-29T01:02:03.4Z" Instant/EPOCH])
      (json/write-str #inst "2020-02-29T23:00Z"
                      :date-formatter (.withZone (DateTimeFormatter/ofPattern "d MMM yyyy HH:mm") (ZoneId/of "Asia/Tokyo")))
      (json/write-str (java.util.concurrent.atomic.AtomicLong. 3)) (json/write-str {:a [1 {:b []}]} :indent true))
(json/pprint {:items (for [i (range 6)] {:id i :name (str "item number " i)}) :none nil})
