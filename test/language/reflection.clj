;; tags: large
(ns shapes "Some shapes." {:author "nobody"})
(defn area "The area." [w h] (* w h))
(defn- secret [] :secret)
(defmacro twice [x] `(* 2 ~x))
(def ^{:unit :cm} side 3)
(defrecord Point [x y])

(ns main
  (:refer-clojure :exclude [min])
  (:require [shapes :as s :refer [area] :rename {area surface}]
            [clojure.string :as str])
  (:import java.util.UUID))

(defmacro attempt [form]
  `(try ~form (catch Throwable e# [(class e#) (ex-message e#)])))

(prn (sort (keys (ns-publics 'shapes))))
(prn (sort (keys (ns-interns (the-ns 'shapes)))))
(prn (meta (find-ns 'shapes)) (find-ns 'nowhere) (attempt (the-ns 'nowhere)))
(prn (sort (map (fn [[alias ns]] [alias (ns-name ns)]) (ns-aliases *ns*))))
(prn (resolve 's/area) (resolve 'shapes/secret) (resolve 'surface) (resolve 'area) (resolve 's/inc))
(prn (resolve 'inc) (resolve 'min) (ns-resolve 'shapes 'min) (resolve 'str/upper-case) (resolve 'no/such))
(prn (resolve 'String) (resolve 'UUID) (ns-resolve 'shapes 'UUID) (resolve 'shapes.Point) (resolve 'if))
(prn (resolve '{inc 1} 'inc) ((resolve 'surface) 2 3) ((requiring-resolve 'clojure.string/reverse) "ab"))
(prn (select-keys (meta (resolve 's/area)) [:doc :arglists :name]) (:macro (meta (resolve 's/twice))))
(prn (find-var 'shapes/side) (find-var 'shapes/nothing) (attempt (find-var 'side)) (attempt (find-var 'no/such)))

;; A var is found only once the program has come to it.
(prn (resolve 'later) (contains? (ns-publics *ns*) 'later))
(defn later [] :first)
(defn caller [] (later))
(prn (resolve 'later) (contains? (ns-publics *ns*) 'later))
(alter-var-root (resolve 'later) (constantly (fn [] :second)))
(prn (caller))


(defn load-some [] [(require 'clojure.string) (attempt (require 'no.such-lib))])
(prn (load-some))
(prn (.-sym #'s/area) (str (.-ns #'s/area)) (.-sym :a/b) (.-name *ns*) (.-numerator 2/3))
(prn *source-path* (str/ends-with? *file* "reflection.clj"))
(prn (clojure.edn/read-string "{:a 1}") (str (clojure.java.io/file "a" "b")))
