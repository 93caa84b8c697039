;; Backtracking with for and small sets.
(defn placements [n row columns rising falling]
  (if (= row n)
    [()]
    (for [column (range n)
          :when (not (or (columns column) (rising (+ row column)) (falling (- row column))))
          others (placements n (inc row) (conj columns column)
                             (conj rising (+ row column)) (conj falling (- row column)))]
      (cons column others))))
(defn run [] (reduce + (map first (placements 10 0 #{} #{} #{}))))
