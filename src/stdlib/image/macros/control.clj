(in-ns 'clojure.core)

(defn- check-syntax
  "Unless ok?, throws the error that says what the macro call `form` requires."
  [form ok? requirement]
  (when-not ok?
    (throw (IllegalArgumentException.
            (str (first form) " requires " requirement " in " (ns-name *ns*) ":" (:line (meta form)))))))

(defn- check-binding-vector [form bindings]
  (check-syntax form (vector? bindings) "a vector for its binding")
  (check-syntax form (even? (count bindings)) "an even number of forms in binding vector"))

(defn- condp-clauses [pred value clauses]
  (let [[test result result-fn] clauses]
    (cond
      (nil? clauses)
      `(throw-no-matching-clause ~value)

      (nil? (next clauses))
      test

      (and (= result :>>) (nnext clauses))
      `(if-let [match# (~pred ~test ~value)]
         (~result-fn match#)
         ~(condp-clauses pred value (nthnext clauses 3)))

      :else
      `(if (~pred ~test ~value)
         ~result
         ~(condp-clauses pred value (nnext clauses))))))

(defmacro condp
  "Tries (pred test expr) for each clause `test result`, and gives the result of the first that is truthy. A clause
  `test :>> f` gives f applied to the value of pred. A lone last form is the default; without one, no match throws."
  [pred expr & clauses]
  (let [value (gensym "expr__")]
    ;; A named predicate is called by its name, so that `=` and `instance?` compile as they do anywhere else.
    (if (symbol? pred)
      `(let [~value ~expr]
         ~(condp-clauses pred value clauses))
      (let [local-pred (gensym "pred__")]
        `(let [~local-pred ~pred
               ~value ~expr]
           ~(condp-clauses local-pred value clauses))))))

(defmacro when-first
  "Takes [name coll]. Unless coll is empty, evaluates body with name bound to its first item."
  [bindings & body]
  (check-syntax &form (vector? bindings) "a vector for its binding")
  (check-syntax &form (= 2 (count bindings)) "exactly 2 forms in binding vector")
  `(when-let [items# (seq ~(second bindings))]
     (let [~(first bindings) (first items#)]
       ~@body)))

(defmacro lazy-cat
  "Like `concat`, but each expression is evaluated only when its items are needed."
  [& colls]
  (cons `concat (map (fn [coll] (list `lazy-seq coll)) colls)))

(def ^:dynamic *assert*
  "While this is false, `assert` forms compile to nothing."
  true)

(defmacro assert
  "Throws an AssertionError that shows x, and the message if there is one, unless x is truthy."
  ([x]
   (when *assert*
     `(when-not ~x
        (throw (new java.lang.AssertionError ~(str "Assert failed: " (pr-str x)))))))
  ([x message]
   (when *assert*
     `(when-not ~x
        (throw (new java.lang.AssertionError (str "Assert failed: " ~message ~(str "\n" (pr-str x)))))))))

(defmacro with-open
  "Binds names as `let` does and evaluates body. Then, however that ended, closes their values, last first."
  [bindings & body]
  (check-binding-vector &form bindings)
  (let [[name init & others] bindings]
    (cond
      (empty? bindings) `(do ~@body)
      (not (symbol? name)) (throw (IllegalArgumentException. "with-open only allows Symbols in bindings"))
      :else `(let [~name ~init]
               (try
                 (with-open ~(vec others) ~@body)
                 (finally (. ~name close)))))))

(defn- report-elapsed-time [^long start]
  (prn (str "Elapsed time: " (/ (double (- (System/nanoTime) start)) 1e6) " msecs")))

(defmacro time
  "Evaluates expr, prints how long that took, and gives its value."
  [expr]
  `(let [start# (java.lang.System/nanoTime)
         value# ~expr]
     (report-elapsed-time start#)
     value#))
