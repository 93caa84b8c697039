(ns my.sample
  "About the sample."
  (:require [clojure.repl :refer [apropos demunge dir dir-fn doc find-doc pst root-cause source stack-element-str]]
            [clojure.set :as sets]))

(defn zebra "Stripes it." ([x] x) ([x y] y))
(def zebra-count "Stripes counted." 1)
(defn- hidden [] 1)
(defmacro zebra-macro [] 1)
(defprotocol Striped "Has bands." (bands [x] "How many."))
(defmulti shade "By tone." :tone)

(doc zebra)
(doc zebra-count)
(doc hidden)
(doc zebra-macro)
(doc Striped)
(doc bands)
(doc shade)
(doc my.sample)
(prn (doc absent))
(prn (re-find #"^-+\nif\n  \(if test then else\?\)\nSpecial Form\n  \S" (.replaceAll (with-out-str (doc if)) "Form\n  ." "Form\n  x")))
(prn (re-find #"^-+\ntry\n" (with-out-str (doc catch))))
(prn (re-find #"^-+\nclojure.core/inc\n\(\[\w+\]\)\n" (.replace (with-out-str (doc inc)) "[x]" "[n]")))

(prn (source absent))
(prn (dir my.sample))
(dir sets)
(prn (dir-fn 'my.sample))
(prn (apropos "zebra") (apropos #"^zeb.a$") (apropos 'zebra-c) (apropos "no such name"))
(prn (find-doc "Stripes (it|counted)"))
(find-doc #"About the sample")

(prn (demunge "my.sample$ok_QMARK___12"))
(def frames [(StackTraceElement. "my.sample$walk_far" "invoke" "sample.clj" 3)
             (StackTraceElement. "a.B" "run" "B.java" 4)
             (StackTraceElement. "clojure.lang.RestFn" "invoke" "RestFn.java" 4)
             (StackTraceElement. "my.sample$g" "invoke" nil -1)])
(prn (map stack-element-str frames))

(defn with-frames [error elements] (doto error (.setStackTrace (into-array elements))))
(def failure (with-frames (ex-info "outer" {:a 1} (with-frames (Exception. "inner") (reverse frames))) frames))
(prn (ex-message (root-cause failure)))
(binding [*err* *out*]
  (prn (pst failure))
  (pst failure 1)
  (binding [*e failure] (pst) (pst 1))
  (binding [*e nil] (prn (pst))))
