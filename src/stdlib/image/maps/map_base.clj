(in-ns 'clojure.core)

;; What all maps share. Each kind of map has one traversal, `foldEntries`, which serves reduce-kv and the reduction
;; of its entries, keys and values. It leaves an early result wrapped in `reduced`.

(def ^:private fold-pairs 0)
(def ^:private fold-keys 1)
(def ^:private fold-values 2)
(def ^:private fold-entries 3)

(defn- fold-step
  "Passes the given part of one entry to the reducing function f."
  [^long part f result key value]
  (cond
    (= part fold-pairs) (f result key value)
    (= part fold-keys) (f result key)
    (= part fold-values) (f result value)
    :else (f result (map-entry key value))))

(defn- fold-slots
  "Folds over the first `end` slots of an array of alternating keys and values."
  [^objects slots ^long end ^long part f init]
  (loop [index 0
         result init]
    (if (< index end)
      (let [result (fold-step part f result (wasm/array-get slots index) (slot-value slots index))]
        (if (reduced? result)
          result
          (recur (wasm/i32.add index 2) result)))
      result)))

(defn- fold-entry-seq [entries ^long part f init]
  (loop [entries (seq entries)
         result init]
    (if entries
      (let [entry (first entries)
            result (fold-step part f result (key entry) (val entry))]
        (if (reduced? result)
          result
          (recur (next entries) result)))
      result)))

;; Stands for "no such key" where nil could be a value.
(def ^:private missing-entry (wasm/new HashSum 0))

(defn- ^:inline missing-entry? ^boolean [value]
  (wasm/eq value missing-entry))

(defn- reduce-from-first
  "Reduces without an initial value, by the collection's way of reducing with one."
  [^Object coll f]
  (let [result (.reduceItems coll (fn [result item] (if (missing-entry? result) item (f result item))) missing-entry)]
    (if (missing-entry? result)
      (f)
      result)))

(defn- throw-missing-value ^never [key]
  (throw (IllegalArgumentException. (str "No value supplied for key: " (Objects/toString key)))))

(defn- throw-duplicate-key ^never [key]
  (throw (IllegalArgumentException. (str "Duplicate key: " (Objects/toString key)))))

(defn- map-put
  "Associates in a persistent or a transient map."
  [target key value]
  (if (instance? Associative target)
    (.assoc target key value)
    (.assoc ^ITransientAssociative target key value)))

(defn- map-put-all
  "Adds a sequence of alternating keys and values."
  [target keys-and-values]
  (loop [target target
         items (seq keys-and-values)]
    (if items
      (if-let [from-value (next items)]
        (recur (map-put target (first items) (first from-value)) (next from-value))
        (throw-missing-value (first items)))
      target)))

(defn- map-conj [target item]
  (cond
    (instance? IPersistentVector item)
    (if (= 2 (.count item))
      (map-put target (.nth item 0) (.nth item 1))
      (throw (IllegalArgumentException. "Vector arg to map conj must be a pair")))

    (instance? APersistentMap item) (.foldEntries item fold-pairs map-put target)
    (instance? Map$Entry item) (map-put target (.getKey item) (.getValue item))
    :else (fold-entry-seq item fold-pairs map-put target)))

(defn- map-holds?
  "Whether the java.util.Map `other` has key, with a value that is `same?` as the given one."
  ^boolean [^Map other key value same?]
  (let [found (.get other key)]
    (and (same? value found)
         (or (some? found) (.containsKey other key)))))

(defn- map-matches? ^boolean [^IPersistentMap this other same?]
  (and (instance? Map other)
       (= (.count this) (.size other))
       (unreduced (map-fold this
                            fold-pairs
                            (fn [_ key value]
                              (or (map-holds? other key value same?) (reduced false)))
                            true))))

(defn- map-fold [source ^long part f init]
  (if (instance? APersistentMap source)
    (.foldEntries source part f init)
    (fold-entry-seq source part f init)))

(defn APersistentMap/mapEquals ^boolean [this other]
  (or (identical? this other)
      (map-matches? this other java-equals)))

(defn APersistentMap/mapHash ^long [source]
  (let [sum (wasm/new HashSum 0)]
    (map-fold source
              fold-pairs
              (fn [sum key value] (hash-sum-add sum (wasm/i32.xor (java-hash key) (java-hash value))))
              sum)
    (.-total sum)))

(defn APersistentMap/mapHasheq ^long [^IPersistentMap source]
  (let [sum (wasm/new HashSum 0)]
    (map-fold source fold-pairs (fn [sum key value] (hash-sum-add sum (hash-pair key value))) sum)
    (mix-collection-hash (.-total sum) (.count source))))

(defn- map-assoc-new [^Associative target key value]
  (if (.containsKey target key)
    (throw (RuntimeException. "Key already present"))
    (.assoc target key value)))

(defn- map-entry-or-nil
  "The entry for the result of a lookup whose default was missing-entry."
  [key value]
  (when-not (missing-entry? value)
    (map-entry key value)))

(defclass ^:abstract clojure.lang.APersistentMap :extends AFn
  :implements [IPersistentMap Map Iterable Serializable MapEquivalence IHashEq]
  [meta ^:mutable ^i32 cached-hash]
  (foldEntries [this ^long part f init] (fold-entry-seq this part f init))
  (reduceItems [this f] (reduce-from-first this f))
  (reduceItems [this f init] (unreduced (.foldEntries this fold-entries f init)))
  (kvreduce [this f init] (unreduced (.foldEntries this fold-pairs f init)))
  (meta [this] meta)
  (cons [this item] (map-conj this item))
  (assocEx [this key value] (map-assoc-new this key value))
  (valAt [this key] (.valAt this key nil))
  (containsKey [this key] (not (missing-entry? (.valAt this key missing-entry))))
  (invoke [this key] (.valAt this key))
  (invoke [this key not-found] (.valAt this key not-found))
  (iterator [this] (seq-iterator this))
  (keyIterator [this] (seq-iterator (keys this)))
  (valIterator [this] (seq-iterator (vals this)))
  (size [this] (.count this))
  (get [this key] (.valAt this key))

  (equiv [this other]
    (and (or (instance? MapEquivalence other) (not (instance? IPersistentMap other)))
         (map-matches? this other equiv)))

  (hasheq [this]
    (when (zero? cached-hash)
      (set! cached-hash (APersistentMap/mapHasheq this)))
    cached-hash)

  (equals [this other] (APersistentMap/mapEquals this other))
  (hashCode [this] (APersistentMap/mapHash this))
  (toString [this] (print-to-string this)))

(defn- throw-transient-spent ^never []
  (throw (IllegalAccessError. "Transient used after persistent! call")))

(defclass ^:abstract clojure.lang.ATransientMap :extends AFn :implements [ITransientMap ITransientAssociative2]
  []
  (conj [this item] (map-conj this item))
  (valAt [this key] (.valAt this key nil))
  (containsKey [this key] (not (missing-entry? (.valAt this key missing-entry))))
  (entryAt [this key] (map-entry-or-nil key (.valAt this key missing-entry)))
  (invoke [this key] (.valAt this key nil))
  (invoke [this key not-found] (.valAt this key not-found)))
