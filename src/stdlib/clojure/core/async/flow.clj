(in-ns 'clojure.core.async)

;; Channels as sequences.

(defn- take-each
  "In a go block, calls f with each value of ch, until ch closes or f gives false or nil. Tells whether ch closed."
  [ch f]
  (if-some [value (<! ch)]
    (if (f value) (recur ch f) false)
    true))

(defn pipe
  "Puts each value of from on to, until either closes. Then closes to, unless close? is false. Returns to."
  ([from to] (pipe from to true))
  ([from to close?]
   (go (when (and (take-each from #(>! to %)) close?)
         (close! to)))
   to))

(defn reduce
  "Returns a channel of the one result of reducing the values of ch with f, from init."
  [f init ch]
  (go-loop [result init]
    (if-some [value (<! ch)]
      (let [result (f result value)]
        (if (reduced? result) @result (recur result)))
      result)))

(defn transduce
  "Like `reduce`, through the transducer xform."
  [xform f init ch]
  (let [step (xform f)]
    (go (step (<! (reduce step init ch))))))

(defn into
  "Returns a channel of one collection: coll, with all the values of ch added."
  [coll ch]
  (reduce conj coll ch))

(defn take
  "Returns a channel of at most the first n values of ch."
  ([n ch] (take n ch nil))
  ([n ch buf-or-n]
   (let [out (chan buf-or-n)]
     (go-loop [left n]
       (if-some [value (when (pos? left) (<! ch))]
         (do (>! out value)
             (recur (dec left)))
         (close! out)))
     out)))

(defn- put-each [ch coll close?]
  (loop [items (seq coll)]
    (if (and items (>!! ch (first items)))
      (recur (next items))
      (when close? (close! ch)))))

(defn onto-chan!
  "Puts the items of coll on ch, and then closes ch unless close? is false. Returns a channel that closes after that."
  ([ch coll] (onto-chan! ch coll true))
  ([ch coll close?]
   (let [held (volatile! coll)]
     ;; The task must not keep the head of a long sequence.
     (go (put-each ch (let [items @held] (vreset! held nil) items) close?)))))

(defn onto-chan!!
  "Like `onto-chan!`, which in Clove may also be given a sequence that blocks."
  ([ch coll] (onto-chan! ch coll))
  ([ch coll close?] (onto-chan! ch coll close?)))

(defn to-chan!
  "Returns a channel of the items of coll, which closes after the last."
  [coll]
  (let [size (min 100 (bounded-count 100 coll))
        ch (chan (when (pos? size) size))]
    (if (pos? size) (onto-chan! ch coll) (close! ch))
    ch))

(defn to-chan!!
  "Like `to-chan!`, which in Clove may also be given a sequence that blocks."
  [coll]
  (to-chan! coll))

(defn split
  "Returns two channels: one of the values of ch that satisfy p, and one of the others."
  ([p ch] (split p ch nil nil))
  ([p ch t-buf-or-n f-buf-or-n]
   (let [matches (chan t-buf-or-n)
         others (chan f-buf-or-n)]
     (go (when (take-each ch #(>! (if (p %) matches others) %))
           (close! matches)
           (close! others)))
     [matches others])))

(defn merge
  "Returns a channel of all the values of chs, which closes once they all have."
  ([chs] (merge chs nil))
  ([chs buf-or-n]
   (let [out (chan buf-or-n)]
     (go-loop [open (vec chs)]
       (if (empty? open)
         (close! out)
         (let [[value source] (alts! open)]
           (if (nil? value)
             (recur (filterv #(not= source %) open))
             (do (>! out value)
                 (recur open))))))
     out)))

(defn- start-each
  "Starts an operation on each of ports at once, by (start port callback). Returns their results, once all are in."
  [start ports]
  (let [results (mapv (fn [port]
                        (let [result (promise)]
                          (start port result)
                          result))
                      ports)]
    (mapv #(Tasks/await % "an operation on several channels") results)))

(defn map
  "Returns a channel of f applied to the first values of chs, then to the second ones, until one of chs closes."
  ([f chs] (map f chs nil))
  ([f chs buf-or-n]
   (let [out (chan buf-or-n)
         sources (vec chs)]
     (go-loop []
       (let [values (start-each take! sources)]
         (if (or (empty? values) (some nil? values))
           (close! out)
           (do (>! out (apply f values))
               (recur)))))
     out)))

;;; Pipelines

(defn- ordered-pipeline
  "Has n workers call (process value), which gives a channel of results. Copies those to `to` in the order of from."
  [n to process from close?]
  (assert (pos? n))
  (let [jobs (chan n)
        slots (chan n)]
    (dotimes [_ n]
      (go (take-each jobs (fn [[value slot]] (put! slot (process value))))))
    (go (take-each from (fn [value]
                          (let [slot (chan 1)]
                            (>! jobs [value slot])
                            (>! slots slot))))
        (close! jobs)
        (close! slots))
    (go (take-each slots (fn [slot]
                           (take-each (<! slot) #(>! to %))
                           true))
        (when close? (close! to)))))

(defn pipeline
  "Puts on to what the transducer xf makes of each value of from, in order, with n values in progress at a time. Closes
  to after from, unless close? is false. ex-handler is as for `chan`."
  ([n to xf from] (pipeline n to xf from true))
  ([n to xf from close?] (pipeline n to xf from close? nil))
  ([n to xf from close? ex-handler]
   (let [process (fn [value]
                   (doto (chan 1 xf ex-handler)
                     (>!! value)
                     (close!)))]
     (ordered-pipeline n to process from close?))))

(defn pipeline-blocking
  "Like `pipeline`, whose transducer in Clove may also block."
  ([n to xf from] (pipeline n to xf from))
  ([n to xf from close?] (pipeline n to xf from close?))
  ([n to xf from close? ex-handler] (pipeline n to xf from close? ex-handler)))

(defn pipeline-async
  "Like `pipeline`, but (af value channel) must return at once, and later put its results on channel and close it."
  ([n to af from] (pipeline-async n to af from true))
  ([n to af from close?]
   (let [process (fn [value]
                   (let [results (chan 1)]
                     (af value results)
                     results))]
     (ordered-pipeline n to process from close?))))
