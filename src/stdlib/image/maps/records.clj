(in-ns 'clojure.core)

;; A record's class is generated with four methods: valAt with a default, assoc, recordKeys, and recordCopy, which
;; copies its own fields only. The fields here are set just after construction, and never again but for the hash.
;; `__extmap` holds the entries that are not fields, and is nil if there are none.

(defclass ^:abstract clove.lang.ARecord :implements [IRecord IHashEq IObj ILookup IPersistentMap Map Serializable]
  [^:mutable __meta ^:mutable __extmap ^:mutable ^i32 __hasheq]
  (recordKeys [this] (throw-abstract-method this "recordKeys"))
  (recordCopy [this] (throw-abstract-method this "recordCopy"))
  (meta [this] __meta)
  (withMeta [this meta] (record-complete (.recordCopy this) meta __extmap))
  (count [this] (+ (count (.recordKeys this)) (count __extmap)))
  (valAt [this key] (.valAt this key nil))
  (containsKey [this key] (not (missing-entry? (.valAt this key missing-entry))))
  (entryAt [this key] (map-entry-or-nil key (.valAt this key missing-entry)))
  (assocEx [this key value] (map-assoc-new this key value))
  (empty [this] (throw (UnsupportedOperationException. (str "Can't create empty: " (class-name-of this)))))
  (iterator [this] (seq-iterator this))
  (size [this] (.count this))
  (get [this key] (.valAt this key nil))
  (equals [this other] (APersistentMap/mapEquals this other))
  (hashCode [this] (APersistentMap/mapHash this))

  (seq [this]
    (let [field-keys (.recordKeys this)]
      (loop [index (dec (count field-keys))
             entries (seq __extmap)]
        (if (neg? index)
          entries
          (let [key (nth field-keys index)]
            (recur (dec index) (cons (map-entry key (.valAt this key nil)) entries)))))))

  (cons [this item]
    (if (instance? IPersistentVector item)
      (.assoc this (.nth item 0) (.nth item 1))
      (map-conj this item)))

  (without [this key]
    (if (record-field? this key)
      (.withMeta ^IObj (dissoc (map-conj empty-map this) key) __meta)
      (record-complete (.recordCopy this) __meta (record-extras (dissoc __extmap key)))))

  (equiv [this other]
    (cond
      (identical? this other) true
      (instance? ARecord other) (and (= (wasm/class-id this) (wasm/class-id other))
                                     (record-fields-equiv? this other)
                                     (equiv __extmap (.-__extmap other)))
      :else false))

  (hasheq [this]
    (when (zero? __hasheq)
      (let [name-hash (combine-hashes (murmur-string (class-name-of this)) 0)]
        (set! __hasheq (wasm/i32.xor name-hash (APersistentMap/mapHasheq this)))))
    __hasheq))

(defn- record-field? ^boolean [^ARecord record key]
  (reduce (fn [_ field-key] (when (identical? key field-key) (reduced true))) false (.recordKeys record)))

(defn- record-fields-equiv? ^boolean [^ARecord a ^ARecord b]
  (reduce (fn [_ key] (or (equiv (.valAt a key nil) (.valAt b key nil)) (reduced false))) true (.recordKeys a)))

(defn- record-extras [extras]
  (when (pos? (count extras))
    extras))

;;; What generated code calls

(defn- ^:inline record-complete [^ARecord fresh meta extras]
  (set! (.-__meta fresh) meta)
  (set! (.-__extmap fresh) extras)
  fresh)

(defn- record-successor
  "Gives a fresh record the metadata and extra entries of the one it was made from."
  [^ARecord original ^ARecord fresh]
  (if (and (nil? (.-__meta original)) (nil? (.-__extmap original)))
    fresh
    (record-complete fresh (.-__meta original) (.-__extmap original))))

(defn- record-get-extra [^ARecord record key not-found]
  (let [extras (.-__extmap record)]
    (if (instance? ILookup extras)
      (.valAt extras key not-found)
      not-found)))

(defn- record-assoc-extra [^ARecord record key value]
  (record-complete (.recordCopy record) (.-__meta record) (assoc (.-__extmap record) key value)))

(defn- record-with-extras
  "Completes a call of the constructor that also takes metadata and a map of extra entries."
  [fresh meta extras]
  (record-complete fresh meta (record-extras extras)))

(defn- record-with-extras-of
  "Gives a fresh record those entries of the map `source` that are not its fields."
  [^ARecord fresh source]
  (record-complete fresh nil (record-extras (reduce dissoc source (.recordKeys fresh)))))

(defn- record-source-map [source]
  (if (instance? MapEquivalence source)
    source
    (into empty-map source)))

(defn record?
  "Returns true if x is an instance of a class made by defrecord."
  ^boolean [x]
  (instance? IRecord x))

;;; The macro

(defn- record-check-fields [record-name fields]
  (check-type-fields record-name fields)
  (when (some '#{__meta __extmap __hash __hasheq} fields)
    (throw (AssertionError.
            "The names in #{__meta __hash __hasheq __extmap} cannot be used as field names for types or records."))))

(defn- record-field-cast
  "The form that converts `value` for a field, which may be primitive."
  [field value]
  (let [tag (:tag (meta field))]
    (if (contains? '#{long double int float short byte char boolean} tag)
      (list (symbol "clojure.core" (name tag)) value)
      value)))

(defn- record-methods [class-name fields]
  (let [field-keys (mapv keyword fields)
        names (map (fn [field] (with-meta field nil)) fields)
        [this key value not-found] (map gensym '[this key value not-found])
        tests (map (fn [field-key] `(identical? ~key ~field-key)) field-keys)
        updated (map (fn [test field field-name] `(if ~test ~(record-field-cast field value) ~field-name))
                     tests fields names)]
    [`(~'recordKeys [~this] ~field-keys)
     `(~'recordCopy [~this] (new ~class-name ~@names))
     `(~'valAt [~this ~key ~not-found]
               (cond ~@(interleave tests names)
                     :else (record-get-extra ~this ~key ~not-found)))
     `(~'assoc [~this ~key ~value]
               (if (or ~@tests)
                 (record-successor ~this (new ~class-name ~@updated))
                 (record-assoc-extra ~this ~key ~value)))]))

(defmacro defrecord
  "Defines a class with the given fields that is also a persistent map, in which the fields are keywords. It is equal
  to a record of the same class and contents. Then come protocols and interfaces, each followed by its methods, as in
  deftype. Also defines ->Name, which takes the fields in order, and map->Name, which takes a map."
  {:arglists '([name [& fields] & opts+specs])}
  [name fields & opts+specs]
  (record-check-fields name fields)
  (let [class-name (type-class-name name)
        [interfaces methods] (parse-type-specs opts+specs)
        create (symbol (str class-name) "create")
        map-factory (symbol (str "map->" name))
        source (gensym "source")]
    `(do
       (declare ~(symbol (str "->" name)) ~map-factory)
       (deftype* ~class-name ~fields :extends clove.lang.ARecord :implements ~interfaces
         ~@(record-methods class-name fields)
         ~@methods)
       (defn ~create [~source]
         (record-with-extras-of (new ~class-name ~@(map (fn [field] `(get ~source ~(keyword field))) fields))
                                ~source))
       (defn ~(symbol (str class-name) "getBasis") [] '~fields)
       ~(positional-factory name class-name fields)
       (defn ~map-factory
         ~(str "Makes a " class-name " from a map of keywords to the values of its fields.")
         [~'m]
         (~create (record-source-map ~'m)))
       ~class-name)))
