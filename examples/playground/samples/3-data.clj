;; Data
(require '[clojure.string :as str])

(def text "the quick brown fox jumps over the lazy dog and the quick cat")

(defn bar [[word n]]
  (format "%-6s %s" word (apply str (repeat n "█"))))

(->> (str/split text #"\s+")
     frequencies
     (sort-by (juxt (comp - val) key))
     (take 5)
     (map bar)
     (run! println))

(println (+ 1/3 (/ (count text) 6)))
