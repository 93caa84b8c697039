(in-ns 'clojure.core)

;; iterate, cycle and repeat. Each reduces without making a seq.

;; Until `ready`, `value` is the previous item.
(defclass clojure.lang.Iterate :extends ASeq :implements [IReduce IPending]
  [step ^:mutable value ^:mutable ^boolean ready ^:mutable following]
  (first [this]
    (when-not ready
      (set! value (step value))
      (set! ready true))
    value)
  (next [this]
    (when (nil? following)
      (set! following (wasm/new Iterate nil step (.first this) false nil)))
    following)
  (isRealized [this] ready)
  (reduce [this f]
    (let [init (.first this)]
      (iterate-reduce step (step init) f init)))
  (reduce [this f init] (iterate-reduce step (.first this) f init))
  (withMeta [this new-meta] (wasm/new Iterate new-meta step value ready following)))

(defn- iterate-reduce [step item f result]
  (let [result (f result item)]
    (if (instance? Reduced result)
      (.-value result)
      (recur step (step item) f result))))

(defn iterate
  "Returns the endless lazy sequence x, (f x), (f (f x)) and so on. f should have no side effects."
  [f x]
  (wasm/new Iterate nil f x true nil))

(defn- cycle-advance [position all]
  (let [following (next position)]
    (if (nil? following) all following)))

;; Until `ready`, `position` is at the previous item.
(defclass clojure.lang.Cycle :extends ASeq :implements [IReduce IPending]
  [all ^:mutable position ^:mutable ^boolean ready]
  (first [this] (first (cycle-position this)))
  (next [this] (wasm/new Cycle nil all (cycle-position this) false))
  (isRealized [this] ready)
  (reduce [this f init]
    (loop [items (cycle-position this) result init]
      (let [result (f result (first items))]
        (if (instance? Reduced result)
          (.-value result)
          (recur (cycle-advance items all) result)))))
  (withMeta [this new-meta] (wasm/new Cycle new-meta all position ready)))

(defn- cycle-position [^Cycle items]
  (when-not (.-ready items)
    (set! (.-position items) (cycle-advance (.-position items) (.-all items)))
    (set! (.-ready items) true))
  (.-position items))

(defn cycle
  "Returns an endless lazy sequence that goes through the items of coll again and again."
  [coll]
  (let [items (seq coll)]
    (if (nil? items)
      empty-list
      (wasm/new Cycle nil items items true))))

;; `times` is negative if there is no end.
(defclass clojure.lang.Repeat :extends ASeq :implements [IReduce]
  [item ^long times]
  (first [this] item)
  (next [this]
    (cond
      (neg? times) this
      (> times 1) (wasm/new Repeat nil item (unchecked-dec times))))
  (reduce [this f init]
    (loop [left times result init]
      (if (zero? left)
        result
        (let [result (f result item)]
          (if (instance? Reduced result)
            (.-value result)
            (recur (if (neg? left) left (unchecked-dec left)) result))))))
  (withMeta [this new-meta] (wasm/new Repeat new-meta item times)))

(defn repeat
  "Returns a lazy sequence of x, n times or endlessly."
  ([x] (wasm/new Repeat nil x -1))
  ([n x]
   (let [times (number-as-long n)]
     (if (pos? times)
       (wasm/new Repeat nil x times)
       empty-list))))
