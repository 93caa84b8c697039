(in-ns 'clojure.core)

(defn- ^:inline size-after-assoc ^long [^long size]
  (if trie-resized (wasm/i32.add size 1) size))

(defn- ^:inline size-after-dissoc ^long [^long size]
  (if trie-resized (wasm/i32.sub size 1) size))

(defclass clojure.lang.PersistentHashMap :extends APersistentMap
  :implements [IObj IEditableCollection IMapIterable IKVReduce]
  [^i32 size ^TrieNode root]
  (count [this] size)
  (seq [this] (trie-seq root))
  (empty [this] (wasm/new PersistentHashMap meta 0 0 empty-trie))
  (foldEntries [this part f init] (trie-fold root part f init))
  (valAt [this key] (trie-value root key nil))
  (valAt [this key not-found] (trie-value root key not-found))
  (asTransient [this] (wasm/new PersistentHashMap$TransientHashMap size root))

  (withMeta [this new-meta]
    (if (identical? meta new-meta)
      this
      (wasm/new PersistentHashMap new-meta cached-hash size root)))

  (entryAt [this key]
    (let [stored (trie-key root key missing-entry)]
      (when-not (missing-entry? stored)
        (map-entry stored (trie-value root key nil)))))

  (assoc [this key value]
    (let [new-root (trie-assoc root nil 0 (hash-of key) key value)]
      (if (identical? root new-root)
        this
        (wasm/new PersistentHashMap meta 0 (size-after-assoc size) new-root))))

  (without [this key]
    (let [new-root (trie-dissoc root nil 0 (hash-of key) key)]
      (if (identical? root new-root)
        this
        (wasm/new PersistentHashMap meta 0 (wasm/i32.sub size 1) new-root)))))

(def PersistentHashMap/EMPTY (wasm/new PersistentHashMap nil 0 0 empty-trie))

(defn- ^:inline live-trie
  "A transient's root, which persistent! clears."
  ^TrieNode [^TrieNode? root]
  (if (instance? TrieNode root)
    root
    (throw-transient-spent)))

(defclass clojure.lang.PersistentHashMap$TransientHashMap :extends ATransientMap
  [^:mutable ^i32 size ^:mutable ^TrieNode? root]
  (valAt [this key not-found] (trie-value (live-trie root) key not-found))
  (persistent [this] (freeze-hash-map this nil))

  (count [this]
    (live-trie root)
    size)

  (assoc [this key value]
    (set! root (trie-assoc (live-trie root) this 0 (hash-of key) key value))
    (set! size (size-after-assoc size))
    this)

  (without [this key]
    (set! root (trie-dissoc (live-trie root) this 0 (hash-of key) key))
    (set! size (size-after-dissoc size))
    this))

(defn- freeze-hash-map [^PersistentHashMap$TransientHashMap builder meta]
  (let [root (live-trie (.-root builder))]
    (set! (.-root builder) nil)
    (wasm/new PersistentHashMap meta 0 (.-size builder) root)))

(defn- hash-map-builder ^PersistentHashMap$TransientHashMap []
  (wasm/new PersistentHashMap$TransientHashMap 0 empty-trie))

(defn- slots->transient-hash-map ^PersistentHashMap$TransientHashMap [^objects slots]
  (let [builder (hash-map-builder)]
    (loop [index 0]
      (when (< index (wasm/array-length slots))
        (.assoc builder (wasm/array-get slots index) (slot-value slots index))
        (recur (wasm/i32.add index 2))))
    builder))

(defn- checked-hash-map [^objects slots]
  (let [builder (hash-map-builder)]
    (loop [index 0]
      (when (< index (wasm/array-length slots))
        (let [key (wasm/array-get slots index)]
          (.assoc builder key (slot-value slots index))
          (when-not trie-resized
            (throw-duplicate-key key)))
        (recur (wasm/i32.add index 2))))
    (freeze-hash-map builder nil)))

(defn hash-map
  "Returns a hash map of the given keys and values. A repeated key takes its last value."
  ([] empty-map)
  ([& keyvals] (freeze-hash-map (map-put-all (hash-map-builder) keyvals) nil)))

(defn PersistentHashMap/create [source]
  (let [builder (hash-map-builder)]
    (if (instance? Map source)
      (map-conj builder source)
      (map-put-all builder source))
    (freeze-hash-map builder nil)))

(defn PersistentHashMap/createWithCheck [keys-and-values]
  (checked-hash-map (paired-slots (objects-from keys-and-values))))
