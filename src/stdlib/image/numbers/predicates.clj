(in-ns 'clojure.core)

;; What kind of number a value is.

(defn- ^:inline fixed-integer? ^boolean [x]
  (or (wasm/fixnum? x) (wasm/long-box? x)))

(defoverload fixed-integer? [^long x] true)

(defn ^:inline number?
  "True if x is a number of any type."
  ^boolean [x]
  (instance? Number x))

(defn integer?
  "True if n is an integer of any size."
  ^boolean [n]
  (or (fixed-integer? n) (instance? BigWhole n)))

(defn int?
  "True if x is a long, int, short or byte."
  ^boolean [x]
  (fixed-integer? x))

(defn pos-int?
  "True if x satisfies int? and is greater than zero."
  ^boolean [x]
  (and (fixed-integer? x) (pos? (long x))))

(defn neg-int?
  "True if x satisfies int? and is less than zero."
  ^boolean [x]
  (and (fixed-integer? x) (neg? (long x))))

(defn nat-int?
  "True if x satisfies int? and is not negative."
  ^boolean [x]
  (and (fixed-integer? x) (>= (long x) 0)))

(defn double?
  "True if x is a double."
  ^boolean [x]
  (instance? Double x))

(defn float?
  "True if n is a double or a float."
  ^boolean [n]
  (wasm/double-box? n))

(defn ratio?
  "True if n is a ratio."
  ^boolean [n]
  (instance? Ratio n))

(defn decimal?
  "True if n is a BigDecimal."
  ^boolean [n]
  (instance? BigDecimal n))

(defn rational?
  "True if n is an integer, a ratio or a BigDecimal."
  ^boolean [n]
  (or (fixed-integer? n) (instance? ExactNumber n)))

(defn ^:direct ^:inline NaN?
  "True if the number is NaN."
  ^boolean [^double num]
  (wasm/f64.ne num num))

(defn ^:direct ^:inline infinite?
  "True if the number is positive or negative infinity."
  ^boolean [^double num]
  (wasm/f64.eq (wasm/f64.abs num) ##Inf))

(defn- integer-low-bits ^long [n]
  (cond
    (wasm/long-box? n) (wasm/long-box-value n)
    (instance? BigWhole n) (big->long (.-js n))
    :else (throw (IllegalArgumentException. (str "Argument must be an integer: " n)))))

(defn even?
  "True if the integer n is even. Throws for any other kind of value."
  ^boolean [n]
  (wasm/i64.eqz (wasm/i64.and (if (wasm/fixnum? n) (wasm/fixnum-value n) (integer-low-bits n)) 1)))

(defoverload even? [^long n] (wasm/i64.eqz (wasm/i64.and n 1)))

(defn odd?
  "True if the integer n is odd. Throws for any other kind of value."
  ^boolean [n]
  (not (even? n)))

(defoverload odd? [^long n] (wasm/i64.ne (wasm/i64.and n 1) 0))
