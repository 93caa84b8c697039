(in-ns 'clojure.core)

;; A proxy is a `reify*` that may have a superclass. Its methods are fixed when it is compiled.

(defn- proxy-methods
  "Returns a method form for each arity of a proxy's function. The superclass rides on `this`, for `proxy-super`."
  [superclass [method-name & tail]]
  (map (fn [[params & body]]
         (when (some (fn [param] (= param '&)) params)
           (throw (UnsupportedOperationException.
                   (str "Clove's proxy does not support & in a method: write out each arity of " method-name))))
         (list* (symbol (name method-name))
                (into [(with-meta 'this {:proxy-superclass (list 'quote superclass)})] params)
                body))
       (if (vector? (first tail)) [tail] tail)))

(defn- proxy-construct
  "Does for a new proxy what its superclass's constructor would do with the arguments."
  [instance arguments]
  (when-not (and (instance? Throwable instance) (<= (count arguments) 2))
    (throw (UnsupportedOperationException.
            "Clove's proxy passes no constructor arguments but an exception's message and cause")))
  (throwable-init instance (first arguments))
  (when (next arguments)
    (.initCause ^Throwable instance (second arguments)))
  instance)

(defmacro proxy
  "Gives an object that extends the class and implements the interfaces in class-and-interfaces. args go to the
  constructor. Each of fs is (name [args] body) or (name ([args] body) ...), in which `this` is the object."
  [class-and-interfaces args & fs]
  (check-syntax &form (and (vector? class-and-interfaces) (vector? args)) "a vector of classes and one of arguments")
  (let [superclass (or (first class-and-interfaces) 'java.lang.Object)
        instance `(reify* :extends ~superclass
                          :implements ~(vec (rest class-and-interfaces))
                          ~@(mapcat (fn [f] (proxy-methods superclass f)) fs))]
    (if (seq args)
      `(proxy-construct ~instance ~args)
      instance)))

(defmacro proxy-super
  "Inside a method of a proxy, calls the superclass's version of the method meth."
  [meth & args]
  (let [this (some (fn [local] (when (= local 'this) local)) (keys &env))
        superclass (second (:proxy-superclass (meta this)))]
    (check-syntax &form superclass "an enclosing proxy method")
    (list* 'wasm/call-method superclass meth 'this args)))
