(ns main
  (:require ["./kernel.wat" :as k :refer [half]]
            ["./shapes.mjs" :as shapes :refer [Square] :default greet]
            ["./legacy.cjs" :as legacy]
            ["./slow.mjs" :refer [answer]]
            ["node:timers/promises" :as timers]))

(println (greet "you") (shapes "me") (.area (Square. 3)) (.area (shapes/Square. 2)) answer)
(println (legacy/shout "a") (.-volume legacy) (instance? Square (new Square 1)))

(defmacro area [n] `(.area (shapes/Square. ~n)))
(defmacro greeting-at-compile-time [] (greet "macro"))
(println (area 5) (greeting-at-compile-time))

(println (k/add 4611686018427387904 1) (half 3) (map k/negate [1 4294967295]) (k/report 2.5))
(aset (js/Int32Array. (.-buffer k/memory)) 1 42)
(println (k/load 4) (.-value k/version) (vec (k/pair)))
(println (try (k/negate 4294967296) (catch IllegalArgumentException e (ex-message e))))
(println (try (k/load 1000000) (catch js/WebAssembly.RuntimeError e (ex-message e))))

(defn ^:async slowly [n]
  (println "started" n)
  (try
    (await (timers/setTimeout 1))
    (if (neg? n) (await (js/Promise.reject (js/RangeError. "negative"))) [n])
    (catch js/RangeError e (ex-message e))))

(let [promises (mapv slowly [1 -1])]
  (println "waiting" (mapv deref promises)))
(println @((^:async fn [n] (if (pos? n) (recur (dec n)) :looped)) 3)
         (deref (timers/setTimeout 30) 1 :late)
         @(.catch ((fn ^:async failing [] (throw (ex-info "async" {:a 1})))) ex-data))
