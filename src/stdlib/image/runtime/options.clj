(in-ns 'clojure.core)

(def ^:dynamic *warn-on-reflection* "Accepted for compatibility: Clove has no reflection to warn of." false)
(def ^:dynamic *unchecked-math* "While true, arithmetic on longs is compiled to wrap around on overflow." false)
(def ^:dynamic *file* "The path of the file being loaded." "NO_SOURCE_PATH")
(def ^:dynamic *source-path* "The name of the file being loaded." "NO_SOURCE_FILE")
(def ^:dynamic *compile-files* "Accepted for compatibility: Clove writes no class files." false)
(def ^:dynamic *compile-path* "Accepted for compatibility: Clove writes no class files." "classes")
(def ^:dynamic *compiler-options* "Accepted for compatibility: a map of the JVM compiler's options." nil)
(def ^:dynamic *allow-unresolved-vars* "Accepted for compatibility: an unresolved name is always an error." false)
(def ^:dynamic *use-context-classloader* "Accepted for compatibility: Clove has no class loaders." true)
(def ^:dynamic *fn-loader* "Accepted for compatibility: Clove has no class loaders." nil)

(def ^:dynamic *repl* "True while a REPL is evaluating." false)
(def ^:dynamic *1 "At a REPL, the latest result." nil)
(def ^:dynamic *2 "At a REPL, the result before *1." nil)
(def ^:dynamic *3 "At a REPL, the result before *2." nil)
(def ^:dynamic *e "At a REPL, the latest uncaught exception." nil)

(def ^:dynamic *command-line-args*
  "A seq of the program's arguments, or nil if it has none."
  (array-seq-from (host-strings->array (host-arguments)) 0))

(def ^:dynamic *clojure-version*
  "The version of Clojure that Clove follows, as a map."
  {:major 1, :minor 11, :incremental 1, :qualifier nil})

(defn clojure-version
  "Returns *clojure-version* as a string."
  []
  (let [{:keys [major minor incremental qualifier interim]} *clojure-version*]
    (str major "." minor
         (when incremental (str "." incremental))
         (when (seq qualifier) (str "-" qualifier))
         (when interim "-SNAPSHOT"))))

(defn- option-var?
  "Is v one of the vars that a JVM program finds bound when it starts, and so may set! without `binding`?"
  ^boolean [^Var v]
  (and (string-equals (.-ns-name v) "clojure.core")
       (case (.-name v)
         ("*ns*" "*file*" "*source-path*" "*compile-path*" "*command-line-args*" "*warn-on-reflection*"
          "*unchecked-math*" "*assert*" "*math-context*" "*print-meta*" "*print-length*" "*print-level*"
          "*print-namespace-maps*" "*data-readers*" "*default-data-reader-fn*" "*read-eval*" "*1" "*2" "*3" "*e")
         true
         false)))
