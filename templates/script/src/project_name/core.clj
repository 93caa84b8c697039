(ns project-name.core
  (:require ["node:os" :as os]
            [clojure.string :as str]))

(defn greeting [names]
  (str "Hello, " (if (seq names) (str/join " and " names) "world") "!"))

(defn -main [& names]
  (println (greeting names))
  (println "This is Node" js/process.versions.node "on" (os/platform)))
