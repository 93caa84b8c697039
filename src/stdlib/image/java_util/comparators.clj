(in-ns 'clojure.core)

;; A function is a Comparator, so these return functions.

(defn Comparator/naturalOrder [] (fn [a b] (.compareTo ^Comparable a (Objects/requireNonNull b))))
(defn Comparator/reverseOrder [] (Collections/reverseOrder (Comparator/naturalOrder)))

(defn Comparator/comparing
  ([key-of] (Comparator/comparing key-of (Comparator/naturalOrder)))
  ([key-of order] (fn [a b] (compare-with order (key-of a) (key-of b)))))

(defn Comparator/comparingInt [key-of] (Comparator/comparing key-of compare))
(defn Comparator/comparingLong [key-of] (Comparator/comparing key-of compare))
(defn Comparator/comparingDouble [key-of] (Comparator/comparing (fn [x] (double (key-of x)))))

(defn- comparator-placing-nil [^long side order]
  (fn [a b]
    (cond
      (nil? a) (if (nil? b) 0 side)
      (nil? b) (- side)
      :else (if order (compare-with order a b) 0))))

(defn Comparator/nullsFirst [order] (comparator-placing-nil -1 order))
(defn Comparator/nullsLast [order] (comparator-placing-nil 1 order))

(defn Map$Entry/comparingByKey
  ([] (Comparator/comparing key))
  ([order] (Comparator/comparing key order)))

(defn Map$Entry/comparingByValue
  ([] (Comparator/comparing val))
  ([order] (Comparator/comparing val order)))

(extend-class Comparator
  (reversed [this] (Collections/reverseOrder this))
  (thenComparing [this key-of order] (.thenComparing this (Comparator/comparing key-of order)))
  (thenComparing [this order-or-key]
    (let [order (if (instance? Comparator order-or-key) order-or-key (Comparator/comparing order-or-key))]
      (fn [a b]
        (let [side (compare-with this a b)]
          (if (== side 0) (compare-with order a b) side)))))
  (thenComparingInt [this key-of] (.thenComparing this (Comparator/comparingInt key-of)))
  (thenComparingLong [this key-of] (.thenComparing this (Comparator/comparingLong key-of)))
  (thenComparingDouble [this key-of] (.thenComparing this (Comparator/comparingDouble key-of))))
