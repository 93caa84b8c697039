(in-ns 'clojure.core)

;; The static methods of Long, Integer, Short and Byte, other than their parsers.

(defn- usable-radix ^long [^long radix]
  (if (<= 2 radix 36) radix 10))

(defn- unsigned->string ^String [^long n ^long radix]
  (big->string (big-from-unsigned n) (usable-radix radix)))

(defn Long/toString
  (^String [^long n] (long->string n))
  (^String [^long n ^long radix] (big->string (big-from-long n) (usable-radix radix))))

(defn Long/toUnsignedString
  (^String [^long n] (unsigned->string n 10))
  (^String [^long n ^long radix] (unsigned->string n radix)))

(defn Long/toBinaryString ^String [^long n] (unsigned->string n 2))
(defn Long/toOctalString ^String [^long n] (unsigned->string n 8))
(defn Long/toHexString ^String [^long n] (unsigned->string n 16))

(defn Long/hashCode ^long [^long n] (wasm/i32.xor n (wasm/i64.shr_u n 32)))
(defn Long/compare ^long [^long x ^long y] (compare-longs x y))
(defn Long/signum ^long [^long n] (compare-longs n 0))
(defn Long/max ^long [^long x ^long y] (max x y))
(defn Long/min ^long [^long x ^long y] (min x y))
(defn Long/sum ^long [^long x ^long y] (wasm/i64.add x y))

(defn Long/compareUnsigned ^long [^long x ^long y]
  (compare-longs (bit-flip x 63) (bit-flip y 63)))

(defn Long/divideUnsigned ^long [^long x ^long y] (wasm/i64.div_u x (java-divisor y)))
(defn Long/remainderUnsigned ^long [^long x ^long y] (wasm/i64.rem_u x (java-divisor y)))

(defn ^:inline Long/bitCount ^long [^long n] (wasm/i64.popcnt n))
(defn ^:inline Long/numberOfLeadingZeros ^long [^long n] (wasm/i64.clz n))
(defn ^:inline Long/numberOfTrailingZeros ^long [^long n] (wasm/i64.ctz n))
(defn ^:inline Long/rotateLeft ^long [^long n ^long places] (wasm/i64.rotl n places))
(defn ^:inline Long/rotateRight ^long [^long n ^long places] (wasm/i64.rotr n places))

(defn Long/lowestOneBit ^long [^long n]
  (bit-and n (wasm/i64.sub 0 n)))

(defn Long/highestOneBit ^long [^long n]
  (bit-and n (bit-shift-left 1 (- 63 (wasm/i64.clz n)))))

(defn- reverse-bit-groups ^long [^long n ^long width]
  (let [mask (dec (bit-shift-left 1 width))]
    (loop [shift 0
           reversed 0]
      (if (< shift 64)
        (recur (+ shift width) (bit-or (bit-shift-left reversed width) (bit-and (bit-shift-right n shift) mask)))
        reversed))))

(defn Long/reverse ^long [^long n] (reverse-bit-groups n 1))
(defn Long/reverseBytes ^long [^long n] (reverse-bit-groups n 8))

(defn Integer/toUnsignedLong ^long [n] (bit-and (int n) 0xFFFFFFFF))

(defn Integer/toString
  (^String [n] (Long/toString (int n)))
  (^String [n ^long radix] (Long/toString (int n) radix)))

(defn Integer/toUnsignedString
  (^String [n] (unsigned->string (Integer/toUnsignedLong n) 10))
  (^String [n ^long radix] (unsigned->string (Integer/toUnsignedLong n) radix)))

(defn Integer/toBinaryString ^String [n] (Integer/toUnsignedString n 2))
(defn Integer/toOctalString ^String [n] (Integer/toUnsignedString n 8))
(defn Integer/toHexString ^String [n] (Integer/toUnsignedString n 16))

(defn ^:inline Integer/hashCode ^long [n] (int n))
(defn ^:inline Integer/compare ^long [x y] (compare-longs (int x) (int y)))
(defn ^:inline Integer/signum ^long [n] (compare-longs (int n) 0))
(defn ^:inline Integer/max ^long [x y] (max (int x) (int y)))
(defn ^:inline Integer/min ^long [x y] (min (int x) (int y)))
(defn ^:inline Integer/sum ^long [x y] (wasm/i32.add (int x) (int y)))

(defn Integer/compareUnsigned ^long [x y]
  (compare-longs (Integer/toUnsignedLong x) (Integer/toUnsignedLong y)))

(defn Integer/divideUnsigned ^long [x y] (wasm/i32.div_u (int x) (java-divisor (int y))))
(defn Integer/remainderUnsigned ^long [x y] (wasm/i32.rem_u (int x) (java-divisor (int y))))

(defn ^:inline Integer/bitCount ^long [n] (wasm/i32.popcnt (int n)))
(defn ^:inline Integer/numberOfLeadingZeros ^long [n] (wasm/i32.clz (int n)))
(defn ^:inline Integer/numberOfTrailingZeros ^long [n] (wasm/i32.ctz (int n)))
(defn ^:inline Integer/rotateLeft ^long [n ^long places] (wasm/i32.rotl (int n) places))
(defn ^:inline Integer/rotateRight ^long [n ^long places] (wasm/i32.rotr (int n) places))

(defn Integer/lowestOneBit ^long [n] (wasm/i64.extend32_s (Long/lowestOneBit (int n))))
(defn Integer/highestOneBit ^long [n] (wasm/i64.extend32_s (Long/highestOneBit (Integer/toUnsignedLong n))))
(defn Integer/reverse ^long [n] (bit-shift-right (Long/reverse (int n)) 32))
(defn Integer/reverseBytes ^long [n] (bit-shift-right (Long/reverseBytes (int n)) 32))

(defn Short/toString ^String [n] (long->string (short n)))
(defn Short/compare ^long [^long x ^long y] (- x y))
(defn Short/toUnsignedInt ^long [^long n] (bit-and n 0xFFFF))
(defn Short/toUnsignedLong ^long [^long n] (bit-and n 0xFFFF))

(defn Byte/toString ^String [n] (long->string (byte n)))
(defn Byte/compare ^long [^long x ^long y] (- x y))
(defn Byte/toUnsignedInt ^long [^long n] (bit-and n 0xFF))
(defn Byte/toUnsignedLong ^long [^long n] (bit-and n 0xFF))
