(in-ns 'clojure.test)

;; An assertion expands to little more than a call of one of these functions, which keeps tests quick to compile.

(defn- report-outcome [passed? form actual message]
  (do-report {:type (if passed? :pass :fail), :expected form, :actual actual, :message message}))

(defn- report-value [form value message]
  (report-outcome value form value message)
  value)

(defn- report-call [form arguments result message]
  (let [call (cons (first form) arguments)]
    (report-outcome result form (if result call (list 'not call)) message)
    result))

(defn- run-assertion [position form message-fn assertion]
  (binding [*assertion-position* position]
    (try
      (assertion)
      (catch Throwable error
        (do-report {:type :error, :expected form, :actual error, :message (when message-fn (message-fn))})))))

;;; Code for assertions

(defn get-possibly-unbound-var
  "Returns the value of the var v, whether or not it is bound."
  [v]
  (var-get v))

(defn function?
  "Tells whether x is a function, or a symbol whose var holds one and is not a macro."
  [x]
  (if (symbol? x)
    (when-let [v (resolve x)]
      (and (var? v) (fn? (var-get v)) (not (:macro (meta v)))))
    (fn? x)))

(defn assert-any
  "Returns code that asserts that form is truthy, and reports its value."
  [msg form]
  `(#'report-value '~form ~form ~msg))

(defn assert-predicate
  "Returns code that asserts that form, a function call, is truthy, and reports the values of its arguments."
  [msg form]
  `(let [arguments# (list ~@(rest form))]
     (#'report-call '~form arguments# (apply ~(first form) arguments#) ~msg)))

(defn- assert-call-of-var
  "A build has not yet run the var's definition, so whether it holds a function is left to be seen at run time."
  [msg [head & argument-forms :as form]]
  `(let [arguments# (list ~@argument-forms)
         result# (apply ~head arguments#)]
     (if (fn? ~head)
       (#'report-call '~form arguments# result# ~msg)
       (#'report-value '~form result# ~msg))))

(defmulti assert-expr
  "Returns the code for (is form msg). It dispatches on the first item of form, so a method adds a kind of assertion.
  That code should call `do-report`."
  {:arglists '([msg form])}
  (fn [_ form]
    (cond
      (seq? form) (first form)
      (some? form) :default
      :else :always-fail)))

(defmethod assert-expr :always-fail [msg _]
  `(do-report {:type :fail, :message ~msg}))

(defmethod assert-expr :default [msg form]
  (let [head (when (seq? form) (first form))]
    (case (when (symbol? head) (clojure.core/ask-compiler "var-kind" [head]))
      :function (assert-predicate msg form)
      :value (assert-call-of-var msg form)
      (assert-any msg form))))

(defmethod assert-expr 'instance? [msg [_ class-form value-form :as form]]
  `(let [expected# ~class-form
         value# ~value-form
         passed?# (instance? expected# value#)]
     (#'report-outcome passed?# '~form (class value#) ~msg)
     passed?#))

(defn- assert-throws [msg form exception-class body accepts-fn]
  (let [error (gensym "error")]
    `(try
       ~@body
       (#'report-outcome false '~form nil ~msg)
       (catch ~exception-class ~error
         (#'report-outcome ~(accepts-fn error) '~form ~error ~msg)
         ~error))))

(defmethod assert-expr 'thrown? [msg [_ exception-class & body :as form]]
  (assert-throws msg form exception-class body (constantly true)))

(defmethod assert-expr 'thrown-with-msg? [msg [_ exception-class pattern & body :as form]]
  (assert-throws msg form exception-class body (fn [error] `(re-find ~pattern (ex-message ~error)))))

;;; The macros

(defmacro try-expr
  "What `is` expands to: asserts form, and reports an exception as an error."
  [msg form]
  `(#'run-assertion (clojure.core/source-position*)
                    '~form
                    ~(when (some? msg) `(fn [] ~msg))
                    (fn [] ~(assert-expr msg form))))

(defmacro is
  "Asserts that form is truthy, and returns its value. msg is shown if it is not.
  (is (thrown? Class body)) asserts that body throws, and (is (thrown-with-msg? Class regex body)) also that the regex
  is found in the message. Both return the exception."
  ([form] `(is ~form nil))
  ([form msg] `(try-expr ~msg ~form)))

(defmacro are
  "Asserts expr once for each group of args, with these in place of the symbols of argv:
  (are [x y] (= x y) 2 (+ 1 1) 4 (* 2 2))."
  [argv expr & args]
  (let [whole-groups? (if (seq argv)
                        (and args (zero? (rem (count args) (count argv))))
                        (nil? args))]
    (when-not whole-groups?
      (throw (IllegalArgumentException. "The number of args doesn't match are's argv."))))
  `(clojure.template/do-template ~argv (is ~expr) ~@args))

(defmacro testing
  "Evaluates body with the description string added to the reports of its assertions."
  [string & body]
  `(binding [*testing-contexts* (conj *testing-contexts* ~string)]
     ~@body))
