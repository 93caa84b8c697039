;; jars: core.match
(ns app (:require [clojure.core.match :refer [match match-let matchm]] [clojure.core.match.array]
                  [clojure.core.match.protocols :refer [IMatchLookup]] [clojure.core.match.regex] [show :refer [show]]))

(defn balance [tree]
  (match [tree]
    [(:or [:black [:red [:red a x b] y c] z d] [:black [:red a x [:red b y c]] z d])] [:red [:black a x b] y [:black c z d]]
    :else tree))

(defn total [items sum]
  (match [items]
    [([] :seq)] sum
    [([(n :guard number?) & more] :seq)] (recur more (+ sum n))
    [([_ & more] :seq)] (recur more sum)))

(defn simplify [form]
  (match form
    (['+ 0 x] :seq) (simplify x)
    ([(:or '* '/) x 1] :seq) (simplify x)
    :else form))

(defrecord Point [x y])
(extend-type String IMatchLookup (val-at [text key missing] (if (= key :length) (count text) missing)))

(show (balance [:black [:red 1 2 [:red 3 4 5]] 6 7]) (total (list 1 :a 2) 0) (simplify '(+ 0 (* y 1)))
      (match [{:a 1 :b 2}] [({:a _} :only [:a])] :only [{:a 1 :b b}] b) (match (->Point 0 3) {:x 0 :y y} y)
      (match [[1 2 3 4]] [[1 & ([2 & more] :as tail)]] [tail more]) (match ["hello"] [#"h.*o"] :regex :else nil)
      (let [a 2] (match [2] [1] :one [a] :local)) (match [3] [(4 :<< inc)] :applied) (match [1 2] [2 _] :no)
      (match [4] [(n :guard [even? pos?])] n) (match [nil false] [nil true] 1 [nil false] 2)
      (match [(int-array [1 2])] [([1 n] :clojure.core.match/ints)] n) (matchm ["abc"] [{:length n}] n)
      (match-let [x 1 y 2] [1 2] :both) (try (match 5 1 :one) (catch IllegalArgumentException e (.getMessage e))))
