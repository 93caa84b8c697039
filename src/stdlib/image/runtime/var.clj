(in-ns 'clojure.core)

;; A var that belongs to no namespace has "" for ns-name and name.
(defclass clojure.lang.Var :implements [IFn IRef IReference Settable Serializable]
  [^String ns-name
   ^String name
   ^:mutable root
   ^:mutable ^boolean has-root
   ^:mutable ^boolean dynamic
   ^:mutable meta-thunk
   ^:mutable ^VarBinding? binding
   ^:mutable ^RefHooks? hooks
   ^:mutable ^boolean meta-known
   ^:mutable known-meta]
  (deref [this] (var-value this))
  (get [this] (var-value this))
  (set [this value] (var-assign this value))
  (doSet [this value] (var-assign this value))
  (doReset [this value]
    (var-define this value)
    value)
  (getRawRoot [this] (var-root this))
  (hasRoot ^boolean [this] has-root)
  (isBound ^boolean [this] (or has-root (some? binding)))
  (bindRoot [this value]
    (var-define this value)
    nil)
  (unbindRoot [this]
    (set! root nil)
    (set! has-root false)
    nil)
  (alterRoot [this f arguments] (.doReset this (apply f (var-root this) arguments)))
  (isDynamic ^boolean [this] dynamic)
  (setDynamic [this] (.setDynamic this true))
  (setDynamic [this ^boolean dynamic?]
    (set! dynamic dynamic?)
    this)

  (ns [this] (when (var-interned? this) (namespace-named ns-name)))
  (sym [this] (when (var-interned? this) (wasm/new Symbol nil name)))
  (toSymbol ^Symbol [this] (wasm/new Symbol ns-name name))
  (toString [this]
    (if (var-interned? this)
      (string-concat "#'" (ident-text ns-name name))
      "#<Var: --unnamed-->"))

  (meta [this]
    (when-not meta-known
      (set! known-meta (var-named-meta this (when meta-thunk (meta-thunk))))
      (set! meta-known true))
    known-meta)
  (setMeta [this new-meta]
    (.resetMeta this (var-named-meta this new-meta))
    nil)
  (resetMeta [this new-meta]
    (set! known-meta new-meta)
    (set! meta-known true)
    (when (wasm/open?)
      (host-mark-var ns-name name (:macro new-meta) (:private new-meta)))
    new-meta)
  (alterMeta [this f arguments] (.resetMeta this (metadata-checked (apply f (.meta this) arguments))))
  (isMacro ^boolean [this] (:macro (.meta this)))
  (setMacro [this]
    (.resetMeta this (assoc (.meta this) :macro true))
    nil)
  (isPublic ^boolean [this] (not (:private (.meta this))))
  (getTag [this] (:tag (.meta this)))

  (getValidator [this] (hooks-validator hooks))
  (setValidator [this f]
    (when has-root (hooks-run-validator f root))
    (set! hooks (hooks-with-validator hooks f))
    nil)
  (getWatches [this] (hooks-watches hooks))
  (addWatch [this key f]
    (set! hooks (hooks-with-watches hooks (assoc (hooks-watches hooks) key f)))
    this)
  (removeWatch [this key]
    (set! hooks (hooks-with-watches hooks (dissoc (hooks-watches hooks) key)))
    this)

  (fn [this] (var-value this))
  (call [this] ((var-value this)))
  (run [this]
    ((var-value this))
    nil)
  (applyTo [this arguments] (apply (var-value this) arguments))
  (invoke [this] ((var-value this)))
  (invoke [this a] ((var-value this) a))
  (invoke [this a b] ((var-value this) a b))
  (invoke [this a b c] ((var-value this) a b c))
  (invoke [this a b c d] ((var-value this) a b c d))
  (invoke [this a b c d e] ((var-value this) a b c d e))
  (invoke [this a b c d e f] ((var-value this) a b c d e f))
  (invoke [this a b c d e f g] ((var-value this) a b c d e f g))
  (invoke [this a b c d e f g h] ((var-value this) a b c d e f g h))
  (invoke [this a b c d e f g h i] ((var-value this) a b c d e f g h i))
  (invoke [this a b c d e f g h i j] ((var-value this) a b c d e f g h i j))
  (invoke [this a b c d e f g h i j k] ((var-value this) a b c d e f g h i j k))
  (invoke [this a b c d e f g h i j k l] ((var-value this) a b c d e f g h i j k l))
  (invoke [this a b c d e f g h i j k l m] ((var-value this) a b c d e f g h i j k l m))
  (invoke [this a b c d e f g h i j k l m n] ((var-value this) a b c d e f g h i j k l m n))
  (invoke [this a b c d e f g h i j k l m n o] ((var-value this) a b c d e f g h i j k l m n o))
  (invoke [this a b c d e f g h i j k l m n o p] ((var-value this) a b c d e f g h i j k l m n o p))
  (invoke [this a b c d e f g h i j k l m n o p q] ((var-value this) a b c d e f g h i j k l m n o p q))
  (invoke [this a b c d e f g h i j k l m n o p q r] ((var-value this) a b c d e f g h i j k l m n o p q r))
  (invoke [this a b c d e f g h i j k l m n o p q r s] ((var-value this) a b c d e f g h i j k l m n o p q r s))
  (invoke [this a b c d e f g h i j k l m n o p q r s t] ((var-value this) a b c d e f g h i j k l m n o p q r s t)))

(defclass clojure.lang.Var$Unbound :extends AFn [^Var v]
  (throwArity [this count]
    (throw (wasm/new IllegalStateException (string-concat "Attempting to call unbound fn: " (.toString v)))))
  (toString [this] (string-concat "Unbound: " (.toString v))))

(defn Var/create
  ([] (wasm/new Var "" ""))
  ([root] (wasm/new Var "" "" root true)))

(defn- var-interned? ^boolean [^Var v]
  (> (string-length (.-ns-name v)) 0))

(defhost host-mark-var "compiler/markVar" [String String boolean boolean] void)

(defn- var-named-meta [^Var v metadata]
  (-> metadata (assoc :name (.sym v)) (assoc :ns (.ns v))))

(defn- var-forget [^Var v]
  (.unbindRoot v)
  (set! (.-hooks v) nil)
  (var-describe v nil false))

(defn- var-root [^Var v]
  (when-not (or (.-has-root v) (.-root v))
    (set! (.-root v) (wasm/new Var$Unbound v)))
  (.-root v))

(defn- var-value [^Var v]
  (let [bound (.-binding v)]
    (cond
      (instance? VarBinding bound) (.-value bound)
      (.-has-root v) (.-root v)
      :else (var-root v))))

(defn- var-define ^Var [^Var v value]
  (let [hooks (.-hooks v)
        old (when (instance? RefHooks hooks) (var-root v))]
    (hooks-validate hooks value)
    (set! (.-root v) value)
    (set! (.-has-root v) true)
    (hooks-notify hooks v old value)
    v))

(defn- var-describe ^Var [^Var v meta-thunk ^boolean dynamic?]
  (set! (.-meta-thunk v) meta-thunk)
  (set! (.-meta-known v) false)
  (set! (.-dynamic v) dynamic?)
  v)

(defn- var-assign [^Var v value]
  (hooks-validate (.-hooks v) value)
  (let [bound (.-binding v)]
    (cond
      (instance? VarBinding bound) (do (check-own-binding bound)
                                       (set! (.-value bound) value))
      (option-var? v) (var-define v value)
      :else (throw (IllegalStateException.
                    (str "Can't change/establish root binding of: " (.-name v) " with set")))))
  value)

(defn var?
  "Is v a var?"
  ^boolean [v]
  (instance? Var v))

(defn var-get
  "Returns the value of the var x."
  [x]
  (var-value x))

(defn var-set
  "Sets the current dynamic binding of the var x to val, and returns val."
  [x val]
  (var-assign x val))

(defn bound?
  "Does each of the vars have a value, at its root or in a dynamic binding?"
  ^boolean [& vars]
  (every? (fn [^Var v] (.isBound v)) vars))

(defn alter-var-root
  "Sets the root of the var v to (apply f its-root args), and returns the new value."
  [v f & args]
  (.alterRoot ^Var v f args))

(defn- var-replace-roots [roots]
  (reduce-kv (fn [_ ^Var v value]
               (var-define v value)
               (when (instance? Var$Unbound value)
                 (set! (.-has-root v) false)))
             nil
             roots))

(defn with-redefs-fn
  "Calls func while the root of each var in binding-map is its value there, then puts the old roots back."
  [binding-map func]
  (let [originals (reduce-kv (fn [roots v _] (assoc roots v (var-root v))) {} binding-map)]
    (try
      (var-replace-roots binding-map)
      (func)
      (finally (var-replace-roots originals)))))
