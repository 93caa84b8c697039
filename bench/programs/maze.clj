;; Breadth-first search of a grid of strings, with a queue.
(def side 160)
(def grid
  (vec (for [y (range side)]
         (apply str (for [x (range side)] (if (< (mod (+ (* x x 7) (* y 13) (* x y)) 11) 2) \# \.))))))
(defn open-neighbours [[y x]]
  (filter #(= \. (get-in grid %)) [[(dec y) x] [(inc y) x] [y (dec x)] [y (inc x)]]))
(defn flood [start]
  (loop [queue (conj clojure.lang.PersistentQueue/EMPTY start), steps {start 0}]
    (if-let [here (peek queue)]
      (let [fresh (remove steps (open-neighbours here))]
        (recur (into (pop queue) fresh) (into steps (map #(vector % (inc (steps here)))) fresh)))
      steps)))
(defn run [] (reduce + (vals (flood [1 1]))))
