(in-ns 'clojure.core)

;; count and nth.

(defn- short-class-name
  "The name of the class of x, from its last `.` or `$`. Unlike getSimpleName, this needs no Class."
  ^String [x]
  (let [full (class-name-of x)
        end (string-length full)]
    (loop [start end]
      (let [previous (if (zero? start) \. (wasm/code-char (string-code-at full (unchecked-dec start))))]
        (if (or (= previous \.) (= previous \$))
          (string-slice full start end)
          (recur (unchecked-dec start)))))))

(defn- throw-unsupported-on ^never [^String operation coll]
  (throw (UnsupportedOperationException. (str operation " not supported on this type: " (short-class-name coll)))))

(defn- throw-out-of-bounds ^never []
  (throw (IndexOutOfBoundsException.)))

(defn- ^:inline index-within? ^boolean [^long index ^long size]
  (wasm/i64.lt_u index size))

(defn- number-as-long
  "An index or a count as a long. Unlike `long`, this refuses characters."
  ^long [n]
  (if (instance? Character n)
    (throw-cast n "java.lang.Number")
    (long n)))

(defn- seq-length
  "The length of a seq, or 0 for nil."
  ^long [items]
  (loop [items items length 0]
    (cond
      (nil? items) length
      (instance? ChunkedCons items) (let [length (unchecked-add length (- (.-end items) (.-start items)))]
                                      (recur (seq (.-tail items)) length))
      (instance? Counted items) (unchecked-add length (.count items))
      :else (recur (next items) (unchecked-inc length)))))

(defn- count-uncounted ^long [coll]
  (cond
    (nil? coll) 0
    (instance? IPersistentCollection coll) (seq-length (seq coll))
    (instance? CharSequence coll) (.length coll)
    (instance? Collection coll) (.size coll)
    (instance? Map coll) (.size coll)
    (instance? Map$Entry coll) 2
    (any-array? coll) (alength coll)
    (instance? JsObject coll) (js-count coll)
    :else (throw-unsupported-on "count" coll)))

(defn ^:direct count
  "Returns the number of items in a collection, string or array. nil has none."
  ^long [coll]
  (cond
    (instance? PersistentVector coll) (vector-count coll)
    (instance? String coll) (string-length coll)
    (instance? Counted coll) (.count coll)
    :else (count-uncounted coll)))

(defoverload count [^PersistentVector coll] (vector-count coll))
(defoverload count [^String coll] (string-length coll))
(defoverload count [^objects coll] (wasm/array-length coll))

(defn- seq-at
  "The seq that starts at the given index of coll, or nil if there is none."
  [coll ^long index]
  (when-not (neg? index)
    (loop [items (seq coll) left index]
      (if (or (zero? left) (nil? items))
        items
        (recur (next items) (unchecked-dec left))))))

(defn- nth-unindexed [coll ^long index]
  (cond
    (nil? coll) nil
    (instance? CharSequence coll) (.charAt coll index)
    (instance? Sequential coll) (let [items (seq-at coll index)]
                                  (if (nil? items) (throw-out-of-bounds) (first items)))
    (instance? RandomAccess coll) (.get ^List coll index)
    (instance? Matcher coll) (.group coll index)
    (instance? Map$Entry coll) (case index
                                 0 (.getKey coll)
                                 1 (.getValue coll)
                                 (throw-out-of-bounds))
    (any-array? coll) (array-element coll index)
    :else (throw-unsupported-on "nth" coll)))

(defn- random-access-size ^long [coll]
  (cond
    (instance? CharSequence coll) (.length coll)
    (instance? RandomAccess coll) (.size ^List coll)
    (instance? Matcher coll) (let [groups (long (.groupCount coll))]
                               (if (pos? groups) (inc groups) 0))
    (instance? Map$Entry coll) 2
    (any-array? coll) (alength coll)
    :else (throw-unsupported-on "nth" coll)))

(defn- nth-unindexed-or [coll ^long index not-found]
  (cond
    (or (nil? coll) (neg? index)) not-found
    (instance? Sequential coll) (let [items (seq-at coll index)]
                                  (if (nil? items) not-found (first items)))
    (< index (random-access-size coll)) (nth-unindexed coll index)
    :else not-found))

(defn- nth-of-any [coll ^long index]
  (let [index (long->int index)]
    (if (instance? Indexed coll)
      (.nth coll index)
      (nth-unindexed coll index))))

(defn- nth-of-any-or [coll ^long index not-found]
  (let [index (long->int index)]
    (if (instance? Indexed coll)
      (.nth coll index not-found)
      (nth-unindexed-or coll index not-found))))

;; These two stay small, so that the engine can inline them where vectors are destructured.

(defn- nth-at [coll ^long index]
  (if (and (instance? PersistentVector coll) (index-within? index (vector-count coll)))
    (vector-item coll index)
    (nth-of-any coll index)))

(defn- nth-at-or [coll ^long index not-found]
  (if (and (instance? PersistentVector coll) (index-within? index (vector-count coll)))
    (vector-item coll index)
    (nth-of-any-or coll index not-found)))

(defn ^:direct nth
  "Returns the item at index, counting from 0. Out of range, returns not-found if given and throws otherwise.
  Takes vectors, strings, arrays, matchers and, in linear time, sequences."
  ([coll index] (nth-at coll (number-as-long index)))
  ([coll index not-found] (nth-at-or coll (number-as-long index) not-found)))

(defoverload nth [coll ^long index] (nth-at coll index))
(defoverload nth [coll ^long index not-found] (nth-at-or coll index not-found))
