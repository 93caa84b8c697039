(in-ns 'clojure.core)

;; Addition, subtraction and multiplication. Two fixnums cannot overflow a long, so their path has no check.

(defn- require-number [x]
  (cond
    (nil? x) nil
    (instance? Number x) x
    :else (throw (ClassCastException. (str "Cannot cast " (class-name-of x) " to java.lang.Number")))))

(defn- ^:inline fixed-value ^long [x]
  (if (wasm/fixnum? x) (wasm/fixnum-value x) (wasm/long-box-value x)))

(defn- add-numbers [x y]
  (cond
    (and (wasm/fixnum? x) (wasm/fixnum? y))
    (wasm/i64.add (wasm/fixnum-value x) (wasm/fixnum-value y))

    (and (wasm/double-box? x) (wasm/double-box? y))
    (wasm/f64.add (wasm/double-box-value x) (wasm/double-box-value y))

    (and (fixed-integer? x) (fixed-integer? y))
    (wasm/add-exact (fixed-value x) (fixed-value y))

    :else (add-slowly x y)))

(defn- add-long [x ^long y]
  (cond
    (wasm/fixnum? x) (wasm/add-exact (wasm/fixnum-value x) y)
    (wasm/long-box? x) (wasm/add-exact (wasm/long-box-value x) y)
    (wasm/double-box? x) (wasm/f64.add (wasm/double-box-value x) (double y))
    :else (add-slowly x y)))

(defn ^:direct ^:fold +
  "Adds the numbers; with none, returns 0. Throws if a long overflows: see +'."
  ([] 0)
  ([x] (require-number x))
  ([x y] (add-numbers x y))
  ([x y & more] (reduce + (add-numbers x y) more)))

(defoverload + [^long x ^long y] (wasm/add-exact x y))
(defoverload + [^double x y] (wasm/f64.add x (double y)))
(defoverload + [x ^double y] (wasm/f64.add (double x) y))
(defoverload + [x ^long y] (add-long x y))
(defoverload + [^long x y] (add-long y x))

(defn- subtract-numbers [x y]
  (cond
    (and (wasm/fixnum? x) (wasm/fixnum? y))
    (wasm/i64.sub (wasm/fixnum-value x) (wasm/fixnum-value y))

    (and (wasm/double-box? x) (wasm/double-box? y))
    (wasm/f64.sub (wasm/double-box-value x) (wasm/double-box-value y))

    (and (fixed-integer? x) (fixed-integer? y))
    (wasm/subtract-exact (fixed-value x) (fixed-value y))

    :else (subtract-slowly x y)))

(defn- subtract-long [x ^long y]
  (cond
    (wasm/fixnum? x) (wasm/subtract-exact (wasm/fixnum-value x) y)
    (wasm/long-box? x) (wasm/subtract-exact (wasm/long-box-value x) y)
    (wasm/double-box? x) (wasm/f64.sub (wasm/double-box-value x) (double y))
    :else (subtract-slowly x y)))

(defn ^:direct ^:fold -
  "Subtracts the other numbers from x, or negates x if there are none. Throws if a long overflows: see -'."
  ([x] (negate-number x))
  ([x y] (subtract-numbers x y))
  ([x y & more] (reduce - (subtract-numbers x y) more)))

(defoverload - [^long x] (wasm/subtract-exact 0 x))
(defoverload - [^double x] (wasm/f64.neg x))
(defoverload - [^long x ^long y] (wasm/subtract-exact x y))
(defoverload - [^double x y] (wasm/f64.sub x (double y)))
(defoverload - [x ^double y] (wasm/f64.sub (double x) y))
(defoverload - [x ^long y] (subtract-long x y))

(defn- multiply-numbers [x y]
  (cond
    (and (wasm/fixnum? x) (wasm/fixnum? y))
    (wasm/i64.mul (wasm/fixnum-value x) (wasm/fixnum-value y))

    (and (wasm/double-box? x) (wasm/double-box? y))
    (wasm/f64.mul (wasm/double-box-value x) (wasm/double-box-value y))

    (and (fixed-integer? x) (fixed-integer? y))
    (wasm/multiply-exact (fixed-value x) (fixed-value y))

    :else (multiply-slowly x y)))

(defn- multiply-long [x ^long y]
  (cond
    (wasm/fixnum? x) (wasm/multiply-exact (wasm/fixnum-value x) y)
    (wasm/long-box? x) (wasm/multiply-exact (wasm/long-box-value x) y)
    (wasm/double-box? x) (wasm/f64.mul (wasm/double-box-value x) (double y))
    :else (multiply-slowly x y)))

(defn ^:direct ^:fold *
  "Multiplies the numbers; with none, returns 1. Throws if a long overflows: see *'."
  ([] 1)
  ([x] (require-number x))
  ([x y] (multiply-numbers x y))
  ([x y & more] (reduce * (multiply-numbers x y) more)))

(defoverload * [^long x ^long y] (wasm/multiply-exact x y))
(defoverload * [^double x y] (wasm/f64.mul x (double y)))
(defoverload * [x ^double y] (wasm/f64.mul (double x) y))
(defoverload * [x ^long y] (multiply-long x y))
(defoverload * [^long x y] (multiply-long y x))

(defn ^:direct inc
  "Returns x plus one. Throws if a long overflows: see inc'."
  [x]
  (if (wasm/fixnum? x)
    (wasm/i64.add (wasm/fixnum-value x) 1)
    (add-long x 1)))

(defoverload inc [^long x] (wasm/add-exact x 1))
(defoverload inc [^double x] (wasm/f64.add x 1.0))

(defn ^:direct dec
  "Returns x minus one. Throws if a long overflows: see dec'."
  [x]
  (if (wasm/fixnum? x)
    (wasm/i64.sub (wasm/fixnum-value x) 1)
    (subtract-long x 1)))

(defoverload dec [^long x] (wasm/subtract-exact x 1))
(defoverload dec [^double x] (wasm/f64.sub x 1.0))

(defn- ^:inline long-abs ^long [^long x]
  (if (wasm/i64.lt_s x 0) (wasm/i64.sub 0 x) x))

(defn ^:direct abs
  "Returns the magnitude of a. Long/MIN_VALUE, which has no positive counterpart, is returned as it is."
  [a]
  (cond
    (wasm/double-box? a) (wasm/f64.abs (wasm/double-box-value a))
    (instance? BigInteger a) (abs (bigint a))
    (instance? ExactNumber a) (if (neg? (.exactSign a)) (.exactNegate a) a)
    :else (long-abs (number-long-value a))))

(defoverload abs [^long a] (long-abs a))
(defoverload abs [^double a] (wasm/f64.abs a))
