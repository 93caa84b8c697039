;; jars: medley
(ns app (:require [medley.core :as m] [show :refer [show]]))

(defrecord Point [x y])
(show (m/map-vals inc (->Point 1 2)) (m/map-keys name (sorted-map :b 1 :a 2)) (m/filter-kv #(= %1 %2) {1 1 2 3})
      (m/dissoc-in {:a {:b {:c 1}} :d 2} [:a :b :c]) (m/assoc-some {} :a nil :b false) (m/abs -1/2)
      (seq (pop (m/queue [1 2 3]))) (m/queue? (m/queue)) (m/map-entry :a 1) (m/least "b" "a") (m/greatest [1] [2])
      (into [] (m/distinct-by count) ["a" "b" "cc"]) (sequence (m/dedupe-by even?) [2 4 5 7 8])
      (transduce (m/find-first even?) + 0 [1 3 4 6]) (m/take-upto neg? [1 -1 2]) (m/drop-upto neg? [1 -1 2])
      (m/interleave-all [1 2 3] [:a]) (into [] (m/indexed) "ab") (m/mapply hash-map :a 1 {:b 2})
      (m/deref-swap! (atom 1) inc) (m/deref-reset! (atom 1) 2) (m/boolean? nil)
      (m/uuid "d1a4adfa-d9cf-4aa5-9f05-a15365d1bfa6") (m/uuid? (m/random-uuid))
      (m/ex-message (ex-info "no" {})) (m/ex-cause (Exception.)) (m/map-kv (fn [k v] [v k]) (zipmap (range 12) "abcdefghijkl")))
