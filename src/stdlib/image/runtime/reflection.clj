(in-ns 'clojure.core)

;; Looking into namespaces. In open mode the compiler answers, and in a closed build namespace_table.clj does.

(defn- namespace-listing [ns ^String kind]
  (if (wasm/open?)
    (ask-compiler kind [(ns-name ns)])
    (table-listing (the-ns ns) kind)))

(defn- change-namespace
  "In a closed build nothing could see the change: one that also looks into namespaces is linked open."
  [^String request ns ^Symbol sym]
  (when (wasm/open?)
    (ask-compiler request [(ns-name ns) sym])))

(defn all-ns
  "Returns a seq of every namespace."
  []
  (if (wasm/open?)
    (map (fn [sym] (namespace-named (str sym))) (ask-compiler "all-ns" []))
    (table-namespaces)))

(defn loaded-libs
  "Returns the names of the namespaces that `require` has no need to load, as a sorted set."
  []
  (into (sorted-set) (if (wasm/open?) (ask-compiler "loaded-libs" []) (table-loaded-libs))))

(defn remove-ns
  "Removes the namespace named by the symbol sym, and returns it."
  [^Symbol sym]
  (when (= sym 'clojure.core)
    (throw (IllegalArgumentException. "Cannot remove clojure namespace")))
  (when-let [ns (find-ns sym)]
    (ask-compiler "remove-ns" [sym])
    (namespace-forget ns)
    ns))

(defn ns-interns
  "Returns a map from symbols to the vars that belong to the namespace, private ones too."
  [ns]
  ;; In hash order even when there are few, as on the JVM. Tests run in this order.
  (into {} (into PersistentHashMap/EMPTY (namespace-listing ns "interns"))))

(defn ns-publics
  "Returns a map from symbols to the public vars that belong to the namespace."
  [ns]
  (reduce-kv (fn [publics sym ^Var v] (if (.isPublic v) (assoc publics sym v) publics)) {} (ns-interns ns)))

(defn ns-refers
  "Returns a map from symbols to the vars of other namespaces that they name in this one."
  [ns]
  (namespace-listing ns "refers"))

(defn ns-imports
  "Returns a map from symbols to the classes that they name in the namespace."
  [ns]
  (namespace-listing ns "imports"))

(defn ns-map
  "Returns a map from each symbol that has a meaning in the namespace to its var or class."
  [ns]
  (merge (ns-imports ns) (ns-refers ns) (ns-interns ns)))

(defn ns-aliases
  "Returns a map from the namespace's aliases to the namespaces that they stand for."
  [ns]
  (reduce-kv (fn [aliases sym target] (assoc aliases sym (namespace-named (str target))))
             {}
             (namespace-listing ns "aliases")))

(defn ns-unmap
  "Makes the symbol sym mean nothing in the namespace."
  [ns ^Symbol sym]
  (when (namespace sym)
    (throw (IllegalArgumentException. "Can't unintern namespace-qualified symbol")))
  (change-namespace "unmap" ns sym))

(defn ns-unalias
  "Removes the alias sym from the namespace."
  [ns sym]
  (change-namespace "unalias" ns sym))

(defn ns-resolve
  "Returns the var or class that the symbol sym names in the namespace, or nil. It is nil too if sym is a key of env."
  ([ns sym] (ns-resolve ns nil sym))
  ([ns env ^Symbol sym]
   (when-not (contains? env sym)
     (if (wasm/open?)
       (ask-compiler "resolve" [(ns-name ns) sym])
       (table-resolve (the-ns ns) sym)))))

(defn resolve
  "Like `ns-resolve`, in the current namespace."
  ([sym] (ns-resolve *ns* sym))
  ([env sym] (ns-resolve *ns* env sym)))

(defn requiring-resolve
  "Resolves the qualified symbol sym, first requiring its namespace if need be."
  [sym]
  (when-not (qualified-symbol? sym)
    (throw (IllegalArgumentException. (str "Not a qualified symbol: " sym))))
  (or (resolve sym)
      (do (require (symbol (namespace sym)))
          (resolve sym))))

(defn- namespace-own-var [ns ^Symbol sym]
  (let [found (ns-resolve ns sym)]
    (when (and (instance? Var found) (string-equals (.-ns-name found) (to-string ns)))
      found)))

(defn find-var
  "Returns the var that the qualified symbol sym names, or nil."
  [^Symbol sym]
  (let [owner (or (namespace sym) (throw (IllegalArgumentException. "Symbol must be namespace-qualified")))]
    (namespace-own-var (or (find-ns (symbol owner))
                           (throw (IllegalArgumentException. (str "No such namespace: " owner))))
                       (symbol (name sym)))))

(defn- intern-var ^Var [ns ^Symbol sym]
  (let [owner (ns-name ns)]
    (cond
      (namespace sym) (throw (IllegalArgumentException. "Can't intern namespace-qualified symbol"))
      (wasm/open?) (ask-compiler "intern" [owner (with-meta sym nil)])
      :else (throw-no-compiler))))

(defn- var-with-meta-of [^Var v sym]
  (when-let [metadata (meta sym)]
    (.setMeta v metadata))
  v)

(defn intern
  "Returns the var called name in the namespace, making it if need be. Any metadata on name becomes the var's, and
  val, if given, its root."
  ([ns name] (var-with-meta-of (intern-var ns name) name))
  ([ns name val] (var-with-meta-of (var-define (intern-var ns name) val) name)))

(extend-class Namespace
  (getMappings [this] (ns-map this))
  (getAliases [this] (ns-aliases this))
  (getMapping [this sym] (get (ns-map this) sym))
  (findInternedVar [this sym] (namespace-own-var this sym))
  (lookupAlias [this sym] (get (ns-aliases this) sym)))

(defn Namespace/find [sym] (find-ns sym))
(defn Namespace/findOrCreate [sym] (create-ns sym))
(defn Var/find [sym] (find-var sym))

(defn Var/intern
  ([ns sym] (intern-var (if (symbol? ns) (create-ns ns) ns) sym))
  ([ns sym root] (var-define (intern-var ns sym) root)))

(defn RT/var [ns name]
  (let [owner (create-ns (symbol ns))]
    (or (namespace-own-var owner (symbol name)) (intern-var owner (symbol name)))))
