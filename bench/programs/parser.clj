;; Parser combinators over a sequence of characters.
(defn satisfy [pred] (fn [input] (when-let [c (first input)] (when (pred c) [c (rest input)]))))
(defn literal [c] (satisfy #(= c %)))
(defn either [& parsers] (fn [input] (some #(% input) parsers)))
(defn chain [f & parsers]
  (fn [input]
    (loop [[p & more] parsers, input input, values []]
      (if p
        (when-let [[value left] (p input)] (recur more left (conj values value)))
        [(apply f values) input]))))
(defn many [p]
  (fn [input]
    (loop [input input, values []]
      (if-let [[value left] (p input)] (recur left (conj values value)) [values input]))))
(declare sum)
(def digit (chain #(- (int %) 48) (satisfy (set "0123456789"))))
(def number (chain (fn [d ds] (reduce #(+ (* 10 %1) %2) d ds)) digit (many digit)))
(def factor (either number (chain (fn [_ v _] v) (literal \() #(sum %) (literal \)))))
(defn joined-by [operator f operand]
  (chain #(reduce f %1 %2) operand (many (chain (fn [_ v] v) (literal operator) operand))))
(def sum (joined-by \+ + (joined-by \* #(mod (* %1 %2) 1000003) factor)))
(defn text [depth] (if (zero? depth) "12*345+6" (str "(" (text (dec depth)) ")*7+" (text (dec depth)))))
(def input (text 13))
(defn run [] (first (sum (seq input))))
