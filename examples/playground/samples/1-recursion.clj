;; Recursion
;; Edit, then press Run or Ctrl+Enter.

(defn factorial [n]
  (if (zero? n)
    1
    (*' n (factorial (dec n)))))

(doseq [n [5 10 20 30]]
  (println (format "%2d! = %s" n (factorial n))))

;; The Steps tab takes the last form apart.
(println (factorial 3))
