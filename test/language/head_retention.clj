;; tags: release small-heap
;; Each function here sees one class of seq only, which tempts an optimiser to give its parameter that type.

(defn far-item [items] (nth items 8000000))

(println (far-item (iterate inc 0)) (far-item (iterate dec 0)))

(defn naturals [n] (lazy-seq (cons n (naturals (inc n)))))

(defn walk-to [limit items]
  (loop [items items]
    (if (< (first items) limit) (recur (rest items)) (first items))))

(println (walk-to 4000000 (naturals 0)) (walk-to 1 (naturals 1)))

(let [items (lazy-seq (naturals 0))]
  (println (first (lazy-seq [(walk-to 4000000 items)]))))

;; Having let go of a seq, a thunk that is run again must fail cleanly.
(let [items (lazy-seq [0])
      failing (lazy-seq [(/ 1 (first items))])]
  (dotimes [_ 2]
    (println (try (first failing) (catch Exception e (class e))))))
