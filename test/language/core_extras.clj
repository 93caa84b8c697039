;; tags: large
(ns core-extras
  (:require [support.check :refer [check]]))

(gen-interface :name shapes.Sized :methods [[area [] long] [scaled [double] Object]])
(gen-class :name shapes.Never)

(defrecord Box [side]
  shapes.Sized
  (area [_] side)
  (scaled [_ factor] (* side factor)))

(defprotocol Named (title [x]))
(extend-type String Named (title [s] s))

(check (.scaled (->Box 2) 1.5))
(check (let [box (Box. 1 {:m 1} {:extra 2})] [box (meta box) (= (->Box 1) (Box. 1 nil nil))]))
(check (do (title "a") (-reset-methods Named) (title "b")))
(check (with-loading-context (primitives-classnames Integer/TYPE)))

(check [(Math/fma 0.1 10.0 -1.0) (Math/fma 1e308 10.0 ##-Inf) (Math/fma 0.0 ##Inf 1.0) (StrictMath/pow 2 10)])
(check (.nextInt (java.util.concurrent.ThreadLocalRandom/current) 4 5))

(ns core-extras.again
  (:require [core-extras :as self]))

(prn (self/title "a namespace is loaded once its ns form has run"))
