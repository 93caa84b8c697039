(in-ns 'clojure.core)

;; Random numbers. A seeded java.util.Random gives the JVM's sequence, whose generator is part of Java's specification.

(defn rand
  "Returns a random double, at least 0 and less than n, which defaults to 1."
  (^double [] (Math/random))
  (^double [n] (* (Math/random) n)))

(defn rand-int
  "Returns a random integer, at least 0 and less than n."
  ^long [n]
  (int (rand n)))

(def ^:private random-multiplier 0x5DEECE66D)
(def ^:private random-state-mask 0xFFFFFFFFFFFF)

(defn- random-advance
  "Advances the generator, and returns up to 32 bits as an int."
  ^long [^Random random ^long bit-count]
  (let [state (bit-and (wasm/i64.add (wasm/i64.mul (.-state random) random-multiplier) 11) random-state-mask)]
    (set! (.-state random) state)
    (wasm/i64.extend32_s (unsigned-bit-shift-right state (- 48 bit-count)))))

(defn- check-random-bound [^boolean positive?]
  (when-not positive?
    (throw (IllegalArgumentException. "bound must be positive"))))

(defn- check-random-range [^boolean ordered?]
  (when-not ordered?
    (throw (IllegalArgumentException. "bound must be greater than origin"))))

(defn- random-int-below ^long [^Random random ^long bound]
  (check-random-bound (pos? bound))
  (if (== (Long/bitCount bound) 1)
    (bit-shift-right (* bound (.nextBits random 31)) 31)
    (loop []
      (let [draw (.nextBits random 31)
            result (rem draw bound)]
        ;; The last, incomplete run of values would favour small results.
        (if (> (+ (- draw result) (dec bound)) Integer/MAX_VALUE) (recur) result)))))

(defn- random-word ^long [^Random random ^long width]
  (if (== width 32) (.nextInt random) (.nextLong random)))

(defn- random-between
  "An integer from origin up to bound, made from draws of 32 or 64 bits."
  ^long [^Random random ^long origin ^long bound ^long width]
  (check-random-range (< origin bound))
  (let [size (wasm/i64.sub bound origin)
        largest (unsigned-bit-shift-right -1 (- 65 width))]
    (loop []
      (let [word (random-word random width)
            draw (bit-and (unsigned-bit-shift-right word 1) largest)]
        (cond
          (== (Long/bitCount size) 1) (wasm/i64.add origin (bit-and word (wasm/i64.sub size 1)))
          (wasm/i64.gt_u size largest) (if (and (<= origin word) (< word bound)) word (recur))
          (> (- draw (rem draw size)) (- largest (dec size))) (recur)
          :else (+ origin (rem draw size)))))))

(defclass ^:open java.util.Random :implements [Serializable]
  [^:mutable ^long state ^:mutable spare-gaussian]
  (setSeed [this ^long seed]
    (set! state (bit-and (bit-xor seed random-multiplier) random-state-mask))
    (set! spare-gaussian nil)
    nil)
  (nextBits ^long [this ^long bit-count] (random-advance this bit-count))
  (nextBoolean ^boolean [this] (== (.nextBits this 1) 1))
  (nextInt ^long [this] (.nextBits this 32))
  (nextInt ^long [this ^long bound] (random-int-below this (int bound)))
  (nextInt ^long [this ^long origin ^long bound] (random-between this (int origin) (int bound) 32))
  (nextLong ^long [this] (wasm/i64.add (bit-shift-left (.nextBits this 32) 32) (.nextBits this 32)))
  (nextLong ^long [this ^long bound]
    (check-random-bound (pos? bound))
    (random-between this 0 bound 64))
  (nextLong ^long [this ^long origin ^long bound] (random-between this origin bound 64))
  (nextFloat ^float [this] (/ (.nextBits this 24) 16777216.0))
  (nextDouble ^double [this]
    (/ (+ (bit-shift-left (.nextBits this 26) 27) (.nextBits this 27)) 9007199254740992.0))
  (nextDouble ^double [this ^double bound] (.nextDouble this 0.0 bound))
  (nextDouble ^double [this ^double origin ^double bound]
    (check-random-range (< origin bound))
    (min (+ origin (* (.nextDouble this) (- bound origin))) (Math/nextDown bound)))
  (nextGaussian ^double [this]
    (if-some [spare spare-gaussian]
      (do (set! spare-gaussian nil) spare)
      (loop []
        (let [x (- (* 2.0 (.nextDouble this)) 1.0)
              y (- (* 2.0 (.nextDouble this)) 1.0)
              radius-squared (+ (* x x) (* y y))]
          (if (< 0.0 radius-squared 1.0)
            (let [factor (Math/sqrt (/ (* -2.0 (Math/log radius-squared)) radius-squared))]
              (set! spare-gaussian (* y factor))
              (* x factor))
            (recur))))))
  (nextBytes [this ^bytes target]
    (loop [index 0
           bits 0]
      (when (< index (alength target))
        (let [bits (if (zero? (rem index 4)) (.nextInt this) bits)]
          (wasm/array-set target index bits)
          (recur (inc index) (bit-shift-right bits 8)))))))

(defn Random/new
  (^Random [] (Random/new (long (* (Math/random) random-state-mask))))
  (^Random [^long seed] (doto (wasm/new Random 0 nil) (.setSeed seed))))
