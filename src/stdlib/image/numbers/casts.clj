(in-ns 'clojure.core)

;; Conversions between the primitive types.

(defn- throw-out-of-range ^never [^String type-name ^String value]
  (throw (IllegalArgumentException. (str "Value out of range for " type-name ": " value))))

(defn- double->long ^long [^double x]
  (if (wasm/f64.gt (wasm/f64.abs x) 9.223372036854775807E18)
    (throw-out-of-range "long" (double->string x))
    (wasm/i64.trunc_sat_f64_s x)))

(defn- to-long-slowly ^long [x]
  (cond
    (wasm/long-box? x) (wasm/long-box-value x)
    (wasm/double-box? x) (double->long (wasm/double-box-value x))
    (instance? BigWhole x) (big->long-checked (.-js x))
    (instance? Ratio x) (big->long-checked (ratio-truncate x))
    (instance? Character x) (wasm/char-code (.-value x))
    :else (double->long (to-double x))))

(defn- to-long ^long [x]
  (if (wasm/fixnum? x)
    (wasm/fixnum-value x)
    (to-long-slowly x)))

(defn- to-double-slowly ^double [x]
  (cond
    (wasm/long-box? x) (wasm/f64.convert_i64_s (wasm/long-box-value x))
    (instance? Number x) (.doubleValue x)
    :else (throw-cast x "java.lang.Number")))

(defn- to-double ^double [x]
  (cond
    (wasm/double-box? x) (wasm/double-box-value x)
    (wasm/fixnum? x) (wasm/f64.convert_i32_s (wasm/fixnum-value x))
    :else (to-double-slowly x)))

(defn- number-long-value
  "Java's longValue: never out of range."
  ^long [x]
  (cond
    (wasm/fixnum? x) (wasm/fixnum-value x)
    (instance? Number x) (.longValue x)
    :else (throw-cast x "java.lang.Number")))

(defn- number-int-value
  "Java's intValue: never out of range."
  ^long [x]
  (if (wasm/double-box? x)
    (wasm/i32.trunc_sat_f64_s (wasm/double-box-value x))
    (wasm/i64.extend32_s (number-long-value x))))

(defoverload number-int-value [^long x] (wasm/i64.extend32_s x))
(defoverload number-int-value [^double x] (wasm/i32.trunc_sat_f64_s x))

(defn ^:direct ^:inline long
  "Converts a number or character to a long, dropping any fraction. Throws if it is out of range."
  ^long [x]
  (to-long x))

(defoverload long [^long x] x)
(defoverload long [^double x] (double->long x))
(defoverload long [^char x] (wasm/char-code x))
;; With these, a byte or short that is read from an array and used at once is never really boxed.
(defoverload long [^Byte x] (wasm/long-box-value x))
(defoverload long [^Short x] (wasm/long-box-value x))

(defn ^:direct ^:inline double
  "Converts a number to a double."
  ^double [x]
  (to-double x))

(defoverload double [^double x] x)
(defoverload double [^long x] (wasm/f64.convert_i64_s x))

(defn- throw-int-overflow ^never []
  (throw (ArithmeticException. "integer overflow")))

(defn- ^:inline long->int ^int [^long x]
  (if (wasm/i64.eq x (wasm/i64.extend32_s x)) x (throw-int-overflow)))

(defn- double->int ^int [^double x]
  (if (or (wasm/f64.lt x -2147483648.0) (wasm/f64.gt x 2147483647.0))
    (throw-out-of-range "int" (double->string x))
    (wasm/i32.trunc_sat_f64_s x)))

(defn ^:direct int
  "Converts a number or character to an int, dropping any fraction. Throws if it is out of range."
  ^int [x]
  (long->int (to-long x)))

(defoverload int [^long x] (long->int x))
(defoverload int [^double x] (double->int x))
(defoverload int [x] (long->int (long x)))

(defn- ^:inline narrow-integer ^long [x ^long limit ^String type-name]
  (let [n (long x)]
    (if (and (>= n (- limit)) (< n limit))
      n
      (throw-out-of-range type-name (str x)))))

(defn ^:direct ^:inline short
  "Converts a number or character to a short, dropping any fraction. Throws if it is out of range."
  [x]
  (wasm/new Short (narrow-integer x 32768 "short")))

(defn ^:direct ^:inline byte
  "Converts a number or character to a byte, dropping any fraction. Throws if it is out of range."
  [x]
  (wasm/new Byte (narrow-integer x 128 "byte")))

(defn- double->float ^float [^double x]
  (if (wasm/f64.gt (wasm/f64.abs x) 3.4028234663852886E38)
    (throw-out-of-range "float" (double->string x))
    (wasm/f32.demote_f64 x)))

(defn ^:direct float
  "Converts a number to a float. Throws if it is out of range."
  ^float [x]
  (if (instance? Float x)
    (wasm/double-box-value x)
    (double->float (to-double x))))

(defoverload float [^long x] (double->float (double x)))
(defoverload float [^double x] (double->float x))

(defn ^:direct num
  "Returns x, which must be a number or nil."
  [x]
  (if (or (nil? x) (instance? Number x))
    x
    (throw-cast x "java.lang.Number")))

(defn ^:direct unchecked-long
  "Converts a number to a long without checking its range."
  ^long [x]
  (number-long-value x))

(defoverload unchecked-long [^long x] x)
(defoverload unchecked-long [^double x] (wasm/i64.trunc_sat_f64_s x))

(defn ^:direct unchecked-int
  "Converts a number or character to an int without checking its range."
  ^int [x]
  (if (instance? Character x)
    (wasm/char-code (.-value x))
    (number-int-value x)))

(defn- ^:inline as-int ^int [^long x] x)

(defoverload unchecked-int [^long x] (as-int (wasm/i64.extend32_s x)))
(defoverload unchecked-int [^char x] (as-int (wasm/char-code x)))
(defoverload unchecked-int [^double x] (as-int (wasm/i32.trunc_sat_f64_s x)))

(defn ^:direct ^:inline unchecked-short
  "Converts a number to a short without checking its range."
  [x]
  (wasm/new Short (wasm/i64.extend16_s (unchecked-int x))))

(defn ^:direct ^:inline unchecked-byte
  "Converts a number to a byte without checking its range."
  [x]
  (wasm/new Byte (wasm/i64.extend8_s (unchecked-int x))))

(defn ^:direct ^:inline unchecked-char
  "Converts a number or character to a character without checking its range."
  ^char [x]
  (wasm/code-char (wasm/i64.and (if (instance? Character x) (long x) (unchecked-long x)) 0xFFFF)))

(defoverload unchecked-char [^double x] (wasm/code-char (wasm/i64.and (unchecked-int x) 0xFFFF)))

(defn ^:direct ^:inline unchecked-float
  "Converts a number to a float without checking its range."
  ^float [x]
  (wasm/f32.demote_f64 (double x)))

(defn ^:direct ^:inline unchecked-double
  "Converts a number to a double."
  ^double [x]
  (double x))
