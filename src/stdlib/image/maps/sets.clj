(in-ns 'clojure.core)

(defn- set-matches? ^boolean [^APersistentSet this other]
  (and (instance? Set other)
       (= (.count this) (.size other))
       (try
         (reduce (fn [_ item] (or (.contains this item) (reduced false))) true other)
         ;; What a sorted set cannot compare is not in it.
         (catch ClassCastException _ false))))

(defclass ^:abstract clojure.lang.APersistentSet :extends AFn
  :implements [IPersistentSet Collection Set Serializable IHashEq]
  [meta ^:mutable ^i32 cached-hash]
  (findItem [this item not-found] (if (.contains this item) (.get this item) not-found))
  (reduceItems [this f] (reduce-from-first this f))
  (reduceItems [this f init] (seq-reduce this f init))
  (meta [this] meta)
  (invoke [this item] (.findItem this item nil))
  (size [this] (.count this))
  (iterator [this] (seq-iterator this))
  (equiv [this other] (set-matches? this other))
  (equals [this other] (set-matches? this other))
  (toString [this] (print-to-string this))

  (hasheq [this]
    (when (zero? cached-hash)
      (let [sum (wasm/new HashSum 0)]
        (.reduceItems this (fn [sum item] (hash-sum-add sum (hash-of item))) sum)
        (set! cached-hash (mix-collection-hash (.-total sum) (.count this)))))
    cached-hash)

  (hashCode [this] (set-java-hash this)))

(defn- set-java-hash ^long [items]
  (let [sum (wasm/new HashSum 0)]
    (reduce (fn [sum item] (hash-sum-add sum (java-hash item))) sum items)
    (.-total sum)))

;; A set's trie has nil for every value.
(defclass clojure.lang.PersistentHashSet :extends APersistentSet :implements [IObj IEditableCollection]
  [^i32 size ^TrieNode root]
  (count [this] size)
  (seq [this] (key-seq (trie-seq root) this))
  (empty [this] (wasm/new PersistentHashSet meta 0 0 empty-trie))
  (findItem [this item not-found] (trie-key root item not-found))
  (get [this item] (trie-key root item nil))
  (invoke [this item] (trie-key root item nil))
  (contains [this item] (not (missing-entry? (trie-key root item missing-entry))))
  (reduceItems [this f init] (unreduced (trie-fold root fold-keys f init)))
  (asTransient [this] (wasm/new PersistentHashSet$TransientHashSet size root))

  (withMeta [this new-meta]
    (if (identical? meta new-meta)
      this
      (wasm/new PersistentHashSet new-meta cached-hash size root)))

  (cons [this item]
    (let [new-root (trie-assoc root nil 0 (hash-of item) item nil)]
      (if (identical? root new-root)
        this
        (wasm/new PersistentHashSet meta 0 (wasm/i32.add size 1) new-root))))

  (disjoin [this item]
    (let [new-root (trie-dissoc root nil 0 (hash-of item) item)]
      (if (identical? root new-root)
        this
        (wasm/new PersistentHashSet meta 0 (wasm/i32.sub size 1) new-root)))))

(def ^:private ^PersistentHashSet empty-set (wasm/new PersistentHashSet nil 0 0 empty-trie))

(def PersistentHashSet/EMPTY empty-set)

(defclass clojure.lang.PersistentHashSet$TransientHashSet :extends AFn :implements [ITransientSet]
  [^:mutable ^i32 size ^:mutable ^TrieNode? root]
  (get [this item] (trie-key (live-trie root) item nil))
  (invoke [this item] (trie-key (live-trie root) item nil))
  (invoke [this item not-found] (trie-key (live-trie root) item not-found))
  (contains [this item] (not (missing-entry? (trie-key (live-trie root) item missing-entry))))

  (count [this]
    (live-trie root)
    size)

  (conj [this item]
    (set! root (trie-assoc (live-trie root) this 0 (hash-of item) item nil))
    (set! size (size-after-assoc size))
    this)

  (disjoin [this item]
    (set! root (trie-dissoc (live-trie root) this 0 (hash-of item) item))
    (set! size (size-after-dissoc size))
    this)

  (persistent [this]
    (let [frozen (live-trie root)]
      (set! root nil)
      (wasm/new PersistentHashSet nil 0 size frozen))))

(defn- hash-set-builder ^PersistentHashSet$TransientHashSet []
  (wasm/new PersistentHashSet$TransientHashSet 0 empty-trie))

(defn- set-from-array [^objects items]
  (let [builder (hash-set-builder)]
    (dotimes [index (wasm/array-length items)]
      (let [item (wasm/array-get items index)]
        (.conj builder item)
        (when-not trie-resized
          (throw-duplicate-key item))))
    (.persistent builder)))

(defn PersistentHashSet/create [items]
  (let [builder (hash-set-builder)]
    (reduce (fn [_ item] (.conj builder item)) nil items)
    (.persistent builder)))

(defn PersistentHashSet/createWithCheck [items]
  (set-from-array (objects-from items)))

(defn hash-set
  "Returns a hash set of the arguments."
  ([] empty-set)
  ([& keys] (PersistentHashSet/create keys)))

(defn set
  "Returns a set of the items of coll. A set is returned as it is, less its metadata."
  [coll]
  (if (instance? IPersistentSet coll)
    (with-meta coll nil)
    (PersistentHashSet/create coll)))

(defn disj
  "Returns set without the given keys."
  ([set] set)
  ([set key]
   (cond
     (instance? IPersistentSet set) (.disjoin set key)
     set (throw-cast set "clojure.lang.IPersistentSet")
     :else nil))
  ([set key & ks] (reduce (fn [set key] (disj set key)) (disj set key) ks)))

(defn disj!
  "Removes the given keys from a transient set, and returns the transient to go on with."
  ([set] set)
  ([set key]
   (if (instance? ITransientSet set)
     (.disjoin set key)
     (throw-cast set "clojure.lang.ITransientSet")))
  ([set key & ks] (reduce (fn [set key] (disj! set key)) (disj! set key) ks)))
