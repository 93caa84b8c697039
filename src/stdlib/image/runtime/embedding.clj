(in-ns 'clojure.core)

;; What the compiler and the glue call from JavaScript.

(defn- string-from-js ^String? [^extern text]
  (when text (wasm/new String text)))

(defn- string-to-js ^extern [^String? text]
  (if text (.-js text) nil))

(defn- keyword-from-js [^extern ns ^extern name]
  (keyword-intern (string-from-js ns) (string-from-js name)))

(defn- set-namespace-from-js [^extern name]
  (set-namespace (string-from-js name)))

(defn- namespace-to-js ^extern []
  (string-to-js (to-string *ns*)))

(defn- function-name-to-js ^extern [x]
  (if (instance? AFunction x) (wasm/fn-js-name x) nil))

(defn- var-holds? ^boolean [v value]
  (wasm/eq (var-root v) value))

(defn- exception-from-js
  "The exception that the JVM would throw for a compile error."
  [^extern class-name ^extern text]
  (let [message (string-from-js text)]
    (case (string-from-js class-name)
      "java.lang.Exception" (Exception. message)
      "java.lang.IllegalArgumentException" (IllegalArgumentException. message)
      "java.lang.IllegalStateException" (IllegalStateException. message)
      "java.lang.UnsupportedOperationException" (UnsupportedOperationException. message)
      "java.lang.ClassCastException" (ClassCastException. message)
      "java.lang.ClassNotFoundException" (ClassNotFoundException. message)
      "java.io.FileNotFoundException" (FileNotFoundException. message)
      "java.lang.IllegalAccessError" (IllegalAccessError. message)
      "java.lang.NumberFormatException" (NumberFormatException. message)
      "java.lang.ArithmeticException" (ArithmeticException. message)
      "java.lang.StackOverflowError" (StackOverflowError. message)
      "clojure.lang.ExceptionInfo" (ex-info message {})
      "clojure.lang.ArityException" (let [[_ actual name] (re-find #"\((\d+)\) passed to: (.*)" message)]
                                      (ArityException. (parse-long actual) name))
      (RuntimeException. message))))

(defn- run-macro ^extern [^Var macro ^extern form ^extern env]
  (let [call (form->value form)
        macro-name (str (.toSymbol macro))]
    (value->form
     (try
       (apply (var-value macro) call (form->value env) (rest call))
       (catch ArityException error
         ;; The user did not write &form and &env, so the count leaves them out.
         (if (= (.-name error) macro-name)
           (throw-arity (- (.-actual error) 2) macro-name)
           (throw error)))))))

(defn- run-tag-reader ^extern [^extern form]
  (value->form (form->value form)))

(defn- print-result [value]
  (when-not (nil? value)
    (prn value)))
