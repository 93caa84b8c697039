(ns clojure.template
  "Repeats an expression with different forms in place of some of its symbols."
  (:require [clojure.walk :as walk]))

(defn apply-template
  "Returns expr with each symbol of the vector argv replaced, wherever it occurs, by the matching one of values."
  [argv expr values]
  (assert (vector? argv))
  (assert (every? symbol? argv))
  (walk/postwalk-replace (zipmap argv values) expr))

(defmacro do-template
  "Evaluates a copy of expr for each group of values, a group having one value for each symbol of argv."
  [argv expr & values]
  (cons 'do (for [group (partition (count argv) values)]
              (apply-template argv expr group))))
