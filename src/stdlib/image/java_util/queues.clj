(in-ns 'clojure.core)

(defn- ring-not-empty ^RingCollection [^RingCollection ring]
  (if (zero? (.-size ring))
    (throw-no-element)
    ring))

(defn- ring-last-index ^long [^RingCollection ring]
  (dec (.-size ring)))

;; The queue methods of a RingCollection, whose first item is the next to leave.
(definterface clove.lang.RingQueue :extends [Queue])

(extend-class RingQueue
  (offer [this item] (.add this item))
  (element [this] (ring-item (ring-not-empty this) 0))
  (remove [this] (.deleteAt (ring-not-empty this) 0))
  (peek [this] (when-not (.isEmpty this) (.element this)))
  (poll [this] (when-not (.isEmpty this) (.remove this))))

(definterface clove.lang.RingDeque :extends [RingQueue Deque]
  (addFirst [item]))

(extend-class RingDeque
  (push [this item] (.addFirst this item))
  (pop [this] (.remove this))
  (offerLast [this item] (.add this item))
  (getFirst [this] (.element this))
  (peekFirst [this] (.peek this))
  (pollFirst [this] (.poll this))
  (removeFirst [this] (.remove this))
  (getLast [this] (ring-item (ring-not-empty this) (ring-last-index this)))
  (peekLast [this] (when-not (.isEmpty this) (ring-item this (ring-last-index this))))
  (removeLast [this] (ring-delete (ring-not-empty this) (ring-last-index this)))
  (pollLast [this] (when-not (.isEmpty this) (ring-delete this (ring-last-index this))))
  (removeFirstOccurrence [this item] (java-remove-first this item))
  (descendingIterator [this] (seq-iterator (reverse this)))

  (addLast [this item]
    (.add this item)
    nil)

  (offerFirst [this item]
    (.addFirst this item)
    true))

(defclass ^:open java.util.LinkedList :extends AbstractList :implements [RingDeque]
  []
  (addFirst [this item] (ring-insert this 0 item))
  (throwOutOfBounds [this index] (throw-index-and-size index size))
  (clone [this] (LinkedList. this)))

(defn LinkedList/new
  ([] (wasm/new LinkedList (ring-storage)))
  ([source] (java-add-all (LinkedList.) source)))

(defclass java.util.ArrayDeque :extends RingCollection :implements [RingDeque]
  []
  (addFirst [this item] (ring-insert this 0 (Objects/requireNonNull item)))
  (add [this item] (wasm/call-method RingCollection add this (Objects/requireNonNull item)))
  (clone [this] (ArrayDeque. this)))

(defn ArrayDeque/new
  ([] (wasm/new ArrayDeque (ring-storage)))
  ([source] (java-collection-filled (ArrayDeque.) source)))

;; A binary heap. It breaks ties as Java's does, so equal items leave in the same order.
(defclass java.util.PriorityQueue :extends RingCollection :implements [RingQueue]
  [order]
  (comparator [this] order)

  (siftUp [this ^long index item]
    (let [parent-index (bit-shift-right (dec index) 1)]
      (if (and (pos? index) (neg? (tree-compare order item (ring-item this parent-index))))
        (do (ring-store this index (ring-item this parent-index))
            (recur parent-index item))
        (ring-store this index item))))

  (siftDown [this ^long index item]
    (let [left (inc (* 2 index))
          right (inc left)
          least (if (and (< right size) (pos? (tree-compare order (ring-item this left) (ring-item this right))))
                  right
                  left)]
      (if (and (< left size) (pos? (tree-compare order item (ring-item this least))))
        (do (ring-store this index (ring-item this least))
            (recur least item))
        (ring-store this index item))))

  (add [this item]
    (when (and (nil? order) (not (instance? Comparable item)))
      (throw-cast item "java.lang.Comparable"))
    (ring-insert this size (Objects/requireNonNull item))
    (.siftUp this (dec size) item)
    true)

  (deleteAt [this index]
    (let [item (ring-item this index)
          moved (ring-delete this (dec size))]
      (when (< index size)
        (.siftDown this index moved)
        (when (identical? moved (ring-item this index))
          (.siftUp this index moved)))
      item)))

(defn- priority-queue-of [order items]
  (let [queue (wasm/new PriorityQueue (ring-storage) 0 0 0 order)]
    (reduce (fn [_ item] (ring-insert queue (.-size queue) (Objects/requireNonNull item))) nil items)
    (loop [index (dec (quot (.-size queue) 2))]
      (when (>= index 0)
        (.siftDown queue index (ring-item queue index))
        (recur (dec index))))
    queue))

(defn PriorityQueue/new
  ([] (priority-queue-of nil nil))
  ([source]
   (cond
     (instance? PriorityQueue source) (priority-queue-of (.comparator source) source)
     (instance? Collection source) (priority-queue-of nil source)
     (instance? Number source) (PriorityQueue. source nil)
     :else (PriorityQueue. 1 source)))
  ([capacity comparator]
   (when (< capacity 1)
     (throw (IllegalArgumentException.)))
   (priority-queue-of (when comparator (tree-order comparator)) nil)))
