;; tags: run-only
;; The public vars of clojure.core, with their arglists. Those that docs/differences.md lists as absent are left out.
(ns core-vars
  (:require [clojure.java.io :as io]
            [clojure.string :as string]))

(def clove? (read-string {:read-cond :allow} "#?(:clove true :default false)"))
(def publics (ns-publics 'clojure.core))

(def absent
  (let [page (slurp (io/file (.getParent (io/file *file*)) "../../docs/differences.md"))
        table (second (re-find #"(?s)## Absent vars(.*?)\n## " page))]
    (set (for [[_ cell] (re-seq #"(?m)^\| (`[^|]*) \|" table)
               [_ var-name] (re-seq #"`(.*?)`" cell)]
           (symbol var-name)))))

(def for-javascript '#{array? clj->js exists? js->clj js-delete js-invoke js-keys js-obj this-as})

(def added-in-1-12
  '#{*repl* partitionv partitionv-all splitv-at stream-into! stream-reduce! stream-seq! stream-transduce!})

(when clove?
  (assert (empty? (filter publics absent)) "a var that the docs call absent exists")
  (assert (every? publics added-in-1-12))
  (doseq [[var-name v] publics]
    (assert (not (string/blank? (:doc (meta v)))) (str var-name " has no docstring"))))

(doseq [[var-name v] (sort-by key (apply dissoc publics (concat absent added-in-1-12 for-javascript)))
        :let [{:keys [macro arglists]} (meta v)]]
  (apply println var-name (concat (when macro [:macro]) (map pr-str arglists))))

;; The other namespaces have no more and no fewer names, so that `use` of one brings in what it does on the JVM.
(doseq [library '[clojure.core.protocols clojure.core.reducers clojure.data clojure.datafy clojure.edn clojure.java.io
                  clojure.java.shell clojure.math clojure.pprint clojure.set clojure.stacktrace clojure.string
                  clojure.template clojure.test clojure.walk clojure.zip]]
  (require library)
  (apply println library (sort (keys (dissoc (ns-publics library) 'pool 'fjtask)))))
