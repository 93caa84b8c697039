(in-ns 'clojure.core)

(defn- key-path ^PersistentVector [ks]
  (if (instance? PersistentVector ks)
    ks
    (reduce conj [] (seq ks))))

(defn- path-key
  "The key at a depth. For assoc-in and update-in an empty path is the same as [nil]."
  [^PersistentVector path ^long depth]
  (when (< depth (vector-count path))
    (vector-item path depth)))

(defn get-in
  "Looks up each of the keys ks in the result for the one before, starting from m. If one is absent, returns
  not-found or nil."
  ([m ks]
   (let [path (key-path ks)]
     (loop [found m
            depth 0]
       (if (< depth (vector-count path))
         (recur (get found (vector-item path depth)) (inc depth))
         found))))
  ([m ks not-found]
   (let [path (key-path ks)]
     (loop [found m
            depth 0]
       (cond
         (missing-entry? found) not-found
         (< depth (vector-count path)) (recur (get found (vector-item path depth) missing-entry) (inc depth))
         :else found)))))

(defn- assoc-path [coll ^PersistentVector path ^long depth value]
  (let [key (path-key path depth)
        deeper (inc depth)]
    (assoc coll key (if (< deeper (vector-count path))
                      (assoc-path (get coll key) path deeper value)
                      value))))

(defn assoc-in
  "Returns the nested collection m with v at the path of keys ks. Levels that are absent become maps."
  {:arglists '([m [k & ks] v])}
  [m ks v]
  (assoc-path m (key-path ks) 0 v))

(defn- update-path [coll ^PersistentVector path ^long depth f]
  (let [key (path-key path depth)
        deeper (inc depth)
        old (get coll key)]
    (assoc coll key (if (< deeper (vector-count path))
                      (update-path old path deeper f)
                      (f old)))))

(defn update-in
  "Returns the nested collection m with (apply f old args) in place of the old value at the path of keys ks.
  Levels that are absent become maps."
  [m ks f & args]
  (update-path m (key-path ks) 0 (fn [old] (apply f old args))))

(defoverload update-in [m ks f] (update-path m (key-path ks) 0 f))
(defoverload update-in [m ks f x] (update-path m (key-path ks) 0 (fn [old] (f old x))))
(defoverload update-in [m ks f x y] (update-path m (key-path ks) 0 (fn [old] (f old x y))))

(defn ^:inline update
  "Returns m with (f old args...) in place of the old value for the key k, which is nil if k is absent."
  ([m k f] (assoc m k (f (get m k))))
  ([m k f x] (assoc m k (f (get m k) x)))
  ([m k f x y] (assoc m k (f (get m k) x y)))
  ([m k f x y z] (assoc m k (f (get m k) x y z)))
  ([m k f x y z & more] (assoc m k (apply f (get m k) x y z more))))
