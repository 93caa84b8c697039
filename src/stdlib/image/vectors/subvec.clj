(in-ns 'clojure.core)

;; Never empty, and never a view of another SubVector.
(defclass clojure.lang.APersistentVector$SubVector :extends APersistentVector :implements [IObj]
  [meta ^IPersistentVector whole ^i32 start ^i32 end]
  (count [this] (unchecked-subtract end start))
  (nth [this index]
    (if (index-within? index (.count this))
      (.nth whole (unchecked-add start index))
      (throw-out-of-bounds)))
  (cons [this item] (wasm/new APersistentVector$SubVector meta (.assocN whole end item) start (inc end)))
  (assocN [this index item]
    (cond
      (index-within? index (.count this))
      (wasm/new APersistentVector$SubVector meta (.assocN whole (+ start index) item) start end)

      (== index (.count this))
      (.cons this item)

      :else
      (throw-out-of-bounds)))
  (pop [this]
    (if (== (.count this) 1)
      empty-vector
      (wasm/new APersistentVector$SubVector meta whole start (dec end))))
  (empty [this] (empty-vector-with meta))
  (meta [this] meta)
  (withMeta [this new-meta] (wasm/new APersistentVector$SubVector new-meta whole start end)))

(defn- vector-view [v ^long start ^long end]
  (cond
    (not (instance? IPersistentVector v))
    (throw-cast v "clojure.lang.IPersistentVector")

    (or (neg? start) (< end start) (> end (.count ^IPersistentVector v)))
    (throw-out-of-bounds)

    (== start end)
    empty-vector

    (instance? APersistentVector$SubVector v)
    (wasm/new APersistentVector$SubVector nil (.-whole v) (+ (.-start v) start) (+ (.-start v) end))

    :else
    (wasm/new APersistentVector$SubVector nil v start end)))

(defn subvec
  "Returns the part of v from start up to but not including end (its count), in constant time. It keeps all of v alive."
  ([v start] (vector-view v (number-as-long start) (count v)))
  ([v start end] (vector-view v (number-as-long start) (number-as-long end))))
