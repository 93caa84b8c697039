(ns clojure.repl
  "Looks up documentation, sources and names, and prints stack traces. A REPL starts with the main ones referred."
  (:require [clojure.repl.special-forms :as special-forms]
            [clojure.string :as string]))

;;; Documentation

(defn- print-entry [{:keys [title forms arglists kind doc]}]
  (println "-------------------------")
  (println title)
  (doseq [form forms]
    (println (str "  " (pr-str form))))
  (when arglists (prn arglists))
  (when kind (println kind))
  (when doc (println (str "  " doc))))

(defn- var-entry [v]
  (let [{:keys [special-form macro] :as metadata} (meta v)]
    (assoc (select-keys metadata [:name :forms :arglists :doc])
           :title (symbol v)
           :kind (cond special-form "Special Form" macro "Macro"))))

(defn- namespace-entry [ns]
  {:title (ns-name ns), :name (ns-name ns), :doc (:doc (meta ns))})

(defn- special-form-entry [sym]
  (when-let [[forms doc] (special-forms/descriptions sym)]
    {:title sym, :name sym, :forms forms, :kind "Special Form", :doc doc}))

(defmacro doc
  "Prints the documentation of the var, namespace or special form that name stands for."
  [name]
  (when-not (symbol? name)
    (throw (IllegalArgumentException. (str "doc takes a name without a quote, not " (pr-str name)))))
  (let [name (special-forms/owners name name)]
    (cond
      (special-forms/descriptions name) `(#'print-entry '~(special-form-entry name))
      (find-ns name) `(#'print-entry (#'namespace-entry (find-ns '~name)))
      (var? (resolve name)) `(#'print-entry (#'var-entry (var ~name))))))

(defn find-doc
  "Prints the documentation of everything that has some, and whose name or docstring the regex or string is found in."
  [re-string-or-pattern]
  (let [pattern (re-pattern re-string-or-pattern)
        namespaces (sort-by ns-name (all-ns))]
    (doseq [entry (concat (for [ns namespaces
                                [_ v] (sort-by key (ns-interns ns))]
                            (var-entry v))
                          (map namespace-entry namespaces)
                          (map special-form-entry (sort (keys special-forms/descriptions))))
            :when (and (:doc entry) (some #(re-find pattern (str %)) [(:doc entry) (:name entry)]))]
      (print-entry entry))))

;;; Sources

(defn source-fn
  "Returns the text of the form that defined the var that the symbol x names, or nil."
  [x]
  (let [v (resolve x)]
    (when (var? v)
      (let [{:keys [file line column]} (meta v)]
        (clojure.core/ask-compiler "source-text" [(symbol v) file line column])))))

(defmacro source
  "Prints the form that defined the var n, as it was written."
  [n]
  `(println ~(or (source-fn n) "Source not found")))

;;; Names

(defn- unaliased [ns]
  (get (ns-aliases *ns*) ns ns))

(defn- public-names [ns]
  (sort (keys (ns-publics ns))))

(defn dir-fn
  "Returns the names of the public vars of ns, sorted. It is a namespace, its name or an alias."
  [ns]
  (public-names (unaliased ns)))

(defmacro dir
  "Prints the names of the public vars of a namespace, given by its name or an alias."
  [nsname]
  `(run! println (#'public-names '~(symbol (str (unaliased nsname))))))

(defn apropos
  "Returns the qualified names of the public vars whose own names contain the text or regex, sorted."
  [str-or-pattern]
  (let [wanted? (if (instance? java.util.regex.Pattern str-or-pattern)
                  #(re-find str-or-pattern %)
                  #(string/includes? % (str str-or-pattern)))]
    (sort (for [ns (all-ns)
                sym (keys (ns-publics ns))
                :when (wanted? (name sym))]
            (symbol (str ns) (name sym))))))

;;; Stack traces

(defn demunge
  "Returns the Clojure spelling of the name of a function's class."
  [fn-name]
  (Compiler/demunge fn-name))

(defn root-cause
  "Returns the innermost cause of t, or t if it has none."
  [t]
  (if-let [cause (ex-cause t)]
    (recur cause)
    t))

(defn stack-element-str
  "Returns a frame of a stack trace as text, with a Clojure function under its Clojure name."
  [^StackTraceElement el]
  (let [file (.getFileName el)
        clojure? (and file (re-find #"\.cljc?$|^NO_SOURCE_FILE$|^<" file))]
    (str (if clojure?
           (demunge (.getClassName el))
           (str (.getClassName el) "." (.getMethodName el)))
         " (" file ":" (.getLineNumber el) ")")))

(def ^:private default-depth 12)

(defn- print-trace [^Throwable error depth]
  (let [frames (remove #(#{"clojure.lang.RestFn" "clojure.lang.AFn"} (.getClassName %)) (.getStackTrace error))]
    (println (str (.getSimpleName (class error)) " " (ex-message error)
                  (some->> (ex-data error) pr-str (str " "))))
    (doseq [frame (take depth frames)]
      (println (str "\t" (stack-element-str frame))))))

(defn- print-traces
  "A cause's trace ends with the frames of what wrapped it, so only two of those are shown again."
  [^Throwable error depth]
  (print-trace error depth)
  (when-let [^Throwable cause (ex-cause error)]
    (println "Caused by:")
    (recur cause (min depth (+ 2 (- (count (.getStackTrace cause)) (count (.getStackTrace error))))))))

(defn pst
  "Prints an exception and its causes to *err*, each with at most depth frames, 12 by default.
  Without an exception, it prints the root cause of *e."
  ([] (pst default-depth))
  ([e-or-depth]
   (cond
     (instance? Throwable e-or-depth) (pst e-or-depth default-depth)
     *e (pst (root-cause *e) e-or-depth)))
  ([e depth]
   (binding [*out* *err*]
     (print-traces e depth))))
