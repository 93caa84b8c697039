(ns clojure.data
  "Compares nested data."
  (:require [clojure.set :as set]))

(defprotocol EqualityPartition
  "Sorts values into kinds. `diff` looks inside two values only if they are of one kind."
  (equality-partition [x]
    "Returns the kind of x: :atom, :set, :sequential, :map, or a keyword of your own."))

(defprotocol Diff
  "Compares values of one kind."
  (diff-similar [a b]
    "Returns what `diff` does, for b of the same kind as a."))

(defn- diff-whole [a b]
  (if (= a b) [nil nil a] [a b nil]))

(defn diff
  "Returns three things: what only a has, what only b has, and what both have, each nil if there is nothing.
  Maps are compared by key and sequential things by index, recursively. Sets are compared by member, and anything else,
  strings too, as a whole."
  [a b]
  (if (and (not= a b) (= (equality-partition a) (equality-partition b)))
    (diff-similar a b)
    (diff-whole a b)))

(defn- add-key-differences
  "Adds what a and b have under k to the three maps of parts."
  [a b [only-a only-b both] k]
  (let [in-a? (contains? a k)
        in-b? (contains? b k)
        value-a (get a k)
        value-b (get b k)
        [part-a part-b shared] (diff value-a value-b)
        shares? (and in-a? in-b? (or (some? shared) (= nil value-a value-b)))]
    [(cond-> only-a (and in-a? (or (some? part-a) (not shares?))) (assoc k part-a))
     (cond-> only-b (and in-b? (or (some? part-b) (not shares?))) (assoc k part-b))
     (cond-> both shares? (assoc k shared))]))

(defn- diff-at-keys [a b ks]
  (reduce #(add-key-differences a b %1 %2) [nil nil nil] ks))

(defn- diff-maps [a b]
  (let [[longer shorter] (if (< (count a) (count b)) [b a] [a b])]
    ;; The order of these keys is the order of the results' entries.
    (seq (diff-at-keys a b (into (keys longer) (keys shorter))))))

(defn- index-map->vector [by-index]
  (when by-index
    (mapv by-index (range (inc (reduce max (keys by-index)))))))

(defn- diff-sequentials [a b]
  (let [a (vec a)
        b (vec b)]
    (mapv index-map->vector (diff-at-keys a b (range (max (count a) (count b)))))))

(defn- diff-sets [a b]
  (let [as-set #(if (set? %) % (set %))
        a (as-set a)
        b (as-set b)]
    (mapv not-empty [(set/difference a b) (set/difference b a) (set/intersection a b)])))

(defn- array? [x]
  (and (some? x) (.isArray (class x))))

(doseq [target [nil Object]]
  (extend target
    EqualityPartition {:equality-partition #(if (array? %) :sequential :atom)}
    Diff {:diff-similar #(if (array? %1) (diff-sequentials %1 %2) (diff-whole %1 %2))}))

(doseq [[target kind differ] [[java.util.Set :set diff-sets]
                              [java.util.List :sequential diff-sequentials]
                              [java.util.Map :map diff-maps]]]
  (extend target
    EqualityPartition {:equality-partition (constantly kind)}
    Diff {:diff-similar differ}))
