(in-ns 'clojure.core)

;; Integers of any size. A "big" is a bare JavaScript BigInt, which BigInt and BigInteger wrap.

(defhost big-from-long "bigint/identity" [long] extern)
(defhost big->long "bigint/identity" [extern] long)
(defhost big-from-string "bigint/fromText" [String] extern)
(defhost big->string "bigint/toText" [extern i32] String)
(defhost big->double "bigint/toDouble" [extern] double)
(defhost big-fits-long? "bigint/fitsLong" [extern] boolean)
(defhost big-add "bigint/add" [extern extern] extern)
(defhost big-subtract "bigint/subtract" [extern extern] extern)
(defhost big-multiply "bigint/multiply" [extern extern] extern)
(defhost big-quotient "bigint/quotient" [extern extern] extern)
(defhost big-remainder "bigint/remainder" [extern extern] extern)
(defhost big-negate "bigint/negate" [extern] extern)
(defhost big-abs "bigint/abs" [extern] extern)
(defhost big-power "bigint/power" [extern long] extern)
(defhost big-gcd "bigint/gcd" [extern extern] extern)
(defhost big-compare "bigint/compare" [extern extern] i32)
(defhost big-sign "bigint/sign" [extern] i32)
(defhost big-hash-code "bigint/hashCode" [extern] i32)
(defhost big-and "bigint/and" [extern extern] extern)
(defhost big-or "bigint/or" [extern extern] extern)
(defhost big-xor "bigint/xor" [extern extern] extern)
(defhost big-shift-left "bigint/shiftLeft" [extern long] extern)

(defn- big-zero? ^boolean [^extern big]
  (zero? (big-sign big)))

(defn- big-from-unsigned ^extern [^long n]
  (if (neg? n)
    (big-add (big-from-long n) (big-shift-left (big-from-long 1) 64))
    (big-from-long n)))

(defn- big->long-checked ^long [^extern big]
  (if (big-fits-long? big)
    (big->long big)
    (throw-out-of-range "long" (big->string big 10))))

(defn- integer->big ^extern [x]
  (if (instance? BigWhole x)
    (.-js x)
    (big-from-long (long x))))

(defclass ^:abstract clove.lang.BigWhole :extends Number :implements [ExactNumber]
  [^extern js]
  (longValue [this] (big->long js))
  (doubleValue [this] (big->double js))
  (toString [this] (big->string js 10))
  (exactRank [this] big-integer-rank)
  (exactHash [this] (if (big-fits-long? js) (murmur-long (big->long js)) (big-hash-code js)))
  (exactSign [this] (big-sign js))
  (exactNegate [this] (BigInt. (big-negate js)))
  (exactAdd [this x y] (BigInt. (big-add (integer->big x) (integer->big y))))
  (exactSubtract [this x y] (BigInt. (big-subtract (integer->big x) (integer->big y))))
  (exactMultiply [this x y] (BigInt. (big-multiply (integer->big x) (integer->big y))))
  (exactDivide [this x y] (lowest-terms (integer->big x) (integer->big y)))
  (exactQuotient [this x y] (BigInt. (big-quotient (integer->big x) (integer->big y))))
  (exactRemainder [this x y] (BigInt. (big-remainder (integer->big x) (integer->big y))))
  (exactCompare [this x y] (big-compare (integer->big x) (integer->big y))))

(defclass clojure.lang.BigInt :extends BigWhole :implements [IHashEq]
  []
  (hasheq [this] (.exactHash this))
  (hashCode [this] (if (big-fits-long? js) (Long/hashCode (big->long js)) (big-hash-code js)))
  (equals [this other] (and (instance? BigInt other) (zero? (big-compare js (.-js other)))))
  (toBigInteger [this] (wasm/new BigInteger js))
  (toBigDecimal [this] (make-decimal js 0))
  (bitLength ^long [this] (big-bit-length js)))

(def BigInt/ZERO (BigInt/fromLong 0))
(def BigInt/ONE (BigInt/fromLong 1))

(defn BigInt/fromLong [^long n] (BigInt. (big-from-long n)))
(defn BigInt/valueOf [^long n] (BigInt/fromLong n))
(defn BigInt/fromBigInteger [^BigInteger n] (BigInt. (.-js n)))

(defn- bigint-literal [^String digits]
  (BigInt. (big-from-string digits)))

(defn- double->big
  "The whole part of the decimal that x prints as."
  ^extern [^double x]
  (let [^String text (double->string x)
        point (.indexOf text ".")
        marker (.indexOf text "E")]
    (cond
      (not (Double/isFinite x)) (throw-bad-decimal-character text (sign-length text))
      (< (abs x) 1.0E7) (big-from-long (long x))
      :else (big-scale (big-from-string (str (subs text 0 point) (subs text (inc point) marker)))
                       (- (Long/parseLong (subs text (inc marker))) (- marker point 1))))))

(defn- big-scale
  "big times ten to the exponent, rounded towards zero."
  ^extern [^extern big ^long exponent]
  (cond
    (zero? exponent) big
    (pos? exponent) (big-multiply big (big-power-of-ten exponent))
    :else (big-quotient big (big-power-of-ten (- exponent)))))

(defn- big-power-of-ten ^extern [^long exponent]
  (big-power (big-from-long 10) exponent))

(defn- value->big ^extern [x]
  (cond
    (instance? BigWhole x) (.-js x)
    (instance? Ratio x) (ratio-truncate x)
    (instance? BigDecimal x) (decimal-truncate x)
    (wasm/double-box? x) (double->big (wasm/double-box-value x))
    (instance? Number x) (big-from-long (number-long-value x))
    (instance? bytes x) (big-from-signed-bytes x)
    (instance? String x) (parse-big x 10)
    (nil? x) (throw-nil)
    :else (throw (IllegalArgumentException. "No matching ctor found for class java.math.BigInteger"))))

(defn bigint
  "Converts a number or a string of digits to a BigInt, dropping any fraction."
  [x]
  (BigInt. (value->big x)))

(defoverload bigint [^long x] (BigInt/fromLong x))

(defn biginteger
  "Converts a number or a string of digits to a BigInteger, dropping any fraction."
  ^BigInteger [x]
  (wasm/new BigInteger (value->big x)))

(defoverload biginteger [^long x] (BigInteger/valueOf x))
