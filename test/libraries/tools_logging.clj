;; jars: tools.logging data.generators
(require '[clojure.data.generators :as generators]
         '[clojure.tools.logging :as log]
         '[clojure.tools.logging.impl :as impl]
         '[clojure.tools.logging.test :as logged])
(import '[java.util.logging Level Logger])

(prn (impl/name log/*logger-factory*) (log/enabled? :info) (log/enabled? :debug) (log/enabled? :debug "app.db"))
(def parent (doto (Logger/getLogger "app") (.setLevel Level/FINE)))
(prn (log/enabled? :debug "app.db") (log/enabled? :trace "app.db") (log/spy :info (+ 1 2)))

(logged/with-log
  (log/warnf "%d left" 2)
  (log/error (ex-info "lost" {}) "failed" :twice)
  (prn (map (juxt :level :message (comp ex-message :throwable)) (logged/the-log))))

(binding [generators/*rnd* (java.util.Random. 7)]
  (prn (generators/uniform 0 100) (generators/vec generators/boolean 3) (generators/shuffle (range 5))))
