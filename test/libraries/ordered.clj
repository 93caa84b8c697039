;; jars: ordered
(ns app (:require [flatland.ordered.map :refer [ordered-map]] [flatland.ordered.set :refer [ordered-set]]
                  [show :refer [show]]))

(def m (into (ordered-map) (map vector (range 12 0 -1) (range))))
(show m (dissoc m 7) (rseq m) (= m (into {} m)) (= (hash m) (hash (into {} m))) (conj (ordered-set 3 1 2) 0 1)
      (disj (ordered-set :b :a) :b)
      (read-string "#ordered/set (2 1)"))
