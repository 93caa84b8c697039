(in-ns 'clojure.core)

;; Arrays of alternating keys and values, as array maps and the nodes of hash maps keep them.
;; An index is that of a key.

(defn- ^:inline slot-value [^objects slots ^long index]
  (wasm/array-get slots (wasm/i32.add index 1)))

(defn- ^:inline slots-set-pair! [^objects slots ^long index key value]
  (wasm/array-set slots index key)
  (wasm/array-set slots (wasm/i32.add index 1) value))

(defn- ^:inline slots-find-keyword ^long [^objects slots ^long end key]
  (loop [index 0]
    (cond
      (wasm/i32.ge_u index end) -1
      (wasm/eq key (wasm/array-get slots index)) index
      :else (recur (wasm/i32.add index 2)))))

(defn- slots-find
  "The index of key among the first `end` slots, or -1."
  ^long [^objects slots ^long end key]
  (if (instance? Keyword key)
    (slots-find-keyword slots end key)
    (loop [index 0]
      (cond
        (wasm/i32.ge_u index end) -1
        (equiv key (wasm/array-get slots index)) index
        :else (recur (wasm/i32.add index 2))))))

(defn- slots-replace ^objects [^objects slots ^long index item]
  (let [copy (array-clone slots)]
    (wasm/array-set copy index item)
    copy))

(defn- slots-splice
  "A copy in which the `removed` slots from index on give way to `added` empty ones."
  ^objects [^objects slots ^long index ^long removed ^long added]
  (let [tail-start (wasm/i32.add index removed)
        tail-length (wasm/i32.sub (wasm/array-length slots) tail-start)
        gap-end (wasm/i32.add index added)
        copy (wasm/array-new objects (wasm/i32.add gap-end tail-length))]
    (wasm/array-copy copy 0 slots 0 index)
    (wasm/array-copy copy gap-end slots tail-start tail-length)
    copy))

(defn- slots-insert-pair ^objects [^objects slots ^long index key value]
  (let [copy (slots-splice slots index 0 2)]
    (slots-set-pair! copy index key value)
    copy))
