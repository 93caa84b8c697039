(in-ns 'clojure.core)

;; The classes of boxed doubles and floats.

(defhost double->string "number/doubleToString" [double] String)
(defhost float->string "number/floatToString" [double] String)

(defclass java.lang.Double :extends Number :implements [Comparable]
  :layout DoubleBox [^double value]
  (longValue [this] (wasm/i64.trunc_sat_f64_s value))
  (doubleValue [this] value)
  (isNaN ^boolean [this] (NaN? value))
  (isInfinite ^boolean [this] (infinite? value))
  (toString [this] (double->string value))
  (hashCode [this] (Double/hashCode value))
  (equals [this other] (and (instance? Double other) (zero? (Double/compare value (.-value other)))))
  (compareTo [this ^Double other] (Double/compare value (.-value other))))

(def Double/MAX_VALUE 1.7976931348623157E308)
(def Double/MIN_VALUE 4.9E-324)
(def Double/MIN_NORMAL 2.2250738585072014E-308)
(def Double/POSITIVE_INFINITY ##Inf)
(def Double/NEGATIVE_INFINITY ##-Inf)
(def Double/NaN ##NaN)
(def Double/MAX_EXPONENT 1023)
(def Double/MIN_EXPONENT -1022)
(def Double/SIZE 64)
(def Double/BYTES 8)

(defn Double/valueOf ^double [x]
  (if (instance? String x) (Double/parseDouble x) (double x)))

(defn Double/new ^double [x] (Double/valueOf x))
(defn Double/toString ^String [^double x] (double->string x))
(defn ^:inline Double/isNaN ^boolean [^double x] (NaN? x))
(defn ^:inline Double/isInfinite ^boolean [^double x] (infinite? x))
(defn ^:inline Double/isFinite ^boolean [^double x] (wasm/f64.lt (wasm/f64.abs x) ##Inf))
(defn Double/max ^double [^double x ^double y] (wasm/f64.max x y))
(defn Double/min ^double [^double x ^double y] (wasm/f64.min x y))
(defn Double/sum ^double [^double x ^double y] (+ x y))
(defn ^:inline Double/longBitsToDouble ^double [^long bits] (wasm/f64.reinterpret_i64 bits))
(defn ^:inline Double/doubleToRawLongBits ^long [^double x] (wasm/i64.reinterpret_f64 x))

(defn Double/doubleToLongBits ^long [^double x]
  (if (NaN? x) 0x7FF8000000000000 (wasm/i64.reinterpret_f64 x)))

(defn Double/toHexString ^String [^double x]
  (if (Double/isFinite x)
    (let [bits (Double/doubleToRawLongBits x)
          ;; A leading 1 keeps the fraction's zeros in front.
          digits (Long/toHexString (bit-or (bit-and bits 0xFFFFFFFFFFFFF) 0x10000000000000))]
      (str (if (neg? bits) "-0x" "0x")
           (if (< (Math/abs x) Double/MIN_NORMAL) "0." "1.")
           (.replaceFirst ^String (subs digits 1) "(?<=.)0+$" "")
           "p"
           (if (zero? x) 0 (max (Math/getExponent x) -1022))))
    (double->string x)))

(defn Double/hashCode ^long [^double x]
  (Long/hashCode (Double/doubleToLongBits x)))

(defn Double/compare
  "A total order: -0.0 is below 0.0, and NaN is above all else."
  ^long [^double x ^double y]
  (cond
    (< x y) -1
    (> x y) 1
    :else (compare-longs (Double/doubleToLongBits x) (Double/doubleToLongBits y))))

(defclass java.lang.Float :extends Number :implements [Comparable]
  :layout DoubleBox [^double value]
  (longValue [this] (wasm/i64.trunc_sat_f64_s value))
  (doubleValue [this] value)
  (isNaN ^boolean [this] (NaN? value))
  (isInfinite ^boolean [this] (infinite? value))
  (toString [this] (float->string value))
  (hashCode [this] (Float/hashCode value))
  (equals [this other] (and (instance? Float other) (zero? (Double/compare value (.-value other)))))
  (compareTo [this ^Float other] (Double/compare value (.-value other))))

(def Float/MAX_VALUE (wasm/new Float 3.4028234663852886E38))
(def Float/MIN_VALUE (wasm/new Float 1.401298464324817E-45))
(def Float/MIN_NORMAL (wasm/new Float 1.1754943508222875E-38))
(def Float/POSITIVE_INFINITY (wasm/new Float ##Inf))
(def Float/NEGATIVE_INFINITY (wasm/new Float ##-Inf))
(def Float/NaN (wasm/new Float ##NaN))
(def Float/MAX_EXPONENT 127)
(def Float/MIN_EXPONENT -126)
(def Float/SIZE 32)
(def Float/BYTES 4)

(defn Float/valueOf ^float [x] (unchecked-float (Double/valueOf x)))
(defn Float/new ^float [x] (Float/valueOf x))
(defn Float/toString ^String [^double x] (float->string (unchecked-float x)))
(defn Float/isNaN ^boolean [^double x] (NaN? x))
(defn Float/isInfinite ^boolean [^double x] (infinite? x))
(defn Float/isFinite ^boolean [^double x] (Double/isFinite x))
(defn Float/max ^float [^double x ^double y] (unchecked-float (wasm/f64.max x y)))
(defn Float/min ^float [^double x ^double y] (unchecked-float (wasm/f64.min x y)))
(defn Float/compare ^long [^double x ^double y] (Double/compare (unchecked-float x) (unchecked-float y)))
(defn Float/intBitsToFloat ^float [bits] (wasm/f32.reinterpret_i32 (int bits)))
(defn Float/floatToRawIntBits ^long [^double x] (wasm/i32.reinterpret_f32 x))

(defn Float/floatToIntBits ^long [^double x]
  (if (NaN? x) 0x7FC00000 (wasm/i32.reinterpret_f32 x)))

(defn Float/hashCode ^long [^double x] (Float/floatToIntBits x))
