(in-ns 'clojure.core)

;; deftype, reify and definterface.

(defn- type-class-name
  "Returns the full name of the class that `name` gets when it is defined in the current namespace."
  [name]
  (symbol (str (namespace-munge (ns-name *ns*)) "." name)))

(defn- without-leading-options [specs]
  (if (keyword? (first specs))
    (recur (nnext specs))
    specs))

(defn- type-method-form [[method-name params & body :as form]]
  ;; The compiler explains a symbol in place of the parameters.
  (when-not (and (symbol? method-name) (or (vector? params) (symbol? params)))
    (throw (IllegalArgumentException.
            (str "A method is written (name [this ...] body), once for each arity, but found: " (pr-str form)))))
  (when (= params [])
    (throw (IllegalArgumentException. (str "Must supply at least one argument for 'this' in: " method-name))))
  ;; Syntax-quote may have qualified the name.
  (with-meta (list* (with-meta (symbol (name method-name)) (meta method-name)) params body)
    (meta form)))

(defn- parse-type-specs
  "Splits the body of a deftype, defrecord or reify into a vector of interfaces and a seq of methods."
  [specs]
  (let [specs (without-leading-options specs)]
    [(vec (distinct (remove seq? specs)))
     (doall (map type-method-form (filter seq? specs)))]))

(defn- positional-factory
  "Returns the definition of ->Name, which takes the fields in order."
  [type-name class-name fields]
  (let [factory (symbol (str "->" type-name))
        doc (str "Makes a " class-name " from its fields, in order.")
        [params overflow] (split-at 20 (map (fn [field] (with-meta field nil)) fields))]
    (if (empty? overflow)
      `(defn ~factory ~doc [~@params]
         (new ~class-name ~@params))
      `(defn ~factory ~doc [~@params & more#]
         (when-not (= (count more#) ~(count overflow))
           (throw-arity (+ 20 (count more#)) ~(str (ns-name *ns*) "/" factory)))
         (let [[~@overflow] more#]
           (new ~class-name ~@params ~@overflow))))))

(defn- check-type-fields [type-name fields]
  (when-not (vector? fields)
    (throw (AssertionError. "No fields vector given.")))
  (when-let [others (seq (remove symbol? fields))]
    (throw (AssertionError. (str "defrecord and deftype fields must be symbols, " (ns-name *ns*) "." type-name
                                 " had: " (apply str (interpose ", " others)))))))

(defmacro deftype
  "Defines a class with the given fields, and the function ->Name that makes one. Then come protocols and interfaces,
  each followed by its methods, written (method [this args] body). The fields are in scope there, and those marked
  ^:unsynchronized-mutable or ^:volatile-mutable can be changed with set!."
  {:arglists '([name [& fields] & opts+specs])}
  [name fields & opts+specs]
  (check-type-fields name fields)
  (let [class-name (type-class-name name)
        [interfaces methods] (parse-type-specs opts+specs)]
    `(do
       (deftype* ~class-name ~fields :implements ~(conj interfaces 'clojure.lang.IType) ~@methods)
       ~(positional-factory name class-name fields)
       ~class-name)))

(defmacro reify
  "Gives an object that implements the protocols and interfaces, written as for `deftype`. Its methods see the locals
  around it."
  [& opts+specs]
  (let [[interfaces methods] (parse-type-specs opts+specs)]
    (with-meta `(reify* :implements ~interfaces ~@methods) (meta &form))))

(defmacro definterface
  "Defines and imports an interface. Each of its methods is written (name [args]), without `this`."
  [name & sigs]
  (let [class-name (type-class-name name)
        declaration (fn [[method-name params]]
                      (list (with-meta method-name nil)
                            (if-let [result (:tag (meta method-name))]
                              (vary-meta params assoc :tag result)
                              params)))]
    `(do
       (definterface* ~class-name ~@(map declaration sigs))
       (import ~class-name))))
