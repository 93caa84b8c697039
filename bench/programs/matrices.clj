;; Matrices as vectors of vectors of doubles.
(defn transpose [m] (apply mapv vector m))
(defn dot [a b] (reduce + (map * a b)))
(defn multiply [a b]
  (let [columns (transpose b)]
    (mapv (fn [row] (mapv #(dot row %) columns)) a)))
(def m (vec (for [i (range 80)] (vec (for [j (range 80)] (/ (inc (mod (* i j) 7)) 100.0))))))
(defn run [] (long (reduce + (flatten (nth (iterate #(multiply % m) m) 4)))))
