(ns sudoku
  "Solves a sudoku, given as 81 characters with dots for the blanks."
  (:require [clojure.string :as str]))

(def sample
  "..9..6.4.4......7.1.3.4.2....1.8.7.4.9.....2.2.4.3.9....6.2.4.7.1......9.4.6..8..")

(def digits (set (range 1 10)))

(defn units
  "The row, column and box that a cell is in."
  [cell]
  (let [row (quot cell 9), column (rem cell 9)]
    #{[:row row] [:column column] [:box (quot row 3) (quot column 3)]}))

(def peers
  (vec (for [cell (range 81)]
         (filterv #(and (not= % cell) (some (units cell) (units %))) (range 81)))))

(defn candidates [board cell]
  (reduce disj digits (map board (peers cell))))

(defn solutions
  "A lazy sequence of the ways to fill the board. The most constrained cell is tried first."
  [board]
  (if-let [blanks (seq (remove board (range 81)))]
    (let [cell (apply min-key #(count (candidates board %)) blanks)]
      (mapcat #(solutions (assoc board cell %)) (sort (candidates board cell))))
    [board]))

(defn consistent? [board]
  (every? #(contains? (candidates board %) (board %)) (filter board (range 81))))

(defn parse [text]
  (when (re-matches #"[1-9.]{81}" text)
    (mapv #(parse-long (str %)) text)))

(defn render [board]
  (->> (partition 9 board)
       (map (fn [row] (str/join " | " (map #(str/join " " %) (partition 3 row)))))
       (partition 3)
       (map #(str/join "\n" %))
       (str/join "\n------+-------+------\n")))

(let [board (parse (or (first *command-line-args*) sample))
      solution (when (and board (consistent? board)) (first (solutions board)))]
  (println (cond solution (render solution)
                 board "That puzzle has no solution."
                 :else "A puzzle is 81 digits and dots.")))
