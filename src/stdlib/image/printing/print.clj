(in-ns 'clojure.core)

;; Values print by their printOn method. These hold print-method and print-dup once a program has used them, and
;; from then on printing goes through those. So a build that names neither has no multimethods on their account.
(def ^:private ^:mutable print-method-in-use nil)
(def ^:private ^:mutable print-dup-in-use nil)

(defn- print-plain [x ^Writer w]
  (if (wasm/nil? x) (.write w "nil") (.printOn x w))
  nil)

(defn- print-undup [x ^Writer w]
  (let [custom print-method-in-use]
    (if (instance? MultiFn custom) (custom x w) (print-plain x w))))

(defn- print-value [x ^Writer w]
  (if *print-dup*
    (let [custom print-dup-in-use]
      (if (instance? MultiFn custom) (custom x w) (print-with-type x w)))
    (print-undup x w))
  nil)

(defn- print-to-string ^String [x]
  (let [w (StringWriter.)]
    (print-value x w)
    (.toString w)))

(defn- print-rest
  "Prints each of items after a space."
  [items]
  (when items
    (.write ^Writer *out* " ")
    (print-value (first items) *out*)
    (recur (next items))))

(defn- print-end-line []
  (let [^Writer w *out*]
    (.write w "\n")
    (when *flush-on-newline* (.endLine w))
    nil))

(defn- print-unreadably [x]
  (let [saved (bindings-push #'*print-readably* nil)]
    (try
      (print-value x *out*)
      (finally (restore-bindings saved)))))

(defn- print-all-unreadably [x more]
  (let [saved (bindings-push #'*print-readably* nil)]
    (try
      (print-value x *out*)
      (print-rest more)
      (finally (restore-bindings saved)))))

(defn- print-text
  "What `print` does with a string, without the rest of the printer."
  [^String text]
  (cond
    (instance? MultiFn print-method-in-use) (print-unreadably text)
    (instance? MultiFn print-dup-in-use) (print-unreadably text)
    :else (.write ^Writer *out* (if *print-dup* (host-quote-string text) text)))
  nil)

(defn newline
  "Writes a line break to *out*."
  []
  (.write ^Writer *out* "\n")
  nil)

(defn flush
  "Sends on whatever *out* has buffered."
  []
  (.flush ^Writer *out*)
  nil)

(defn pr
  "Prints the values to *out*, with spaces between, in the form that the reader reads."
  ([] nil)
  ([x] (print-value x *out*))
  ([x & more]
   (print-value x *out*)
   (print-rest more)))

(defn prn
  "Like `pr`, then ends the line."
  {:arglists '([& more])}
  ([] (print-end-line))
  ([x]
   (print-value x *out*)
   (print-end-line))
  ([x & more]
   (print-value x *out*)
   (print-rest more)
   (print-end-line)))

(defn print
  "Prints the values to *out*, with spaces between, for people to read: strings have no quotes."
  {:arglists '([& more])}
  ([] nil)
  ([x] (print-unreadably x))
  ([x & more] (print-all-unreadably x more)))

(defoverload print [^String text] (print-text text))

(defn println
  "Like `print`, then ends the line."
  {:arglists '([& more])}
  ([] (print-end-line))
  ([x]
   (print-unreadably x)
   (print-end-line))
  ([x & more]
   (print-all-unreadably x more)
   (print-end-line)))

(defoverload println [^String text]
  (do (print-text text)
      (print-end-line)))

(defn- print-captured
  "Returns what printing the seq items would write to *out*."
  ^String [items ^boolean readably? ^boolean end-line?]
  (let [w (StringWriter.)
        saved (bindings-push #'*out* w)]
    (try
      (when-not readably? (bindings-push #'*print-readably* nil))
      (when items
        (print-value (first items) w)
        (print-rest (next items)))
      (when end-line? (newline))
      (.toString w)
      (finally (restore-bindings saved)))))

(defn pr-str
  "Returns what `pr` would print."
  ^String [& xs]
  (print-captured xs true false))

(defn prn-str
  "Returns what `prn` would print."
  ^String [& xs]
  (print-captured xs true true))

(defn print-str
  "Returns what `print` would print."
  ^String [& xs]
  (print-captured xs false false))

(defn println-str
  "Returns what `println` would print."
  ^String [& xs]
  (print-captured xs false true))

(defmacro with-out-str
  "Evaluates body, and returns as a string all that it wrote to *out*."
  [& body]
  `(let [captured# (new java.io.StringWriter)]
     (binding [*out* captured#]
       ~@body
       (str captured#))))
