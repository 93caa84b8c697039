(ns clojure.pprint
  "Prints data and code over as many lines as it needs. `pprint` and `print-table` are the usual ways in.
  `cl-format` is Common Lisp's format. For a layout of your own, add a method to `simple-dispatch`, and write it
  with `pprint-logical-block`, `pprint-newline` and `write-out`."
  (:require [clojure.string :as string]))

(load "pprint/layout" "pprint/writing" "pprint/data" "pprint/code" "pprint/table")
(load "pprint/format_syntax" "pprint/format_numbers" "pprint/format")
