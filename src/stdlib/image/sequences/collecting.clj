(in-ns 'clojure.core)

;; Eager functions that gather the items of a collection into a new one.

(defn reverse
  "Returns a list of the items of coll, last first."
  [coll]
  (let [cursor (cursor-over coll)]
    (loop [^IPersistentCollection reversed ()]
      (if (cursor-advance cursor)
        (recur (.cons reversed (cursor-item cursor)))
        reversed))))

(defn mapv
  "Like `map`, but does the work at once and returns a vector."
  ([f coll]
   (let [results (vector-builder)]
     (reduce (fn [_ item] (vector-builder-add results (f item)) nil) nil coll)
     (vector-builder-finish results)))
  ([f c1 c2] (into [] (map f c1 c2)))
  ([f c1 c2 c3] (into [] (map f c1 c2 c3)))
  ([f c1 c2 c3 & colls] (into [] (apply map f c1 c2 c3 colls))))

(defn filterv
  "Like `filter`, but does the work at once and returns a vector."
  [pred coll]
  (let [kept (vector-builder)]
    (reduce (fn [_ item] (when (pred item) (vector-builder-add kept item) nil)) nil coll)
    (vector-builder-finish kept)))

(defn run!
  "Calls proc on each item of coll, for its side effects, and returns nil."
  [proc coll]
  (reduce (fn [_ item] (proc item)) nil coll)
  nil)

(defn frequencies
  "Returns a map from each distinct item of coll to the number of times that it occurs."
  [coll]
  (persistent!
   (reduce (fn [^ITransientMap tally item]
             (let [^long occurrences (.valAt tally item 0)]
               (.assoc tally item (inc occurrences))))
           (transient {})
           coll)))

(defn group-by
  "Returns a map from each value of (f item) to a vector of the items of coll that gave it, in their order."
  [f coll]
  (persistent!
   (reduce (fn [^ITransientMap groups item]
             (let [group-key (f item)
                   ^IPersistentVector group (.valAt groups group-key [])]
               (.assoc groups group-key (.cons group item))))
           (transient {})
           coll)))

(defn shuffle
  "Returns a vector of the items of coll in a random order."
  [coll]
  (when-not (instance? Collection coll)
    (throw-cast coll "java.util.Collection"))
  (let [items (array-clone (objects-from coll))]
    (loop [unplaced (wasm/array-length items)]
      (when (> unplaced 1)
        (let [place (dec unplaced)
              ^long chosen (rand-int unplaced)
              item (wasm/array-get items chosen)]
          (wasm/array-set items chosen (wasm/array-get items place))
          (wasm/array-set items place item)
          (recur place))))
    (vector-from-array items)))
