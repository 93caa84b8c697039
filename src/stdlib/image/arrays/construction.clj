(in-ns 'clojure.core)

;; Making arrays.

;; Binaryen tries to make any array whose size it knows, which takes it seconds for a large one. It cannot see through
;; an import.
(defhost host-hidden-size "Math/abs" [i32] i32)

(defn- throw-array-too-large ^never []
  (throw (OutOfMemoryError. "Requested array size exceeds VM limit")))

(defn- checked-array-size
  "Engines trap when asked for an array of a gigabyte or more."
  ^long [^long size ^long element-bytes]
  (cond
    (neg? size) (throw (NegativeArraySizeException. (long->string size)))
    (> size (quot 1073741000 element-bytes)) (throw-array-too-large)
    (> size 10000) (host-hidden-size size)
    :else size))

(defn- ^:inline requested-size
  "The size that an array function's one argument asks for: itself, or its count."
  ^long [size-or-items]
  (if (instance? Number size-or-items) (number-int-value size-or-items) (count (seq size-or-items))))

(defn- store-converted
  "Stores a value as the array functions do, cutting integers down to the element's width."
  [array ^long index value]
  (cond
    (instance? longs array) (wasm/array-set array index (number-long-value value))
    (instance? ints array) (wasm/array-set array index (number-int-value value))
    (instance? bytes array) (wasm/array-set array index (number-int-value value))
    (instance? shorts array) (wasm/array-set array index (number-int-value value))
    :else (array-store array index value))
  nil)

(defn- fill-from-items
  "Stores items from the start of array until either runs out, and returns array."
  [array items]
  (let [length (alength array)]
    (loop [index 0
           remaining (seq items)]
      (if (and remaining (< index length))
        (do (store-converted array index (first remaining))
            (recur (inc index) (next remaining)))
        array))))

(defn- fill-range
  "Sets the elements from start to end, which are in bounds, by copying ever longer runs."
  [array ^long start ^long end value]
  (when (< start end)
    (store-converted array start value)
    (loop [filled 1]
      (when (< (+ start filled) end)
        (copy-elements array start array (+ start filled) (min filled (- end start filled)))
        (recur (* filled 2))))))

(defn- initialize-array [array ^boolean element? element-or-items]
  (if element?
    (do (fill-range array 0 (alength array) element-or-items) array)
    (fill-from-items array element-or-items)))

(defn- fill-unless-size [array size-or-items]
  (if (instance? Number size-or-items) array (fill-from-items array size-or-items)))

(defn- ^:inline new-objects ^objects [^long size]
  (wasm/array-new objects (checked-array-size size 8)))

(defn ^:direct object-array
  "Returns an array of objects: so many nils if given a size, else the items of the collection."
  ^objects [size-or-seq]
  (if (instance? Number size-or-seq)
    (new-objects (number-int-value size-or-seq))
    (objects-from size-or-seq)))

(defoverload object-array [^long size] (new-objects size))

(defn- ^:inline new-longs ^longs [^long size]
  (wasm/array-new longs (checked-array-size size 8)))

(defn ^:direct long-array
  "Returns an array of longs, from a size, a collection, or a size and either one value for all or a collection."
  (^longs [size-or-seq] (fill-unless-size (new-longs (requested-size size-or-seq)) size-or-seq))
  (^longs [size init-val-or-seq]
   (initialize-array (new-longs size) (instance? Number init-val-or-seq) init-val-or-seq)))

(defoverload long-array [^long size] (new-longs size))

(defn- ^:inline new-doubles ^doubles [^long size]
  (wasm/array-new doubles (checked-array-size size 8)))

(defn ^:direct double-array
  "Returns an array of doubles, from a size, a collection, or a size and either one value for all or a collection."
  (^doubles [size-or-seq] (fill-unless-size (new-doubles (requested-size size-or-seq)) size-or-seq))
  (^doubles [size init-val-or-seq]
   (initialize-array (new-doubles size) (instance? Number init-val-or-seq) init-val-or-seq)))

(defoverload double-array [^long size] (new-doubles size))

(defn- ^:inline new-ints ^ints [^long size]
  (wasm/array-new ints (checked-array-size size 4)))

(defn ^:direct int-array
  "Returns an array of ints, from a size, a collection, or a size and either one value for all or a collection."
  (^ints [size-or-seq] (fill-unless-size (new-ints (requested-size size-or-seq)) size-or-seq))
  (^ints [size init-val-or-seq]
   (initialize-array (new-ints size) (instance? Number init-val-or-seq) init-val-or-seq)))

(defoverload int-array [^long size] (new-ints size))

(defn- ^:inline new-bytes ^bytes [^long size]
  (wasm/array-new bytes (checked-array-size size 1)))

(defn ^:direct byte-array
  "Returns an array of bytes, from a size, a collection, or a size and either one value for all or a collection."
  (^bytes [size-or-seq] (fill-unless-size (new-bytes (requested-size size-or-seq)) size-or-seq))
  (^bytes [size init-val-or-seq]
   (initialize-array (new-bytes size) (instance? Byte init-val-or-seq) init-val-or-seq)))

(defoverload byte-array [^long size] (new-bytes size))

(defn- ^:inline new-booleans ^booleans [^long size]
  (wasm/array-new booleans (checked-array-size size 1)))

(defn ^:direct boolean-array
  "Returns an array of booleans, from a size, a collection, or a size and either one value for all or a collection."
  (^booleans [size-or-seq] (fill-unless-size (new-booleans (requested-size size-or-seq)) size-or-seq))
  (^booleans [size init-val-or-seq]
   (initialize-array (new-booleans size) (instance? Boolean init-val-or-seq) init-val-or-seq)))

(defoverload boolean-array [^long size] (new-booleans size))

(defn- ^:inline new-chars ^chars [^long size]
  (wasm/array-new chars (checked-array-size size 2)))

(defn ^:direct char-array
  "Returns an array of chars, from a size, a collection, or a size and either one value for all or a collection."
  (^chars [size-or-seq] (fill-unless-size (new-chars (requested-size size-or-seq)) size-or-seq))
  (^chars [size init-val-or-seq]
   (initialize-array (new-chars size) (instance? Character init-val-or-seq) init-val-or-seq)))

(defoverload char-array [^long size] (new-chars size))

(defn- ^:inline new-floats ^floats [^long size]
  (wasm/array-new floats (checked-array-size size 4)))

(defn ^:direct float-array
  "Returns an array of floats, from a size, a collection, or a size and either one value for all or a collection."
  (^floats [size-or-seq] (fill-unless-size (new-floats (requested-size size-or-seq)) size-or-seq))
  (^floats [size init-val-or-seq]
   (initialize-array (new-floats size) (instance? Number init-val-or-seq) init-val-or-seq)))

(defoverload float-array [^long size] (new-floats size))

(defn- ^:inline new-shorts ^shorts [^long size]
  (wasm/array-new shorts (checked-array-size size 2)))

(defn ^:direct short-array
  "Returns an array of shorts, from a size, a collection, or a size and either one value for all or a collection."
  (^shorts [size-or-seq] (fill-unless-size (new-shorts (requested-size size-or-seq)) size-or-seq))
  (^shorts [size init-val-or-seq]
   (initialize-array (new-shorts size) (instance? Short init-val-or-seq) init-val-or-seq)))

(defoverload short-array [^long size] (new-shorts size))

(defn- new-array-of [^Class type ^long size]
  (cond
    (not (.isPrimitive type)) (array-holding type (new-objects size))
    (identical? type Long/TYPE) (new-longs size)
    (identical? type Double/TYPE) (new-doubles size)
    (identical? type Integer/TYPE) (new-ints size)
    (identical? type Byte/TYPE) (new-bytes size)
    (identical? type Boolean/TYPE) (new-booleans size)
    (identical? type Character/TYPE) (new-chars size)
    (identical? type Float/TYPE) (new-floats size)
    (identical? type Short/TYPE) (new-shorts size)
    :else (throw (IllegalArgumentException.))))

(defn- new-nested-array [type ^long size inner-sizes]
  (if inner-sizes
    (let [rows (array-holding (class (new-nested-array type 0 (next inner-sizes))) (new-objects size))]
      (dotimes [index size]
        (wasm/array-set rows index (new-nested-array type (first inner-sizes) (next inner-sizes))))
      rows)
    (new-array-of type size)))

(defn make-array
  "Returns an array of zeros or nils whose elements have the given class. Each further size adds a dimension."
  ([type len] (new-array-of type len))
  ([type dim & more-dims] (new-nested-array type dim more-dims)))

(defn- check-element-classes ^objects [^Class type ^objects elements]
  (dotimes [index (alength elements)]
    (let [element (aget elements index)]
      (when-not (or (nil? element) (.isInstance type element))
        (throw (IllegalArgumentException. "array element type mismatch")))))
  (array-holding type elements))

(defn into-array
  "Returns an array of the items, which must all be of the given class, or else of the first item's."
  (^objects [aseq]
   (let [elements (object-array (seq aseq))]
     (check-element-classes (or (class (first elements)) Object) elements)))
  ([^Class type aseq]
   (if (.isPrimitive type)
     (fill-from-items (new-array-of type (count aseq)) aseq)
     (check-element-classes type (object-array (seq aseq))))))

(defn to-array
  "Returns an array of objects that holds the items of coll. Such an array is itself returned."
  ^objects [coll]
  (cond
    (instance? objects coll) coll
    (seqable? coll) (objects-from coll)
    :else (throw (RuntimeException. (str "Unable to convert: class " (class-name-of coll) " to Object[]")))))

(defn to-array-2d
  "Returns an array of arrays of objects, from a collection of collections."
  ^objects [coll]
  (let [rows (object-array (seq coll))]
    (dotimes [index (alength rows)]
      (aset rows index (to-array (aget rows index))))
    (array-holding objects rows)))

(defn bytes?
  "True if x is an array of bytes."
  ^boolean [x]
  (instance? bytes x))

(defn ^:direct ^:inline longs
  "Returns xs, which must be an array of longs."
  ^longs [^longs xs]
  xs)

(defn ^:direct ^:inline doubles
  "Returns xs, which must be an array of doubles."
  ^doubles [^doubles xs]
  xs)

(defn ^:direct ^:inline ints
  "Returns xs, which must be an array of ints."
  ^ints [^ints xs]
  xs)

(defn ^:direct ^:inline bytes
  "Returns xs, which must be an array of bytes."
  ^bytes [^bytes xs]
  xs)

(defn ^:direct ^:inline booleans
  "Returns xs, which must be an array of booleans."
  ^booleans [^booleans xs]
  xs)

(defn ^:direct ^:inline chars
  "Returns xs, which must be an array of chars."
  ^chars [^chars xs]
  xs)

(defn ^:direct ^:inline floats
  "Returns xs, which must be an array of floats."
  ^floats [^floats xs]
  xs)

(defn ^:direct ^:inline shorts
  "Returns xs, which must be an array of shorts."
  ^shorts [^shorts xs]
  xs)
