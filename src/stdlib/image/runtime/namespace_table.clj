(in-ns 'clojure.core)

;; What a closed build knows of its namespaces. src/link/reflection/table.ts generates the calls that fill it in,
;; with only as much as the program can ask for.

(defclass clove.lang.NamespaceTable
  [^boolean loaded
   ^boolean complete     ; whether interns has all the vars, and not only those that the program resolves by name
   ^:mutable interns
   refers                ; less those of clojure.core that have their own names
   unreferred            ; the names of clojure.core that it does not refer to, or nil if it refers to none
   imports
   aliases])

(def ^:private ^:mutable table-classes nil)

(defn- table-add-namespace [^String name ^boolean loaded]
  (set! (.-table (namespace-named name)) (wasm/new NamespaceTable loaded))
  nil)

(defn- table-describe-namespace [^String name ^boolean loaded ^boolean complete refers unreferred imports aliases]
  (set! (.-table (namespace-named name))
        (wasm/new NamespaceTable loaded complete {} refers unreferred imports aliases))
  nil)

(defn- table-set-meta [sym metadata]
  (.resetMeta (namespace-named (to-string sym)) metadata))

(defn- table-add-vars [^objects vars]
  (dotimes [index (wasm/array-length vars)]
    (let [^Var v (wasm/array-get vars index)
          ^NamespaceTable table (.-table (namespace-named (.-ns-name v)))]
      (set! (.-interns table) (assoc (.-interns table) (.sym v) v)))))

(defn- table-set-classes
  "classes maps the full names of classes, and the short names that every namespace imports."
  [classes]
  (set! table-classes classes))

(defn- table-of
  "A namespace that the program made as it ran maps nothing."
  ^NamespaceTable [^Namespace ns]
  (or (.-table ns) (wasm/new NamespaceTable false true {} {} nil {} {})))

(defn- table-namespaces []
  (loop [ns latest-namespace
         found ()]
    (if ns
      (recur (.-previous ns) (conj found ns))
      found)))

(defn- table-loaded-libs []
  (map ns-name (filter (fn [ns] (.-loaded (table-of ns))) (table-namespaces))))

(defn- table-require-lib [^String name]
  (let [^Namespace? ns (namespace-known name)]
    (when-not (and ns (.-table ns))
      (let [path (.replace (.replace name "-" "_") "." "/")]
        (throw (FileNotFoundException.
                (str "Could not locate " path "__init.class, " path ".clj or " path ".cljc on classpath."
                     (when (.contains path "_")
                       " Please check that namespaces with dashes use underscores in the Clojure file name."))))))))

(defn- table-require-all [^String prefix libspecs]
  (loop [remaining (seq libspecs)]
    (when remaining
      (let [spec (first remaining)]
        (cond
          (keyword? spec) nil
          (symbol? spec) (table-require-lib (string-concat prefix (name spec)))
          (identical? (second spec) :as-alias) nil
          (or (nil? (next spec)) (keyword? (second spec))) (table-require-all prefix [(first spec)])
          :else (table-require-all (str prefix (first spec) ".") (next spec))))
      (recur (next remaining)))))

(defn- table-require
  "All that a closed build could load is in it already, so this only checks."
  [libspecs]
  (table-require-all "" libspecs))

(defn- table-var [^Namespace? ns sym]
  (when ns
    (get (.-interns (table-of ns)) sym)))

(defn- table-resolve [^Namespace ns ^Symbol sym]
  (let [table (table-of ns)
        unreferred (.-unreferred table)]
    (when-not table-classes
      (throw-not-in-build "This build has no table of its vars"))
    (if-let [owner (namespace sym)]
      (table-var (namespace-known (to-string (get (.-aliases table) (symbol owner) owner))) (symbol (name sym)))
      (or (table-var ns sym)
          (get (.-refers table) sym)
          (when (and unreferred (not (contains? unreferred sym)))
            (table-var (namespace-known "clojure.core") sym))
          (get (.-imports table) sym)
          (get table-classes sym)))))

(defn- table-interns [^Namespace ns]
  (let [table (table-of ns)]
    (when-not (and table-classes (.-complete table))
      (throw-not-in-build (str "This build has no list of the vars of " ns)))
    (.-interns table)))

(defn- table-listing [^Namespace ns ^String kind]
  (let [table (table-of ns)]
    (when-not table-classes
      (throw-not-in-build "This build has no table of its vars"))
    (case kind
      "interns" (table-interns ns)
      "aliases" (.-aliases table)
      "refers" (merge (when-let [unreferred (.-unreferred table)]
                        (reduce dissoc (table-interns (namespace-named "clojure.core")) unreferred))
                      (.-refers table))
      "imports" (reduce-kv (fn [imports sym found]
                             (if (.contains (name sym) ".") imports (assoc imports sym found)))
                           (.-imports table)
                           table-classes))))
