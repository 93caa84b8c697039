(in-ns 'clojure.core)

;; Bit operations, on 64-bit two's complement.

(defn- throw-not-bits ^never [x]
  (if (nil? x)
    (throw-nil)
    (throw (IllegalArgumentException. (str "bit operation not supported for: class " (class-name-of x))))))

(defn- unbox-bits ^long [x]
  (cond
    (wasm/fixnum? x) (wasm/fixnum-value x)
    (wasm/long-box? x) (wasm/long-box-value x)
    :else (throw-not-bits x)))

(defoverload unbox-bits [^long x] x)
(defoverload unbox-bits [^Byte x] (long x))
(defoverload unbox-bits [^Short x] (long x))

(defn ^:direct ^:inline bit-not
  "Flips every bit of x."
  ^long [x]
  (wasm/i64.xor (unbox-bits x) -1))

(defn ^:direct ^:fold bit-and
  "Keeps the bits that are set in every argument."
  (^long [x y] (wasm/i64.and (unbox-bits x) (unbox-bits y)))
  ([x y & more] (reduce bit-and (bit-and x y) more)))

(defoverload bit-and [x y] (wasm/i64.and (unbox-bits x) (unbox-bits y)))

(defn ^:direct ^:fold bit-or
  "Keeps the bits that are set in any argument."
  (^long [x y] (wasm/i64.or (unbox-bits x) (unbox-bits y)))
  ([x y & more] (reduce bit-or (bit-or x y) more)))

(defoverload bit-or [x y] (wasm/i64.or (unbox-bits x) (unbox-bits y)))

(defn ^:direct ^:fold bit-xor
  "Keeps the bits that are set in an odd number of arguments."
  (^long [x y] (wasm/i64.xor (unbox-bits x) (unbox-bits y)))
  ([x y & more] (reduce bit-xor (bit-xor x y) more)))

(defoverload bit-xor [x y] (wasm/i64.xor (unbox-bits x) (unbox-bits y)))

(defn ^:direct ^:fold bit-and-not
  "Keeps the bits of x that are set in no other argument."
  (^long [x y] (wasm/i64.and (unbox-bits x) (bit-not y)))
  ([x y & more] (reduce bit-and-not (bit-and-not x y) more)))

(defoverload bit-and-not [x y] (wasm/i64.and (unbox-bits x) (bit-not y)))

(defn ^:direct ^:inline bit-shift-left
  "Shifts x left by n places, taken modulo 64."
  ^long [x n]
  (wasm/i64.shl (unbox-bits x) (unbox-bits n)))

(defn ^:direct ^:inline bit-shift-right
  "Shifts x right by n places, taken modulo 64, keeping its sign."
  ^long [x n]
  (wasm/i64.shr_s (unbox-bits x) (unbox-bits n)))

(defn ^:direct ^:inline unsigned-bit-shift-right
  "Shifts x right by n places, taken modulo 64, filling with zeros."
  ^long [x n]
  (wasm/i64.shr_u (unbox-bits x) (unbox-bits n)))

(defn ^:inline bit-set
  "Returns x with bit n set."
  ^long [x n]
  (bit-or (unbox-bits x) (bit-shift-left 1 n)))

(defn ^:inline bit-clear
  "Returns x with bit n cleared."
  ^long [x n]
  (bit-and-not (unbox-bits x) (bit-shift-left 1 n)))

(defn ^:inline bit-flip
  "Returns x with bit n flipped."
  ^long [x n]
  (bit-xor (unbox-bits x) (bit-shift-left 1 n)))

(defn ^:inline bit-test
  "True if bit n of x is set."
  ^boolean [x n]
  (wasm/i64.ne (bit-and (unbox-bits x) (bit-shift-left 1 n)) 0))
