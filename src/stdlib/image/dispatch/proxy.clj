(in-ns 'clojure.core)

;; A proxy is a `reify*` that may have a superclass. Its methods are fixed when it is compiled.

(def ^:private proxy-most-arguments 20)

(defn- proxy-fixed-arities
  "Spells out an arity that has & for each count of arguments but those taken. The compiler keeps the ones that a
  supertype declares."
  [taken [params & body :as arity]]
  (let [required (count (take-while (fn [param] (not= param '&)) params))]
    (if (== required (count params))
      [arity]
      (map (fn [size]
             (let [names (vec (repeatedly size gensym))]
               (list names `(let [~params ~names] ~@body))))
           (remove taken (range required (inc proxy-most-arguments)))))))

(defn- proxy-methods
  "Returns a method form for each arity of a proxy's function. The superclass rides on a local, for `proxy-super`."
  [superclass [method-name & tail]]
  (let [arities (if (vector? (first tail)) [tail] tail)
        taken (set (keep (fn [[params]] (when-not (some #{'&} params) (count params))) arities))]
    (map (fn [[params & body]]
           (list (symbol (name method-name))
                 (into ['this] params)
                 `(let [~(with-meta 'proxy__this {:proxy-superclass (list 'quote superclass)}) ~'this]
                    ~@body)))
         (mapcat (fn [arity] (proxy-fixed-arities taken arity)) arities))))

(defmacro proxy
  "Gives an object that extends the class and implements the interfaces in class-and-interfaces. args go to the
  constructor. Each of fs is (name [args] body) or (name ([args] body) ...), in which `this` is the object."
  [class-and-interfaces args & fs]
  (check-syntax &form (and (vector? class-and-interfaces) (vector? args)) "a vector of classes and one of arguments")
  (let [superclass (or (first class-and-interfaces) 'java.lang.Object)]
    `(reify* :extends ~superclass
             :implements ~(vec (rest class-and-interfaces))
             :super ~args
             ~@(mapcat (fn [f] (proxy-methods superclass f)) fs))))

(defmacro proxy-super
  "Inside a method of a proxy, calls the superclass's version of the method meth."
  [meth & args]
  (let [this (some (fn [local] (when (= local 'proxy__this) local)) (keys &env))
        superclass (second (:proxy-superclass (meta this)))]
    (check-syntax &form superclass "an enclosing proxy method")
    (list* 'wasm/call-method superclass meth 'proxy__this args)))
