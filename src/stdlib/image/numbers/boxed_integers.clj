(in-ns 'clojure.core)

;; Number, and the classes of boxed longs, ints, shorts and bytes.

(defclass ^:abstract java.lang.Number :implements [Serializable]
  []
  (longValue ^long [this] (throw-abstract-method this "longValue"))
  (doubleValue ^double [this] (throw-abstract-method this "doubleValue"))
  (intValue ^long [this] (number-int-value this))
  (shortValue ^long [this] (wasm/i64.extend16_s (number-int-value this)))
  (byteValue ^long [this] (wasm/i64.extend8_s (number-int-value this)))
  (floatValue ^float [this] (wasm/f32.demote_f64 (to-double this))))

(defhost long->string "number/integerToString" [long] String)

(defclass java.lang.Long :extends Number :implements [Comparable]
  :layout LongBox [^long value]
  (longValue [this] (long this))
  (doubleValue [this] (double (long this)))
  (toString [this] (long->string (long this)))
  (hashCode [this] (Long/hashCode (long this)))
  (equals [this other] (and (instance? Long other) (== (long this) (long other))))
  (compareTo [this other]
    (if (instance? Long other)
      (compare-longs (long this) (long other))
      (throw-cast other "java.lang.Long"))))

(def Long/MIN_VALUE -9223372036854775808)
(def Long/MAX_VALUE 9223372036854775807)
(def Long/SIZE 64)
(def Long/BYTES 8)

(defn Long/valueOf
  ([x] (long (if (or (nil? x) (instance? String x)) (Long/parseLong x) x)))
  ([text radix] (long (Long/parseLong text radix))))

(defn Long/new [x] (Long/valueOf x))

(defclass java.lang.Integer :extends Number :implements [Comparable]
  :layout LongBox [^long value]
  (longValue [this] (long this))
  (doubleValue [this] (double (long this)))
  (toString [this] (long->string (long this)))
  (hashCode [this] (long this))
  (equals [this other] (and (instance? Integer other) (== (long this) (long other))))
  (compareTo [this other]
    (if (instance? Integer other)
      (compare-longs (long this) (long other))
      (throw-cast other "java.lang.Integer"))))

(def Integer/MIN_VALUE -2147483648)
(def Integer/MAX_VALUE 2147483647)
(def Integer/SIZE 32)
(def Integer/BYTES 4)

(defn Integer/valueOf
  ([x] (int (if (or (nil? x) (instance? String x)) (Integer/parseInt x) x)))
  ([text radix] (int (Integer/parseInt text radix))))

(defn Integer/new [x] (Integer/valueOf x))

(defclass java.lang.Short :extends Number :implements [Comparable]
  :layout LongBox [^long value]
  (longValue [this] (long this))
  (doubleValue [this] (double (long this)))
  (toString [this] (long->string (long this)))
  (hashCode [this] (long this))
  (equals [this other] (and (instance? Short other) (== (long this) (long other))))
  (compareTo [this other]
    (if (instance? Short other)
      (- (long this) (long other))
      (throw-cast other "java.lang.Short"))))

(def Short/MIN_VALUE -32768)
(def Short/MAX_VALUE 32767)
(def Short/SIZE 16)
(def Short/BYTES 2)

(defn Short/valueOf
  ([x] (short (if (or (nil? x) (instance? String x)) (Short/parseShort x) x)))
  ([text radix] (short (Short/parseShort text radix))))

(defn Short/new [x] (Short/valueOf x))

(defclass java.lang.Byte :extends Number :implements [Comparable]
  :layout LongBox [^long value]
  (longValue [this] (long this))
  (doubleValue [this] (double (long this)))
  (toString [this] (long->string (long this)))
  (hashCode [this] (long this))
  (equals [this other] (and (instance? Byte other) (== (long this) (long other))))
  (compareTo [this other]
    (if (instance? Byte other)
      (- (long this) (long other))
      (throw-cast other "java.lang.Byte"))))

(def Byte/MIN_VALUE -128)
(def Byte/MAX_VALUE 127)
(def Byte/SIZE 8)
(def Byte/BYTES 1)

(defn Byte/valueOf
  ([x] (byte (if (or (nil? x) (instance? String x)) (Byte/parseByte x) x)))
  ([text radix] (byte (Byte/parseByte text radix))))

(defn Byte/new [x] (Byte/valueOf x))
