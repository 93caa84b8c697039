(in-ns 'clojure.core)

;; Division. The long forms are inlined so that their checks fold away for a constant divisor.

(defn- throw-java-divide-by-zero ^never []
  (throw (ArithmeticException. "/ by zero")))

(defn- ^:inline java-divisor ^long [^long y]
  (if (wasm/i64.eqz y) (throw-java-divide-by-zero) y))

(defn- ^:inline long-quotient ^long [^long x ^long y]
  (cond
    (wasm/i64.eqz y) (throw-divide-by-zero)
    ;; Wasm traps on Long/MIN_VALUE over -1, where the JVM wraps.
    (wasm/i64.eq y -1) (wasm/i64.sub 0 x)
    :else (wasm/i64.div_s x y)))

(defn- ^:inline long-remainder ^long [^long x ^long y]
  (if (wasm/i64.eqz y)
    (throw-divide-by-zero)
    (wasm/i64.rem_s x y)))

(defn- ^:inline long-modulus ^long [^long x ^long y]
  (let [remainder (long-remainder x y)]
    (if (if (wasm/i64.gt_s y 0) (wasm/i64.lt_s remainder 0) (wasm/i64.gt_s remainder 0))
      (wasm/i64.add remainder y)
      remainder)))

(defn- double-quotient ^double [^double x ^double y]
  (let [quotient (wasm/f64.div x y)]
    (cond
      (wasm/f64.eq y 0.0) (throw-divide-by-zero)
      ;; Adding zero turns -0.0 into 0.0.
      (Double/isFinite quotient) (wasm/f64.add (wasm/f64.trunc quotient) 0.0)
      :else (throw (NumberFormatException. "Infinite or NaN")))))

(defn- ^:inline dividend
  "The JVM finds a zero divisor before it looks at what is divided."
  ^double [num ^double div]
  (if (zero? div) (throw-divide-by-zero) (double num)))

(defn- double-remainder ^double [^double x ^double y]
  (wasm/f64.sub x (wasm/f64.mul (double-quotient x y) y)))

(defn- double-modulus ^double [^double x ^double y]
  (let [remainder (double-remainder x y)]
    (if (or (zero? remainder) (if (pos? x) (pos? y) (not (pos? y))))
      remainder
      (wasm/f64.add remainder y))))

(defn- divide-longs [^long x ^long y]
  (if (wasm/i64.eqz (long-remainder x y))
    (long-quotient x y)
    (lowest-terms (big-from-long x) (big-from-long y))))

(defn- divide-doubles-checked ^double [^double x ^double y]
  (if (and (wasm/f64.eq y 0.0) (wasm/f64.eq x x))
    (throw-divide-by-zero)
    (wasm/f64.div x y)))

(defn- divide-boxed
  "Division as the JVM does it when neither operand is a primitive double: a zero divisor always throws."
  [x y]
  (if (and (wasm/double-box? x) (wasm/double-box? y))
    (divide-doubles-checked (wasm/double-box-value x) (wasm/double-box-value y))
    (divide-slowly x y)))

(defoverload divide-boxed [^long x ^long y] (divide-longs x y))
(defoverload divide-boxed [^double x y] (divide-doubles-checked x (double y)))
(defoverload divide-boxed [x ^double y] (divide-doubles-checked (double x) y))

(defn ^:direct ^:fold /
  "Divides x by the other numbers, or returns 1/x if there are none. Integers that do not divide evenly give a ratio."
  ([x] (divide-boxed 1 x))
  ([x y] (divide-boxed x y))
  ([x y & more] (reduce / (divide-boxed x y) more)))

;; As on the JVM, and unlike the function, a primitive double operand gives an infinity or NaN for a zero divisor.
(defoverload / [^long x ^long y] (divide-longs x y))
(defoverload / [^double x y] (wasm/f64.div x (double y)))
(defoverload / [x ^double y] (wasm/f64.div (double x) y))
(defoverload / [^double x] (divide-doubles-checked 1.0 x))

(defn ^:direct quot
  "Divides num by div, rounding towards zero."
  [num div]
  (if (and (wasm/fixnum? num) (wasm/fixnum? div))
    (long-quotient (wasm/fixnum-value num) (wasm/fixnum-value div))
    (quotient-slowly num div)))

(defoverload quot [^long num ^long div] (long-quotient num div))
(defoverload quot [^double num div] (double-quotient num (double div)))
(defoverload quot [num ^double div] (double-quotient (dividend num div) div))
(defoverload quot [num ^long div]
  (if (wasm/fixnum? num)
    (long-quotient (wasm/fixnum-value num) div)
    (quotient-slowly num div)))

(defn ^:direct rem
  "Returns what is left after (quot num div). It has the sign of num."
  [num div]
  (if (and (wasm/fixnum? num) (wasm/fixnum? div))
    (long-remainder (wasm/fixnum-value num) (wasm/fixnum-value div))
    (remainder-slowly num div)))

(defoverload rem [^long num ^long div] (long-remainder num div))
(defoverload rem [^double num div] (double-remainder num (double div)))
(defoverload rem [num ^double div] (double-remainder (dividend num div) div))
(defoverload rem [num ^long div]
  (if (wasm/fixnum? num)
    (long-remainder (wasm/fixnum-value num) div)
    (remainder-slowly num div)))

(defn- modulus-slowly [num div]
  (let [remainder (remainder-slowly num div)]
    (if (or (zero? remainder) (if (pos? num) (pos? div) (not (pos? div))))
      remainder
      (add-slowly remainder div))))

(defn mod
  "Returns what is left after dividing num by div and rounding down. It has the sign of div."
  [num div]
  (if (fixed-integers? num div)
    (long-modulus (long num) (long div))
    (modulus-slowly num div)))

(defoverload mod [^long num ^long div] (long-modulus num div))
(defoverload mod [^double num div] (double-modulus num (double div)))
(defoverload mod [num ^double div] (double-modulus (dividend num div) div))
(defoverload mod [num ^long div]
  (if (fixed-integer? num)
    (long-modulus (long num) div)
    (modulus-slowly num div)))
