(in-ns 'clojure.core)

;; Hashtable, and the Enumerations that came with it.

(defclass clove.lang.IteratorEnumeration :implements [Enumeration]
  [^Iterator source]
  (hasMoreElements [this] (.hasNext source))
  (nextElement [this] (.next source))
  (asIterator [this] source))

(defn Collections/enumeration [^Iterable items] (wasm/new IteratorEnumeration (.iterator items)))
(defn Collections/list [enumeration] (ArrayList. (vec (enumeration-seq enumeration))))

(extend-class Vector
  (elements [this] (Collections/enumeration this)))

(defn- table-last-from [^objects table ^long index]
  (when (>= index 0)
    (or (wasm/array-get table index) (recur table (dec index)))))

;; To iterate in Java's order, it uses the first `buckets` chains of its table, from last to first, and a key's code
;; is the index of its chain.
(defclass java.util.Hashtable :extends HashMap
  [^:mutable ^long buckets]
  (keyCode [this key] (rem (bit-and (java-hash (Objects/requireNonNull key)) 0x7FFFFFFF) buckets))
  (firstNode [this] (table-last-from table (dec buckets)))
  (nodeAfter [this node] (or (.-chain node) (table-last-from table (dec (.-code node)))))
  (prepend [this ^HashMap$Node node]
    (let [index (.keyCode this (.-key node))]
      (wasm/array-set table index
                      (wasm/new HashMap$Node (.-key node) (.-value node) index (wasm/array-get table index)))))
  (addNode [this node]
    (when (>= size (quot (* 3 buckets) 4))
      (let [nodes (objects-from (.entrySet this))]
        (set! buckets (inc (* 2 buckets)))
        (set! table (table-for buckets))
        (run! (fn [old] (.prepend this old)) nodes)))
    (.prepend this node)
    (set! size (inc size))
    (set! changes (inc changes)))
  (put [this key value] (wasm/call-method HashMap put this key (Objects/requireNonNull value)))
  (contains [this value] (.containsValue this value))
  (keys [this] (Collections/enumeration (mapv key this)))
  (elements [this] (Collections/enumeration (mapv val this)))
  (clone [this] (Hashtable. this)))

(defn Hashtable/new
  ([] (Hashtable. 11))
  ([source]
   (let [buckets (if (instance? Map source)
                   (max 11 (* 2 (.size source)))
                   (max 1 (check-capacity source "Illegal Capacity: ")))]
     (java-map-filled (wasm/new Hashtable (table-for buckets) 0 0 buckets) source)))
  ([capacity load-factor] (Hashtable. capacity)))
