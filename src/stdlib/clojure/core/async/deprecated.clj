(in-ns 'clojure.core.async)

;; What came before transducers.

(defn ^:deprecated onto-chan
  "The old name of `onto-chan!`."
  ([ch coll] (onto-chan! ch coll))
  ([ch coll close?] (onto-chan! ch coll close?)))

(defn ^:deprecated to-chan
  "The old name of `to-chan!`."
  [coll]
  (to-chan! coll))

;; A view of ch, whose takes and puts go through two functions.
(deftype View [ch take-from put-on]
  impl/Channel
  (close! [_] (impl/close! ch))
  (closed? [_] (impl/closed? ch))
  impl/ReadPort
  (take! [_ handler] (take-from ch handler))
  impl/WritePort
  (put! [_ value handler] (put-on ch value handler)))

(defn- mapping-handler [f handler]
  (reify impl/Handler
    (active? [_] (impl/active? handler))
    (blockable? [_] (impl/blockable? handler))
    (lock-id [_] (impl/lock-id handler))
    (commit [_] (comp (impl/commit handler) #(some-> % f)))))

(defn ^:deprecated map<
  "Returns a view of ch whose takes give f of each value."
  [f ch]
  (View. ch
         (fn [ch handler]
           (when-let [ready (impl/take! ch (mapping-handler f handler))]
             (channels/box (some-> @ready f))))
         impl/put!))

(defn ^:deprecated map>
  "Returns a view of ch whose puts put f of each value."
  [f ch]
  (View. ch impl/take! (fn [ch value handler] (impl/put! ch (f value) handler))))

(defn ^:deprecated filter>
  "Returns a view of ch whose puts drop the values that do not satisfy p."
  [p ch]
  (View. ch
         impl/take!
         (fn [ch value handler]
           (if (p value)
             (impl/put! ch value handler)
             (channels/box (not (impl/closed? ch)))))))

(defn ^:deprecated remove>
  "Returns a view of ch whose puts drop the values that satisfy p."
  [p ch]
  (filter> (complement p) ch))

(defn- transform-onto [out xform in]
  (let [step (xform (fn
                      ([_] (close! out))
                      ([_ value] (if (>! out value) nil (reduced nil)))))]
    (go (take-each in #(not (reduced? (step nil %))))
        (step nil))
    out))

(defn ^:deprecated filter<
  "Returns a channel of the values of ch that satisfy p."
  ([p ch] (filter< p ch nil))
  ([p ch buf-or-n] (transform-onto (chan buf-or-n) (filter p) ch)))

(defn ^:deprecated remove<
  "Returns a channel of the values of ch that do not satisfy p."
  ([p ch] (remove< p ch nil))
  ([p ch buf-or-n] (filter< (complement p) ch buf-or-n)))

(defn ^:deprecated mapcat<
  "Returns a channel of the items of f of each value of in."
  ([f in] (mapcat< f in nil))
  ([f in buf-or-n] (transform-onto (chan buf-or-n) (mapcat f) in)))

(defn ^:deprecated mapcat>
  "Returns a channel that puts on out the items of f of each of its values."
  ([f out] (mapcat> f out nil))
  ([f out buf-or-n]
   (let [in (chan buf-or-n)]
     (transform-onto out (mapcat f) in)
     in)))

(defn ^:deprecated unique
  "Returns a channel of the values of ch, less those that equal the one before."
  ([ch] (unique ch nil))
  ([ch buf-or-n] (transform-onto (chan buf-or-n) (dedupe) ch)))

(defn ^:deprecated partition
  "Returns a channel of vectors of n values of ch. The last may be shorter."
  ([n ch] (partition n ch nil))
  ([n ch buf-or-n] (transform-onto (chan buf-or-n) (partition-all n) ch)))

(defn ^:deprecated partition-by
  "Returns a channel of vectors of the runs of values of ch for which f gives the same result."
  ([f ch] (partition-by f ch nil))
  ([f ch buf-or-n] (transform-onto (chan buf-or-n) (core/partition-by f) ch)))
