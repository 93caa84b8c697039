(in-ns 'clojure.core)

;; Calling values. runtime-wat/calls.wat lays functions out; this is what happens when a call finds no entry there.

(defn- invoke-take
  "The first n items of the seq, in an array."
  ^objects [arguments ^long n]
  (let [taken (wasm/array-new objects n)]
    (loop [i 0
           remaining arguments]
      (if (< i n)
        (do (wasm/array-set taken i (first remaining))
            (recur (inc i) (when (< (inc i) n) (next remaining))))
        taken))))

(defn- invoke-count-up-to ^long [arguments ^long limit]
  (loop [n 0
         remaining arguments]
    (if (or (wasm/nil? remaining) (== n limit))
      n
      (recur (inc n) (next remaining)))))

(defn- fn-name ^String [f]
  (wasm/new String (wasm/fn-js-name f)))

(defn- ^:inline fn-has-arity? ^boolean [f ^long n]
  (and (<= n 20) (== 1 (wasm/i64.and (wasm/i64.shr_u (wasm/fn-arities f) n) 1))))

(defn- call-with-array
  "Calls f with more arguments than an entry takes."
  [f ^objects arguments]
  (let [n (wasm/array-length arguments)]
    (cond
      (not (instance? AFunction f)) (.applyTo ^IFn f (array-seq-from arguments 0))
      (fn-has-arity? f n) (wasm/fn-spread f arguments n nil)
      :else (call-variadic f arguments))))

(defn- call-variadic
  "Calls a function that has no fixed arity for this many arguments."
  [f ^objects arguments]
  (let [n (wasm/array-length arguments)
        required (wasm/fn-required f)]
    (if (and (>= required 0) (>= n required))
      (wasm/fn-spread f arguments -1 (array-seq-from arguments required))
      (do (blame f "arity")
          (throw-arity n (fn-name f))))))

(defn- call-other
  ([f]
   (if (instance? AFunction f) (call-variadic f (wasm/array-of objects)) (.invoke ^IFn f)))
  ([f a]
   (if (instance? AFunction f) (call-variadic f (wasm/array-of objects a)) (.invoke ^IFn f a)))
  ([f a b]
   (if (instance? AFunction f) (call-variadic f (wasm/array-of objects a b)) (.invoke ^IFn f a b)))
  ([f a b c]
   (if (instance? AFunction f) (call-variadic f (wasm/array-of objects a b c)) (.invoke ^IFn f a b c)))
  ([f a b c d]
   (if (instance? AFunction f) (call-variadic f (wasm/array-of objects a b c d)) (.invoke ^IFn f a b c d)))
  ([f a b c d e]
   (if (instance? AFunction f) (call-variadic f (wasm/array-of objects a b c d e)) (.invoke ^IFn f a b c d e))))

(defn- apply-fixed
  "Calls f with the items of a seq, or gives them to `many` if there are more than five."
  [f arguments many]
  (if (nil? arguments)
    (f)
    (let [a (first arguments)]
      (if-some [from-b (next arguments)]
        (let [b (first from-b)]
          (if-some [from-c (next from-b)]
            (apply-three-or-more f arguments a b from-c many)
            (f a b)))
        (f a)))))

(defn- apply-three-or-more [f arguments a b from-c many]
  (let [c (first from-c)]
    (if-some [from-d (next from-c)]
      (if-some [from-e (next from-d)]
        (if (nil? (next from-e))
          (f a b c (first from-d) (first from-e))
          (many f arguments (invoke-count-up-to arguments 21)))
        (f a b c (first from-d)))
      (f a b c))))

(defn- apply-many [f arguments ^long n]
  (call-with-array f (invoke-take arguments n)))

(defn- apply-variadic
  "The arguments may be endless, and are realized no further than on the JVM."
  [f arguments ^long required]
  (let [taken (wasm/array-new objects required)]
    (loop [i 0
           remaining arguments]
      (cond
        (nil? remaining) (apply-fixed f arguments apply-many)
        (< i required) (do (wasm/array-set taken i (first remaining))
                           (recur (inc i) (next remaining)))
        :else (do (next remaining)
                  (wasm/fn-spread f taken -1 remaining))))))

(defn- apply-function [f arguments]
  (let [required (wasm/fn-required f)]
    (if (neg? required)
      (apply-fixed f arguments apply-many)
      (apply-variadic f arguments required))))

(defn- apply-seq [f arguments]
  (if (instance? AFunction f)
    (apply-function f arguments)
    (.applyTo ^IFn f arguments)))

(defn- apply-spread [arguments]
  (if-let [more (next arguments)]
    (cons (first arguments) (apply-spread more))
    (seq (first arguments))))

(defn apply
  "Calls f with the given arguments, the last of which is a collection of further ones."
  ([f args] (apply-seq f (seq args)))
  ([f x args] (apply-seq f (cons x args)))
  ([f x y args] (apply-seq f (cons x (cons y args))))
  ([f x y z args] (apply-seq f (cons x (cons y (cons z args)))))
  ([f a b c d & args] (apply-seq f (cons a (cons b (cons c (cons d (apply-spread args))))))))

(defclass ^:abstract clojure.lang.AFn :implements [IFn] []
  (throwArity [this ^long count]
    (blame this "arity")
    (throw-arity count (class-name-of this)))
  (call [this] (this))
  (run [this]
    (this)
    nil)
  (invoke [this] (.throwArity this 0))
  (invoke [this a] (.throwArity this 1))
  (invoke [this a b] (.throwArity this 2))
  (invoke [this a b c] (.throwArity this 3))
  (invoke [this a b c d] (.throwArity this 4))
  (invoke [this a b c d e] (.throwArity this 5))
  (applyTo [this arguments] (apply-fixed this arguments (fn [f _ n] (.throwArity ^AFn f n)))))

(defn AFn/applyToHelper [f arguments]
  (apply-fixed f arguments (fn [f _ n] (throw-arity n (class-name-of f)))))

(defclass clojure.lang.AFunction :extends AFn :implements [Fn IObj Comparator Serializable] :layout Fn []
  (invoke [this] (this))
  (invoke [this a] (this a))
  (invoke [this a b] (this a b))
  (invoke [this a b c] (this a b c))
  (invoke [this a b c d] (this a b c d))
  (invoke [this a b c d e] (this a b c d e))
  (applyTo [this arguments] (apply-function this arguments))
  (compare [this a b] (compare-with this a b))
  (meta [this] nil)
  (withMeta [this new-meta] (if new-meta (wasm/new FnWithMeta this new-meta) this)))

(defclass clove.lang.FnWithMeta :extends AFn :implements [Fn IObj Comparator] [f metadata]
  (invoke [this] (f))
  (invoke [this a] (f a))
  (invoke [this a b] (f a b))
  (invoke [this a b c] (f a b c))
  (invoke [this a b c d] (f a b c d))
  (invoke [this a b c d e] (f a b c d e))
  (applyTo [this arguments] (apply-function f arguments))
  (compare [this a b] (compare-with f a b))
  (meta [this] metadata)
  (withMeta [this new-meta] (wasm/new FnWithMeta f new-meta)))

(defn fn?
  "Is x a function, rather than some other thing that can be called?"
  ^boolean [x]
  (instance? Fn x))

(defn ifn?
  "Can x be called? Keywords, maps and sets can, as well as functions."
  ^boolean [x]
  (instance? IFn x))

(defhost host-call-guarded "guard/call" [Fn0] Object)

(defn- call-guarded
  "Calls f so that a stack overflow in it can be caught. No `finally` runs on the way out, so bindings are put back."
  [f]
  (let [saved (save-bindings)
        task current-task]
    (try
      (if (and (instance? Task task) (can-park?))
        (call-on-new-stack task f)
        (host-call-guarded f))
      (catch StackOverflowError overflow
        (restore-bindings saved)
        (throw overflow)))))

(defn- thunk-of [value]
  (fn [] value))
