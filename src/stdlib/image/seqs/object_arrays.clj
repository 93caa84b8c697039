(in-ns 'clojure.core)

(defn- array-copy-of
  "A new array of the given length, cut short or padded with nil."
  ^objects [^objects array ^long length]
  (let [copy (wasm/array-new objects length)
        available (wasm/array-length array)]
    (wasm/array-copy copy 0 array 0 (if (< available length) available length))
    copy))

(defn- array-clone
  "Making an array from its items is far quicker than copying into one, so the commonest lengths do that."
  ^objects [^objects array]
  (case (wasm/array-length array)
    2 (wasm/array-of objects (wasm/array-get array 0) (wasm/array-get array 1))
    4 (wasm/array-of objects
                     (wasm/array-get array 0) (wasm/array-get array 1)
                     (wasm/array-get array 2) (wasm/array-get array 3))
    6 (wasm/array-of objects
                     (wasm/array-get array 0) (wasm/array-get array 1) (wasm/array-get array 2)
                     (wasm/array-get array 3) (wasm/array-get array 4) (wasm/array-get array 5))
    32 (wasm/array-first-32 array)
    (array-copy-of array (wasm/array-length array))))

(defn- objects-slice
  "A new array of the given capacity, starting with `length` items of array from `start`."
  ^objects [^objects array ^long start ^long length ^long capacity]
  (let [copy (wasm/array-new objects capacity)]
    (wasm/array-copy copy 0 array start length)
    copy))

(defn- objects-from
  "A new array of the items of anything seqable."
  ^objects [coll]
  (let [items (seq coll)
        length (seq-length items)
        array (wasm/array-new objects (if (wasm/i64.le_u length 134217625) length (throw-array-too-large)))]
    (seq-reduce items
                (fn [position item]
                  (let [index (wasm/fixnum-value position)]
                    ;; A user's seq may have more items than it counts.
                    (when (< index length)
                      (wasm/array-set array index item))
                    (unchecked-inc index)))
                0)
    array))

(defn- array-reduce
  "Reduces part of an array. An early result stays wrapped, so that the caller can stop too."
  [^objects array ^long start ^long end f init]
  (loop [index start result init]
    (if (< index end)
      (let [result (f result (wasm/array-get array index))]
        (if (instance? Reduced result)
          result
          (recur (unchecked-inc index) result)))
      result)))
