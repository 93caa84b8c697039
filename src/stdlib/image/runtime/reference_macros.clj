(in-ns 'clojure.core)

(defmacro delay
  "Returns a delay, which evaluates body when it is first dereferenced and keeps the result."
  [& body]
  `(new clojure.lang.Delay (fn* [] ~@body)))

(defmacro vswap!
  "Sets the volatile vol to (f its-value args...) and returns the new value."
  [vol f & args]
  `(vreset! ~vol (~f (deref ~vol) ~@args)))

(defmacro with-bindings
  "Evaluates body while each var in binding-map is bound to its value."
  [binding-map & body]
  `(with-bindings* ~binding-map (fn [] ~@body)))

(defmacro bound-fn
  "Like `fn`, but the function runs with the dynamic bindings that hold where it is made."
  [& fntail]
  `(bound-fn* (fn ~@fntail)))

(defn- var-macro-pairs
  "Checks the binding vector of the macro called macro-name, and returns its pairs."
  [macro-name bindings]
  (when-let [need (cond
                    (not (vector? bindings)) "a vector for its binding"
                    (odd? (count bindings)) "an even number of forms in binding vector")]
    (throw (IllegalArgumentException. (str macro-name " requires " need))))
  (partition 2 bindings))

(defmacro with-redefs
  "Evaluates body while the root of each named var is replaced, then puts the old roots back.
  Meant for tests: every caller sees the change."
  [bindings & body]
  (let [roots (reduce (fn [roots [var-name value]] (assoc roots (list 'var var-name) value))
                      {}
                      (var-macro-pairs "with-redefs" bindings))]
    `(with-redefs-fn ~roots (fn [] ~@body))))

(defmacro with-local-vars
  "Evaluates body with each name standing for a new var, bound to its initial value. Use `var-get` and
  `var-set` on them."
  [name-vals-vec & body]
  (let [pairs (var-macro-pairs "with-local-vars" name-vals-vec)]
    `(let [~@(mapcat (fn [[local]] [local `(. (clojure.lang.Var/create) ~'setDynamic)]) pairs)]
       (push-thread-bindings (array-map ~@name-vals-vec))
       (try
         ~@body
         (finally (pop-thread-bindings))))))
