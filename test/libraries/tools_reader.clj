;; jars: tools.reader tools.namespace
(ns app (:require [clojure.tools.namespace.dependency :as dep] [clojure.tools.namespace.parse :as parse]
                  [clojure.tools.reader :as reader] [clojure.tools.reader.edn :as edn]
                  [clojure.tools.reader.reader-types :as types] [show :refer [show]]))

(show (edn/read-string "{:a [1 2.5 1/2 3N 0x1F \\a \"s\\n\"] #:b{:c 1} #{nil}}") (edn/read-string "[1")
      (reader/read-string "(a 'b @c #\"d\" ::e ^:m f)") (meta (reader/read (types/indexing-push-back-reader "\n (x)")))
      (-> (dep/graph) (dep/depend :b :a) (dep/depend :c :b) dep/topo-sort)
      (parse/deps-from-ns-decl '(ns a (:require [b.c :as c] [d [e]]))))
