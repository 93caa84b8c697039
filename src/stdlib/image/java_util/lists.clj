(in-ns 'clojure.core)

;; Every list, deque and queue is a ring: `size` items from `head` on, in an array whose length is a power of two.

(defn- ring-storage ^objects []
  (wasm/array-new objects 8))

(defn- throw-index-and-size ^never [^long index ^long size]
  (throw (IndexOutOfBoundsException. (str "Index: " index ", Size: " size))))

(defclass ^:abstract clove.lang.RingCollection :extends AbstractCollection :implements [Cloneable Serializable]
  [^:mutable ^objects items ^:mutable ^i32 head ^:mutable ^i32 size ^:mutable ^i32 changes]
  (size [this] size)
  (iterator [this] (wasm/new RingIterator this 0 -1 changes))
  (deleteAt [this ^long index] (ring-delete this index))

  (add [this item]
    (ring-insert this size item)
    true)

  (clear [this]
    (set! items (ring-storage))
    (set! head 0)
    (set! size 0)
    (set! changes (inc changes))
    nil)

  (reduceItems [this f init]
    (let [expected changes]
      (loop [index 0
             result init]
        (cond
          (reduced? result) (unreduced result)
          (= index size) result
          :else (do (check-unmodified expected changes)
                    (recur (inc index) (f result (ring-item this index)))))))))

(defn- ^:inline ring-slot ^long [^RingCollection ring ^long index]
  (wasm/i32.and (wasm/i32.add (.-head ring) index) (wasm/i32.sub (wasm/array-length (.-items ring)) 1)))

(defn- ring-item [^RingCollection ring ^long index]
  (wasm/array-get (.-items ring) (ring-slot ring index)))

(defn- ring-store [^RingCollection ring ^long index item]
  (wasm/array-set (.-items ring) (ring-slot ring index) item)
  nil)

(defn- ring-copy-items ^objects [^RingCollection ring ^long capacity]
  (let [items (.-items ring)
        head (.-head ring)
        before-wrap (min (.-size ring) (- (wasm/array-length items) head))
        copy (wasm/array-new objects capacity)]
    (wasm/array-copy copy 0 items head before-wrap)
    (wasm/array-copy copy before-wrap items 0 (- (.-size ring) before-wrap))
    copy))

(defn- ring-resize [^RingCollection ring ^long change]
  (set! (.-size ring) (wasm/i32.add (.-size ring) change))
  (set! (.-changes ring) (wasm/i32.add (.-changes ring) 1))
  nil)

(defn- ring-insert [^RingCollection ring ^long index item]
  (let [size (.-size ring)]
    (when (= size (wasm/array-length (.-items ring)))
      (set! (.-items ring) (ring-copy-items ring (* 2 size)))
      (set! (.-head ring) 0))
    (if (zero? index)
      (set! (.-head ring) (ring-slot ring -1))
      (loop [gap size]
        (when (> gap index)
          (ring-store ring gap (ring-item ring (dec gap)))
          (recur (dec gap)))))
    (ring-store ring index item)
    (ring-resize ring 1)))

(defn- ring-delete [^RingCollection ring ^long index]
  (let [item (ring-item ring index)
        last-index (dec (.-size ring))]
    (if (zero? index)
      (do (ring-store ring 0 nil)
          (set! (.-head ring) (ring-slot ring 1)))
      (loop [gap index]
        (if (< gap last-index)
          (do (ring-store ring gap (ring-item ring (inc gap)))
              (recur (inc gap)))
          (ring-store ring gap nil))))
    (ring-resize ring -1)
    item))

;; `position` is between items, and `current` is the index last returned, or -1.
(defclass clove.lang.RingIterator :implements [ListIterator]
  [^RingCollection ring ^:mutable ^i32 position ^:mutable ^i32 current ^:mutable ^i32 changes]
  (hasNext [this] (not= position (.-size ring)))
  (hasPrevious [this] (pos? position))
  (nextIndex [this] position)
  (previousIndex [this] (dec position))

  (visit [this ^long index ^long new-position]
    (check-unmodified changes (.-changes ring))
    (when (or (neg? index) (>= index (.-size ring)))
      (throw-no-element))
    (set! position new-position)
    (set! current index)
    (ring-item ring index))

  (currentIndex ^long [this]
    (when (neg? current)
      (throw (IllegalStateException.)))
    (check-unmodified changes (.-changes ring))
    current)

  (resumeAt [this ^long new-position]
    (set! position new-position)
    (set! current -1)
    (set! changes (.-changes ring))
    nil)

  (next [this] (.visit this position (inc position)))
  (previous [this] (.visit this (dec position) (dec position)))
  (set [this item] (ring-store ring (.currentIndex this) item))

  (remove [this]
    (.deleteAt ring (.currentIndex this))
    (.resumeAt this current))

  (add [this item]
    (check-unmodified changes (.-changes ring))
    (ring-insert ring position item)
    (.resumeAt this (inc position))))

(defn- ring-filled [ring argument]
  (if (instance? Number argument)
    (do (check-capacity argument "Illegal Capacity: ")
        ring)
    (java-add-all ring argument)))

;;; Lists

(defn- java-list-equals ^boolean [^List items other]
  (and (instance? List other)
       (loop [ours (seq items)
              theirs (seq other)]
         (if (and ours theirs)
           (and (java-equals (first ours) (first theirs)) (recur (next ours) (next theirs)))
           (identical? ours theirs)))))

(defclass ^:abstract java.util.AbstractList :extends RingCollection :implements [List]
  []
  (throwOutOfBounds [this ^long index]
    (throw (IndexOutOfBoundsException. (str "Index " index " out of bounds for length " size))))

  (itemIndex ^long [this ^long index]
    (when (or (neg? index) (>= index size))
      (.throwOutOfBounds this index))
    index)

  (gapIndex ^long [this ^long index]
    (when (or (neg? index) (> index size))
      (throw-index-and-size index size))
    index)

  (get [this index] (ring-item this (.itemIndex this index)))
  (add [this index item] (ring-insert this (.gapIndex this index) item))
  (listIterator [this] (.iterator this))
  (listIterator [this index] (wasm/new RingIterator this (.gapIndex this index) -1 changes))
  (equals [this other] (java-list-equals this other))
  (hashCode [this] (reduce (fn [^long code item] (hash-append code (java-hash item))) 1 this))

  (set [this index item]
    (let [old (.get this index)]
      (ring-store this index item)
      old))

  (remove [this index-or-item]
    (if (or (instance? Long index-or-item) (instance? Integer index-or-item))
      (ring-delete this (.itemIndex this index-or-item))
      (java-remove-first this index-or-item)))

  (addAll [this index added]
    (let [start (.gapIndex this index)]
      (< start (reduce (fn [^long gap item]
                         (ring-insert this gap item)
                         (inc gap))
                       start
                       (objects-from added)))))

  (sort [this order]
    (set! items (ring-copy-items this (wasm/array-length items)))
    (set! head 0)
    (sort-objects items 0 size order)
    (ring-resize this 0)))

(defclass ^:open java.util.ArrayList :extends AbstractList :implements [RandomAccess]
  []
  (clone [this] (ArrayList. this))
  (ensureCapacity [this capacity] nil)
  (trimToSize [this] nil))

(defn ArrayList/new
  ([] (wasm/new ArrayList (ring-storage)))
  ([source] (ring-filled (ArrayList.) source)))

(defclass ^:open java.util.Vector :extends AbstractList :implements [RandomAccess]
  []
  (clone [this] (Vector. this))
  (elementAt [this index] (.get this index))
  (firstElement [this] (ring-item (ring-not-empty this) 0))
  (lastElement [this] (ring-item (ring-not-empty this) (dec size)))
  (addElement [this item] (ring-insert this size item))
  (throwOutOfBounds [this index]
    (throw (ArrayIndexOutOfBoundsException. (str "Array index out of range: " index)))))

(defn Vector/new
  ([] (wasm/new Vector (ring-storage)))
  ([source] (ring-filled (Vector.) source)))

(defclass java.util.Stack :extends Vector
  []
  (topIndex ^long [this]
    (when (zero? size)
      (throw (EmptyStackException.)))
    (dec size))

  (empty [this] (zero? size))
  (peek [this] (ring-item this (.topIndex this)))
  (pop [this] (ring-delete this (.topIndex this)))

  (push [this item]
    (ring-insert this size item)
    item)

  (search [this item]
    (let [index (.lastIndexOf this item)]
      (if (neg? index) -1 (- size index)))))

(defn Stack/new [] (wasm/new Stack (ring-storage)))
