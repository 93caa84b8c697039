(ns primes
  "Calls a hand-written Wasm module, and reads its memory."
  (:require ["./sieve.wat" :as k]))

(def limit 1000000)

(println (k/sieve limit) "primes below" limit)

;; Each of these calls goes from Wasm to Wasm.
(println (count (filter #(= 1 (k/prime? %) (k/prime? (+ % 2))) (range (- limit 2)))) "pairs of twins")

(let [composite (js/Uint8Array. (.-buffer k/memory) 0 limit)]
  (println "the last three:" (take 3 (filter #(zero? (aget composite %)) (range (dec limit) 1 -1)))))
