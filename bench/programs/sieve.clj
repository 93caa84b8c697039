;; Primitive arrays.
(defn composites [n]
  (let [marks (boolean-array (inc n))]
    (doseq [i (range 2 (inc (long (Math/sqrt n)))) :when (not (aget marks i))]
      (loop [j (* i i)]
        (when (<= j n)
          (aset marks (long j) true)
          (recur (+ j i)))))
    marks))
(defn run []
  (let [n 10000000
        marks (booleans (composites n))]
    (loop [i 2, sum 0]
      (if (> i n) sum (recur (inc i) (if (aget marks i) sum (+ sum i)))))))
