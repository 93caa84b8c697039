(in-ns 'clojure.core)

;; Transducers run on demand, by a consumer that pulls items.

;; `feed` passes one input to the transducer and tells whether more may follow. Its outputs wait in `outputs`.
(defclass clojure.lang.TransformerIterator :implements [Iterator]
  [^:mutable feed ^ItemBuffer outputs ^:mutable ^i32 taken]

  (hasNext [this]
    (cond
      (< taken (.-size outputs))
      true

      (nil? feed)
      false

      :else
      (do
        (set! taken 0)
        (set! (.-size outputs) 0)
        (when-not (feed)
          (set! feed nil))
        (recur))))

  (next [this]
    (when-not (.hasNext this)
      (throw (NoSuchElementException.)))
    (let [item (wasm/array-get (.-items outputs) taken)]
      (wasm/array-set (.-items outputs) taken nil)
      (set! taken (inc taken))
      item))

  (remove [this]
    (throw (UnsupportedOperationException.))))

(defn- transformer-iterator
  "Runs xform over the items of the iterator `source`. (step rf input) passes one of them on."
  ^TransformerIterator [xform step ^Iterator source]
  (let [outputs (item-buffer)
        rf (xform (fn
                    ([] nil)
                    ([total] total)
                    ([total item] (item-buffer-add outputs item) total)))
        feed (fn []
               (or (and (.hasNext source) (not (reduced? (step rf (.next source)))))
                   (do (rf nil) false)))]
    (TransformerIterator. feed outputs 0)))

(defn- transform-items ^TransformerIterator [xform coll]
  (transformer-iterator xform
                        (fn [rf item] (rf nil item))
                        (if (instance? Eduction coll) (.iterator coll) (seq-iterator coll))))

(defn- transformed-chunks [^TransformerIterator source]
  (when (.hasNext source)
    (lazy-seq
     (let [items (wasm/array-new objects 32)]
       (loop [size 0]
         (if (and (.hasNext source) (< size 32))
           (do (wasm/array-set items size (.next source))
               (recur (inc size)))
           (array-chunk-cons items size (transformed-chunks source))))))))

(defn sequence
  "Returns coll as a seq, or () if it is empty, without realising a lazy one. Given a transducer, returns a lazy seq of
  what it makes of the items; with several collections it gets an item from each, until the shortest ends."
  ([coll]
   (cond
     (seq? coll) coll
     :else (or (seq coll) ())))
  ([xform coll]
   (or (transformed-chunks (transform-items xform coll)) ()))
  ([xform coll & colls]
   ;; What is no collection is refused even if an earlier one is empty.
   (run! seq (remove seqable? colls))
   (let [columns (seq-iterator (zip-columns (cons coll colls)))]
     (or (transformed-chunks (transformer-iterator xform (fn [rf column] (apply rf nil column)) columns))
         ()))))

(defclass clojure.core.Eduction :implements [Iterable IReduceInit Sequential IType]
  [xform coll]

  (iterator [this]
    (transform-items xform coll))

  (reduce [this f init]
    (transduce xform (completing f) init coll)))

(defn ->Eduction
  "Makes the eduction of one transducer over coll."
  [xform coll]
  (Eduction. xform coll))

(defn eduction
  "Takes any number of transducers and then a collection. Returns a reducible, iterable view of the collection through
  them, which does the work anew each time it is used."
  {:arglists '([xform* coll])}
  [& xforms]
  (Eduction. (reduce comp (or (butlast xforms) [identity])) (last xforms)))
