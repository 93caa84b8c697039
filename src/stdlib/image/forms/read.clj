(in-ns 'clojure.core)

;; Reading at run time. The host parses text and gives an outcome: a form, an error, or neither at the end.

(defhost read-host-clojure "reader/readClojure" [String String String String] extern)
(defhost read-host-edn "reader/readEdn" [String] extern)
(defhost read-has-form? "reader/hasForm" [extern] boolean)
(defhost read-form-of "reader/formOf" [extern] extern)
(defhost read-needs-more? "reader/needsMoreText" [extern] boolean)
(defhost read-error-message "reader/errorMessage" [extern] String?)
(defhost read-error-class "reader/errorClass" [extern] String)

(defn- read-exception [class-name message]
  (case class-name
    "java.lang.IllegalArgumentException" (IllegalArgumentException. message)
    "java.lang.IllegalStateException" (IllegalStateException. message)
    "java.lang.NumberFormatException" (NumberFormatException. message)
    "java.lang.ArithmeticException" (ArithmeticException. message)
    (RuntimeException. message)))

(defn- read-result
  "The value of an outcome. At the end of the text it is eof, unless that is :eofthrow."
  [^FormConverter converter ^extern outcome eof]
  (if (read-has-form? outcome)
    (.convertForm converter (read-form-of outcome))
    (if-let [message (read-error-message outcome)]
      (throw (read-exception (read-error-class outcome) message))
      (if (identical? eof :eofthrow)
        (throw (RuntimeException. "EOF while reading"))
        eof))))

(defclass clove.lang.DataConverter :extends FormConverter
  [^boolean in-conditional]
  (convertTagged [this tag form]
    (cond
      (or (= tag '?) (= tag (symbol "?@"))) (reader-conditional (.convertForm (DataConverter. true) form) (not= tag '?))
      in-conditional (tagged-literal tag (.convertForm this form))
      :else (read-tagged tag (.convertForm this form)))))

(defclass clove.lang.EdnConverter :extends FormConverter
  [readers fallback]
  (convertRegex [this pattern]
    (throw (IllegalStateException. "EDN has no regexes")))
  (convertTagged [this tag form]
    (read-with-readers readers fallback tag (.convertForm this form))))

(defn- read-parse-clojure ^extern [opts ^String text]
  (when (identical? *read-eval* :unknown)
    (throw (RuntimeException. "Reading disallowed - *read-eval* bound to :unknown")))
  (read-host-clojure text
                     (str *ns*)
                     (case (:read-cond opts)
                       :allow "allow"
                       :preserve "preserve"
                       "forbid")
                     (reduce (fn [names feature] (str names " " (subs (str feature) 1))) "" (:features opts))))

(defn- read-clojure-result [opts ^extern outcome]
  (read-result (DataConverter. false) outcome (get opts :eof :eofthrow)))

(defn- read-edn-result [opts ^extern outcome]
  (read-result (EdnConverter. (:readers opts) (:default opts)) outcome (get opts :eof :eofthrow)))

(defn- read-edn-string [opts ^String text]
  (read-edn-result opts (read-host-edn text)))

(defn- read-edn-stream [opts stream]
  (read-edn-result opts (read-from-stream stream (StringBuilder.) (fn [text] (read-host-edn text)))))

(defn- read-clojure-stream [opts stream buffer]
  (read-clojure-result opts (read-from-stream stream buffer (fn [text] (read-parse-clojure opts text)))))

(defn- read-eof-options [eof-error? eof-value]
  {:eof (if eof-error? :eofthrow eof-value)})

(defn read-string
  "The first form in the string s. opts are those of read. For text that is not trusted, prefer clojure.edn."
  ([s] (read-string nil s))
  ([opts s] (read-clojure-result opts (read-parse-clojure opts s))))

(defn read
  "The next form from stream, a PushbackReader that defaults to *in*. opts may have:
    :eof        the value to give at the end of the stream, in place of throwing
    :read-cond  :allow to choose branches of reader conditionals, or :preserve to keep them all
    :features   a set of further features for reader conditionals"
  ([] (read *in*))
  ([stream] (read nil stream))
  ([stream eof-error? eof-value] (read (read-eof-options eof-error? eof-value) stream))
  ([stream eof-error? eof-value recursive?] (read stream eof-error? eof-value))
  ([opts stream] (read-clojure-stream opts stream (StringBuilder.))))

(defn read+string
  "Like read, but gives a vector of the form and the text it was read from, trimmed."
  ([] (read+string *in*))
  ([stream] (read+string nil stream))
  ([stream eof-error? eof-value] (read+string (read-eof-options eof-error? eof-value) stream))
  ([stream eof-error? eof-value recursive?] (read+string stream eof-error? eof-value))
  ([opts stream]
   (let [buffer (StringBuilder.)
         value (read-clojure-stream opts stream buffer)]
     [value (.trim ^String (str buffer))])))
