(in-ns 'clojure.core)

;; Reading and writing arrays. Each function tests the array's type, which then selects its own overload.

(defn- any-array? ^boolean [x]
  (or (instance? objects x) (instance? longs x) (instance? doubles x) (instance? ints x) (instance? bytes x)
      (instance? booleans x) (instance? chars x) (instance? floats x) (instance? shorts x)))

(defn- throw-not-array ^never [x ^String function ^String argument-count]
  (if (nil? x)
    (throw-nil)
    (throw (IllegalArgumentException. (str "No matching method " function " found taking " argument-count " args")))))

(defn- throw-array-index ^never [^long index ^long length]
  (throw (ArrayIndexOutOfBoundsException.
          (str "Index " (long->string (long->int index)) " out of bounds for length " (long->string length)))))

(defn- ^:inline checked-index ^long [index ^long length]
  (let [position (long index)]
    (if (wasm/i64.lt_u position length)
      position
      (throw-array-index position length))))

(defn ^:direct alength
  "Returns the number of elements in an array."
  ^long [array]
  (cond
    (instance? objects array) (wasm/array-length array)
    (instance? longs array) (wasm/array-length array)
    (instance? doubles array) (wasm/array-length array)
    (instance? ints array) (wasm/array-length array)
    (instance? bytes array) (wasm/array-length array)
    (instance? booleans array) (wasm/array-length array)
    (instance? chars array) (wasm/array-length array)
    (instance? floats array) (wasm/array-length array)
    (instance? shorts array) (wasm/array-length array)
    (instance? JsObject array) (js-count array)
    :else (throw-not-array array "alength" "1")))

(defoverload alength [^objects array] (wasm/array-length array))
(defoverload alength [^longs array] (wasm/array-length array))
(defoverload alength [^doubles array] (wasm/array-length array))
(defoverload alength [^ints array] (wasm/array-length array))
(defoverload alength [^bytes array] (wasm/array-length array))
(defoverload alength [^booleans array] (wasm/array-length array))
(defoverload alength [^chars array] (wasm/array-length array))
(defoverload alength [^floats array] (wasm/array-length array))
(defoverload alength [^shorts array] (wasm/array-length array))

(defn- array-element [array ^long index]
  (cond
    (instance? objects array) (aget array index)
    (instance? longs array) (aget array index)
    (instance? doubles array) (aget array index)
    (instance? ints array) (aget array index)
    (instance? bytes array) (aget array index)
    (instance? booleans array) (aget array index)
    (instance? chars array) (aget array index)
    (instance? floats array) (aget array index)
    (instance? shorts array) (aget array index)
    (instance? JsObject array) (js-property array index)
    :else (throw-not-array array "aget" "2")))

(defn- element-or-property [array index]
  (if (instance? JsObject array) (js-property array index) (array-element array index)))

(defn ^:direct aget
  "Returns the element of an array at an index. Each further index goes one array deeper."
  ([array idx] (element-or-property array idx))
  ([array idx & idxs] (reduce element-or-property (element-or-property array idx) idxs)))

(defoverload aget [^objects array index]
  (wasm/array-get array (checked-index index (wasm/array-length array))))
(defoverload aget [^longs array index]
  (wasm/array-get array (checked-index index (wasm/array-length array))))
(defoverload aget [^doubles array index]
  (wasm/array-get array (checked-index index (wasm/array-length array))))
(defoverload aget [^ints array index]
  (wasm/array-get array (checked-index index (wasm/array-length array))))
(defoverload aget [^bytes array index]
  (wasm/new Byte (wasm/array-get array (checked-index index (wasm/array-length array)))))
(defoverload aget [^booleans array index]
  (wasm/array-get array (checked-index index (wasm/array-length array))))
(defoverload aget [^chars array index]
  (wasm/array-get array (checked-index index (wasm/array-length array))))
(defoverload aget [^floats array index]
  (unchecked-float (wasm/array-get array (checked-index index (wasm/array-length array)))))
(defoverload aget [^shorts array index]
  (wasm/new Short (wasm/array-get array (checked-index index (wasm/array-length array)))))
(defoverload aget [array ^long index] (array-element array index))
(defoverload aget [array row column] (element-or-property (element-or-property array row) column))

(defn- to-char-element ^char [value]
  (if (instance? Character value) (.-value value) (throw-cast value "java.lang.Character")))

(defoverload to-char-element [^char value] value)

(defn- to-boolean-element ^boolean [value]
  (if (instance? Boolean value) (.-value value) (throw-cast value "java.lang.Boolean")))

(defoverload to-boolean-element [^boolean value] value)

(defn- array-store [array ^long index value]
  (cond
    (instance? objects array) (aset array index value)
    (instance? longs array) (aset array index value)
    (instance? doubles array) (aset array index value)
    (instance? ints array) (aset array index value)
    (instance? bytes array) (aset array index value)
    (instance? booleans array) (aset array index value)
    (instance? chars array) (aset array index value)
    (instance? floats array) (aset array index value)
    (instance? shorts array) (aset array index value)
    (instance? JsObject array) (js-set-property array index value)
    :else (throw-not-array array "aset" "3")))

(defn- store-element-or-property [array index value]
  (if (instance? JsObject array) (js-set-property array index value) (array-store array index value)))

(defn- store-nested
  "Applies store to the innermost array, with the last index and the value that ends the arguments."
  [store array index next-argument arguments]
  (if arguments
    (recur store (element-or-property array index) next-argument (first arguments) (next arguments))
    (store array index next-argument)))

(defn ^:direct aset
  "Stores a value in an array at an index, and returns the value. Each further index goes one array deeper."
  ([array idx val] (store-element-or-property array idx val))
  ([array idx idx2 & idxv]
   (store-nested store-element-or-property array idx idx2 idxv)))

(defoverload aset [^objects array index value]
  (wasm/array-set array (checked-index index (wasm/array-length array)) value)
  value)

(defoverload aset [^longs array index value]
  (let [element (long value)]
    (wasm/array-set array (checked-index index (wasm/array-length array)) element)
    element))

(defoverload aset [^doubles array index value]
  (let [element (double value)]
    (wasm/array-set array (checked-index index (wasm/array-length array)) element)
    element))

(defoverload aset [^ints array index value]
  (let [element (long (int value))]
    (wasm/array-set array (checked-index index (wasm/array-length array)) element)
    element))

(defoverload aset [^bytes array index value]
  (let [element (byte value)]
    (wasm/array-set array (checked-index index (wasm/array-length array)) (long element))
    element))

(defoverload aset [^booleans array index value]
  (let [element (to-boolean-element value)]
    (wasm/array-set array (checked-index index (wasm/array-length array)) element)
    element))

(defoverload aset [^chars array index value]
  (let [element (to-char-element value)]
    (wasm/array-set array (checked-index index (wasm/array-length array)) element)
    element))

(defoverload aset [^floats array index value]
  (let [element (unchecked-float value)]
    (wasm/array-set array (checked-index index (wasm/array-length array)) element)
    element))

(defoverload aset [^shorts array index value]
  (let [element (short value)]
    (wasm/array-set array (checked-index index (wasm/array-length array)) (long element))
    element))

(defoverload aset [array ^long index value] (array-store array index value))
(defoverload aset [array row column value] (array-store (array-element array row) column value))

(defn aset-long
  "Like aset, but stores the value converted to a long."
  ([array idx val] (aset array idx (long val)) val)
  ([array idx idx2 & idxv] (store-nested aset-long array idx idx2 idxv)))

(defn aset-double
  "Like aset, but stores the value converted to a double."
  ([array idx val] (aset array idx (double val)) val)
  ([array idx idx2 & idxv] (store-nested aset-double array idx idx2 idxv)))

(defn aset-int
  "Like aset, but stores the value converted to an int."
  ([array idx val] (aset array idx (int val)) val)
  ([array idx idx2 & idxv] (store-nested aset-int array idx idx2 idxv)))

(defn aset-byte
  "Like aset, but stores the value converted to a byte."
  ([array idx val] (aset array idx (byte val)) val)
  ([array idx idx2 & idxv] (store-nested aset-byte array idx idx2 idxv)))

(defn aset-boolean
  "Like aset, but stores the value converted to a boolean."
  ([array idx val] (aset array idx (boolean val)) val)
  ([array idx idx2 & idxv] (store-nested aset-boolean array idx idx2 idxv)))

(defn aset-char
  "Like aset, but stores the value converted to a char."
  ([array idx val] (aset array idx (char val)) val)
  ([array idx idx2 & idxv] (store-nested aset-char array idx idx2 idxv)))

(defn aset-float
  "Like aset, but stores the value converted to a float."
  ([array idx val] (aset array idx (float val)) val)
  ([array idx idx2 & idxv] (store-nested aset-float array idx idx2 idxv)))

(defn aset-short
  "Like aset, but stores the value converted to a short."
  ([array idx val] (aset array idx (short val)) val)
  ([array idx idx2 & idxv] (store-nested aset-short array idx idx2 idxv)))

(defmacro amap
  "Returns a copy of the array a in which each element is expr, evaluated with idx bound to its index and ret to the
  copy."
  [a idx ret expr]
  `(let [source# ~a
         length# (alength source#)
         ~ret (aclone source#)]
     (dotimes [~idx length#]
       (aset ~ret ~idx ~expr))
     ~ret))

(defmacro areduce
  "Evaluates expr with idx bound to each index of the array a in turn, and ret to the previous result, which starts as
  init. Returns the last result."
  [a idx ret init expr]
  `(let [length# (alength ~a)]
     (loop [~idx 0
            ~ret ~init]
       (if (>= ~idx length#)
         ~ret
         (recur (unchecked-inc ~idx) ~expr)))))
