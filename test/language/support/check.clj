(ns support.check
  "Prints expressions beside their outcomes, to be compared with what JVM Clojure prints.")

(defn report [label thunk with-message?]
  (println label "=>"
           (try
             (pr-str (thunk))
             (catch Throwable e
               (str (.getName (class e)) (when with-message? (str ": " (ex-message e))))))))

(defn- label [form]
  (str "line " (:line (meta form))))

(defmacro check
  "Prints the value of expr, or the class and message of what it throws."
  [expr]
  `(report ~(label &form) (fn [] ~expr) true))

(defmacro check-class
  "Like check, for exceptions whose message is an accident of the JVM."
  [expr]
  `(report ~(label &form) (fn [] ~expr) false))
