(in-ns 'clojure.core)

;; The methods of java.util.Map that follow from size, get, containsKey, put, remove and entryIterator.
;; Where Java takes a functional interface, they take a function.

(defn- java-map-store
  "Puts value under key, or removes key if value is nil. Returns value."
  [^Map target key value]
  (if (nil? value)
    (.remove target key)
    (.put target key value))
  value)

(defn- java-map-has-entry? ^boolean [^Map source key value]
  (map-holds? source key value java-equals))

(extend-class Map
  (entryIterator [this] (seq-iterator this))
  (put [this key value] (throw-read-only))
  (remove [this key] (throw-read-only))
  (clear [this] (throw-read-only))
  (isEmpty [this] (zero? (.size this)))
  (keySet [this] (wasm/new AbstractMap$KeySet this))
  (values [this] (wasm/new AbstractMap$Values this))
  (entrySet [this] (wasm/new AbstractMap$EntrySet this))
  (containsValue [this value] (.contains ^Collection (.values this) value))
  (getOrDefault [this key default] (if (.containsKey this key) (.get this key) default))
  (compute [this key f] (java-map-store this key (f key (.get this key))))

  (putAll [this entries]
    (fold-entry-seq entries fold-pairs (fn [_ key value] (.put this key value) nil) nil))

  (forEach [this f]
    (fold-entry-seq this fold-pairs (fn [_ key value] (f key value) nil) nil))

  (putIfAbsent [this key value]
    (if-some [old (.get this key)]
      old
      (.put this key value)))

  (remove [this key value]
    (and (java-map-has-entry? this key value)
         (do (.remove this key)
             true)))

  (replace [this key value]
    (when (.containsKey this key)
      (.put this key value)))

  (replace [this key old value]
    (and (java-map-has-entry? this key old)
         (do (.put this key value)
             true)))

  (computeIfAbsent [this key f]
    (if-some [old (.get this key)]
      old
      (when-some [value (f key)]
        (java-map-store this key value))))

  (computeIfPresent [this key f]
    (when-some [old (.get this key)]
      (java-map-store this key (f key old))))

  (merge [this key value f]
    (java-map-store this key (if-some [old (.get this key)] (f old value) value))))

(defclass java.util.AbstractMap$KeySet :extends AbstractSet
  [^Map source]
  (size [this] (.size source))
  (contains [this item] (.containsKey source item))
  (iterator [this] (wasm/new MappedIterator (.entryIterator source) key)))

(defclass java.util.AbstractMap$Values :extends AbstractCollection
  [^Map source]
  (size [this] (.size source))
  (iterator [this] (wasm/new MappedIterator (.entryIterator source) val)))

(defclass java.util.AbstractMap$EntrySet :extends AbstractSet
  [^Map source]
  (size [this] (.size source))
  (iterator [this] (.entryIterator source))
  (contains [this item]
    (and (instance? Map$Entry item)
         (java-map-has-entry? source (.getKey item) (.getValue item)))))

(defclass ^:abstract java.util.AbstractMap :implements [Map]
  []
  (hashCode [this] (APersistentMap/mapHash this))
  (equals [this other] (and (instance? Map other) (.equals ^Object (.entrySet this) (.entrySet other))))
  (toString [this]
    (let [describe (fn [x] (if (identical? x this) "(this Map)" (Objects/toString x)))]
      (java-describe (.entrySet this) "{" (fn [entry] (str (describe (key entry)) "=" (describe (val entry)))) "}"))))

(defclass ^:open java.util.AbstractMap$SimpleEntry :implements [Map$Entry Serializable]
  [key ^:mutable value]
  (getKey [this] key)
  (getValue [this] value)
  (hashCode [this] (wasm/i32.xor (java-hash key) (java-hash value)))
  (toString [this] (str (Objects/toString key) "=" (Objects/toString value)))

  (setValue [this new-value]
    (let [old value]
      (set! value new-value)
      old))

  (equals [this other]
    (and (instance? Map$Entry other)
         (java-equals key (.getKey other))
         (java-equals value (.getValue other)))))

(defclass java.util.AbstractMap$SimpleImmutableEntry :extends AbstractMap$SimpleEntry
  []
  (setValue [this new-value] (throw-read-only)))

(defn- java-entry [key value]
  (wasm/new AbstractMap$SimpleImmutableEntry key value))

(defn Map/entry [key value]
  (java-entry (Objects/requireNonNull key) (Objects/requireNonNull value)))

;; A mutable set that is the keys of a mutable map.
(defclass ^:abstract clove.lang.MapBackedSet :extends AbstractSet :implements [Serializable]
  [^Map members]
  (size [this] (.size members))
  (contains [this item] (.containsKey members item))
  (add [this item] (nil? (.put members item true)))
  (remove [this item] (some? (.remove members item)))
  (clear [this] (.clear members))
  (iterator [this] (wasm/new MappedIterator (.entryIterator members) key)))
