(in-ns 'clojure.pprint)

;; The layout of data.

(defn- gap
  "Writes a space, where the line may break."
  [kind]
  (emit " ")
  (add-break kind))

(defn- write-separated
  "Calls write-item on items, and separate between them, within *print-length*. Stops if write-item returns true."
  [items write-item separate]
  (loop [items (seq items)
         written 0]
    (cond
      (and *print-length* (>= written *print-length*)) (emit "...")
      (nil? items) nil
      (write-item (first items)) nil
      :else (when-let [more (next items)]
              (separate)
              (recur more (inc written))))))

(defn- write-spaced [items kind]
  (write-separated items write-out #(gap kind)))

(defn- write-metadata [x]
  (when-let [metadata (and *print-meta* (meta x))]
    (emit "^")
    (write-out metadata)
    (gap :linear)))

(defn- write-collection [prefix suffix coll]
  (write-metadata coll)
  (in-block prefix suffix #(write-spaced coll :linear)))

(defn- write-abbreviation
  "Writes (quote x) as 'x, and the like. Returns whether form was one of those."
  [form]
  (when-let [mark (case (when (symbol? (first form)) (first form))
                    quote "'"
                    var "#'"
                    clojure.core/deref "@"
                    clojure.core/unquote "~"
                    nil)]
    (when (= 2 (bounded-count 3 form))
      (emit mark)
      (write-out (second form))
      true)))

(defn- write-list [form]
  (when-not (write-abbreviation form)
    (write-collection "(" ")" form)))

(defn- write-entry [k v]
  (in-block nil nil (fn []
                      (write-out k)
                      (gap :linear)
                      (vreset! (block-item-counter) 0)
                      (write-out v))))

(defn- write-map [m]
  (let [shared (when (and *print-namespace-maps* (not (record? m)))
                 (clojure.core/print-shared-namespace m))
        shown-key (fn [k]
                    (cond
                      (nil? shared) k
                      (keyword? k) (keyword (name k))
                      :else (symbol (name k))))]
    (write-metadata m)
    (in-block (if shared (str "#:" shared "{") "{")
              "}"
              #(write-separated m
                                (fn [entry] (write-entry (shown-key (key entry)) (val entry)))
                                (fn [] (emit ",") (gap :linear))))))

(defn- reference-label [reference]
  (str "#<"
       (if (future? reference) "Future" (.getSimpleName (class reference)))
       "@"
       (Integer/toHexString (System/identityHashCode reference))
       (when (and (instance? clojure.lang.Agent reference) (agent-error reference)) " FAILED")
       ": "))

(defn- write-reference [reference]
  (let [label (reference-label reference)
        pending? (and (instance? clojure.lang.IPending reference) (not (realized? reference)))]
    (in-block label ">" (fn []
                          (pprint-indent :block (- 2 (count label)))
                          (add-break :linear)
                          (write-out (cond
                                       (not pending?) @reference
                                       (future? reference) :pending
                                       :else :not-delivered))))))

(defn- write-array [array]
  (in-block "[" "]" #(write-separated array write-out (fn [] (emit ",") (gap :fill)))))

(defn- write-other [x]
  (cond
    (and *print-suppress-namespaces* (symbol? x)) (emit (name x))
    (and (some? x) (.isArray (class x))) (write-array x)
    :else (print-plainly x)))

(defn- add-data-methods [^clojure.lang.MultiFn dispatch]
  (doto dispatch
    (.addMethod clojure.lang.IPersistentVector #(write-collection "[" "]" %))
    (.addMethod clojure.lang.IPersistentSet #(write-collection "#{" "}" %))
    (.addMethod clojure.lang.PersistentQueue #(write-collection "<-(" ")-<" %))
    (.addMethod clojure.lang.IPersistentMap write-map)
    (.addMethod clojure.lang.IDeref write-reference)
    (.addMethod nil pr)
    (.addMethod :default write-other)))

(defmulti simple-dispatch
  "The dispatch function for data, and the default one. Add a method to lay out a class of your own."
  {:arglists '[[object]]}
  class)

(add-data-methods simple-dispatch)
(defmethod simple-dispatch clojure.lang.ISeq [form] (write-list form))
(defmethod simple-dispatch clojure.lang.Var [v] (pr v))

(set-pprint-dispatch simple-dispatch)
