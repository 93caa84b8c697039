;; Shortest paths, with a sorted set as the priority queue.
(def size 15000)
(def graph
  (into {} (for [n (range size)]
             [n (for [k [1 7 31 997]] [(mod (+ (* n k) k) size) (inc (mod (* n k 13) 20))])])))
(defn distances [start]
  (loop [frontier (sorted-set [0 start]), best {}]
    (if-let [[cost node :as nearest] (first frontier)]
      (if (contains? best node)
        (recur (disj frontier nearest) best)
        (recur (into (disj frontier nearest)
                     (for [[to weight] (graph node) :when (not (best to))] [(+ cost weight) to]))
               (assoc best node cost)))
      best)))
(defn run [] (reduce + (vals (distances 0))))
