;; tags: large
(ns commands (:require [clojure.string :as str]))
(defn greet [name] (str "hello " name))
(defn call [name & args] (apply (resolve (symbol name)) args))

(prn (call "greet" "you") (call "+" 1 2) (call "str/upper-case" "a") (call "clojure.walk/keywordize-keys" {"a" 1}))
(prn (map (comp resolve symbol) ["Long" "java.util.Date" "when" "missing" "greet"]))
(prn (map (ns-map *ns*) '[map greet String]) (map (ns-refers *ns*) '[map greet]) (map (ns-imports *ns*) '[Math map]))
(prn (every? (set (map ns-name (all-ns))) '[user commands clojure.core clojure.string]))
(prn (contains? (loaded-libs) 'clojure.string) (contains? (loaded-libs) 'nowhere))
(prn (count (ns-refers (create-ns 'empty-one))) (ns-resolve 'empty-one 'map))
(prn (:arglists (meta ((ns-publics 'clojure.core) 'inc))))
