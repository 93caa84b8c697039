;; jars: encore truss tools.reader
(ns app (:require [show :refer [show]] [taoensso.encore :as enc]))

(show (enc/ms :hours 1 :secs 2) (enc/nested-merge {:a {:b 1}} {:a {:c 2}}) (enc/as-?int "12") (enc/round2 1.005)
      (enc/if-let [a 1 b nil] :both :not) (enc/str-starts-with? "abc" "a") ((enc/memoize_ inc) 1) (enc/read-edn "[1]"))
