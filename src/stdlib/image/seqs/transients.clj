(in-ns 'clojure.core)

(defn transient
  "Returns, in constant time, a copy of a vector, hash map or hash set that is changed in place by conj!, assoc! and
  the like."
  [coll]
  (.asTransient ^IEditableCollection coll))

(defn persistent!
  "Returns the persistent form of a transient, in constant time. The transient can't be used again."
  [coll]
  (.persistent ^ITransientCollection coll))

(defn- transient-conj [coll x]
  (if (instance? PersistentVector$TransientVector coll)
    (vector-builder-add coll x)
    (.conj ^ITransientCollection coll x)))

(defn conj!
  "Adds x to a transient. Use the result from then on, not coll."
  ([] (vector-builder))
  ([coll] coll)
  ([coll x] (transient-conj coll x)))

(defoverload conj! [coll x] (transient-conj coll x))

(defn pop!
  "Removes the last item of a transient vector. Use the result from then on, not coll."
  [coll]
  (.pop ^ITransientVector coll))

(defn- persistent-like
  "Makes a transient persistent, with the metadata of original."
  [edited original]
  (let [result (persistent! edited)
        metadata (when (instance? IMeta original) (.meta original))]
    (if (nil? metadata)
      result
      (.withMeta ^IObj result metadata))))

(defn into
  "Returns the collection `to` with the items of `from` added by conj, after passing through the transducer xform if
  there is one."
  ([] [])
  ([to] to)
  ([to from]
   (if (instance? IEditableCollection to)
     (persistent-like (reduce (fn [coll x] (transient-conj coll x)) (.asTransient to) from) to)
     (reduce (fn [coll x] (conj-one coll x)) to from)))
  ([to xform from]
   (if (instance? IEditableCollection to)
     (let [step (xform (fn
                         ([coll] (persistent-like coll to))
                         ([coll x] (transient-conj coll x))))]
       (step (reduce step (.asTransient to) from)))
     (let [step (xform conj)]
       (step (reduce step to from))))))
