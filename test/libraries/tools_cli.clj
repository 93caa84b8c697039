;; jars: tools.cli
(ns app (:require [clojure.tools.cli :as cli] [show :refer [show]]))

(def specs
  [["-p" "--port PORT" "Port" :default 80 :parse-fn #(Integer/parseInt %) :validate [#(< 0 % 0x10000) "Out of range"]]
   ["-v" nil "Verbosity" :id :verbosity :default 0 :update-fn inc]
   ["-t" "--tag TAG" "Tags" :default [] :default-desc "" :assoc-fn (fn [m k v] (update m k conj v))]
   [nil "--[no-]color" "Colour" :default true]
   ["-n" "--name NAME" :missing "A name is required"]
   ["-w" "--width W" :default-fn (fn [options] (* 2 (:port options)))]])

(doseq [args [["-vvvp8080" "--tag=a" "-t" "b" "x" "--" "-y"] ["--no-color" "-n" "z"] ["-p" "x" "-q"] ["-p" "0"] ["-p"]]]
  (prn (dissoc (cli/parse-opts args specs) :summary)))
(println (:summary (cli/parse-opts [] specs)))
(show (:arguments (cli/parse-opts ["-v" "sub" "-v"] specs :in-order true))
      (:options (cli/parse-opts ["-v"] specs :no-defaults true)) (:errors (cli/parse-opts ["-n" "-v"] specs :strict true))
      (cli/parse-opts [] [["-a" "--all"] ["-a" "--any"]])
      (cli/cli ["-p" "1" "--no-x" "y"] ["-p" "--port" "Port" :parse-fn #(Long. %)] ["--[no-]x" "X"]))
