(ns clojure.core.protocols
  "The protocols by which a type takes part in `reduce`, `reduce-kv`, and clojure.datafy.")

(defprotocol CollReduce
  "Lets `reduce` work on a type that implements neither IReduce nor IReduceInit."
  (coll-reduce [coll f] [coll f val]
    "Reduces coll by f, starting from val if it is given."))

(defprotocol InternalReduce
  "Lets a type of seq reduce itself without `first` and `next`."
  (internal-reduce [seq f start]
    "Reduces the seq by f, starting from start."))

(defprotocol IKVReduce
  "Lets `reduce-kv` work on a type."
  (kv-reduce [amap f init]
    "Calls (f result key value) for each entry of amap, starting from init."))

(defprotocol Datafiable
  "Lets clojure.datafy/datafy describe a value."
  :extend-via-metadata true
  (datafy [o]
    "Returns plain data that stands for o."))

(defprotocol Navigable
  "Lets clojure.datafy/nav follow a link out of a collection."
  :extend-via-metadata true
  (nav [coll k v]
    "Returns what v leads to, given that it was found in coll under k."))

(defn- reduces-by-iterator? [coll]
  (and (instance? Iterable coll) (not (seq? coll))))

(defn- reduce-from [coll f init]
  (cond
    (instance? clojure.lang.IReduceInit coll) (.reduce ^clojure.lang.IReduceInit coll f init)
    (reduces-by-iterator? coll) (clojure.core/iterator-reduce (.iterator ^Iterable coll) f init)
    :else (internal-reduce (seq coll) f init)))

(defn- reduce-from-first [coll f]
  (cond
    (instance? clojure.lang.IReduceInit coll) (.reduce ^clojure.lang.IReduce coll f)
    (reduces-by-iterator? coll) (clojure.core/iterator-reduce (.iterator ^Iterable coll) f)
    :else (if-let [items (seq coll)]
            (internal-reduce (next items) f (first items))
            (f))))

(defn- reduce-seq [items f init]
  (clojure.core/reduce-through-seq items f init))

(defn- reduce-entries [coll f init]
  (if (instance? clojure.lang.IKVReduce coll)
    (.kvreduce ^clojure.lang.IKVReduce coll f init)
    (clojure.core/reduce-as-entries coll f init)))

(let [reductions {:coll-reduce (fn
                                 ([coll f] (reduce-from-first coll f))
                                 ([coll f init] (reduce-from coll f init)))}]
  (doseq [target [nil Object]]
    (extend target
      CollReduce reductions
      InternalReduce {:internal-reduce reduce-seq}
      IKVReduce {:kv-reduce reduce-entries}
      Datafiable {:datafy identity})))

(extend-type Object
  Navigable
  (nav [_ _ v] v))

(clojure.core/reduce-by-protocols! coll-reduce kv-reduce)
