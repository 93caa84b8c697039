;; Text generation from a table keyed by pairs of words.
(require '[clojure.string :as str])
(defn next-seed [seed] (mod (* seed 48271) 2147483647))
(def corpus (mapv #(str "w" (mod (quot % 7) 120)) (take 80000 (iterate next-seed 1))))
(defn table [words]
  (reduce (fn [t [a b c]] (update t [a b] (fnil conj []) c)) {} (partition 3 1 words)))
(defn babble [t [a b :as state] seed]
  (lazy-seq
   (let [choices (get t state corpus)]
     (cons a (babble t [b (nth choices (mod seed (count choices)))] (next-seed seed))))))
(defn run []
  (->> (babble (table corpus) (subvec corpus 0 2) 42)
       (take 100000)
       (partition 10)
       (map #(str (str/capitalize (str/join " " %)) "."))
       (str/join "\n")
       hash))
