(ns clojure.test
  "Unit tests. `deftest` defines one, `is` and `are` make assertions in it, and `run-tests` runs a namespace's tests.
  Add methods to `assert-expr` for new kinds of assertion. Add methods to `report`, or bind it, to change the output."
  (:require [clojure.stacktrace :as stacktrace]
            [clojure.string :as string]
            [clojure.template]))

(load "test/reporting" "test/assertions" "test/running")
