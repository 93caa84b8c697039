(in-ns 'clojure.core)

;; The transducers that `map`, `take` and the others return when they are given no collection.

(defn- mapping-transducer [f]
  (fn [rf]
    (fn
      ([] (rf))
      ([total] (rf total))
      ([total item] (rf total (f item)))
      ([total item & items] (rf total (apply f item items))))))

(defn- filtering-transducer [pred]
  (fn [rf]
    (fn
      ([] (rf))
      ([total] (rf total))
      ([total item] (if (pred item) (rf total item) total)))))

(defn- keeping-transducer [f]
  (fn [rf]
    (fn
      ([] (rf))
      ([total] (rf total))
      ([total item]
       (if-some [result (f item)]
         (rf total result)
         total)))))

(defn- with-running-index
  "Returns a function of an item that calls (f index item), counting its own calls from 0."
  [f]
  (let [calls (Slot. 0)]
    (fn [item]
      (let [^long index (.-value calls)]
        (set! (.-value calls) (inc index))
        (f index item)))))

(defn- stateful-filter
  "Returns a filtering transducer that gets a fresh predicate from make-pred each time it is used."
  [make-pred]
  (fn [rf]
    ((filtering-transducer (make-pred)) rf)))

(defn- taking-transducer [n]
  (fn [rf]
    (let [allowance (Slot. n)]
      (fn
        ([] (rf))
        ([total] (rf total))
        ([total item]
         (let [before (.-value allowance)
               after (dec before)]
           (set! (.-value allowance) after)
           (cond
             (pos? after) (rf total item)
             (pos? before) (ensure-reduced (rf total item))
             :else (ensure-reduced total))))))))

(defn- taking-while-transducer [pred]
  (fn [rf]
    (fn
      ([] (rf))
      ([total] (rf total))
      ([total item] (if (pred item) (rf total item) (reduced total))))))

(defn- taking-nth-transducer [n]
  (stateful-filter
   (fn []
     (with-running-index (fn [index _] (zero? (rem index n)))))))

(defn- dropping-transducer [n]
  (stateful-filter
   (fn []
     (let [to-drop (Slot. n)]
       (fn [_]
         (if (pos? (.-value to-drop))
           (do (set! (.-value to-drop) (dec (.-value to-drop)))
               false)
           true))))))

(defn- dropping-while-transducer [pred]
  (stateful-filter
   (fn []
     (let [passing (Slot. false)]
       (fn [item]
         (when-not (or (.-value passing) (pred item))
           (set! (.-value passing) true))
         (.-value passing))))))

(defn- distinct-transducer [rf]
  (let [seen (Slot. (transient #{}))
        unseen? (fn [item]
                  (when-not (contains? (.-value seen) item)
                    (set! (.-value seen) (conj! (.-value seen) item))
                    true))]
    ((filtering-transducer unseen?) rf)))

(defn- dedupe-transducer [rf]
  (let [previous (Slot. for-skip)
        changed? (fn [item]
                   (let [before (.-value previous)]
                     (set! (.-value previous) item)
                     (not (= before item))))]
    ((filtering-transducer changed?) rf)))

(defn- interposing-transducer [separator]
  (fn [rf]
    (let [started (Slot. false)]
      (fn
        ([] (rf))
        ([total] (rf total))
        ([total item]
         (let [total (if (.-value started) (rf total separator) total)]
           (set! (.-value started) true)
           (if (reduced? total)
             total
             (rf total item))))))))

(defn- emit-part [rf total ^ItemBuffer part]
  (rf total (vector-from-array (item-buffer-drain part))))

(defn- complete-with-part [rf total ^ItemBuffer part]
  (rf (if (zero? (.-size part))
        total
        (unreduced (emit-part rf total part)))))

(defn- partitioning-transducer [^long n]
  (fn [rf]
    (when (neg? n)
      (throw (IllegalArgumentException. (str "Illegal Capacity: " n))))
    (let [part (item-buffer)]
      (fn
        ([] (rf))
        ([total] (complete-with-part rf total part))
        ([total item]
         (item-buffer-add part item)
         (if (== n (.-size part))
           (emit-part rf total part)
           total))))))

(defn- partitioning-by-transducer [f]
  (fn [rf]
    (let [part (item-buffer)
          part-key (Slot. nil)]
      (fn
        ([] (rf))
        ([total] (complete-with-part rf total part))
        ([total item]
         (let [item-key (f item)
               same-part? (or (zero? (.-size part)) (= item-key (.-value part-key)))
               total (if same-part? total (emit-part rf total part))]
           (set! (.-value part-key) item-key)
           (when-not (reduced? total)
             (item-buffer-add part item))
           total))))))

(defn cat
  "A transducer that passes on the items of each of its inputs."
  [rf]
  ;; The inner `reduce` takes one layer of `reduced` off, so an early end needs a second to get past it.
  (let [step (fn [total item]
               (let [result (rf total item)]
                 (if (reduced? result) (reduced result) result)))]
    (fn
      ([] (rf))
      ([total] (rf total))
      ([total coll] (reduce step total coll)))))

(defn halt-when
  "Returns a transducer that ends the whole process at the first input that satisfies pred. The result is then that
  input or, given retf, (retf completed-result-so-far input)."
  ([pred] (halt-when pred nil))
  ([pred retf]
   (fn [rf]
     (fn
       ([] (rf))
       ([total]
        (if (and (map? total) (contains? total :clojure.core/halt))
          (get total :clojure.core/halt)
          (rf total)))
       ([total item]
        (if (pred item)
          (reduced {:clojure.core/halt (if retf (retf (rf total) item) item)})
          (rf total item)))))))

(defn completing
  "Returns a reducing function like f whose one-argument, finishing arity is cf, by default identity."
  ([f] (completing f identity))
  ([f cf]
   (fn
     ([] (f))
     ([total] (cf total))
     ([total item] (f total item)))))

(defn transduce
  "Reduces coll with (xform f), from init or else (f), and passes the result through that function's finishing arity."
  ([xform f coll] (transduce xform f (f) coll))
  ([xform f init coll]
   (let [rf (xform f)]
     (rf (reduce rf init coll)))))
