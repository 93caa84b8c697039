(in-ns 'clojure.core)

(defclass java.util.Collections [])

(defn Collections/swap [^List items i j]
  (.set items i (.set items j (.get items i)))
  nil)

(defn- java-list-overwrite [^List items replacements]
  (reduce (fn [^long index item]
            (.set items index item)
            (inc index))
          0
          replacements)
  nil)

(defn Collections/sort
  ([items] (Collections/sort items nil))
  ([items order] (java-list-overwrite items (sorted-seq order items))))

(defn Collections/reverse [items]
  (java-list-overwrite items (reverse items)))

(defn Collections/fill [items item]
  (java-list-overwrite items (repeat (count items) item)))

(defn Collections/shuffle
  ([items] (Collections/shuffle items (Random.)))
  ([^List items random]
   (loop [remaining (.size items)]
     (when (> remaining 1)
       (Collections/swap items (dec remaining) (.nextInt random remaining))
       (recur (dec remaining))))))

(defn Collections/binarySearch
  ([items wanted] (Collections/binarySearch items wanted nil))
  ([^List items wanted order]
   (loop [low 0
          high (dec (.size items))]
     (if (> low high)
       (- -1 low)
       (let [middle (quot (+ low high) 2)
             side (tree-compare order (.get items middle) wanted)]
         (cond
           (neg? side) (recur (inc middle) high)
           (pos? side) (recur low (dec middle))
           :else middle))))))

(defn- java-extreme [items order better?]
  (if (seq items)
    (reduce (fn [best item] (if (better? (tree-compare order item best)) item best)) items)
    (throw-no-element)))

(defn Collections/max
  ([items] (java-extreme items nil pos?))
  ([items order] (java-extreme items order pos?)))

(defn Collections/min
  ([items] (java-extreme items nil neg?))
  ([items order] (java-extreme items order neg?)))

(defn Collections/frequency [items wanted]
  (count (filter (fn [item] (java-equals wanted item)) items)))

(defn Collections/disjoint [^Collection a b]
  (not-any? (fn [item] (.contains a item)) b))

(defn Collections/reverseOrder
  ([] (Collections/reverseOrder nil))
  ([order] (fn [a b] (tree-compare order b a))))

;; Persistent collections are read-only Java collections already.
(def Collections/EMPTY_LIST [])
(def Collections/EMPTY_MAP {})
(def Collections/EMPTY_SET #{})

(defn Collections/emptyList [] [])
(defn Collections/emptyMap [] {})
(defn Collections/emptySet [] #{})
(defn Collections/singleton [item] #{item})
(defn Collections/singletonList [item] [item])
(defn Collections/singletonMap [key value] {key value})
(defn Collections/nCopies [n item] (vec (repeat (check-capacity n "List length = ") item)))

;; With one thread, every collection is synchronized.
(defn Collections/synchronizedCollection [items] items)
(defn Collections/synchronizedList [items] items)
(defn Collections/synchronizedMap [entries] entries)
(defn Collections/synchronizedSet [items] items)

(defclass java.util.Collections$SetFromMap :extends MapBackedSet [])

(defn Collections/newSetFromMap [members]
  (wasm/new Collections$SetFromMap members))

;;; Read-only views

(defclass ^:open java.util.Collections$UnmodifiableCollection :implements [Collection Serializable]
  [^Collection source]
  (size [this] (.size source))
  (contains [this item] (.contains source item))
  (iterator [this] (seq-iterator source))
  (toString [this] (str source)))

(defclass java.util.Collections$UnmodifiableSet :extends Collections$UnmodifiableCollection :implements [Set]
  []
  (equals [this other] (java-equals source other))
  (hashCode [this] (java-hash source)))

(defclass java.util.Collections$UnmodifiableList :extends Collections$UnmodifiableCollection
  :implements [List RandomAccess]
  []
  (get [this index] (.get ^List source index))
  (equals [this other] (java-equals source other))
  (hashCode [this] (java-hash source)))

(defclass java.util.Collections$UnmodifiableMap :extends AbstractMap :implements [Serializable]
  [^Map source]
  (size [this] (.size source))
  (get [this key] (.get source key))
  (containsKey [this key] (.containsKey source key))
  (entryIterator [this] (seq-iterator (map (fn [entry] (java-entry (key entry) (val entry))) source))))

(defn Collections/unmodifiableCollection [source] (wasm/new Collections$UnmodifiableCollection source))
(defn Collections/unmodifiableSet [source] (wasm/new Collections$UnmodifiableSet source))
(defn Collections/unmodifiableList [source] (wasm/new Collections$UnmodifiableList source))
(defn Collections/unmodifiableMap [source] (wasm/new Collections$UnmodifiableMap source))
