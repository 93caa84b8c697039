(in-ns 'clojure.core)

;; Tasks never run at the same time, so these are plain cells. Only an update's function can let another task in.

(defclass ^:abstract clove.lang.AtomicNumber :extends Number
  [^:mutable ^long value]
  (wrapped ^long [this ^long n] n)
  (boxed [this ^long n] n)
  (updated [this f ^long old] (if (fn? f) (f old) (.applyAsLong f old)))
  (longValue [this] value)
  (doubleValue [this] (double value))
  (toString [this] (long->string value))
  (get [this] (.boxed this value))
  (set [this n]
    (set! value (.wrapped this (long n)))
    nil)
  (lazySet [this n] (.set this n))
  (getAndSet [this n]
    (let [old (.get this)]
      (.set this n)
      old))
  (compareAndSet ^boolean [this expected n]
    (let [matches? (== value (long expected))]
      (when matches? (.set this n))
      matches?))
  (getAndAdd [this delta] (.getAndSet this (unchecked-add value (long delta))))
  (addAndGet [this delta]
    (.set this (unchecked-add value (long delta)))
    (.get this))
  (getAndIncrement [this] (.getAndAdd this 1))
  (getAndDecrement [this] (.getAndAdd this -1))
  (incrementAndGet [this] (.addAndGet this 1))
  (decrementAndGet [this] (.addAndGet this -1))
  (getAndUpdate [this f]
    (let [old value]
      (if (.compareAndSet this old (.updated this f old)) (.boxed this old) (recur f))))
  (updateAndGet [this f]
    (.getAndUpdate this f)
    (.get this)))

(defclass java.util.concurrent.atomic.AtomicLong :extends AtomicNumber [])

(defn AtomicLong/new
  ([] (wasm/new AtomicLong))
  ([n] (wasm/new AtomicLong (long n))))

(defclass java.util.concurrent.atomic.AtomicInteger :extends AtomicNumber []
  (wrapped [this n] (wasm/i64.extend32_s n))
  (boxed [this n] (int n))
  (updated [this f old] (if (fn? f) (f old) (.applyAsInt f old))))

(defn AtomicInteger/new
  ([] (wasm/new AtomicInteger))
  ([n] (wasm/new AtomicInteger (int n))))

(defclass ^:open java.util.concurrent.atomic.AtomicReference :implements [Serializable]
  [^:mutable value]
  (toString [this] (Objects/toString value))
  (get [this] value)
  (set [this x]
    (set! value x)
    nil)
  (lazySet [this x] (.set this x))
  (getAndSet [this x]
    (let [old value]
      (set! value x)
      old))
  (compareAndSet ^boolean [this expected x]
    (let [matches? (identical? value expected)]
      (when matches? (set! value x))
      matches?))
  (getAndUpdate [this f]
    (let [old value]
      (if (.compareAndSet this old (if (fn? f) (f old) (.apply f old))) old (recur f))))
  (updateAndGet [this f]
    (.getAndUpdate this f)
    value))

(defn AtomicReference/new
  ([] (wasm/new AtomicReference))
  ([x] (wasm/new AtomicReference x)))

(defclass java.util.concurrent.atomic.AtomicBoolean :implements [Serializable]
  [^:mutable ^boolean value]
  (toString [this] (if value "true" "false"))
  (get ^boolean [this] value)
  (set [this ^boolean x]
    (set! value x)
    nil)
  (lazySet [this x] (.set this x))
  (getAndSet ^boolean [this ^boolean x]
    (let [old value]
      (set! value x)
      old))
  (compareAndSet ^boolean [this ^boolean expected ^boolean x]
    (let [matches? (if value expected (not expected))]
      (when matches? (set! value x))
      matches?)))

(defn AtomicBoolean/new
  ([] (wasm/new AtomicBoolean))
  ([x] (wasm/new AtomicBoolean x)))
