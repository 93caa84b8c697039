(in-ns 'clojure.core)

;; The compiler keeps what names mean in each namespace. These objects stand for namespaces at run time.
;; A build has no compiler, and gives each one a table if the program reflects: see namespace_table.clj.

(defclass clojure.lang.Namespace :implements [IReference Serializable]
  [^Symbol name ^:mutable ^Namespace? previous ^:mutable metadata ^:mutable table]
  (getName [this] name)
  (toString [this] (.toString name))
  (meta [this] metadata)
  (resetMeta [this new-meta] (set! metadata new-meta))
  (alterMeta [this f arguments] (set! metadata (apply f metadata arguments))))

(def ^:private ^:mutable ^Namespace? latest-namespace nil)

(defn- namespace-known [^String text]
  (loop [candidate latest-namespace]
    (when candidate
      (if (string-equals (.toString candidate) text)
        candidate
        (recur (.-previous candidate))))))

(defn- namespace-named ^Namespace [^String text]
  (or (namespace-known text)
      (set! latest-namespace (wasm/new Namespace (wasm/new Symbol nil text) latest-namespace))))

(def ^:dynamic *ns*
  "The current namespace."
  (namespace-named "user"))

(defn- set-namespace [^String text]
  (when-not (string-equals text (to-string *ns*))
    (set! *ns* (namespace-named text)))
  nil)

(defn- namespace-forget [^Namespace ns]
  (loop [later nil
         candidate latest-namespace]
    (when candidate
      (cond
        (not (wasm/eq candidate ns)) (recur candidate (.-previous candidate))
        later (set! (.-previous ^Namespace later) (.-previous ns))
        :else (set! latest-namespace (.-previous ns))))))

(defhost host-ask-compiler "compiler/ask" [String extern String] extern)

(defn- ask-compiler
  "Makes a request of src/link/compiler-requests.ts. A closed build has no compiler, so there it gives nil."
  [^String request arguments]
  (when (wasm/open?)
    (form->value (host-ask-compiler request (value->form (vec arguments)) (to-string *ns*)))))

(defn- expand-builtin [form macro-name]
  (if (wasm/open?)
    (ask-compiler "expand-builtin" [form macro-name])
    (throw-no-compiler)))

(defn- resolve-name
  "The full name of the var or class that sym names in the current namespace, or nil."
  [sym]
  (ask-compiler "resolve-name" [sym]))

(defn create-ns
  "Returns the namespace named by the symbol sym, making it if there is none."
  [^Symbol sym]
  (ask-compiler "create-ns" [sym])
  (namespace-named (.toString sym)))

(defn find-ns
  "Returns the namespace named by the symbol sym, or nil."
  [^Symbol sym]
  (if (wasm/open?)
    (when (ask-compiler "namespace-exists?" [sym])
      (namespace-named (.toString sym)))
    (namespace-known (.toString sym))))

(defn the-ns
  "Returns x if it is a namespace, and otherwise the namespace that the symbol x names, which must exist."
  ^Namespace [x]
  (if (instance? Namespace x)
    x
    (or (find-ns x) (throw (Exception. (str "No namespace: " x " found"))))))

(defn ns-name
  "Returns the name of a namespace, as a symbol."
  [ns]
  (.-name (the-ns ns)))

(defn- ^:inline describe-ns [sym metadata]
  (when (wasm/open?)
    (.resetMeta (namespace-named (to-string sym)) metadata)
    nil))

(defn- ^:inline namespace-operation
  "A closed build has no names left to resolve, so there is nothing for it to do."
  [^String request arguments]
  (when (wasm/open?)
    (run-compiler-job request arguments)
    nil))

(defn in-ns
  "Makes the namespace named by the symbol current, creating it if need be."
  [^Symbol name]
  (namespace-operation "in-ns" [name])
  (set-namespace (.toString name))
  *ns*)

(defn require
  "Loads namespaces, each at most once. An argument is a name, or a vector of a name and the options :as, :as-alias and
  :refer, or a list of a prefix and such arguments. The flag :reload loads them again."
  [& args]
  (if (wasm/open?)
    (namespace-operation "require" args)
    (table-require args)))

(defn use
  "Like `require`, and then refers to the namespaces' vars, as narrowed by :only, :exclude and :rename."
  [& args]
  (if (wasm/open?)
    (namespace-operation "use" args)
    (table-require args)))

(defn refer
  "Lets the current namespace use the public vars of a loaded one by their plain names. The filters are :only,
  :exclude and :rename."
  [ns-sym & filters]
  (namespace-operation "refer" (cons ns-sym filters)))

(defn alias
  "Lets the current namespace use a short name for another."
  [alias namespace-sym]
  (when (wasm/open?)
    (namespace-operation "alias" [alias (ns-name namespace-sym)])))

(defn load
  "Evaluates files on the classpath, named without their extensions. A path that does not start with a slash starts from
  the folder of the current namespace."
  [& paths]
  (run-compiler-job "load" paths)
  nil)
