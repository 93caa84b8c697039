(in-ns 'clojure.core)

;; A mutable root over the tree of sorted maps. Iterators and ranges are snapshots.

(defn- java-tree-entry [entries]
  (when (instance? AMapSeq entries)
    (java-entry (.firstKey entries) (.firstValue entries))))

(defn- java-tree-key [entry]
  (when entry
    (key entry)))

(defclass java.util.TreeMap :extends AbstractMap :implements [NavigableMap Cloneable Serializable]
  [order ^:mutable ^TreeNode? root]
  (checkedKey [this key] (if (nil? order) (Objects/requireNonNull key) key))
  (findNode [this key] (tree-find root order (.checkedKey this key)))
  (size [this] (tree-size root))
  (comparator [this] order)
  (clone [this] (wasm/new TreeMap order root))
  (containsKey [this key] (some? (.findNode this key)))
  (entryIterator [this] (wasm/new TreeMap$EntryIterator this (tree-entries root true nil) nil))

  (get [this key]
    (let [node (.findNode this key)]
      (when (instance? TreeNode node)
        (.-value node))))

  (put [this key value]
    (let [old (.get this key)]
      (set! root (tree-assoc root order key value))
      old))

  (remove [this key]
    (let [old (.get this key)]
      (set! root (tree-dissoc root order key))
      old))

  (clear [this]
    (set! root nil)
    nil)

  (entriesFrom [this key ascending inclusive]
    (let [entries (tree-entries-from root order (.checkedKey this key) ascending)]
      (if (and entries (not inclusive) (zero? (tree-compare order key (.firstKey ^AMapSeq entries))))
        (next entries)
        entries)))

  (takeEntry [this entry]
    (when entry
      (.remove this (key entry)))
    entry)

  (firstEntry [this] (java-tree-entry (tree-entries root true nil)))
  (lastEntry [this] (java-tree-entry (tree-entries root false nil)))
  (pollFirstEntry [this] (.takeEntry this (.firstEntry this)))
  (pollLastEntry [this] (.takeEntry this (.lastEntry this)))
  (ceilingEntry [this key] (java-tree-entry (.entriesFrom this key true true)))
  (higherEntry [this key] (java-tree-entry (.entriesFrom this key true false)))
  (floorEntry [this key] (java-tree-entry (.entriesFrom this key false true)))
  (lowerEntry [this key] (java-tree-entry (.entriesFrom this key false false)))
  (firstKey [this] (key (or (.firstEntry this) (throw-no-element))))
  (lastKey [this] (key (or (.lastEntry this) (throw-no-element))))
  (ceilingKey [this key] (java-tree-key (.ceilingEntry this key)))
  (higherKey [this key] (java-tree-key (.higherEntry this key)))
  (floorKey [this key] (java-tree-key (.floorEntry this key)))
  (lowerKey [this key] (java-tree-key (.lowerEntry this key)))

  (copyOf [this entries] (doto (wasm/new TreeMap order nil) (.putAll entries)))
  (headMap [this limit] (.headMap this limit false))
  (headMap [this limit inclusive] (.copyOf this (.entriesFrom this limit false inclusive)))
  (tailMap [this limit] (.tailMap this limit true))
  (tailMap [this limit inclusive] (.copyOf this (.entriesFrom this limit true inclusive)))
  (subMap [this from to] (.subMap this from true to false))
  (subMap [this from from-inclusive to to-inclusive]
    (.headMap ^TreeMap (.tailMap this from from-inclusive) to to-inclusive)))

(defclass java.util.TreeMap$Entry :extends AbstractMap$SimpleEntry
  [^TreeMap source]
  (setValue [this new-value]
    (set! value new-value)
    (.put source key new-value)))

(defclass java.util.TreeMap$EntryIterator :implements [Iterator]
  [^TreeMap source ^:mutable entries ^:mutable current]
  (hasNext [this] (some? entries))

  (next [this]
    (let [^AMapSeq head (or entries (throw-no-element))]
      (set! current (wasm/new TreeMap$Entry (.firstKey head) (.firstValue head) source))
      (set! entries (.next head))
      current))

  (remove [this]
    (.takeEntry source (or current (throw (IllegalStateException.))))
    (set! current nil)
    nil))

(defn TreeMap/new
  ([] (wasm/new TreeMap nil nil))
  ([source]
   (cond
     (instance? TreeMap source) (.clone source)
     (instance? Map source) (java-map-filled (TreeMap.) source)
     :else (wasm/new TreeMap (when source (tree-order source)) nil))))

(defclass java.util.TreeSet :extends MapBackedSet :implements [NavigableSet Cloneable]
  []
  (tree ^TreeMap [this] members)
  (comparator [this] (.comparator (.tree this)))
  (clone [this] (wasm/new TreeSet (.clone (.tree this))))
  (first [this] (.firstKey (.tree this)))
  (last [this] (.lastKey (.tree this)))
  (pollFirst [this] (java-tree-key (.pollFirstEntry (.tree this))))
  (pollLast [this] (java-tree-key (.pollLastEntry (.tree this))))
  (ceiling [this item] (.ceilingKey (.tree this) item))
  (higher [this item] (.higherKey (.tree this) item))
  (floor [this item] (.floorKey (.tree this) item))
  (lower [this item] (.lowerKey (.tree this) item))
  (headSet [this limit] (.headSet this limit false))
  (headSet [this limit inclusive] (wasm/new TreeSet (.headMap (.tree this) limit inclusive)))
  (tailSet [this limit] (.tailSet this limit true))
  (tailSet [this limit inclusive] (wasm/new TreeSet (.tailMap (.tree this) limit inclusive)))
  (subSet [this from to] (wasm/new TreeSet (.subMap (.tree this) from to))))

(defn TreeSet/new
  ([] (wasm/new TreeSet (TreeMap.)))
  ([source]
   (cond
     (instance? TreeSet source) (.clone source)
     (instance? Collection source) (java-add-all (TreeSet.) source)
     :else (wasm/new TreeSet (TreeMap. source)))))
