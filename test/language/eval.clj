(ns live (:require [clojure.walk :as walk]))

(defn causes [e]
  (for [e (take-while some? (iterate ex-cause e))]
    (if-let [phase (:clojure.error/phase (ex-data e))]
      [(class e) phase (:clojure.error/symbol (ex-data e))]
      [(class e) (ex-message e)])))

(defmacro attempt [form]
  `(prn (try ~form (catch Throwable e# (causes e#)))))

(prn (eval '(+ 1 2)) (eval (list + 1 2)) (eval [1 '(inc 1)]) (eval nil) (eval '(do (def made 4) made)))
(prn made (eval '(do (defmacro m [] 5) (m))) (eval '(eval '(eval 6))))
(prn (binding [*ns* (create-ns 'other)] (eval '(def x 1))) (str *ns*))
(prn other/x)
(prn (load-string "(ns loaded) (def y 2) [*file* y]") (str *ns*) (load-string ""))
(prn (load-reader (java.io.StringReader. "1 2")))
(let [file (java.io.File/createTempFile "loaded" ".clj")]
  (spit file "(def from-file *file*) :done")
  (prn (load-file (str file)) (= (str file) @(resolve 'from-file)))
  (.delete file))

(defmacro rejects [] (throw (IllegalArgumentException. "no")))
(defmacro breaks [] (/ 1 0))
(attempt (eval 'missing))
(attempt (eval '(if)))
(attempt (eval '(rejects)))
(attempt (macroexpand '(breaks)))
(attempt (eval '(breaks 1)))
(attempt (eval '(when)))
(attempt (eval '(/ 1 0)))
(attempt (eval '(def failed (/ 1 0))))
(attempt (load-string "1 (/ 1 0)"))
(attempt (load-string "(+ 1"))
(attempt (eval '(require '[clojure.string :refer [nothing]])))
(attempt (ex-message (try (load-string "\n  (if)") (catch Exception e e))))
(prn (str *ns*))

(prn (map macroexpand-1 '[(when a b) (.m x 1) (.m String) (Math/abs x) (String. x) (f x) x ()]))
(prn (macroexpand '(when-not a (when b c))) (walk/macroexpand-all '(when-not a (when b c))))

(prn (intern *ns* 'interned 1) (intern 'live 'interned) (bound? (intern *ns* 'unset)))
(prn interned)
(intern *ns* (with-meta 'unless {:macro true}) @#'when-not)
(prn (unless false :ran))
(attempt (intern 'live 'a/b))

(defn quoting [_ _ x] (list 'quote x))
(alter-meta! #'quoting assoc :macro true)
(prn (eval '(quoting (a b))))
(alter-meta! #'other/x assoc :private true)
(attempt (eval 'other/x))
(attempt (eval '(other/x)))
(attempt (eval '((identity unquote) 1)))
(prn (meta '(a b)) (sort (keys (meta (second '[a ^:marked (b)])))))
(prn (try (eval '(do 1 (if))) (catch Exception e (map (ex-data e) [:clojure.error/line :clojure.error/column]))))
(prn (macroexpand-1 '(binding [a 1] b)) (macroexpand-1 '(with-open [a 1 b 2] c)))
(prn (eval (walk/macroexpand-all '(case 'when (when and) :macro-name :other))))
(definterface Sink (^void put [x]))
(prn (.put (reify Sink (put [_ x] x)) 1))
(def plain 1)
(.setDynamic #'plain)
(prn (binding [plain 2] (eval 'plain)))

(defonce once 1)
(ns-unmap *ns* 'once)
(attempt (eval 'once))
(defonce once 2)
(prn once)
(alias 'o 'other)
(ns-unalias *ns* 'o)
(prn (keys (ns-aliases *ns*)) (str (remove-ns 'loaded)) (find-ns 'loaded) (remove-ns 'loaded))
(attempt (eval 'loaded/y))
