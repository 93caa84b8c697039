(ns calculator
  "Evaluates each line of its input, such as `x = (1 + 2) / 9`, with exact arithmetic.")

(defn power [base exponent]
  (when-not (integer? exponent)
    (throw (ex-info "an exponent must be whole" {})))
  (let [product (reduce *' 1 (repeat (abs exponent) base))]
    (if (neg? exponent) (/ product) product)))

(def operators
  {"+" {:precedence 1, :apply +'}
   "-" {:precedence 1, :apply -'}
   "*" {:precedence 2, :apply *'}
   "/" {:precedence 2, :apply /}
   "^" {:precedence 3, :apply power, :right? true}})

(defn unexpected [token]
  (throw (ex-info (str "unexpected " (or token "end of line")) {})))

(declare expression)

(defn operand
  "Returns the value at the start of the tokens, and the tokens after it."
  [variables [token & more]]
  (cond (nil? token) (unexpected token)
        (re-matches #"\d+" token) [(bigint token) more]
        (contains? variables token) [(variables token) more]
        (= token "-") (update (expression variables more 3) 0 -')
        (= token "(") (let [[value [closing & more]] (expression variables more 0)]
                        (if (= closing ")") [value more] (unexpected closing)))
        :else (unexpected token)))

(defn expression
  "Like operand, but goes on through the operators that bind at least as tightly as `lowest`."
  [variables tokens lowest]
  (loop [[left tokens] (operand variables tokens)]
    (let [{:keys [precedence right?] :as operator} (operators (first tokens))]
      (if (and operator (>= precedence lowest))
        (let [[right more] (expression variables (rest tokens) (if right? precedence (inc precedence)))]
          (recur [((:apply operator) left right) more]))
        [left tokens]))))

(defn evaluate [variables line]
  (let [[target sign & value-tokens :as tokens] (re-seq #"\w+|\S" line)
        assignment? (= sign "=")]
    (try
      (let [[value left-over] (expression variables (if assignment? value-tokens tokens) 0)]
        (some-> (first left-over) unexpected)
        (println (str value))
        (cond-> variables assignment? (assoc target value)))
      (catch RuntimeException e
        (println "error:" (ex-message e))
        variables))))

(reduce evaluate {} (take-while some? (repeatedly read-line)))
