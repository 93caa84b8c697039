(in-ns 'clojure.core)

;; A table of chains that grows when Java's does, so that it iterates in the same order. Java turns a long chain in a
;; big table into a tree, which reorders that chain; this does not.

(defclass java.util.HashMap$Node :extends AbstractMap$SimpleEntry
  [^i32 code ^:mutable ^HashMap$Node? chain ^:mutable ^HashMap$Node? older ^:mutable ^HashMap$Node? newer])

(def ^:private table-default-capacity 16)

(defn- table-capacity-for
  "The least power of two that is at least `wanted`."
  ^long [^long wanted]
  (loop [capacity 1]
    (if (and (< capacity wanted) (< capacity 0x1000000))
      (recur (* 2 capacity))
      capacity)))

(defn- table-capacity-to-hold ^long [^long size]
  (inc (quot (* 4 size) 3)))

(defn- ^:inline table-index ^long [^objects table ^long code]
  (wasm/i32.and code (wasm/i32.sub (wasm/array-length table) 1)))

(defn- table-append
  "Puts node at the end of its chain, and returns the chain's length."
  ^long [^objects table ^HashMap$Node node]
  (let [index (table-index table (.-code node))
        head (wasm/array-get table index)]
    (set! (.-chain node) nil)
    (if (instance? HashMap$Node head)
      (loop [^HashMap$Node tail head
             length 2]
        (if (nil? (.-chain tail))
          (do (set! (.-chain tail) node)
              length)
          (recur (.-chain tail) (inc length))))
      (do (wasm/array-set table index node)
          1))))

(defn- table-unlink [^objects table ^HashMap$Node node]
  (let [index (table-index table (.-code node))
        head (wasm/array-get table index)]
    (if (identical? head node)
      (wasm/array-set table index (.-chain node))
      (loop [^HashMap$Node previous head]
        (if (identical? (.-chain previous) node)
          (set! (.-chain previous) (.-chain node))
          (recur (.-chain previous)))))))

(defn- table-resized ^objects [^objects table ^long capacity]
  (let [resized (wasm/array-new objects capacity)]
    (dotimes [index (wasm/array-length table)]
      (loop [node (wasm/array-get table index)]
        (when (instance? HashMap$Node node)
          (let [following (.-chain node)]
            (table-append resized node)
            (recur following)))))
    resized))

(defn- table-first-from [^objects table ^long index]
  (when (< index (wasm/array-length table))
    (or (wasm/array-get table index) (recur table (inc index)))))

(defclass ^:open java.util.HashMap :extends AbstractMap :implements [Cloneable Serializable]
  [^:mutable ^objects table ^:mutable ^i32 size ^:mutable ^i32 changes]
  (keyCode ^long [this key] (murmur-fold-down (java-hash key) 16))
  (sameKey ^boolean [this a b] (java-equals a b))
  (firstNode [this] (table-first-from table 0))
  (nodeAfter [this ^HashMap$Node node]
    (or (.-chain node) (table-first-from table (inc (table-index table (.-code node))))))

  (findNode ^HashMap$Node? [this key ^long code]
    (loop [node (wasm/array-get table (table-index table code))]
      (when (instance? HashMap$Node node)
        (if (and (= code (.-code node)) (or (identical? key (.-key node)) (.sameKey this key (.-key node))))
          node
          (recur (.-chain node))))))

  (addNode [this ^HashMap$Node node]
    (let [crowded? (and (> (table-append table node) 8) (< (wasm/array-length table) 64))]
      (set! size (inc size))
      (set! changes (inc changes))
      (when (or crowded? (> (* 4 size) (* 3 (wasm/array-length table))))
        (set! table (table-resized table (* 2 (wasm/array-length table)))))))

  (removeNode [this ^HashMap$Node node]
    (table-unlink table node)
    (set! size (dec size))
    (set! changes (inc changes)))

  (touchNode [this ^HashMap$Node node] nil)
  (size [this] size)
  (containsKey [this key] (some? (.findNode this key (.keyCode this key))))
  (get [this key] (.getOrDefault this key nil))
  (entryIterator [this] (wasm/new HashMap$EntryIterator this (.firstNode this) nil changes))
  (clone [this] (HashMap. this))

  (getOrDefault [this key default]
    (let [node (.findNode this key (.keyCode this key))]
      (if (instance? HashMap$Node node)
        (do (.touchNode this node)
            (.-value node))
        default)))

  (put [this key value]
    (let [code (.keyCode this key)
          node (.findNode this key code)]
      (if (instance? HashMap$Node node)
        (do (.touchNode this node)
            (.setValue node value))
        (do (.addNode this (wasm/new HashMap$Node key value code))
            nil))))

  (remove [this key]
    (let [node (.findNode this key (.keyCode this key))]
      (when (instance? HashMap$Node node)
        (.removeNode this node)
        (.-value node))))

  (clear [this]
    (set! table (wasm/array-new objects (wasm/array-length table)))
    (set! size 0)
    (set! changes (inc changes))
    nil))

(defclass java.util.HashMap$EntryIterator :implements [Iterator]
  [^HashMap source ^:mutable upcoming ^:mutable current ^:mutable ^i32 changes]
  (hasNext [this] (some? upcoming))

  (next [this]
    (when-not (instance? ConcurrentMap source)
      (check-unmodified changes (.-changes source)))
    (set! current (or upcoming (throw-no-element)))
    (set! upcoming (.nodeAfter source current))
    current)

  (remove [this]
    (.remove source (key (or current (throw (IllegalStateException.)))))
    (set! changes (.-changes source))
    (set! current nil)
    nil))

(defn- table-for
  "The table that a constructor starts with, given a capacity or the map to copy."
  ^objects [argument]
  (wasm/array-new objects (cond
                            (instance? Number argument)
                            (table-capacity-for (check-capacity argument "Illegal initial capacity: "))

                            (not (instance? Map argument)) (throw-cast argument "java.util.Map")
                            (.isEmpty argument) table-default-capacity
                            :else (table-capacity-for (table-capacity-to-hold (.size argument))))))

(defn- java-map-filled [^Map target argument]
  (when (instance? Map argument)
    (.putAll target argument))
  target)

(defn HashMap/new
  ([] (HashMap. table-default-capacity))
  ([source] (java-map-filled (wasm/new HashMap (table-for source)) source))
  ([capacity load-factor] (HashMap. capacity)))

;; Its nodes are also linked from oldest to newest: by when they were added or, if `by-access`, last used.
(defclass ^:open java.util.LinkedHashMap :extends HashMap
  [^boolean by-access ^:mutable ^HashMap$Node? oldest ^:mutable ^HashMap$Node? newest]
  (firstNode [this] oldest)
  (nodeAfter [this node] (.-newer node))
  (removeEldestEntry [this entry] false)
  (clone [this] (LinkedHashMap. this))

  (linkNewest [this ^HashMap$Node node]
    (set! (.-older node) newest)
    (set! (.-newer node) nil)
    (if (nil? newest)
      (set! oldest node)
      (set! (.-newer newest) node))
    (set! newest node))

  (unlinkByAge [this ^HashMap$Node node]
    (let [older (.-older node)
          newer (.-newer node)]
      (if (nil? older) (set! oldest newer) (set! (.-newer older) newer))
      (if (nil? newer) (set! newest older) (set! (.-older newer) older))))

  (addNode [this node]
    (wasm/call-method HashMap addNode this node)
    (.linkNewest this node)
    (when (.removeEldestEntry this oldest)
      (.removeNode this oldest)))

  (removeNode [this node]
    (wasm/call-method HashMap removeNode this node)
    (.unlinkByAge this node))

  (touchNode [this node]
    (when (and by-access (not (identical? node newest)))
      (.unlinkByAge this node)
      (.linkNewest this node)
      (set! changes (inc changes))))

  (clear [this]
    (set! oldest nil)
    (set! newest nil)
    (wasm/call-method HashMap clear this)))

(defn LinkedHashMap/new
  ([] (LinkedHashMap. table-default-capacity))
  ([source] (java-map-filled (wasm/new LinkedHashMap (table-for source)) source))
  ([capacity load-factor] (LinkedHashMap. capacity))
  ([capacity load-factor by-access] (wasm/new LinkedHashMap (table-for capacity) 0 0 by-access)))

(defclass java.util.IdentityHashMap :extends HashMap
  []
  (keyCode [this key] (identity-hash key))
  (sameKey [this a b] false)
  (clone [this] (IdentityHashMap. this)))

(defn IdentityHashMap/new
  ([] (IdentityHashMap. table-default-capacity))
  ([source] (java-map-filled (wasm/new IdentityHashMap (table-for source)) source)))

;; WasmGC has no weak references, so its entries stay until they are removed.
(defclass java.util.WeakHashMap :extends HashMap [])

(defn WeakHashMap/new
  ([] (WeakHashMap. table-default-capacity))
  ([source] (java-map-filled (wasm/new WeakHashMap (table-for source)) source)))

(defclass java.util.concurrent.ConcurrentHashMap :extends HashMap :implements [ConcurrentMap]
  []
  (keyCode [this key] (wasm/call-method HashMap keyCode this (Objects/requireNonNull key)))
  (put [this key value] (wasm/call-method HashMap put this key (Objects/requireNonNull value))))

(defn ConcurrentHashMap/new
  ([] (ConcurrentHashMap. table-default-capacity))
  ([source] (java-map-filled (wasm/new ConcurrentHashMap (table-for source)) source))
  ([capacity load-factor] (ConcurrentHashMap. capacity))
  ([capacity load-factor concurrency] (ConcurrentHashMap. capacity)))

;;; Sets

(defn- java-set-capacity [argument]
  (if (instance? Number argument)
    argument
    (max table-default-capacity (table-capacity-to-hold (count argument)))))

(defn- java-collection-filled [target argument]
  (if (instance? Number argument)
    target
    (java-add-all target argument)))

(defclass ^:open java.util.HashSet :extends MapBackedSet :implements [Cloneable]
  []
  (clone [this] (HashSet. this)))

(defn HashSet/new
  ([] (HashSet. table-default-capacity))
  ([source] (java-collection-filled (wasm/new HashSet (HashMap. (java-set-capacity source))) source))
  ([capacity load-factor] (HashSet. capacity)))

(defclass java.util.LinkedHashSet :extends HashSet
  []
  (clone [this] (LinkedHashSet. this)))

(defn LinkedHashSet/new
  ([] (LinkedHashSet. table-default-capacity))
  ([source] (java-collection-filled (wasm/new LinkedHashSet (LinkedHashMap. (java-set-capacity source))) source))
  ([capacity load-factor] (LinkedHashSet. capacity)))
