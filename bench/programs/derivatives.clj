;; Symbolic rewriting of lists, with clojure.walk.
(require '[clojure.walk :as walk])
(defn derivative [expr]
  (cond (number? expr) 0
        (symbol? expr) (if (= expr 'x) 1 0)
        :else (let [[op a b] expr]
                (condp = op
                  '+ (list '+ (derivative a) (derivative b))
                  '* (list '+ (list '* (derivative a) b) (list '* a (derivative b)))))))
(defn simplify [expr]
  (if (seq? expr)
    (let [[op a b] expr, unit ({'+ 0, '* 1} op)]
      (cond (and (number? a) (number? b)) (({'+ +, '* *} op) a b)
            (and (= op '*) (some #{0} [a b])) 0
            (= a unit) b
            (= b unit) a
            :else expr))
    expr))
(def product (reduce (fn [e k] (list '* e (list '+ 'x k))) 'y (range 1 10)))
(defn run []
  (count (tree-seq seq? rest (nth (iterate #(walk/postwalk simplify (derivative %)) product) 5))))
