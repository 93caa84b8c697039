(in-ns 'clojure.core)

(defclass clojure.lang.PersistentTreeMap :extends APersistentMap :implements [IObj Reversible Sorted IKVReduce]
  [order ^TreeNode? root]
  (withRoot [this new-root]
    (if (identical? root new-root)
      this
      (wasm/new PersistentTreeMap meta 0 order new-root)))

  (count [this] (tree-size root))
  (empty [this] (.withRoot this nil))
  (withMeta [this new-meta] (wasm/new PersistentTreeMap new-meta cached-hash order root))
  (assoc [this key value] (.withRoot this (tree-assoc root order key value)))
  (without [this key] (.withRoot this (tree-dissoc root order key)))
  (foldEntries [this part f init] (tree-fold root part f init))
  (seq [this] (tree-entries root true nil))
  (rseq [this] (tree-entries root false nil))
  (seq [this ascending] (tree-entries root ascending nil))
  (seqFrom [this key ascending] (tree-entries-from root order key ascending))
  (comparator [this] (or order RT/DEFAULT_COMPARATOR))
  (entryKey [this entry] (key entry))

  (valAt [this key not-found]
    (let [node (tree-find root order key)]
      (if (instance? TreeNode node)
        (.-value node)
        not-found)))

  (entryAt [this key]
    (let [node (tree-find root order key)]
      (when (instance? TreeNode node)
        (map-entry (.-key node) (.-value node))))))

(def PersistentTreeMap/EMPTY (wasm/new PersistentTreeMap nil 0 nil nil))

(defclass clojure.lang.PersistentTreeSet :extends APersistentSet :implements [IObj Reversible Sorted]
  [order ^TreeNode? root]
  (withRoot [this new-root]
    (if (identical? root new-root)
      this
      (wasm/new PersistentTreeSet meta 0 order new-root)))

  (count [this] (tree-size root))
  (empty [this] (.withRoot this nil))
  (withMeta [this new-meta] (wasm/new PersistentTreeSet new-meta cached-hash order root))
  (cons [this item] (.withRoot this (tree-assoc root order item nil)))
  (disjoin [this item] (.withRoot this (tree-dissoc root order item)))
  (contains [this item] (some? (tree-find root order item)))
  (get [this item] (.findItem this item nil))
  (reduceItems [this f init] (unreduced (tree-fold root fold-keys f init)))
  (seq [this] (key-seq (tree-entries root true nil) this))
  (rseq [this] (.seq this false))
  (seq [this ascending] (key-seq (tree-entries root ascending nil) nil))
  (seqFrom [this item ascending] (key-seq (tree-entries-from root order item ascending) nil))
  (comparator [this] (or order RT/DEFAULT_COMPARATOR))
  (entryKey [this entry] entry)

  (findItem [this item not-found]
    (let [node (tree-find root order item)]
      (if (instance? TreeNode node)
        (.-key node)
        not-found))))

(def PersistentTreeSet/EMPTY (wasm/new PersistentTreeSet nil 0 nil nil))

(defn- tree-order [comparator]
  (cond
    (identical? comparator RT/DEFAULT_COMPARATOR) nil
    (instance? Comparator comparator) comparator
    :else (throw-cast comparator "java.util.Comparator")))

(defn sorted-map
  "Returns a map of the given keys and values that keeps its keys in the order of compare."
  [& keyvals]
  (map-put-all PersistentTreeMap/EMPTY keyvals))

(defn sorted-map-by
  "Returns a map of the given keys and values that keeps its keys in the order of comparator. Keys that it ranks
  the same count as one key."
  [comparator & keyvals]
  (map-put-all (wasm/new PersistentTreeMap nil 0 (tree-order comparator) nil) keyvals))

(defn- sorted-set-of [order items]
  (reduce (fn [^PersistentTreeSet result item] (.cons result item))
          (wasm/new PersistentTreeSet nil 0 order nil)
          items))

(defn sorted-set
  "Returns a set of the arguments that keeps them in the order of compare."
  [& keys]
  (sorted-set-of nil keys))

(defn sorted-set-by
  "Returns a set of the given keys that keeps them in the order of comparator. Keys that it ranks the same count
  as one key."
  [comparator & keys]
  (sorted-set-of (tree-order comparator) keys))

(defn PersistentTreeMap/create
  ([source] (if (instance? Map source)
              (map-conj PersistentTreeMap/EMPTY source)
              (map-put-all PersistentTreeMap/EMPTY source)))
  ([comparator keyvals] (apply sorted-map-by comparator keyvals)))

(defn PersistentTreeSet/create
  ([items] (sorted-set-of nil items))
  ([comparator items] (sorted-set-of (tree-order comparator) items)))

;;; Ranges

(defn- sorted-bound
  "A predicate on the entries of coll: whether (test entry-key limit) holds in its order."
  [coll test limit]
  (if (instance? Sorted coll)
    (fn [entry]
      (test (compare-with (.comparator ^Sorted coll) (.entryKey ^Sorted coll entry) limit) 0))
    (throw-cast coll "clojure.lang.Sorted")))

(defn- sorted-from [^Sorted coll test limit ascending]
  (let [within? (sorted-bound coll test limit)]
    (when-let [entries (seq (.seqFrom coll limit ascending))]
      (if (within? (first entries))
        entries
        (next entries)))))

(defn- sorted-until [^Sorted coll test limit ascending]
  (take-while (sorted-bound coll test limit) (.seq coll ascending)))

(defn- sorted-between [^Sorted coll from-test from until-test until ascending]
  (let [entries (sorted-from coll from-test from ascending)]
    (when (or entries (.seqFrom coll from ascending))
      (take-while (sorted-bound coll until-test until) entries))))

(defn subseq
  "Returns, in ascending order, the entries of the sorted collection sc whose keys pass the tests. Each test is one
  of <, <=, > and >=, and compares an entry's key with the given key."
  ([sc test key]
   (if (or (identical? test >) (identical? test >=))
     (sorted-from sc test key true)
     (sorted-until sc test key true)))
  ([sc start-test start-key end-test end-key]
   (sorted-between sc start-test start-key end-test end-key true)))

(defn rsubseq
  "Like subseq, in descending order."
  ([sc test key]
   (if (or (identical? test <) (identical? test <=))
     (sorted-from sc test key false)
     (sorted-until sc test key false)))
  ([sc start-test start-key end-test end-key]
   (sorted-between sc end-test end-key start-test start-key false)))
