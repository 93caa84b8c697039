(in-ns 'clojure.core)

;; Forms, as the reader and the compiler hold them, to Clojure values.

(defhost form-kind-code "forms/kindCode" [extern] i32)
(defhost form-boolean "forms/valueOf" [extern] boolean)
(defhost form-long "forms/valueOf" [extern] long)
(defhost form-double "forms/valueOf" [extern] double)
(defhost form-string "forms/valueOf" [extern] String)
(defhost form-object "forms/valueOf" [extern] Object)
(defhost form-text "forms/textOf" [extern] String)
(defhost form-char-code "forms/codeOf" [extern] i32)
(defhost form-namespace "forms/namespaceOf" [extern] String?)
(defhost form-name "forms/nameOf" [extern] String)
(defhost form-tag "forms/tagOf" [extern] extern)
(defhost form-tagged "forms/taggedOf" [extern] extern)
(defhost form-has-meta? "forms/hasMeta" [extern] boolean)
(defhost form-meta "forms/metaOf" [extern] extern)
(defhost form-line "forms/lineOf" [extern] i32)
(defhost form-column "forms/columnOf" [extern] i32)
(defhost form-item-count "forms/itemCount" [extern] i32)
(defhost form-item-at "forms/itemAt" [extern i32] extern)
(defhost form-known-value "forms/knownValue" [extern] Object)
(defhost form-remember-value "forms/rememberValue" [extern Object] void)
(defhost form-remember-form "forms/rememberForm" [Object extern] void)
(defhost form-remember-position "forms/rememberPosition" [Object extern] void)

;; What differs between code, data and EDN is in methods, so that a build that reads only EDN
;; carries neither regexes nor the rest.
(defclass ^:abstract clove.lang.FormConverter []
  (convertForm [this ^extern form] (form-convert this form))
  (convertRegex [this ^String pattern] (re-pattern pattern))
  (convertTagged [this tag ^extern form] (read-tagged tag (.convertForm this form))))

(defn- form-items ^objects [^FormConverter converter ^extern form]
  (let [n (form-item-count form)
        items (wasm/array-new objects n)]
    (dotimes [i n]
      (wasm/array-set items i (.convertForm converter (form-item-at form i))))
    items))

(defn- form-annotate [^FormConverter converter ^extern form value]
  (if (form-has-meta? form)
    (with-meta value (.convertForm converter (form-meta form)))
    value))

(defn- form-convert [^FormConverter converter ^extern form]
  (case (form-kind-code form)
    0 nil
    1 (form-boolean form)
    2 (form-long form)
    3 (form-double form)
    4 (bigint-literal (form-text form))
    5 (ratio-literal (form-text form))
    6 (bigdec-literal (form-text form))
    7 (form-string form)
    8 (wasm/code-char (form-char-code form))
    9 (keyword (form-namespace form) (form-name form))
    10 (form-annotate converter form (symbol (form-namespace form) (form-name form)))
    11 (form-annotate converter form (list-from-array (form-items converter form)))
    12 (form-annotate converter form (vector-from-array (form-items converter form)))
    13 (form-annotate converter form (set-from-array (form-items converter form)))
    14 (form-annotate converter form (map-from-array (form-items converter form)))
    15 (form-object form)
    16 (.convertRegex converter (form-text form))
    (.convertTagged converter (form-convert converter (form-tag form)) (form-tagged form))))

(defn- form-position-list [^extern form items]
  (let [position {:line (int (form-line form)) :column (int (form-column form))}
        metadata (if-let [written (meta items)] (conj position written) position)]
    (form-remember-position metadata form)
    (with-meta items metadata)))

(defn- form-own-value?
  "Whether converting form made a new object. Keywords and empty collections are shared, so they have no one span."
  ^boolean [^extern form]
  (case (form-kind-code form)
    (10 16) true
    (11 12 13 14) (pos? (form-item-count form))
    false))

(defn- form-convert-code [^FormConverter converter ^extern form]
  (let [plain (form-convert converter form)]
    (if (form-own-value? form)
      (let [value (if (and (seq? plain) (pos? (form-line form))) (form-position-list form plain) plain)]
        (form-remember-value form value)
        (form-remember-form value form)
        value)
      plain)))

(defclass clove.lang.CodeConverter :extends FormConverter []
  (convertForm [this form]
    (or (form-known-value form) (form-convert-code this form)))
  (convertTagged [this tag form]
    (let [operand (.convertForm this form)]
      (cond
        (= tag 'js) (tagged-literal tag operand)
        (= tag '=) (read-evaluated operand)
        :else (form-remember-literal (read-tagged tag operand) tag operand)))))

(defn- read-evaluated
  "The value of #=form in source code. The arguments of a call are not evaluated."
  [form]
  (eval (if (and (seq? form) (not= (first form) 'var))
          (cons (first form) (map (fn [argument] (list 'quote argument)) (rest form)))
          form)))

(defn- form-remember-literal
  "A build cannot hold an object that was made while it compiled, so it reads such a literal again as it runs."
  [value tag operand]
  (when (and value (form-opaque? value))
    (let [code `(read-tagged '~tag '~operand)]
      (form-remember-form value (form-make-object value (class-name-of value) (value->form code)))))
  value)

(defn- form->value
  "The value that a macro sees for one of the compiler's forms."
  [^extern form]
  (.convertForm (CodeConverter.) form))
