(in-ns 'clojure.core)

(defn- ^:inline ordering-of-longs ^long [^long a ^long b]
  (cond
    (wasm/i64.lt_s a b) -1
    (wasm/i64.gt_s a b) 1
    :else 0))

(defn- compare-values ^long [a b]
  (cond
    (and (wasm/fixnum? a) (wasm/fixnum? b)) (ordering-of-longs (wasm/fixnum-value a) (wasm/fixnum-value b))
    (wasm/eq a b) 0
    (wasm/nil? a) -1
    (wasm/nil? b) 1
    (instance? Number a) (if (instance? Number b)
                           (number-compare a b)
                           (throw-cast b "java.lang.Number"))
    (instance? Comparable a) (.compareTo a b)
    :else (throw-cast a "java.lang.Comparable")))

(defn- compare-with-fn
  "Orders a and b by a function that returns either a number or whether its first argument comes first."
  ^long [f a b]
  (let [result (f a b)]
    (cond
      (wasm/fixnum? result) (wasm/fixnum-value result)
      (instance? Boolean result) (cond
                                   (true? result) -1
                                   (f b a) 1
                                   :else 0)
      (instance? Number result) (.intValue result)
      :else (throw-cast result "java.lang.Number"))))

(defn- compare-with ^long [comparator a b]
  (cond
    (instance? AFunction comparator) (compare-with-fn comparator a b)
    (instance? Comparator comparator) (.compare comparator a b)
    :else (throw-cast comparator "java.util.Comparator")))

(defn ^:inline ^:direct compare
  "Returns a negative number, zero or a positive number as x comes before, with or after y. nil comes first, numbers
  of any types can be compared, and other values must be Comparable."
  ^long [x y]
  (compare-values x y))

(defoverload compare [^long x ^long y] (ordering-of-longs x y))

(defclass clojure.lang.RT$DefaultComparator :implements [Comparator Serializable]
  []
  (compare [this a b] (compare-values a b)))

(def RT/DEFAULT_COMPARATOR (wasm/new RT$DefaultComparator))
