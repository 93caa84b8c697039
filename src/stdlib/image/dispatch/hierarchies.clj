(in-ns 'clojure.core)

;; nil until the first `derive`, so that other programs carry no hierarchy.
(def ^:private ^:mutable global-hierarchy nil)

(defn make-hierarchy
  "Returns an empty hierarchy, for `derive`, `isa?` and the like."
  []
  {:parents {} :descendants {} :ancestors {}})

(defn- derived-from? ^boolean [h tag ancestor]
  (contains? (get (:ancestors h) tag) ancestor))

(defn- any-base-class?
  "Tells whether any of the `bases` of c satisfies pred."
  ^boolean [pred ^Class c]
  (let [parents (class-parent-ids c)]
    (loop [i 0]
      (and (< i (wasm/array-length parents))
           (let [^long id (wasm/array-get parents i)]
             (or (and (>= id 0) (pred (class-for-id id)))
                 (recur (inc i))))))))

(defn- class-derived-from?
  "Tells whether a class, or one of its supertypes, has been derived from ancestor."
  ^boolean [h c ancestor]
  (or (derived-from? h c ancestor)
      (any-base-class? (fn [base] (class-derived-from? h base ancestor)) c)))

(defn- each-isa? ^boolean [h children parents]
  (let [size (count children)]
    (and (== size (count parents))
         (loop [i 0]
           (cond
             (== i size) true
             (hierarchy-isa? h (nth children i) (nth parents i)) (recur (inc i))
             :else false)))))

(defn- hierarchy-isa? ^boolean [h child parent]
  (cond
    (= child parent)
    true

    (instance? Class child)
    (or (and (instance? Class parent) (.isAssignableFrom parent child))
        (and (some? h) (class-derived-from? h child parent)))

    :else
    (or (derived-from? h child parent)
        (and (vector? child) (vector? parent) (each-isa? h child parent)))))

(defn isa?
  "Tells whether child equals parent, inherits from it as a class, or has been derived from it in the hierarchy h, by
  default the global one. Vectors are compared item by item."
  ([child parent] (hierarchy-isa? global-hierarchy child parent))
  ([h child parent] (hierarchy-isa? h child parent)))

(defn- hierarchy-parents [h tag]
  (not-empty (into (set (when (instance? Class tag) (bases tag)))
                   (get (:parents h) tag))))

(defn parents
  "Returns the set of the direct parents of tag, by inheritance or in the hierarchy h, or nil if it has none."
  ([tag] (hierarchy-parents global-hierarchy tag))
  ([h tag] (hierarchy-parents h tag)))

(defn ancestors
  "Returns the set of the direct and indirect parents of tag, by inheritance or in the hierarchy h, or nil."
  ([tag] (ancestors global-hierarchy tag))
  ([h tag]
   (let [supertypes (when (instance? Class tag) (supers tag))]
     (not-empty (reduce (fn [found each] (into found (get (:ancestors h) each)))
                        (set supertypes)
                        (cons tag supertypes))))))

(defn descendants
  "Returns the set of all that has been derived from tag in the hierarchy h, directly or not, or nil."
  ([tag] (descendants global-hierarchy tag))
  ([h tag]
   (when (instance? Class tag)
     (throw (UnsupportedOperationException. "Can't get descendants of classes")))
   (not-empty (get (:descendants h) tag))))

(defn- hierarchy-require [ok? condition]
  (when-not ok?
    (throw (AssertionError. (str "Assert failed: " condition)))))

(defn- relate-all
  "Adds the targets to the set that each of the sources has in relation."
  [relation sources targets]
  (reduce (fn [result source] (assoc result source (into (get result source #{}) targets)))
          relation
          sources))

(defn- hierarchy-link [h tag parent]
  (let [{:keys [parents descendants ancestors]} h
        below (cons tag (get descendants tag))
        above (cons parent (get ancestors parent))]
    {:parents (relate-all parents [tag] [parent])
     :ancestors (relate-all ancestors below above)
     :descendants (relate-all descendants above below)}))

(defn derive
  "Makes parent, a keyword or symbol, a parent of tag, which may also be a class. Given a hierarchy h, returns a new
  one. Otherwise changes the global hierarchy, where names must have a namespace, and returns nil."
  ([tag parent]
   (hierarchy-require (namespace parent) "(namespace parent)")
   (hierarchy-require (or (instance? Class tag) (and (instance? Named tag) (namespace tag)))
                      "(or (class? tag) (and (instance? clojure.lang.Named tag) (namespace tag)))")
   (set! global-hierarchy (derive (or global-hierarchy (make-hierarchy)) tag parent))
   nil)
  ([h tag parent]
   (hierarchy-require (not= tag parent) "(not= tag parent)")
   (hierarchy-require (or (instance? Class tag) (instance? Named tag))
                      "(or (class? tag) (instance? clojure.lang.Named tag))")
   (hierarchy-require (instance? Named parent) "(instance? clojure.lang.Named parent)")
   (cond
     (contains? ((:parents h) tag) parent) h
     (derived-from? h tag parent) (throw (Exception. (print-str tag "already has" parent "as ancestor")))
     (derived-from? h parent tag) (throw (Exception. (print-str "Cyclic derivation:" parent "has" tag "as ancestor")))
     :else (hierarchy-link h tag parent))))

(defn underive
  "Undoes (derive tag parent). Given a hierarchy h, returns a new one. Otherwise changes the global one."
  ([tag parent]
   (when global-hierarchy
     (set! global-hierarchy (underive global-hierarchy tag parent)))
   nil)
  ([h tag parent]
   (if (contains? (get (:parents h) tag) parent)
     (reduce-kv (fn [rebuilt child its-parents]
                  (reduce (fn [rebuilt each] (hierarchy-link rebuilt child each)) rebuilt its-parents))
                (make-hierarchy)
                (update (:parents h) tag disj parent))
     h)))

(defn- any-parent-tag?
  "Tells whether any of the `parents` of tag satisfies pred, without making a set of them."
  ^boolean [pred h tag]
  (or (some pred (get (:parents h) tag))
      (and (instance? Class tag) (any-base-class? pred tag))))
