(in-ns 'clojure.core)

;; Arithmetic that does not throw on overflow: the unchecked functions wrap around, the primed ones promote to BigInt.

(defn- ^:inline fixed-integers? ^boolean [x y]
  (and (fixed-integer? x) (fixed-integer? y)))

(defn ^:direct unchecked-add
  "Adds x and y. Longs wrap around on overflow."
  [x y]
  (if (fixed-integers? x y)
    (wasm/i64.add (long x) (long y))
    (+ x y)))

(defoverload unchecked-add [^long x ^long y] (wasm/i64.add x y))
(defoverload unchecked-add [^double x y] (+ x y))
(defoverload unchecked-add [x ^double y] (+ x y))

(defn ^:direct unchecked-subtract
  "Subtracts y from x. Longs wrap around on overflow."
  [x y]
  (if (fixed-integers? x y)
    (wasm/i64.sub (long x) (long y))
    (- x y)))

(defoverload unchecked-subtract [^long x ^long y] (wasm/i64.sub x y))
(defoverload unchecked-subtract [^double x y] (- x y))
(defoverload unchecked-subtract [x ^double y] (- x y))

(defn ^:direct unchecked-multiply
  "Multiplies x and y. Longs wrap around on overflow."
  [x y]
  (if (fixed-integers? x y)
    (wasm/i64.mul (long x) (long y))
    (* x y)))

(defoverload unchecked-multiply [^long x ^long y] (wasm/i64.mul x y))
(defoverload unchecked-multiply [^double x y] (* x y))
(defoverload unchecked-multiply [x ^double y] (* x y))

(defn ^:direct unchecked-inc
  "Returns x plus one. A long wraps around on overflow."
  [x]
  (if (fixed-integer? x)
    (wasm/i64.add (long x) 1)
    (inc x)))

(defoverload unchecked-inc [^long x] (wasm/i64.add x 1))
(defoverload unchecked-inc [^double x] (inc x))

(defn ^:direct unchecked-dec
  "Returns x minus one. A long wraps around on overflow."
  [x]
  (if (fixed-integer? x)
    (wasm/i64.sub (long x) 1)
    (dec x)))

(defoverload unchecked-dec [^long x] (wasm/i64.sub x 1))
(defoverload unchecked-dec [^double x] (dec x))

(defn ^:direct unchecked-negate
  "Negates x. A long wraps around on overflow."
  [x]
  (if (fixed-integer? x)
    (wasm/i64.sub 0 (long x))
    (- x)))

(defoverload unchecked-negate [^long x] (wasm/i64.sub 0 x))
(defoverload unchecked-negate [^double x] (- x))

(defn ^:direct ^:inline unchecked-add-int
  "Adds two ints, wrapping around at 32 bits."
  ^long [x y]
  (wasm/i32.add (int x) (int y)))

(defn ^:direct ^:inline unchecked-subtract-int
  "Subtracts the int y from the int x, wrapping around at 32 bits."
  ^long [x y]
  (wasm/i32.sub (int x) (int y)))

(defn ^:direct ^:inline unchecked-multiply-int
  "Multiplies two ints, wrapping around at 32 bits."
  ^long [x y]
  (wasm/i32.mul (int x) (int y)))

(defn ^:direct ^:inline unchecked-inc-int
  "Adds one to an int, wrapping around at 32 bits."
  ^long [x]
  (wasm/i32.add (int x) 1))

(defn ^:direct ^:inline unchecked-dec-int
  "Subtracts one from an int, wrapping around at 32 bits."
  ^long [x]
  (wasm/i32.sub (int x) 1))

(defn ^:direct ^:inline unchecked-negate-int
  "Negates an int, wrapping around at 32 bits."
  ^long [x]
  (wasm/i32.sub 0 (int x)))

(defn ^:direct ^:inline unchecked-divide-int
  "Divides two ints towards zero, wrapping around at 32 bits."
  ^long [x y]
  (wasm/i64.extend32_s (wasm/i64.div_s (int x) (java-divisor (int y)))))

(defn ^:direct ^:inline unchecked-remainder-int
  "Returns what is left after dividing two ints towards zero."
  ^long [x y]
  (wasm/i64.rem_s (int x) (java-divisor (int y))))

(defn- add-promoting [^long x ^long y]
  (let [sum (wasm/i64.add x y)]
    (if (neg? (bit-and (bit-xor x sum) (bit-xor y sum)))
      (BigInt. (big-add (big-from-long x) (big-from-long y)))
      sum)))

(defn- subtract-promoting [^long x ^long y]
  (let [difference (wasm/i64.sub x y)]
    ;; The JVM promotes whenever y cannot be negated, even if the difference would fit.
    (if (or (== y Long/MIN_VALUE) (neg? (bit-and (bit-xor x y) (bit-xor x difference))))
      (BigInt. (big-subtract (big-from-long x) (big-from-long y)))
      difference)))

(defn- multiply-promoting [^long x ^long y]
  (let [product (wasm/i64.mul x y)
        estimate (* (double x) (double y))]
    ;; A product that wrapped is at least 2^64 from the true one, and the estimate is far closer than that.
    (if (< (abs (- estimate (double product))) 1.0E18)
      product
      (BigInt. (big-multiply (big-from-long x) (big-from-long y))))))

(defn ^:direct ^:fold +'
  "Like +, but gives a BigInt where a long would overflow."
  ([] 0)
  ([x] (require-number x))
  ([x y] (if (fixed-integers? x y) (add-promoting x y) (+ x y)))
  ([x y & more] (reduce +' (+' x y) more)))

(defoverload +' [^long x ^long y] (add-promoting x y))
(defoverload +' [^double x y] (+ x y))
(defoverload +' [x ^double y] (+ x y))

(defn ^:direct ^:fold -'
  "Like -, but gives a BigInt where a long would overflow."
  ([x] (if (fixed-integer? x) (subtract-promoting 0 x) (- x)))
  ([x y] (if (fixed-integers? x y) (subtract-promoting x y) (- x y)))
  ([x y & more] (reduce -' (-' x y) more)))

(defoverload -' [^long x ^long y] (subtract-promoting x y))
(defoverload -' [^double x y] (- x y))
(defoverload -' [x ^double y] (- x y))

(defn ^:direct ^:fold *'
  "Like *, but gives a BigInt where a long would overflow."
  ([] 1)
  ([x] (require-number x))
  ([x y] (if (fixed-integers? x y) (multiply-promoting x y) (* x y)))
  ([x y & more] (reduce *' (*' x y) more)))

(defoverload *' [^long x ^long y] (multiply-promoting x y))
(defoverload *' [^double x y] (* x y))
(defoverload *' [x ^double y] (* x y))

(defn ^:direct ^:inline inc'
  "Like inc, but gives a BigInt where a long would overflow."
  [x]
  (+' x 1))

(defn ^:direct ^:inline dec'
  "Like dec, but gives a BigInt where a long would overflow."
  [x]
  (-' x 1))
