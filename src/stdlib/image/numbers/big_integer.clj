(in-ns 'clojure.core)

;; java.math.BigInteger.

(defn- throw-arithmetic ^never [^String message]
  (throw (ArithmeticException. message)))

(defn- big-not ^extern [^extern big]
  (big-subtract (big-from-long -1) big))

(defn- big-odd? ^boolean [^extern big]
  (odd? (big->long big)))

(defn- big-bit ^extern [^long position]
  (if (neg? position)
    (throw-arithmetic "Negative bit address")
    (big-shift-left (big-from-long 1) position)))

(defn- big-significant-bits
  "The binary digits that differ from the sign, as they are counted in two's complement."
  ^String [^extern big]
  (let [bits (if (neg? (big-sign big)) (big-not big) big)]
    (if (big-zero? bits) "" (big->string bits 2))))

(defn- big-bit-length ^long [^extern big]
  (string-length (big-significant-bits big)))

(defn- big-bit-count ^long [^extern big]
  (string-length (.replace (big-significant-bits big) "0" "")))

(defn- big-lowest-set-bit ^long [^extern big]
  (dec (big-bit-length (big-and big (big-negate big)))))

(defn- big-divisor ^extern [^BigInteger n]
  (if (big-zero? (.-js n)) (throw-arithmetic "BigInteger divide by zero") (.-js n)))

(defn- big-modulus ^extern [^BigInteger n]
  (if (pos? (big-sign (.-js n))) (.-js n) (throw-arithmetic "BigInteger: modulus not positive")))

(defn- big-mod ^extern [^extern big ^extern modulus]
  (let [remainder (big-remainder big modulus)]
    (if (neg? (big-sign remainder)) (big-add remainder modulus) remainder)))

(defn- big-mod-inverse ^extern [^extern big ^extern modulus]
  (loop [remainder modulus
         next-remainder (big-mod big modulus)
         factor (big-from-long 0)
         next-factor (big-from-long 1)]
    (cond
      (not (big-zero? next-remainder))
      (let [times (big-quotient remainder next-remainder)]
        (recur next-remainder (big-remainder remainder next-remainder)
               next-factor (big-subtract factor (big-multiply times next-factor))))

      (zero? (big-compare remainder (big-from-long 1))) (big-mod factor modulus)
      :else (throw-arithmetic "BigInteger not invertible."))))

(defn- big-mod-power ^extern [^extern base ^extern exponent ^extern modulus]
  (loop [square (if (neg? (big-sign exponent)) (big-mod-inverse base modulus) base)
         bits (big-abs exponent)
         result (big-from-long 1)]
    (if (big-zero? bits)
      (big-mod result modulus)
      (recur (big-remainder (big-multiply square square) modulus)
             (big-shift-left bits -1)
             (if (big-odd? bits) (big-remainder (big-multiply result square) modulus) result)))))

(defn- big-square-root ^extern [^extern big]
  (cond
    (neg? (big-sign big)) (throw-arithmetic "Negative BigInteger")
    (big-zero? big) big
    :else (loop [guess (big-bit (inc (quot (big-bit-length big) 2)))]
            (let [better (big-shift-left (big-add guess (big-quotient big guess)) -1)]
              (if (neg? (big-compare better guess)) (recur better) guess)))))

(defn- strong-probable-prime?
  "One round of the Miller-Rabin test."
  ^boolean [^extern candidate ^extern base]
  (let [minus-one (big-subtract candidate (big-from-long 1))
        twos (big-lowest-set-bit minus-one)
        start (big-mod-power base (big-shift-left minus-one (- twos)) candidate)]
    (or (zero? (big-compare start (big-from-long 1)))
        (loop [power start
               squarings twos]
          (cond
            (zero? squarings) false
            (zero? (big-compare power minus-one)) true
            :else (recur (big-remainder (big-multiply power power) candidate) (dec squarings)))))))

(defn- big-probable-prime?
  "Tries the bases up to 41, which decide every number below 2^81, and then random ones for larger numbers."
  ^boolean [^extern candidate]
  (let [rounds (if (> (big-bit-length candidate) 81) 80 41)]
    (loop [round 2]
      (let [base (big-from-long (if (<= round 41) round (+ 42 (long (* (Math/random) 1.0E15)))))]
        (cond
          (or (> round rounds) (>= (big-compare base candidate) 0)) (> (big-bit-length candidate) 1)
          (big-zero? (big-remainder candidate base)) false
          (not (strong-probable-prime? candidate base)) false
          :else (recur (inc round)))))))

(defn- big-next-prime ^extern [^extern big]
  (when (neg? (big-sign big))
    (throw-arithmetic (str "start < 0: " (big->string big 10))))
  (loop [candidate (big-add big (big-from-long 1))]
    (if (big-probable-prime? candidate)
      candidate
      (recur (big-add candidate (big-from-long 1))))))

(defn- big-from-bytes
  "Appends the bytes, most significant first, to the bits of start."
  ^extern [^bytes source ^long start]
  (loop [index 0
         big (big-from-long start)]
    (if (< index (alength source))
      (recur (inc index) (big-or (big-shift-left big 8) (big-from-long (bit-and (aget source index) 0xFF))))
      big)))

(defn- big-from-signed-bytes ^extern [^bytes source]
  (if (zero? (alength source))
    (throw-number-format "Zero length BigInteger")
    (big-from-bytes source (if (neg? (aget source 0)) -1 0))))

(defn- big->bytes ^bytes [^extern big]
  (let [size (inc (quot (big-bit-length big) 8))
        result (wasm/array-new bytes size)]
    (dotimes [index size]
      (wasm/array-set result index (big->long (big-shift-left big (* -8 (- size index 1))))))
    result))

(defn- parse-big ^extern [^String text ^long radix]
  (let [start (sign-length text)
        end (string-length text)]
    (cond
      (not (<= 2 radix 36)) (throw-number-format "Radix out of range")
      (== start end) (throw-number-format "Zero length BigInteger")
      :else (loop [index start
                   big (big-from-long 0)]
              (if (< index end)
                (let [digit (digit-at text index radix)]
                  (when (neg? digit)
                    (throw-bad-digits (subs text start) radix))
                  (recur (inc index) (big-add (big-multiply big (big-from-long radix)) (big-from-long digit))))
                (if (starts-negative? text) (big-negate big) big))))))

(defn- random-big ^extern [^long bit-count ^Random random]
  (when (neg? bit-count)
    (throw (IllegalArgumentException. "numBits must be non-negative")))
  (let [source (wasm/array-new bytes (quot (+ bit-count 7) 8))]
    (.nextBytes random source)
    (big-and (big-from-bytes source 0) (big-subtract (big-bit bit-count) (big-from-long 1)))))

(defn- big-exact-value ^long [^extern big ^long bit-count ^String type-name]
  (if (< (big-bit-length big) bit-count)
    (big->long big)
    (throw-arithmetic (str "BigInteger out of " type-name " range"))))

(defn- ^:inline make-big-integer ^BigInteger [^extern big]
  (wasm/new BigInteger big))

(defclass java.math.BigInteger :extends BigWhole :implements [Comparable]
  []
  (hashCode [this] (big-hash-code js))
  (equals [this other] (and (instance? BigInteger other) (zero? (big-compare js (.-js other)))))
  (compareTo [this ^BigInteger other] (big-compare js (.-js other)))
  (toString ^String [this ^long radix] (big->string js (usable-radix radix)))
  (toByteArray [this] (big->bytes js))
  (longValueExact ^long [this] (big-exact-value js 64 "long"))
  (intValueExact ^long [this] (big-exact-value js 32 "int"))
  (signum ^long [this] (big-sign js))
  (negate [this] (make-big-integer (big-negate js)))
  (abs [this] (make-big-integer (big-abs js)))
  (min [this ^BigInteger other] (if (neg? (big-compare js (.-js other))) this other))
  (max [this ^BigInteger other] (if (pos? (big-compare js (.-js other))) this other))
  (add [this ^BigInteger other] (make-big-integer (big-add js (.-js other))))
  (subtract [this ^BigInteger other] (make-big-integer (big-subtract js (.-js other))))
  (multiply [this ^BigInteger other] (make-big-integer (big-multiply js (.-js other))))
  (divide [this other] (make-big-integer (big-quotient js (big-divisor other))))
  (remainder [this other] (make-big-integer (big-remainder js (big-divisor other))))
  (divideAndRemainder [this other] (wasm/array-of objects (.divide this other) (.remainder this other)))
  (mod [this modulus] (make-big-integer (big-mod js (big-modulus modulus))))
  (modInverse [this modulus] (make-big-integer (big-mod-inverse js (big-modulus modulus))))
  (modPow [this ^BigInteger exponent modulus]
    (make-big-integer (big-mod-power js (.-js exponent) (big-modulus modulus))))
  (pow [this ^long exponent]
    (if (neg? exponent)
      (throw-arithmetic "Negative exponent")
      (make-big-integer (big-power js exponent))))
  (sqrt [this] (make-big-integer (big-square-root js)))
  (gcd [this ^BigInteger other] (make-big-integer (big-gcd js (.-js other))))
  (isProbablePrime ^boolean [this ^long certainty] (or (<= certainty 0) (big-probable-prime? (big-abs js))))
  (nextProbablePrime [this] (make-big-integer (big-next-prime js)))
  (and [this ^BigInteger other] (make-big-integer (big-and js (.-js other))))
  (or [this ^BigInteger other] (make-big-integer (big-or js (.-js other))))
  (xor [this ^BigInteger other] (make-big-integer (big-xor js (.-js other))))
  (andNot [this ^BigInteger other] (make-big-integer (big-and js (big-not (.-js other)))))
  (not [this] (make-big-integer (big-not js)))
  (shiftLeft [this ^long places] (make-big-integer (big-shift-left js places)))
  (shiftRight [this ^long places] (make-big-integer (big-shift-left js (- places))))
  (testBit ^boolean [this ^long position] (not (big-zero? (big-and js (big-bit position)))))
  (setBit [this ^long position] (make-big-integer (big-or js (big-bit position))))
  (clearBit [this ^long position] (make-big-integer (big-and js (big-not (big-bit position)))))
  (flipBit [this ^long position] (make-big-integer (big-xor js (big-bit position))))
  (bitLength ^long [this] (big-bit-length js))
  (bitCount ^long [this] (big-bit-count js))
  (getLowestSetBit ^long [this] (big-lowest-set-bit js)))

(defn BigInteger/new
  (^BigInteger [source]
   (make-big-integer (if (instance? bytes source) (big-from-signed-bytes source) (parse-big source 10))))
  (^BigInteger [x y]
   (make-big-integer
    (cond
      (instance? bytes y) (big-multiply (big-from-long (Long/signum x)) (big-from-bytes y 0))
      (instance? Random y) (random-big x y)
      :else (parse-big x y)))))

(defn BigInteger/valueOf ^BigInteger [^long n]
  (make-big-integer (big-from-long n)))

(def BigInteger/ZERO (BigInteger/valueOf 0))
(def BigInteger/ONE (BigInteger/valueOf 1))
(def BigInteger/TWO (BigInteger/valueOf 2))
(def BigInteger/TEN (BigInteger/valueOf 10))
