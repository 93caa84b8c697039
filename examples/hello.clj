(ns hello
  (:require [clojure.string :as str]))

(defn greeting [names]
  (str "Hello, " (str/join " and " (or (seq names) ["world"])) "!"))

(println (greeting *command-line-args*))
