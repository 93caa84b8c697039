(in-ns 'clojure.core)

;;; Lookup

(defn- ^:inline array-or-string? ^boolean [coll]
  (or (instance? String coll) (any-array? coll)))

(defn- array-or-string-holds? ^boolean [coll ^long index]
  (and (>= index 0)
       (< index (if (instance? String coll) (string-length coll) (alength coll)))))

(defn- get-from-other
  "`get` on what is not an ILookup."
  [coll key not-found]
  (cond
    (nil? coll) not-found
    (instance? APersistentSet coll) (.findItem coll key not-found)
    (instance? Map coll) (if (.containsKey coll key) (.get coll key) not-found)
    (instance? IPersistentSet coll) (if (.contains coll key) (.get coll key) not-found)
    (instance? ITransientSet coll) (if (.contains coll key) (.get coll key) not-found)

    (and (instance? Number key) (array-or-string? coll))
    (let [index (.intValue key)]
      (cond
        (not (array-or-string-holds? coll index)) not-found
        (instance? String coll) (wasm/code-char (string-code-at coll index))
        :else (aget coll index)))

    :else not-found))

(defn ^:direct get
  "Returns the value for key in a map, the member equal to key in a set, or the item at index key in a vector,
  string or array. If there is none, returns not-found or nil."
  ([map key]
   (if (instance? ILookup map)
     (.valAt map key)
     (get-from-other map key nil)))
  ([map key not-found]
   (if (instance? ILookup map)
     (.valAt map key not-found)
     (get-from-other map key not-found))))

;; No string or array has a keyword for an index, so programs that only use keywords leave their code out.
(defn- get-keyword-from-other [coll key not-found]
  (cond
    (instance? Map coll) (if (.containsKey coll key) (.get coll key) not-found)
    (instance? IPersistentSet coll) (if (.contains coll key) (.get coll key) not-found)
    (instance? ITransientSet coll) (if (.contains coll key) (.get coll key) not-found)
    :else not-found))

(defn- get-keyword
  ([coll key]
   (cond
     (instance? PersistentArrayMap coll) (array-map-get-keyword coll key nil)
     (instance? ARecord coll) (.valAt coll key nil)
     (instance? ILookup coll) (.valAt coll key)
     :else (get-keyword-from-other coll key nil)))
  ([coll key not-found]
   (cond
     (instance? PersistentArrayMap coll) (array-map-get-keyword coll key not-found)
     (instance? ILookup coll) (.valAt coll key not-found)
     :else (get-keyword-from-other coll key not-found))))

(defoverload get [coll ^Keyword key] (get-keyword coll key))
(defoverload get [coll ^Keyword key not-found] (get-keyword coll key not-found))

(defn- throw-unsupported-lookup ^never [operation coll]
  (throw (IllegalArgumentException. (str operation " not supported on type: " (class-name-of coll)))))

(defn contains?
  "Returns true if key is a key of a map, a member of a set, or an index of a vector, string or array. It never
  searches the items of a sequence: use some for that."
  ^boolean [coll key]
  (cond
    (instance? IPersistentSet coll) (.contains coll key)
    (instance? Associative coll) (.containsKey coll key)
    (nil? coll) false
    (instance? Map coll) (.containsKey coll key)
    (instance? Set coll) (.contains coll key)
    (instance? ITransientSet coll) (.contains coll key)
    (instance? ITransientAssociative2 coll) (.containsKey coll key)
    (and (instance? Number key) (array-or-string? coll)) (array-or-string-holds? coll (.intValue key))
    :else (throw-unsupported-lookup "contains?" coll)))

(defn find
  "Returns the entry for key in map, or nil if there is none."
  [map key]
  (cond
    (instance? Associative map) (.entryAt map key)
    (nil? map) nil
    (instance? Map map) (when (.containsKey map key)
                          (map-entry key (.get map key)))
    (instance? ITransientAssociative2 map) (.entryAt map key)
    :else (throw-unsupported-lookup "find" map)))

;;; Adding and removing

(defn- assoc-one [coll key value]
  (cond
    (instance? Associative coll) (.assoc coll key value)
    (nil? coll) (small-map (wasm/array-of objects key value))
    :else (throw-cast coll "clojure.lang.Associative")))

(defn- assoc-keyword [coll key value]
  (if (instance? PersistentArrayMap coll)
    (let [slots (.-slots coll)]
      (array-map-put coll (slots-find-keyword slots (wasm/array-length slots) key) key value))
    (assoc-one coll key value)))

(defn- assoc-two-keywords
  "Copies a small map only once, if it has both keys and the first value changes."
  [coll key value other-key other-value]
  (or (when (instance? PersistentArrayMap coll)
        (let [slots (.-slots coll)
              index (slots-find-keyword slots (wasm/array-length slots) key)
              other-index (slots-find-keyword slots (wasm/array-length slots) other-key)]
          (when (and (>= index 0) (>= other-index 0) (not (identical? value (slot-value slots index))))
            (let [copy (slots-replace slots (wasm/i32.add index 1) value)]
              (wasm/array-set copy (wasm/i32.add other-index 1) other-value)
              (wasm/new PersistentArrayMap (.-meta coll) 0 copy)))))
      (assoc-keyword (assoc-keyword coll key value) other-key other-value)))

(defn- assoc-index [coll ^long index value]
  (if (instance? PersistentVector coll)
    (vector-assoc coll index value)
    (assoc-one coll index value)))

(defn ^:inline assoc
  "Returns map with each key mapped to its val. On a vector a key is an index, which may be one past the end.
  nil counts as an empty map."
  ([map key val] (assoc-one map key val))
  ([map key val & kvs]
   (loop [result (assoc-one map key val)
          items kvs]
     (cond
       (nil? items) result
       (next items) (recur (assoc-one result (first items) (second items)) (nnext items))
       :else (throw (IllegalArgumentException.
                     "assoc expects even number of arguments after map/vector, found odd number"))))))

(defoverload assoc [coll ^Keyword key value] (assoc-keyword coll key value))
(defoverload assoc [coll ^long index value] (assoc-index coll index value))
(defoverload assoc [coll ^Keyword k1 v1 ^Keyword k2 v2] (assoc-two-keywords coll k1 v1 k2 v2))
(defoverload assoc [coll k1 v1 k2 v2] (assoc (assoc coll k1 v1) k2 v2))
(defoverload assoc [coll k1 v1 k2 v2 k3 v3] (assoc (assoc coll k1 v1 k2 v2) k3 v3))
(defoverload assoc [coll k1 v1 k2 v2 k3 v3 k4 v4] (assoc (assoc coll k1 v1 k2 v2) k3 v3 k4 v4))

(defn dissoc
  "Returns map without the given keys."
  ([map] map)
  ([map key]
   (cond
     (instance? IPersistentMap map) (.without map key)
     (nil? map) nil
     :else (throw-cast map "clojure.lang.IPersistentMap")))
  ([map key & ks] (reduce (fn [map key] (dissoc map key)) (dissoc map key) ks)))

(defn assoc!
  "Maps each key to its val in a transient map or vector, and returns the transient to go on with."
  ([coll key val]
   (if (instance? ITransientAssociative coll)
     (.assoc coll key val)
     (throw-cast coll "clojure.lang.ITransientAssociative")))
  ([coll key val & kvs]
   (loop [result (assoc! coll key val)
          items kvs]
     (if items
       (recur (assoc! result (first items) (second items)) (nnext items))
       result))))

(defn dissoc!
  "Removes the given keys from a transient map, and returns the transient to go on with."
  ([map key]
   (if (instance? ITransientMap map)
     (.without map key)
     (throw-cast map "clojure.lang.ITransientMap")))
  ([map key & ks] (reduce (fn [map key] (dissoc! map key)) (dissoc! map key) ks)))

(defn RT/get
  ([coll key] (get coll key))
  ([coll key not-found] (get coll key not-found)))

(defn RT/contains [coll key] (contains? coll key))
(defn RT/find [coll key] (find coll key))
(defn RT/assoc [coll key value] (assoc coll key value))
(defn RT/dissoc [coll key] (dissoc coll key))
