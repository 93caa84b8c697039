(ns project-name.core-test
  (:require [clojure.test :refer [deftest is]]
            [project-name.core :as core]))

(deftest greets-everyone
  (is (= "Hello, world!" (core/greeting [])))
  (is (= "Hello, Ada and Alan!" (core/greeting ["Ada" "Alan"]))))
