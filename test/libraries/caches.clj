;; jars: core.cache core.memoize data.priority-map
(ns app (:require [clojure.core.cache :as cache] [clojure.core.cache.wrapped :as wrapped] [clojure.core.memoize :as memo]
                  [show :refer [show]]))

(defn filled [empty-cache] (into (sorted-map) (reduce #(cache/through-cache %1 %2 -) empty-cache [1 2 1 3 4])))
(def square (memo/lru #(do (println "computing" %) (* % %)) :lru/threshold 2))
(show (filled (cache/fifo-cache-factory {} :threshold 2)) (filled (cache/lru-cache-factory {} :threshold 3))
      (filled (cache/lu-cache-factory {} :threshold 2)) (filled (cache/ttl-cache-factory {} :ttl 600000))
      (cache/lookup (cache/miss (cache/soft-cache-factory {}) :a 1) :a)
      (wrapped/lookup-or-miss (wrapped/basic-cache-factory {}) :k name) (mapv square [1 2 1 3 2]) (memo/snapshot square))
