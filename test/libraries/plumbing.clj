;; jars: plumbing schema lazymap
(ns app (:require [plumbing.core :as p :refer [defnk fnk]] [plumbing.graph :as graph] [show :refer [show]]))

(defnk scaled [x {factor 2}] (* x factor))
(def stats {:n (fnk [xs] (count xs)) :mean (fnk [xs n] (/ (p/sum xs) n))})
(show (scaled {:x 2}) (scaled {}) (p/for-map [i (range 3)] i (* i i)) (p/frequencies-fast [1 1 2]) (p/letk [[a [:b c]] {:a 1 :b {:c 2}}] [a c])
      (into {} ((graph/compile stats) {:xs [1 2]})) (:mean ((graph/lazy-compile stats) {:xs [1 2]})))
