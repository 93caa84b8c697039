;; Mandelbrot
;; The WAT tab shows this loop on unboxed doubles.

(defn escape-time [^double cx ^double cy]
  (loop [x 0.0, y 0.0, n 0]
    (if (and (< n 200) (< (+ (* x x) (* y y)) 4.0))
      (recur (+ (- (* x x) (* y y)) cx) (+ (* 2.0 x y) cy) (inc n))
      n)))

(defn shade [n]
  (if (= n 200) \@ (nth " .:-=+*#%" (min 8 (quot n 3)))))

(doseq [cy (range -1.15 1.2 0.1)]
  (println (apply str (for [cx (range -2.1 0.7 0.045)]
                        (shade (escape-time cx cy))))))

(println "1+i escapes after" (escape-time 1.0 1.0) "step")
