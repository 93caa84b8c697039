;; jars: test.check
(ns app (:require [clojure.test :as t] [clojure.test.check :as tc] [clojure.test.check.clojure-test :refer [defspec]]
                  [clojure.test.check.generators :as gen] [clojure.test.check.properties :as prop] [show :refer [show]]))

(doseq [generator [gen/large-integer gen/double gen/ratio gen/string gen/string-alphanumeric gen/keyword-ns gen/symbol
                   gen/uuid gen/size-bounded-bigint gen/any-printable-equatable (gen/fmap vec gen/bytes)
                   (gen/map gen/keyword gen/nat) (gen/set gen/char-ascii {:num-elements 4}) (gen/shuffle (range 9))
                   (gen/sorted-set gen/small-integer) (gen/vector-distinct gen/nat {:max-elements 5})
                   (gen/double* {:min 1 :max 2 :NaN? false}) (gen/frequency [[1 gen/boolean] [3 (gen/elements "abc")]])
                   (gen/recursive-gen gen/vector gen/boolean) (gen/such-that odd? gen/nat 99)
                   (gen/let [n (gen/choose 1 4) items (gen/vector gen/byte n)] {:n n :items items})]]
  (prn (for [seed [1 2]] (gen/generate generator 12 seed))))

(defn outcome [property]
  (let [{:keys [pass? num-tests fail shrunk]} (tc/quick-check 100 property :seed 42)]
    [pass? num-tests fail (select-keys shrunk [:smallest :depth :total-nodes-visited])]))

(show (outcome (prop/for-all [v (gen/vector gen/small-integer)] (= v (sort v))))
      (outcome (prop/for-all [a gen/large-integer b gen/large-integer] (< (* a b) 1000000)))
      (outcome (prop/for-all [n gen/nat] (/ 1 (- n 7))))
      (outcome (prop/for-all [x gen/any-printable-equatable] (= x (read-string (pr-str x)))))
      (count (gen/sample gen/nat)) (gen/generate (gen/such-that neg? gen/nat)))

(defspec reversal {:num-tests 20 :seed 1 :reporter-fn (constantly nil)}
  (prop/for-all [v (gen/list gen/nat)] (= v (reverse (reverse v)))))
(binding [clojure.test.check.clojure-test/*report-completion* false]
  (prn (t/run-tests)))
