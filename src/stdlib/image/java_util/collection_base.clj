(in-ns 'clojure.core)

;; What the mutable java.util collections share. Each gives at least `size` and `iterator`.

(definterface java.util.Queue :extends [Collection]
  (offer [item])
  (poll [])
  (peek [])
  (element [])
  (remove []))

(definterface java.util.Deque :extends [Queue])
(definterface java.util.SortedSet :extends [Set])
(definterface java.util.NavigableSet :extends [SortedSet])
(definterface java.util.SortedMap :extends [Map])
(definterface java.util.NavigableMap :extends [SortedMap])
(definterface java.util.concurrent.ConcurrentMap :extends [Map])

(defn- throw-no-element ^never []
  (throw (NoSuchElementException.)))

(defn- check-unmodified
  "Fails an iteration whose collection has counted changes that the iterator did not make."
  [^long expected ^long actual]
  (when-not (= expected actual)
    (throw (ConcurrentModificationException.))))

(defn- check-capacity ^long [^long capacity complaint]
  (when (neg? capacity)
    (throw (IllegalArgumentException. (str complaint capacity))))
  capacity)

(defn- java-collection [x]
  (if (instance? Collection x)
    x
    (throw-cast x "java.util.Collection")))

(defn- java-describe
  "The text of a Java collection or map, in which (describe item) stands for each item."
  [items opening describe closing]
  (let [text (StringBuilder.)]
    (reduce (fn [separator item]
              (.append text separator)
              (.append text (describe item))
              ", ")
            ""
            items)
    (str opening text closing)))

(defn- java-remove-where ^boolean [^Collection coll pred]
  (let [^Iterator cursor (.iterator coll)]
    (loop [changed false]
      (cond
        (not (.hasNext cursor)) changed
        (pred (.next cursor)) (do (.remove cursor)
                                  (recur true))
        :else (recur changed)))))

(defn- java-remove-first ^boolean [^Collection coll item]
  (let [^Iterator cursor (.iterator coll)]
    (loop []
      (cond
        (not (.hasNext cursor)) false
        (java-equals item (.next cursor)) (do (.remove cursor)
                                              true)
        :else (recur)))))

(defn- java-add-all
  "Adds items to a new collection, and returns it."
  [^Collection coll items]
  (.addAll coll items)
  coll)

(defclass ^:abstract java.util.AbstractCollection :implements [Collection]
  []
  (isEmpty [this] (zero? (.size this)))
  (remove [this item] (java-remove-first this item))
  (removeIf [this pred] (java-remove-where this pred))
  (removeAll [this items] (java-remove-where this (fn [item] (.contains ^Collection items item))))
  (retainAll [this items] (java-remove-where this (fn [item] (not (.contains ^Collection items item)))))

  (contains [this item]
    (reduce (fn [_ member] (when (java-equals item member) (reduced true))) false this))

  (addAll [this items]
    ;; A snapshot, since items may be this very collection.
    (reduce (fn [changed item] (or (.add this item) changed)) false (objects-from (java-collection items))))

  (clear [this]
    (java-remove-where this (fn [_] true))
    nil)

  (toString [this]
    (java-describe this "[" (fn [item] (if (identical? item this) "(this Collection)" (Objects/toString item))) "]")))

(defclass ^:abstract java.util.AbstractSet :extends AbstractCollection :implements [Set]
  []
  (hashCode [this] (set-java-hash this))
  (equals [this other]
    (and (instance? Set other)
         (= (.size this) (.size other))
         (.containsAll this other))))

;; An iterator over (transform item) for each item of another.
(defclass clove.lang.MappedIterator :implements [Iterator]
  [^Iterator source transform]
  (hasNext [this] (.hasNext source))
  (next [this] (transform (.next source)))
  (remove [this] (.remove source)))
