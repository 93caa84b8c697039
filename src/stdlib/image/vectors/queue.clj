(in-ns 'clojure.core)

;; Items leave from the seq `front` and arrive in the vector `rear`. `front` is nil only if the queue is empty.
(defclass clojure.lang.PersistentQueue :extends ASequential :implements [IPersistentList Counted]
  [front ^PersistentVector rear ^i32 size]
  (count [this] size)
  (peek [this] (first front))
  (pop [this]
    (let [following (next front)]
      (cond
        (nil? front) this
        (nil? following) (wasm/new PersistentQueue meta (vector-seq-from rear 0) empty-vector (dec size))
        :else (wasm/new PersistentQueue meta following rear (dec size)))))
  (cons [this item]
    (if (nil? front)
      (wasm/new PersistentQueue meta (list item) rear 1)
      (wasm/new PersistentQueue meta front (vector-conj rear item) (inc size))))
  (empty [this] (wasm/new PersistentQueue meta nil empty-vector 0))
  (seq [this]
    (when-not (nil? front)
      (wasm/new PersistentQueue$Seq nil front (vector-seq-from rear 0))))
  (equiv [this other] (and (instance? Sequential other) (sequential-equiv this other)))
  (equals [this other] (and (instance? Sequential other) (sequential-equals this other)))
  (withMeta [this new-meta] (wasm/new PersistentQueue new-meta front rear size)))

(defclass clojure.lang.PersistentQueue$Seq :extends ASeq
  [front rear]
  (first [this] (first front))
  (next [this]
    (let [following (next front)]
      (cond
        (not (nil? following)) (wasm/new PersistentQueue$Seq nil following rear)
        (not (nil? rear)) (wasm/new PersistentQueue$Seq nil rear nil))))
  (withMeta [this new-meta] (wasm/new PersistentQueue$Seq new-meta front rear)))

(def PersistentQueue/EMPTY (wasm/new PersistentQueue nil nil empty-vector 0))
