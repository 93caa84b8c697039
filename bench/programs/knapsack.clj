;; Dynamic programming by memoised recursion.
(def items (mapv (fn [i] {:weight (+ 3 (mod (* i 37) 41)), :value (+ 5 (mod (* i 53) 97))}) (range 150)))
(defn run []
  (let [best (memoize
              (fn [best i room]
                (if (= i (count items))
                  0
                  (let [{:keys [weight value]} (items i)
                        without (best best (inc i) room)]
                    (if (> weight room)
                      without
                      (max without (+ value (best best (inc i) (- room weight)))))))))]
    (best best 0 900)))
