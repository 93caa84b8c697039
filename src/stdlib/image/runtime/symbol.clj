(in-ns 'clojure.core)

(defn- ident-text ^String [^String? ns ^String name]
  (if ns (string-concat (string-concat ns "/") name) name))

(defn- ident-ns-hash ^long [^String? ns]
  (if ns (string-hash ns) 0))

(defn- ident-hash ^long [^String? ns ^String name]
  (combine-hashes (murmur-string name) (ident-ns-hash ns)))

(defn- ident-java-hash ^long [^String? ns ^String name]
  (combine-hashes (string-hash name) (ident-ns-hash ns)))

(defn- ident-same-ns? ^boolean [^String? a ^String? b]
  (if (and a b) (string-equals a b) (wasm/eq a b)))

(defn- ident-compare ^long [^String? a-ns ^String a-name ^String? b-ns ^String b-name]
  (cond
    (ident-same-ns? a-ns b-ns) (string-compare a-name b-name)
    (nil? a-ns) -1
    (nil? b-ns) 1
    :else (string-compare a-ns b-ns)))

(defn- ident-slash-index
  "Where text divides into a namespace and a name, or -1."
  ^long [^String text]
  (let [size (string-length text)]
    (loop [i 0]
      (cond
        (or (== i size) (== size 1)) -1
        (== (string-code-at text i) 47) i
        :else (recur (inc i))))))

(defclass clojure.lang.Symbol :extends AFn :implements [IObj Comparable Named Serializable IHashEq]
  [^String? ns ^String name meta ^:mutable ^i32 cached-hash]
  (getNamespace [this] ns)
  (getName [this] name)
  (meta [this] meta)
  (withMeta [this new-meta]
    (if (wasm/eq meta new-meta) this (wasm/new Symbol ns name new-meta cached-hash)))
  (invoke [this coll] (get coll this))
  (invoke [this coll not-found] (get coll this not-found))
  (equals [this other]
    (and (instance? Symbol other)
         (string-equals name (.-name other))
         (ident-same-ns? ns (.-ns other))))
  (hasheq [this]
    (when (== cached-hash 0)
      (set! cached-hash (ident-hash ns name)))
    cached-hash)
  (hashCode [this] (ident-java-hash ns name))
  (compareTo [this other]
    (let [^Symbol other other]
      (ident-compare ns name (.-ns other) (.-name other))))
  (toString [this] (ident-text ns name)))

(defn Symbol/intern
  (^Symbol [^String text]
   (let [slash (ident-slash-index text)]
     (if (< slash 0)
       (wasm/new Symbol nil text)
       (wasm/new Symbol (subs text 0 slash) (subs text (inc slash))))))
  (^Symbol [^String? ns ^String name] (wasm/new Symbol ns name)))

(defn Symbol/create
  ([text] (Symbol/intern text))
  ([ns name] (Symbol/intern ns name)))

(defn symbol
  "Returns the symbol with the given namespace and name, or the one that a string, keyword or var spells."
  (^Symbol [name]
   (cond
     (instance? Symbol name) name
     (instance? String name) (Symbol/intern name)
     (instance? Keyword name) (.sym name)
     (instance? Var name) (.toSymbol name)
     :else (throw (IllegalArgumentException. "no conversion to symbol"))))
  (^Symbol [ns name] (Symbol/intern ns name)))

(def ^:private ^:mutable ^long gensym-counter 0)

(defn- gensym-next-id ^long []
  (set! gensym-counter (inc gensym-counter))
  gensym-counter)

(defn gensym
  "Returns a new symbol: the prefix, G__ by default, then a number that no other call gives."
  ([] (gensym "G__"))
  ([prefix-string] (Symbol/intern (string-concat (to-string prefix-string) (long->string (gensym-next-id))))))

(defn name
  "Returns the name of a keyword or symbol, without its namespace. Returns a string as it is."
  [x]
  (cond
    (instance? Keyword x) (.-name x)
    (instance? String x) x
    :else (.getName ^Named x)))

(defn namespace
  "Returns the namespace of a keyword or symbol as a string, or nil if it has none."
  [x]
  (.getNamespace ^Named x))

(defn ^:inline symbol?
  "Is x a symbol?"
  ^boolean [x]
  (instance? Symbol x))

(defn ident?
  "Is x a keyword or a symbol?"
  ^boolean [x]
  (or (instance? Keyword x) (instance? Symbol x)))

(defn simple-ident?
  "Is x a keyword or symbol that has no namespace?"
  ^boolean [x]
  (or (simple-keyword? x) (simple-symbol? x)))

(defn qualified-ident?
  "Is x a keyword or symbol that has a namespace?"
  ^boolean [x]
  (or (qualified-keyword? x) (qualified-symbol? x)))

(defn simple-symbol?
  "Is x a symbol that has no namespace?"
  ^boolean [x]
  (and (instance? Symbol x) (nil? (.-ns x))))

(defn qualified-symbol?
  "Is x a symbol that has a namespace?"
  ^boolean [x]
  (and (instance? Symbol x) (some? (.-ns x))))
