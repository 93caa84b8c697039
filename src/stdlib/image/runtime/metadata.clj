(in-ns 'clojure.core)

(defn- metadata-checked [m]
  (if (or (wasm/nil? m) (instance? IPersistentMap m))
    m
    (throw-cast m "clojure.lang.IPersistentMap")))

(defn meta
  "Returns the metadata map of obj, or nil if it has none."
  [obj]
  (when (instance? IMeta obj) (.meta obj)))

(defn with-meta
  "Returns a value equal to obj whose metadata is the map m."
  [obj m]
  (if (instance? IObj obj)
    (.withMeta obj (metadata-checked m))
    (throw-cast obj "clojure.lang.IObj")))

(defn vary-meta
  "Returns a value equal to obj whose metadata is (apply f (meta obj) args)."
  [obj f & args]
  (with-meta obj (apply f (meta obj) args)))

(defn alter-meta!
  "Changes the metadata of a var, atom or other reference to (apply f its-metadata args), and returns that."
  [iref f & args]
  (.alterMeta ^IReference iref f args))

(defn reset-meta!
  "Replaces the metadata of a var, atom or other reference, and returns the new map."
  [iref metadata-map]
  (.resetMeta ^IReference iref (metadata-checked metadata-map)))
