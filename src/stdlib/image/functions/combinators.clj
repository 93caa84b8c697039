(in-ns 'clojure.core)

;; The functions made here spell out their small arities, so that ordinary calls allocate no argument list.

(defn ^:inline identity
  "Returns x."
  [x]
  x)

(defn constantly
  "Returns a function that ignores its arguments and returns x."
  [x]
  (fn
    ([] x)
    ([_] x)
    ([_ _] x)
    ([_ _ & _] x)))

(defn complement
  "Returns a function that calls f and gives the opposite truth value."
  [f]
  (fn
    ([] (not (f)))
    ([a] (not (f a)))
    ([a b] (not (f a b)))
    ([a b & more] (not (apply f a b more)))))

(defn- compose-two [outer inner]
  (fn
    ([] (outer (inner)))
    ([a] (outer (inner a)))
    ([a b] (outer (inner a b)))
    ([a b c] (outer (inner a b c)))
    ([a b c & more] (outer (apply inner a b c more)))))

(defn comp
  "Composes functions. The result passes its arguments to the last of them, and each value to the one before."
  ([] identity)
  ([f] f)
  ([f g] (compose-two f g))
  ([f g & fs] (reduce compose-two (compose-two f g) fs)))

(defn partial
  "Returns a function that calls f with the given arguments, followed by its own."
  {:arglists '([f] [f arg1] [f arg1 arg2] [f arg1 arg2 arg3] [f arg1 arg2 arg3 & more])}
  ([f] f)
  ([f x]
   (fn
     ([] (f x))
     ([a] (f x a))
     ([a b] (f x a b))
     ([a b c] (f x a b c))
     ([a b c & more] (apply f x a b c more))))
  ([f x y]
   (fn
     ([] (f x y))
     ([a] (f x y a))
     ([a b] (f x y a b))
     ([a b & more] (apply f x y a b more))))
  ([f x y z]
   (fn
     ([] (f x y z))
     ([a] (f x y z a))
     ([a & more] (apply f x y z a more))))
  ([f x y z & others]
   (fn [& more]
     (apply f x y z (concat others more)))))

(defn juxt
  "Returns a function that calls each of the given ones with its arguments, and gives a vector of the results."
  ([f]
   (fn
     ([a] [(f a)])
     ([a b] [(f a b)])
     ([a b & more] [(apply f a b more)])
     ([] [(f)])))
  ([f g]
   (fn
     ([a] [(f a) (g a)])
     ([a b] [(f a b) (g a b)])
     ([a b & more] [(apply f a b more) (apply g a b more)])
     ([] [(f) (g)])))
  ([f g h]
   (fn
     ([a] [(f a) (g a) (h a)])
     ([a b] [(f a b) (g a b) (h a b)])
     ([a b & more] [(apply f a b more) (apply g a b more) (apply h a b more)])
     ([] [(f) (g) (h)])))
  ([f g h & fs]
   (let [functions (cons f (cons g (cons h fs)))]
     (fn
       ([a] (mapv (fn [each] (each a)) functions))
       ([a & more] (mapv (fn [each] (apply each a more)) functions))
       ([] (mapv (fn [each] (each)) functions))))))

(defn- ^:inline value-or-default [value default]
  (if (nil? value) default value))

(defn fnil
  "Returns a function that calls f, putting x in place of a nil first argument, and likewise y and z for the next two."
  ([f x]
   (fn
     ([a] (f (value-or-default a x)))
     ([a b] (f (value-or-default a x) b))
     ([a b c] (f (value-or-default a x) b c))
     ([a b c & more] (apply f (value-or-default a x) b c more))))
  ([f x y]
   (fnil f x y nil))
  ([f x y z]
   (fn
     ([a b] (f (value-or-default a x) (value-or-default b y)))
     ([a b c] (f (value-or-default a x) (value-or-default b y) (value-or-default c z)))
     ([a b c & more] (apply f (value-or-default a x) (value-or-default b y) (value-or-default c z) more)))))

(defn- all-pairs-pass? [predicates values]
  (every? (fn [pred] (every? pred values)) predicates))

(defn every-pred
  "Returns a function that tells whether all of its arguments satisfy all of the predicates. It stops at a failure."
  {:arglists '([p] [p1 p2] [p1 p2 p3] [p1 p2 p3 & ps])}
  [p & ps]
  (let [predicates (cons p ps)]
    (fn
      ([] true)
      ([a] (every? (fn [pred] (pred a)) predicates))
      ([a b] (all-pairs-pass? predicates [a b]))
      ([a b c] (all-pairs-pass? predicates [a b c]))
      ([a b c & more]
       (and (all-pairs-pass? predicates [a b c])
            (if (nthnext predicates 3)
              (all-pairs-pass? predicates more)
              (every? (fn [value] (every? (fn [pred] (pred value)) predicates)) more)))))))

(defn- first-truthy-or-last
  "Like `some`, but when nothing is truthy gives the last result, which may be false."
  [f coll]
  (loop [items (seq coll)]
    (let [result (f (first items))]
      (if-let [more (when-not result (next items))]
        (recur more)
        result))))

(defn some-fn
  "Returns a function that tries the predicates on its arguments, and gives the first truthy result."
  {:arglists '([p] [p1 p2] [p1 p2 p3] [p1 p2 p3 & ps])}
  [p & ps]
  ;; As on the JVM, up to three predicates behave as `or` does, and more as `some` does.
  (let [predicates (cons p ps)
        many? (some? (nthnext predicates 3))
        search (if many? some first-truthy-or-last)
        search-values (fn [values] (search (fn [pred] (first-truthy-or-last pred values)) predicates))]
    (fn
      ([] nil)
      ([a] (search (fn [pred] (pred a)) predicates))
      ([a b] (search-values [a b]))
      ([a b c] (search-values [a b c]))
      ([a b c & more]
       (or (search-values [a b c])
           (if many?
             (some (fn [pred] (some pred more)) predicates)
             (some (fn [value] (some (fn [pred] (pred value)) predicates)) more)))))))

(defn memoize
  "Returns a function that calls f once for each list of arguments, and from then on gives the remembered result."
  [f]
  ;; Single arguments have a table of their own, which saves making and hashing a list.
  (let [by-argument (Slot. {})
        by-arguments (Slot. {})
        call-with-list (fn [arguments]
                         (let [known (get (.-value by-arguments) arguments by-arguments)]
                           (if (identical? known by-arguments)
                             (memo-store by-arguments arguments (apply f arguments))
                             known)))]
    (fn
      ([] (call-with-list nil))
      ([a]
       (let [known (get (.-value by-argument) a by-argument)]
         (if (identical? known by-argument)
           (memo-store by-argument a (f a))
           known)))
      ([a & more] (call-with-list (cons a more))))))

(defn- memo-store [^Slot table key result]
  (set! (.-value table) (assoc (.-value table) key result))
  result)

(defn- bounce [value]
  (if (fn? value)
    (recur (value))
    value))

(defn trampoline
  "Calls f with args, then keeps calling the result, with no arguments, for as long as it is a fn."
  ([f] (bounce (f)))
  ([f & args] (bounce (apply f args))))

(defn comparator
  "Turns pred, which tells whether its first argument comes before its second, into a function giving -1, 0 or 1."
  [pred]
  (fn [a b]
    (cond
      (pred a b) -1
      (pred b a) 1
      :else 0)))

(defn- best-by-key
  "Of leader and the challengers, finds the last one whose key is as good as any before it."
  [k as-good? leader leader-key challengers]
  (if-let [items (seq challengers)]
    (let [item (first items)
          item-key (k item)]
      (if (as-good? item-key leader-key)
        (recur k as-good? item item-key (next items))
        (recur k as-good? leader leader-key (next items))))
    leader))

(defn max-key
  "Returns the argument for which the number (k x) is greatest, and the last of them if there is a tie."
  ([k x] x)
  ([k x y] (if (> (k x) (k y)) x y))
  ([k x y & more]
   (let [x-key (k x)
         y-key (k y)
         x-leads? (> x-key y-key)]
     (best-by-key k (fn [a b] (>= a b)) (if x-leads? x y) (if x-leads? x-key y-key) more))))

(defn min-key
  "Returns the argument for which the number (k x) is least, and the last of them if there is a tie."
  ([k x] x)
  ([k x y] (if (< (k x) (k y)) x y))
  ([k x y & more]
   (let [x-key (k x)
         y-key (k y)
         x-leads? (< x-key y-key)]
     (best-by-key k (fn [a b] (<= a b)) (if x-leads? x y) (if x-leads? x-key y-key) more))))
