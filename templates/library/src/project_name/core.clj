(ns project-name.core
  (:require [clojure.string :as str]))

(defn ^:export word-count
  "Counts how often each word occurs, ignoring case."
  ^{:ts "Record<string, number>"} [^String text]
  (frequencies (re-seq #"\p{L}+" (str/lower-case text))))
