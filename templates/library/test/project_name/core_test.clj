(ns project-name.core-test
  (:require [clojure.test :refer [deftest is]]
            [project-name.core :as core]))

(deftest counts-words
  (is (= {} (core/word-count "")))
  (is (= {"to" 2, "be" 2, "or" 1, "not" 1} (core/word-count "To be, or not to be"))))
