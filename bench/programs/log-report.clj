;; Parsing lines with a regex, then grouping and summing records.
(require '[clojure.string :as str])
(def log
  (str/join "\n" (for [i (range 40000)]
                   (str "10.0." (mod i 7) "." (mod (* i 31) 200) " " (nth ["GET" "POST" "PUT"] (mod i 3))
                        " /api/v1/item/" (mod i 50) " " (if (zero? (mod i 17)) 500 200) " " (mod (* i i) 900)))))
(defn parse [line]
  (let [[_ host method path status millis] (re-matches #"(\S+) (\w+) (\S+) (\d+) (\d+)" line)]
    {:host host, :method (keyword (str/lower-case method)), :path path
     :status (parse-long status), :millis (parse-long millis)}))
(defn run []
  (->> (str/split-lines log)
       (map parse)
       (filter #(< (:status %) 400))
       (group-by (juxt :method :path))
       (map (fn [[_ hits]] (+ (apply max (map :millis hits)) (count (distinct (map :host hits))))))
       (reduce +)))
