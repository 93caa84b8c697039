;; tags: not-jvm large
;; What Clojure 1.12 added for Java's streams and methods as values.
(ns streams
  (:require [support.check :refer [check]])
  (:import (java.util ArrayList)
           (java.util.stream IntStream Stream)))

(check (stream-seq! (.stream [1 2 3])))
(check (stream-seq! (Stream/empty)))
(check [(stream-reduce! + (IntStream/range 0 5)) (stream-reduce! + (Stream/empty))])
(check (stream-reduce! (fn [sum n] (if (> n 3) (reduced sum) (+ sum n))) 10 (Stream/iterate 1 inc)))
(check (stream-transduce! (partition-all 2) conj (.stream (ArrayList. [1 2 3]))))
(check [(stream-into! #{} (.lines "a\nb\r\na")) (stream-into! [] (map inc) (.chars "ab"))])
(check (-> (Stream/iterate 1 inc) (.filter odd?) (.map -) (.skip 1) (.limit 3) .sorted .toList))
(check (let [stream (.stream [1])] (.count stream) (.count stream)))

(check (map Long/parseLong ["1" "2"]))
(check (map String/.toUpperCase ["a" "b"]))
(check (map (comp str StringBuilder/new) ["a"]))
(check [(String/.length "abc") (str (StringBuilder/new "x")) (^[long] Math/abs -1) (map ^[double] Math/abs [-1.5])])
