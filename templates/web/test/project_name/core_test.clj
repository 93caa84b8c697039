(ns project-name.core-test
  (:require [clojure.test :refer [deftest is]]
            [project-name.core :as core]))

(deftest labels-the-button
  (is (= "Clicked 1 time" (core/label 1)))
  (is (= "Clicked 2 times" (core/label 2))))
