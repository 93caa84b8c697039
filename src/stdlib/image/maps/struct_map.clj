(in-ns 'clojure.core)

;; `positions` maps each key to its index in `field-keys` and in a struct's values.
(defclass clojure.lang.PersistentStructMap$Def :implements [Serializable]
  [^objects field-keys positions])

(defclass clojure.lang.PersistentStructMap :extends APersistentMap :implements [IObj]
  [^PersistentStructMap$Def basis ^objects field-values extras]
  (position [this key] (get (.-positions basis) key))
  (withExtras [this new-extras] (wasm/new PersistentStructMap meta 0 basis field-values new-extras))
  (withMeta [this new-meta] (wasm/new PersistentStructMap new-meta cached-hash basis field-values extras))
  (count [this] (+ (wasm/array-length field-values) (count extras)))
  (empty [this] (struct basis))

  (seq [this]
    (loop [index (dec (wasm/array-length field-values))
           entries (seq extras)]
      (if (neg? index)
        entries
        (let [entry (map-entry (wasm/array-get (.-field-keys basis) index) (wasm/array-get field-values index))]
          (recur (dec index) (cons entry entries))))))

  (valAt [this key not-found]
    (if-let [index (.position this key)]
      (wasm/array-get field-values (long index))
      (get extras key not-found)))

  (entryAt [this key]
    (if-let [found (find (.-positions basis) key)]
      (map-entry (first found) (wasm/array-get field-values (long (val found))))
      (find extras key)))

  (assoc [this key value]
    (if-let [index (.position this key)]
      (wasm/new PersistentStructMap meta 0 basis (slots-replace field-values index value) extras)
      (.withExtras this (assoc extras key value))))

  (without [this key]
    (cond
      (.position this key) (throw (RuntimeException. "Can't remove struct key"))
      (contains? extras key) (.withExtras this (dissoc extras key))
      :else this)))

(defn create-struct
  "Returns a struct basis: the keys that every struct map made from it has, in order."
  [& keys]
  (when-not keys
    (throw (IllegalArgumentException. "Must supply keys")))
  (let [field-keys (objects-from keys)
        slots (wasm/array-new objects (* 2 (wasm/array-length field-keys)))]
    (dotimes [index (wasm/array-length field-keys)]
      (slots-set-pair! slots (* 2 index) (wasm/array-get field-keys index) index))
    (wasm/new PersistentStructMap$Def field-keys (map-from-array slots))))

(defmacro defstruct
  "Defines name as the struct basis with the given keys."
  [name & keys]
  `(def ~name (create-struct ~@keys)))

(defn struct
  "Returns a struct map of the basis s, with vals for its keys in order, and nil for those left over."
  [s & vals]
  (let [^PersistentStructMap$Def basis s
        size (wasm/array-length (.-field-keys basis))
        given (objects-from vals)]
    (when (> (wasm/array-length given) size)
      (throw (IllegalArgumentException. "Too many arguments to struct constructor")))
    (wasm/new PersistentStructMap nil 0 basis (array-copy-of given size) PersistentHashMap/EMPTY)))

(defn struct-map
  "Returns a struct map of the basis s with the given keys and values, which need not be in the basis."
  [s & inits]
  (map-put-all (struct s) inits))

(defn accessor
  "Returns a function that reads key, which must be in the basis s, from struct maps of that basis."
  [s key]
  (let [^PersistentStructMap$Def basis s
        index (or (get (.-positions basis) key)
                  (throw (IllegalArgumentException. "Not a key of struct")))]
    (fn [^PersistentStructMap source]
      (if (identical? basis (.-basis source))
        (wasm/array-get (.-field-values source) (long index))
        (throw (RuntimeException. "Accessor/struct mismatch"))))))
