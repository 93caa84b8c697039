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

(defn- invoke-drop [arguments ^long n]
  (if (== n 0) arguments (recur (next arguments) (dec n))))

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

(defn- apply-few
  "Calls f with the n items of the seq, which are at most five."
  [f arguments ^long n]
  (let [a (first arguments)
        after-a (next arguments)
        b (first after-a)
        after-b (next after-a)]
    (case n
      0 (f)
      1 (f a)
      2 (f a b)
      3 (f a b (first after-b))
      4 (f a b (first after-b) (first (next after-b)))
      (f a b (first after-b) (first (next after-b)) (first (next (next after-b)))))))

(defn- apply-function [f arguments]
  (let [required (wasm/fn-required f)
        ;; The arguments of a variadic function may be endless, and are realized no further than on the JVM.
        n (invoke-count-up-to arguments (if (>= required 0) (inc required) 21))]
    (cond
      (and (>= required 0) (> n required))
      (wasm/fn-spread f (invoke-take arguments required) -1 (invoke-drop arguments required))

      (<= n 5) (apply-few f arguments n)
      :else (call-with-array f (invoke-take arguments n)))))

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
  (applyTo [this arguments]
    (let [n (invoke-count-up-to arguments 21)]
      (if (<= n 5) (apply-few this arguments n) (.throwArity this n)))))

(defn AFn/applyToHelper [f arguments]
  (let [n (invoke-count-up-to arguments 21)]
    (if (<= n 5) (apply-few f arguments n) (throw-arity n (class-name-of f)))))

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
