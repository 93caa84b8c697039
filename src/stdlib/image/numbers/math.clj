(in-ns 'clojure.core)

;; java.lang.Math.

(defclass java.lang.Math [])

(def Math/E 2.718281828459045)
(def Math/PI 3.141592653589793)

(defhost host-sin "Math/sin" [double] double)
(defhost host-cos "Math/cos" [double] double)
(defhost host-tan "Math/tan" [double] double)
(defhost host-asin "Math/asin" [double] double)
(defhost host-acos "Math/acos" [double] double)
(defhost host-atan "Math/atan" [double] double)
(defhost host-sinh "Math/sinh" [double] double)
(defhost host-cosh "Math/cosh" [double] double)
(defhost host-tanh "Math/tanh" [double] double)
(defhost host-exp "Math/exp" [double] double)
(defhost host-expm1 "Math/expm1" [double] double)
(defhost host-log "Math/log" [double] double)
(defhost host-log10 "Math/log10" [double] double)
(defhost host-log1p "Math/log1p" [double] double)
(defhost host-cbrt "Math/cbrt" [double] double)
(defhost host-atan2 "Math/atan2" [double double] double)
(defhost host-hypot "Math/hypot" [double double] double)
(defhost host-pow "Math/pow" [double double] double)
(defhost host-random "Math/random" [] double)
(defhost host-remainder "number/remainder" [double double] double)

(defn ^:inline Math/sin ^double [^double x] (host-sin x))
(defn ^:inline Math/cos ^double [^double x] (host-cos x))
(defn ^:inline Math/tan ^double [^double x] (host-tan x))
(defn ^:inline Math/asin ^double [^double x] (host-asin x))
(defn ^:inline Math/acos ^double [^double x] (host-acos x))
(defn ^:inline Math/atan ^double [^double x] (host-atan x))
(defn ^:inline Math/sinh ^double [^double x] (host-sinh x))
(defn ^:inline Math/cosh ^double [^double x] (host-cosh x))
(defn ^:inline Math/tanh ^double [^double x] (host-tanh x))
(defn ^:inline Math/exp ^double [^double x] (host-exp x))
(defn ^:inline Math/expm1 ^double [^double x] (host-expm1 x))
(defn ^:inline Math/log ^double [^double x] (host-log x))
(defn ^:inline Math/log10 ^double [^double x] (host-log10 x))
(defn ^:inline Math/log1p ^double [^double x] (host-log1p x))
(defn ^:inline Math/cbrt ^double [^double x] (host-cbrt x))
(defn ^:inline Math/atan2 ^double [^double y ^double x] (host-atan2 y x))
(defn ^:inline Math/hypot ^double [^double x ^double y] (host-hypot x y))
(defn ^:inline Math/random ^double [] (host-random))

(defn ^:inline Math/pow ^double [^double base ^double exponent]
  (if (== exponent 2.0)
    (* base base)
    (host-pow base exponent)))

(defn ^:inline Math/sqrt ^double [^double x] (wasm/f64.sqrt x))
(defn ^:inline Math/floor ^double [^double x] (wasm/f64.floor x))
(defn ^:inline Math/ceil ^double [^double x] (wasm/f64.ceil x))
(defn ^:inline Math/rint ^double [^double x] (wasm/f64.nearest x))
(defn ^:inline Math/copySign ^double [^double magnitude ^double sign] (wasm/f64.copysign magnitude sign))
(defn ^:inline Math/toRadians ^double [^double degrees] (* degrees 0.017453292519943295))
(defn ^:inline Math/toDegrees ^double [^double radians] (* radians 57.29577951308232))

(defn Math/round ^long [^double x]
  (let [below (wasm/f64.floor x)]
    (wasm/i64.trunc_sat_f64_s (if (>= (- x below) 0.5) (+ below 1.0) below))))

(defn Math/signum ^double [^double x]
  (if (> (abs x) 0.0) (wasm/f64.copysign 1.0 x) x))

(defn- require-primitive-number [x ^String method ^long argument-count]
  (cond
    (or (fixed-integer? x) (wasm/double-box? x)) x
    (nil? x) (throw-nil)
    :else (throw (IllegalArgumentException.
                  (str "No matching method " method " found taking " (long->string argument-count) " args")))))

(defn Math/abs [x]
  (if (instance? Float x)
    (unchecked-float (abs (double x)))
    (abs (require-primitive-number x "abs" 1))))

(defoverload Math/abs [^long x] (abs x))
(defoverload Math/abs [^float x] (unchecked-float (abs x)))
(defoverload Math/abs [^double x] (abs x))

(defn Math/max [x y]
  (cond
    (fixed-integers? (require-primitive-number x "max" 2) (require-primitive-number y "max" 2)) (max (long x) (long y))
    (and (instance? Float x) (instance? Float y)) (Float/max x y)
    :else (Double/max x y)))

(defoverload Math/max [^long x ^long y] (max x y))
(defoverload Math/max [^float x ^float y] (Float/max x y))
(defoverload Math/max [^double x ^double y] (max x y))

(defn Math/min [x y]
  (cond
    (fixed-integers? (require-primitive-number x "min" 2) (require-primitive-number y "min" 2)) (min (long x) (long y))
    (and (instance? Float x) (instance? Float y)) (Float/min x y)
    :else (Double/min x y)))

(defoverload Math/min [^long x ^long y] (min x y))
(defoverload Math/min [^float x ^float y] (Float/min x y))
(defoverload Math/min [^double x ^double y] (min x y))

(defn ^:inline Math/addExact ^long [^long x ^long y] (+ x y))
(defn ^:inline Math/subtractExact ^long [^long x ^long y] (- x y))
(defn ^:inline Math/multiplyExact ^long [^long x ^long y] (* x y))
(defn ^:inline Math/incrementExact ^long [^long x] (inc x))
(defn ^:inline Math/decrementExact ^long [^long x] (dec x))
(defn ^:inline Math/negateExact ^long [^long x] (- x))
(defn ^:inline Math/toIntExact ^long [^long x] (long->int x))

(defn ^:inline Math/floorMod ^long [^long x ^long y]
  (long-modulus x (java-divisor y)))

(defn Math/floorDiv ^long [^long x ^long y]
  (let [quotient (long-quotient x (java-divisor y))]
    (if (and (neg? (bit-xor x y)) (not (== (wasm/i64.mul quotient y) x)))
      (dec quotient)
      quotient)))

(defn Math/IEEEremainder ^double [^double x ^double y]
  ;; Reducing by twice the divisor keeps the quotient's parity, which breaks ties.
  (let [divisor (abs y)
        reduced (abs (host-remainder x (* 2.0 divisor)))
        beyond (- reduced divisor)
        nearest (cond
                  (<= (* 2.0 reduced) divisor) reduced
                  (< (* 2.0 beyond) divisor) beyond
                  :else (- beyond divisor))]
    (* nearest (wasm/f64.copysign 1.0 x))))

(defn Math/getExponent ^long [^double x]
  (- (bit-and (bit-shift-right (Double/doubleToRawLongBits x) 52) 0x7FF) 1023))

(defn- power-of-two
  "2 to an exponent from -1022 to 1023."
  ^double [^long exponent]
  (Double/longBitsToDouble (bit-shift-left (+ exponent 1023) 52)))

(defn Math/scalb ^double [^double x ^long exponent]
  ;; The odd part of the exponent goes first, so that only the last step can round.
  (let [bounded (max -2200 (min exponent 2200))
        step (if (neg? bounded) -512 512)]
    (loop [result (* x (power-of-two (rem bounded 512)))
           steps (quot bounded step)]
      (if (zero? steps)
        result
        (recur (* result (power-of-two step)) (dec steps))))))

(defn Math/nextUp ^double [^double x]
  (cond
    (not (< x ##Inf)) x
    (zero? x) Double/MIN_VALUE
    :else (Double/longBitsToDouble (+ (Double/doubleToRawLongBits x) (if (pos? x) 1 -1)))))

(defn Math/nextDown ^double [^double x]
  (- (Math/nextUp (- x))))

(defn Math/nextAfter ^double [^double start ^double direction]
  (cond
    (< start direction) (Math/nextUp start)
    (> start direction) (Math/nextDown start)
    (== start direction) direction
    :else ##NaN))

(defn Math/ulp ^double [^double x]
  (if (Double/isFinite x)
    (Math/scalb 1.0 (- (max (Math/getExponent x) -1022) 52))
    (abs x)))
