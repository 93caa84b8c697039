(in-ns 'clojure.core)

;; Ratios: two bigs in lowest terms, of which the bottom one is greater than one.

(defhost big-ratio->double "bigint/ratioToDouble" [extern extern] double)

(defn- lowest-terms
  "The Ratio or BigInt top/bottom, where bottom is not zero."
  [^extern top ^extern bottom]
  (let [magnitude (big-gcd top bottom)
        divisor (if (neg? (big-sign bottom)) (big-negate magnitude) magnitude)]
    (if (zero? (big-compare divisor bottom))
      (BigInt. (big-quotient top divisor))
      (wasm/new Ratio (big-quotient top divisor) (big-quotient bottom divisor)))))

(defn- rational-top ^extern [x]
  (if (instance? Ratio x) (.-top x) (integer->big x)))

(defn- rational-bottom ^extern [x]
  (if (instance? Ratio x) (.-bottom x) (big-from-long 1)))

(defn- cross-product
  "The numerator of x when it is put over the product of both denominators."
  ^extern [x y]
  (big-multiply (rational-top x) (rational-bottom y)))

(defn- over-both-bottoms [^extern top x y]
  (lowest-terms top (big-multiply (rational-bottom x) (rational-bottom y))))

(defn- ratio-truncate ^extern [^Ratio ratio]
  (big-quotient (.-top ratio) (.-bottom ratio)))

(defclass clojure.lang.Ratio :extends Number :implements [ExactNumber Comparable]
  [^extern top ^extern bottom]
  (numerator [this] (make-big-integer top))
  (denominator [this] (make-big-integer bottom))
  (longValue [this] (big->long (ratio-truncate this)))
  (intValue [this] (wasm/i32.trunc_sat_f64_s (big-ratio->double top bottom)))
  (doubleValue [this] (big-ratio->double top bottom))
  (bigIntegerValue [this] (make-big-integer (ratio-truncate this)))
  (decimalValue [this] (.decimalValue this nil))
  (decimalValue [this context] (decimal-divide (make-decimal top 0) (make-decimal bottom 0) context))
  (toString [this] (str (big->string top 10) "/" (big->string bottom 10)))
  (hashCode [this] (.exactHash this))
  (equals [this other] (and (instance? Ratio other) (zero? (.exactCompare this this other))))
  (compareTo [this other] (number-compare this other))
  (exactRank [this] ratio-rank)
  (exactHash [this] (bit-xor (big-hash-code top) (big-hash-code bottom)))
  (exactSign [this] (big-sign top))
  (exactNegate [this] (wasm/new Ratio (big-negate top) bottom))
  (exactAdd [this x y] (over-both-bottoms (big-add (cross-product x y) (cross-product y x)) x y))
  (exactSubtract [this x y] (over-both-bottoms (big-subtract (cross-product x y) (cross-product y x)) x y))
  (exactMultiply [this x y] (over-both-bottoms (big-multiply (rational-top x) (rational-top y)) x y))
  (exactDivide [this x y] (lowest-terms (cross-product x y) (cross-product y x)))
  (exactQuotient [this x y] (BigInt. (big-quotient (cross-product x y) (cross-product y x))))
  (exactRemainder [this x y] (over-both-bottoms (big-remainder (cross-product x y) (cross-product y x)) x y))
  (exactCompare [this x y] (big-compare (cross-product x y) (cross-product y x))))

(defn Ratio/new [^BigInteger top ^BigInteger bottom]
  (wasm/new Ratio (.-js top) (big-divisor bottom)))

(defn- ratio-literal [^String text]
  (let [slash (.indexOf text "/")]
    (lowest-terms (big-from-string (subs text 0 slash)) (big-from-string (subs text (inc slash))))))

(defn numerator
  "Returns the top of the ratio r, as a BigInteger."
  ^BigInteger [^Ratio r]
  (make-big-integer (.-top r)))

(defn denominator
  "Returns the bottom of the ratio r, as a BigInteger."
  ^BigInteger [^Ratio r]
  (make-big-integer (.-bottom r)))

(defn- decimal->rational [^BigDecimal decimal]
  (if (pos? (.-scale decimal))
    (lowest-terms (.-unscaled decimal) (big-power-of-ten (.-scale decimal)))
    (BigInt. (decimal-truncate decimal))))

(defn rationalize
  "Returns the ratio or integer that has the value num prints as."
  [num]
  (cond
    (wasm/double-box? num) (decimal->rational (BigDecimal/valueOf num))
    (instance? BigDecimal num) (decimal->rational num)
    :else (clojure.core/num num)))
