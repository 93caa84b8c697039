;; jars: math.combinatorics
(ns app (:require [clojure.math.combinatorics :as c] [show :refer [show]]))

(show (c/combinations [1 1 2 3] 2) (c/subsets [:a :a :b]) (c/selections "ab" 3) (c/cartesian-product [1 2] [] [3])
      (c/permutations [:b :a :b]) (c/count-permutations (range 30))
      (c/count-combinations (range 100) 50) (c/count-subsets (range 70)) (c/nth-permutation (range 20) 123456789012)
      (c/nth-combination (range 40) 5 9999) (c/nth-subset [1 2 3 4] 9) (c/permutation-index [3 1 2 1])
      (take 2 (c/drop-permutations (range 8) 999)) (c/partitions [1 2 3 4] :min 2 :max 2) (c/partitions [1 1 2])
      (count (c/permutations (range 8))) (c/nth-permutation [1 2] 5))
