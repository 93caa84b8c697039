;; Dynamic programming, a row of the table at a time.
(defn next-row [previous c word]
  (reduce (fn [row [diagonal above other]]
            (conj row (if (= c other) diagonal (inc (min diagonal above (peek row))))))
          [(inc (first previous))]
          (map vector previous (rest previous) word)))
(defn distance [a b]
  (peek (reduce #(next-row %1 %2 b) (vec (range (inc (count b)))) a)))
(defn strand [seed n] (apply str (map #(nth "ACGT" (mod (quot (* % % seed) 7) 4)) (range n))))
(defn run [] (distance (strand 3 900) (strand 11 900)))
