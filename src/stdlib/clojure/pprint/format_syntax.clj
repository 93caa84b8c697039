(in-ns 'clojure.pprint)

;; Parses a cl-format string to a vector of strings and directives. A directive is a map of :letter, :params,
;; :colon? and :at?. One that opens a bracket also has its :clauses, the :separators between those, and its :closer.

(defn- directive-rules
  "The most parameters that a directive takes, and the flags that it allows."
  [letter]
  (case letter
    (\A \S \D \B \O \X \$ \<) [4 ":@"]
    (\R \F) [5 ":@"]
    (\E \G) [7 ":@"]
    (\P \W \_ \( \newline) [0 ":@"]
    (\C \* \[ \{) [1 ":@"]
    (\% \& \| \~) [1 ""]
    \T [2 "@"]
    \? [0 "@"]
    \I [1 ":"]
    \^ [3 ":"]
    \; [2 ":"]
    (\} \>) [0 ":"]
    (\) \]) [0 ""]
    nil))

(defn- format-error [source position & message]
  (throw (RuntimeException. (str (apply str message) "\n" source "\n" (spaces position) "^\n"))))

(defn- skip-while [pred source position]
  (if (some-> (get source position) pred)
    (recur pred source (inc position))
    position))

(defn- parse-parameter
  "Returns the parameter at position, which is nil if it is left out, and the position after it."
  [source position]
  (case (get source position)
    (\v \V) [:next-argument (inc position)]
    \# [:argument-count (inc position)]
    \' [(get source (inc position)) (+ position 2)]
    (let [end (skip-while #(string/index-of "+-0123456789" %) source position)]
      (if-let [number (parse-long (subs source position end))]
        [number end]
        [nil position]))))

(defn- parse-parameters [source position]
  (loop [params []
         position position]
    (let [[param end] (parse-parameter source position)]
      (cond
        (= \, (get source end)) (recur (conj params param) (inc end))
        (or param (seq params)) [(conj params param) end]
        :else [params end]))))

(defn- parse-directive
  "Parses what follows a tilde. :end is the position after it."
  [source start]
  (let [[params flags-start] (parse-parameters source start)
        position (skip-while #{\: \@} source flags-start)
        flags (when (< position (count source)) (subs source flags-start position))
        written (or (get source position)
                    (format-error source start "Format string ended in the middle of a directive"))
        letter (Character/toUpperCase (char written))
        [most-params allowed-flags] (or (directive-rules letter)
                                        (format-error source position "Directive \"" written "\" is undefined"))]
    (when (> (count params) most-params)
      (format-error source start "Too many parameters for directive \"" letter "\": " (count params)
                    " were specified but only " most-params " are allowed"))
    (doseq [[index flag] (map-indexed vector flags)]
      (when (< (string/index-of flags flag) index)
        (format-error source (+ flags-start index) "Flag \"" flag "\" appears more than once in a directive"))
      (when-not (string/index-of allowed-flags flag)
        (format-error source (+ flags-start index)
                      "\"" flag "\" is an illegal flag for format directive \"" letter "\"")))
    {:letter letter
     :params params
     :colon? (string/includes? flags ":")
     :at? (string/includes? flags "@")
     :start start
     :end (inc position)}))

(declare parse-bracket)

(defn- parse-clause
  "Returns the parts from position up to a separator or closing bracket, and that directive, if there is one."
  [source position]
  (loop [parts []
         position position]
    (let [tilde (or (string/index-of source "~" position) (count source))
          parts (cond-> parts (< position tilde) (conj (subs source position tilde)))]
      (if (== tilde (count source))
        [parts nil]
        (let [{:keys [letter colon? at? end] :as directive} (parse-directive source (inc tilde))]
          (case letter
            (\; \) \] \} \>) [parts directive]
            (\( \[ \{ \<) (let [bracket (parse-bracket source directive)]
                            (recur (conj parts bracket) (:end (:closer bracket))))
            \newline (recur (cond-> parts at? (conj "\n"))
                            (if colon? end (skip-while #{\space \tab} source end)))
            (recur (conj parts directive) end)))))))

(defn- parse-bracket [source {:keys [letter start end] :as opener}]
  (loop [bracket (assoc opener :clauses [] :separators [])
         position end]
    (let [[parts stop] (parse-clause source position)
          bracket (update bracket :clauses conj parts)]
      (cond
        (= (:letter stop) ({\( \), \[ \], \{ \}, \< \>} letter))
        (assoc bracket :closer stop)

        (not= (:letter stop) \;)
        (format-error source start "No closing bracket found.")

        (#{\( \{} letter)
        (format-error source start "A separator (\"~;\") is in a bracket type that doesn't support it.")

        (and (= letter \[) (some :colon? (:separators bracket)))
        (format-error source start
                      "A plain clause (with \"~;\") follows an else clause (\"~:;\") inside bracket construction.")

        :else (recur (update bracket :separators conj stop) (:end stop))))))

(defn- parse-format [source]
  (if (string? source)
    (let [[parts stop] (parse-clause source 0)]
      (when stop
        (format-error source (:start stop) "Directive \"" (:letter stop) "\" is outside any bracket"))
      parts)
    source))
