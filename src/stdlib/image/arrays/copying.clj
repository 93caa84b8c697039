(in-ns 'clojure.core)

;; Copying arrays.

(defn- copy-elements
  "Copies between arrays of one type, without checking bounds."
  [source ^long start target ^long at ^long length]
  (cond
    (instance? objects source) (wasm/array-copy ^objects target at source start length)
    (instance? longs source) (wasm/array-copy ^longs target at source start length)
    (instance? doubles source) (wasm/array-copy ^doubles target at source start length)
    (instance? ints source) (wasm/array-copy ^ints target at source start length)
    (instance? bytes source) (wasm/array-copy ^bytes target at source start length)
    (instance? booleans source) (wasm/array-copy ^booleans target at source start length)
    (instance? chars source) (wasm/array-copy ^chars target at source start length)
    (instance? floats source) (wasm/array-copy ^floats target at source start length)
    (instance? shorts source) (wasm/array-copy ^shorts target at source start length))
  nil)

(defn- new-array-like [array ^long size]
  (cond
    (instance? objects array) (classed-like array (new-objects size))
    (instance? longs array) (new-longs size)
    (instance? doubles array) (new-doubles size)
    (instance? ints array) (new-ints size)
    (instance? bytes array) (new-bytes size)
    (instance? booleans array) (new-booleans size)
    (instance? chars array) (new-chars size)
    (instance? floats array) (new-floats size)
    (instance? shorts array) (new-shorts size)
    :else (throw-not-array array "aclone" "1")))

(defn- array-slice
  "A new array of the elements from start, which is at most the length; padded with zeros if they run out."
  [array ^long start ^long size]
  (let [copy (new-array-like array size)]
    (copy-elements array start copy 0 (min size (- (alength array) start)))
    copy))

(defn ^:direct aclone
  "Returns a shallow copy of an array."
  [array]
  (array-slice array 0 (alength array)))

(defoverload aclone [^objects array] (let [^objects copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^longs array] (let [^longs copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^doubles array] (let [^doubles copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^ints array] (let [^ints copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^bytes array] (let [^bytes copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^booleans array] (let [^booleans copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^chars array] (let [^chars copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^floats array] (let [^floats copy (array-slice array 0 (alength array))] copy))
(defoverload aclone [^shorts array] (let [^shorts copy (array-slice array 0 (alength array))] copy))

(defn- array-description ^String [array]
  (cond
    (instance? objects array) "object array"
    (instance? longs array) "long"
    (instance? doubles array) "double"
    (instance? ints array) "int"
    (instance? bytes array) "byte"
    (instance? booleans array) "boolean"
    (instance? chars array) "char"
    (instance? floats array) "float"
    (instance? shorts array) "short"
    :else (class-name-of array)))

(defn- check-copied-array [array ^String role]
  (cond
    (nil? array) (throw-nil)
    (any-array? array) nil
    :else (throw (ArrayStoreException. (str "arraycopy: " role " type " (class-name-of array) " is not an array")))))

(defn- check-copied-range [array ^String role ^long start ^long length]
  (when (or (neg? start) (> (+ start length) (alength array)))
    (let [problem (if (neg? start)
                    (str role " index " (long->string start))
                    (str "last " role " index " (long->string (+ start length))))
          shape (str (array-description array) "[" (long->string (alength array)) "]")]
      (throw (ArrayIndexOutOfBoundsException. (str "arraycopy: " problem " out of bounds for " shape))))))

(defn System/arraycopy [source ^long start target ^long at ^long length]
  (check-copied-array source "source")
  (check-copied-array target "destination")
  (when-not (== (wasm/class-id source) (wasm/class-id target))
    (throw (ArrayStoreException.
            (str "arraycopy: type mismatch: can not copy " (array-description source)
                 "[] into " (array-description target) "[]"))))
  (when (neg? length)
    (throw (ArrayIndexOutOfBoundsException. (str "arraycopy: length " (long->string length) " is negative"))))
  (check-copied-range source "source" start length)
  (check-copied-range target "destination" at length)
  (copy-elements source start target at length))
