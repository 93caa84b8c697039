(in-ns 'clojure.core)

;; A small map is searched from end to end, and keeps its entries in the order they were added.

(def ^:private array-map-max-slots 16)

(defclass clojure.lang.PersistentArrayMap :extends APersistentMap
  :implements [IObj IEditableCollection IMapIterable IKVReduce]
  [^objects slots]
  (count [this] (wasm/i32.shr_u (wasm/array-length slots) 1))
  (seq [this] (array-map-seq slots 0))
  (empty [this] (.withMeta empty-map meta))
  (foldEntries [this part f init] (fold-slots slots (wasm/array-length slots) part f init))

  (withMeta [this new-meta]
    (if (identical? meta new-meta)
      this
      (wasm/new PersistentArrayMap new-meta cached-hash slots)))

  (valAt [this key] (.valAt this key nil))

  (valAt [this key not-found]
    (let [index (array-map-find this key)]
      (if (neg? index)
        not-found
        (slot-value slots index))))

  (entryAt [this key]
    (let [index (array-map-find this key)]
      (when-not (neg? index)
        (map-entry (wasm/array-get slots index) (slot-value slots index)))))

  (assoc [this key value] (array-map-put this (array-map-find this key) key value))

  (without [this key]
    (let [index (array-map-find this key)]
      (if (neg? index)
        this
        (wasm/new PersistentArrayMap meta 0 (slots-splice slots index 2 0)))))

  (asTransient [this]
    (let [end (wasm/array-length slots)
          capacity (if (< end array-map-max-slots) array-map-max-slots end)]
      (wasm/new PersistentArrayMap$TransientArrayMap (array-copy-of slots capacity) end))))

(def ^:private ^PersistentArrayMap empty-map (wasm/new PersistentArrayMap nil 0 (wasm/array-of objects)))

(def PersistentArrayMap/EMPTY empty-map)

(defn- ^:inline array-map-find ^long [^PersistentArrayMap source key]
  (let [slots (.-slots source)]
    (slots-find slots (wasm/array-length slots) key)))

(defn- ^:inline array-map-get-keyword [^PersistentArrayMap source key not-found]
  (let [slots (.-slots source)
        end (wasm/array-length slots)]
    (loop [index 0]
      (cond
        (wasm/i32.ge_u index end) not-found
        (wasm/eq key (wasm/array-get slots index)) (slot-value slots index)
        :else (recur (wasm/i32.add index 2))))))

(defn- array-map-put
  "Associates key, given its index, which is -1 for a new key."
  [^PersistentArrayMap source ^long index key value]
  (let [slots (.-slots source)
        meta (.-meta source)
        end (wasm/array-length slots)]
    (cond
      (>= index 0) (if (identical? value (slot-value slots index))
                     source
                     (wasm/new PersistentArrayMap meta 0 (slots-replace slots (wasm/i32.add index 1) value)))
      (< end array-map-max-slots) (wasm/new PersistentArrayMap meta 0 (slots-insert-pair slots end key value))
      :else (-> (slots->transient-hash-map slots)
                (.assoc key value)
                (freeze-hash-map meta)))))

(defclass clojure.lang.PersistentArrayMap$Seq :extends AMapSeq :implements [Counted]
  [^objects slots ^i32 index]
  (firstKey [this] (wasm/array-get slots index))
  (firstValue [this] (slot-value slots index))
  (next [this] (array-map-seq slots (wasm/i32.add index 2)))
  (count [this] (wasm/i32.shr_u (wasm/i32.sub (wasm/array-length slots) index) 1))
  (withMeta [this new-meta] (wasm/new PersistentArrayMap$Seq new-meta slots index)))

(defn- array-map-seq [^objects slots ^long index]
  (when (< index (wasm/array-length slots))
    (wasm/new PersistentArrayMap$Seq nil slots index)))

;; `end` is the number of slots in use, and -1 after persistent!.
(defclass clojure.lang.PersistentArrayMap$TransientArrayMap :extends ATransientMap
  [^objects slots ^:mutable ^i32 end]
  (usedSlots ^long [this]
    (if (neg? end)
      (throw-transient-spent)
      end))

  (count [this] (wasm/i32.shr_u (.usedSlots this) 1))

  (valAt [this key not-found]
    (let [index (slots-find slots (.usedSlots this) key)]
      (if (neg? index)
        not-found
        (slot-value slots index))))

  (assoc [this key value]
    (let [index (slots-find slots (.usedSlots this) key)]
      (cond
        (>= index 0) (do (wasm/array-set slots (wasm/i32.add index 1) value)
                         this)
        (< end (wasm/array-length slots)) (do (slots-set-pair! slots end key value)
                                              (set! end (wasm/i32.add end 2))
                                              this)
        :else (.assoc (slots->transient-hash-map slots) key value))))

  (without [this key]
    (let [index (slots-find slots (.usedSlots this) key)]
      (when-not (neg? index)
        (set! end (wasm/i32.sub end 2))
        (slots-set-pair! slots index (wasm/array-get slots end) (slot-value slots end)))
      this))

  (persistent [this]
    (let [used (array-copy-of slots (.usedSlots this))]
      (set! end -1)
      (small-map used))))

;;; Construction

(defn- ^:inline small-map ^PersistentArrayMap [^objects slots]
  (wasm/new PersistentArrayMap nil 0 slots))

(defn- checked-array-map [^objects slots]
  (loop [index 2]
    (when (< index (wasm/array-length slots))
      (let [earlier (slots-find slots index (wasm/array-get slots index))]
        (when-not (neg? earlier)
          (throw-duplicate-key (wasm/array-get slots earlier))))
      (recur (wasm/i32.add index 2))))
  (small-map slots))

(defn- map-from-array [^objects slots]
  (if (<= (wasm/array-length slots) array-map-max-slots)
    (checked-array-map slots)
    (checked-hash-map slots)))

(defn- array-map-builder
  "An empty transient that stays an array map until it outgrows the given number of slots."
  [^long capacity]
  (wasm/new PersistentArrayMap$TransientArrayMap (wasm/array-new objects capacity) 0))

(defn- array-map-from-arguments
  "An array map of alternating keys and values, which may be followed by one more thing to conj."
  [^objects arguments]
  (let [length (wasm/array-length arguments)
        paired (wasm/i32.and length -2)
        ^IPersistentMap trailing (if (< paired length)
                                   (map-conj empty-map (wasm/array-get arguments paired))
                                   empty-map)
        builder (array-map-builder (+ paired (* 2 (.count trailing))))]
    (fold-slots arguments paired fold-pairs map-put builder)
    (persistent! (map-conj builder trailing))))

(defn array-map
  "Returns a map that keeps the given keys in their order. A repeated key takes its last value."
  ([] empty-map)
  ([& keyvals]
   (let [length (count keyvals)]
     (persistent! (map-put-all (array-map-builder length) keyvals)))))

(defn seq-to-map-for-destructuring
  "Returns the map that a seq stands for when it is destructured as a map: its only item, or else its alternating
  keys and values together with any trailing map."
  [s]
  (cond
    (next s) (array-map-from-arguments (objects-from s))
    (seq s) (first s)
    :else empty-map))

(defn- ^:inline destructure-map [x]
  (if (instance? ISeq x)
    (seq-to-map-for-destructuring x)
    x))

(defn- paired-slots ^objects [^objects slots]
  (let [length (wasm/array-length slots)]
    (if (odd? length)
      (throw-missing-value (wasm/array-get slots (dec length)))
      slots)))

(defn PersistentArrayMap/new
  ([] empty-map)
  ([slots] (small-map (paired-slots slots)))
  ([meta slots] (wasm/new PersistentArrayMap meta 0 (paired-slots slots))))

(defn PersistentArrayMap/create [source] (persistent! (map-conj (transient empty-map) source)))
(defn PersistentArrayMap/createWithCheck [slots] (checked-array-map (paired-slots slots)))
(defn PersistentArrayMap/createAsIfByAssoc [arguments] (array-map-from-arguments arguments))
(defn RT/map [slots] (if slots (map-from-array (paired-slots slots)) empty-map))
