(in-ns 'clojure.core)

(definterface java.util.concurrent.BlockingQueue :extends [Queue]
  (put [item])
  (take [])
  (offer [item duration unit])
  (poll [duration unit])
  (remainingCapacity [])
  (drainTo [target]))

(definterface java.util.concurrent.BlockingDeque :extends [BlockingQueue Deque])

;; Iteration goes over a copy, as other tasks may change the queue meanwhile.
(defclass ^:abstract clove.lang.SharedQueue :extends AbstractCollection :implements [Queue Serializable]
  [^RingCollection items ^long capacity ^Line line]
  (size [this] (.size items))
  (iterator [this] (wasm/new SharedQueueIterator this (seq (objects-from items))))
  (peek [this] (.peek items))
  (element [this] (.element items))
  (hasRoom ^boolean [this] (< (.size items) capacity))
  (changed [this result]
    (wake-all line)
    result)
  (offer [this item]
    (Objects/requireNonNull item)
    (and (.hasRoom this) (.changed this (.add items item))))
  (add [this item] (or (.offer this item) (throw (IllegalStateException. "Queue full"))))
  (poll [this] (.changed this (.poll items)))
  (remove [this] (.changed this (.remove items)))
  (remove [this item] (.changed this (.remove items item)))
  (clear [this] (.changed this (.clear items))))

(defclass clove.lang.SharedQueueIterator :implements [Iterator]
  [^SharedQueue queue ^:mutable remaining ^:mutable latest]
  (hasNext [this] (some? remaining))
  (next [this]
    (when (nil? remaining) (throw-no-element))
    (set! latest (first remaining))
    (set! remaining (next remaining))
    latest)
  (remove [this]
    (when (nil? latest) (throw (IllegalStateException.)))
    (.remove queue latest)
    (set! latest nil)
    nil))

(defclass ^:abstract clove.lang.WaitingQueue :extends SharedQueue :implements [BlockingQueue]
  []
  (awaitRoom ^boolean [this ^double milliseconds]
    (wait-until line "a put on a full queue" milliseconds (fn [] (.hasRoom this))))
  (awaitItem ^boolean [this ^double milliseconds]
    (wait-until line "a take from an empty queue" milliseconds (fn [] (not (.isEmpty items)))))
  (putWithin [this item ^double milliseconds]
    (Objects/requireNonNull item)
    (and (.awaitRoom this milliseconds) (.offer this item)))
  (put [this item]
    (.putWithin this item ##Inf)
    nil)
  (offer [this item duration unit] (.putWithin this item (in-milliseconds duration unit)))
  (take [this]
    (.awaitItem this ##Inf)
    (.poll this))
  (poll [this duration unit]
    (.awaitItem this (in-milliseconds duration unit))
    (.poll this))
  (remainingCapacity [this] (int (- capacity (.size this))))
  (drainTo [this target] (.drainTo this target Integer/MAX_VALUE))
  (drainTo [this ^Collection target limit]
    (let [n (max 0 (min (long limit) (.size items)))]
      (dotimes [_ n]
        (.add target (.poll this)))
      (int n))))

(defn- queue-capacity ^long [capacity-or-items]
  (cond
    (not (number? capacity-or-items)) Integer/MAX_VALUE
    (pos? capacity-or-items) (long capacity-or-items)
    :else (throw (IllegalArgumentException.))))

(defclass java.util.concurrent.ConcurrentLinkedQueue :extends SharedQueue [])

(defn ConcurrentLinkedQueue/new
  ([] (wasm/new ConcurrentLinkedQueue (ArrayDeque.) Integer/MAX_VALUE (wasm/new Line)))
  ([items] (java-add-all (ConcurrentLinkedQueue.) items)))

(defclass java.util.concurrent.LinkedBlockingQueue :extends WaitingQueue [])

(defn LinkedBlockingQueue/new
  ([] (LinkedBlockingQueue. Integer/MAX_VALUE))
  ([source]
   (java-collection-filled (wasm/new LinkedBlockingQueue (ArrayDeque.) (queue-capacity source) (wasm/new Line))
                           source)))

(defclass java.util.concurrent.ArrayBlockingQueue :extends WaitingQueue [])

(defn ArrayBlockingQueue/new
  ([capacity] (wasm/new ArrayBlockingQueue (ArrayDeque.) (queue-capacity (long capacity)) (wasm/new Line)))
  ([capacity fair?] (ArrayBlockingQueue. capacity))
  ([capacity fair? items] (java-add-all (ArrayBlockingQueue. capacity) items)))

(defclass java.util.concurrent.PriorityBlockingQueue :extends WaitingQueue [])

(defn PriorityBlockingQueue/new
  ([] (PriorityBlockingQueue. 1 nil))
  ([source] (wasm/new PriorityBlockingQueue (PriorityQueue. source) Integer/MAX_VALUE (wasm/new Line)))
  ([capacity order] (wasm/new PriorityBlockingQueue (PriorityQueue. capacity order) Integer/MAX_VALUE (wasm/new Line))))

(defclass java.util.concurrent.LinkedBlockingDeque :extends WaitingQueue :implements [BlockingDeque]
  []
  (offerFirst [this item] (and (.hasRoom this) (.changed this (.offerFirst items item))))
  (offerLast [this item] (.offer this item))
  (addFirst [this item] (when-not (.offerFirst this item) (throw (IllegalStateException. "Deque full"))))
  (addLast [this item] (when-not (.offer this item) (throw (IllegalStateException. "Deque full"))))
  (push [this item] (.addFirst this item))
  (pop [this] (.remove this))
  (putFirst [this item]
    (.awaitRoom this ##Inf)
    (.addFirst this item))
  (putLast [this item] (.put this item))
  (peekFirst [this] (.peek this))
  (peekLast [this] (.peekLast items))
  (pollFirst [this] (.poll this))
  (pollLast [this] (.changed this (.pollLast items)))
  (takeFirst [this] (.take this))
  (takeLast [this]
    (.awaitItem this ##Inf)
    (.pollLast this)))

(defn LinkedBlockingDeque/new
  ([] (LinkedBlockingDeque. Integer/MAX_VALUE))
  ([source]
   (java-collection-filled (wasm/new LinkedBlockingDeque (ArrayDeque.) (queue-capacity source) (wasm/new Line))
                           source)))

;; It looks empty. `items` are those that waiting tasks offer, each in a volatile so that its owner can find it.
(defclass java.util.concurrent.SynchronousQueue :extends WaitingQueue
  [^:mutable ^long takers]
  (size [this] 0)
  (iterator [this] (wasm/new SharedQueueIterator this))
  (peek [this] nil)
  (hasRoom [this] (< (.size items) takers))
  (offer [this item]
    (Objects/requireNonNull item)
    (and (.hasRoom this) (.changed this (.add items (volatile! item)))))
  (poll [this]
    (when-let [offered (.changed this (.poll items))]
      (let [item (deref offered)]
        (vreset! offered nil)
        item)))
  (awaitItem [this milliseconds]
    (set! takers (inc takers))
    (try
      (wasm/call-method WaitingQueue awaitItem this milliseconds)
      (finally (set! takers (dec takers)))))
  (putWithin [this item milliseconds]
    (or (.offer this item)
        (let [offered (volatile! item)]
          (.changed this (.add items offered))
          (try
            (wait-until line "a put on a synchronous queue" milliseconds (fn [] (nil? (deref offered))))
            (finally (.remove items offered)))))))

(defn SynchronousQueue/new
  ([] (wasm/new SynchronousQueue (ArrayDeque.) 0 (wasm/new Line)))
  ([fair?] (SynchronousQueue.)))
