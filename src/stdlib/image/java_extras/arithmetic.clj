(in-ns 'clojure.core)

;; The less used classes for arithmetic and random numbers.

(defn Math/fma ^double [^double a ^double b ^double c]
  (if (and (Double/isFinite a) (Double/isFinite b) (not (zero? a)) (not (zero? b)))
    (if (Double/isFinite c)
      (double (.add ^BigDecimal (.multiply (BigDecimal. a) (BigDecimal. b)) (BigDecimal. c)))
      c)
    (+ (* a b) c)))

(defclass java.lang.StrictMath [])

(def StrictMath/E Math/E)
(def StrictMath/PI Math/PI)

(defn StrictMath/sin ^double [^double x] (Math/sin x))
(defn StrictMath/cos ^double [^double x] (Math/cos x))
(defn StrictMath/tan ^double [^double x] (Math/tan x))
(defn StrictMath/asin ^double [^double x] (Math/asin x))
(defn StrictMath/acos ^double [^double x] (Math/acos x))
(defn StrictMath/atan ^double [^double x] (Math/atan x))
(defn StrictMath/sinh ^double [^double x] (Math/sinh x))
(defn StrictMath/cosh ^double [^double x] (Math/cosh x))
(defn StrictMath/tanh ^double [^double x] (Math/tanh x))
(defn StrictMath/exp ^double [^double x] (Math/exp x))
(defn StrictMath/expm1 ^double [^double x] (Math/expm1 x))
(defn StrictMath/log ^double [^double x] (Math/log x))
(defn StrictMath/log10 ^double [^double x] (Math/log10 x))
(defn StrictMath/log1p ^double [^double x] (Math/log1p x))
(defn StrictMath/cbrt ^double [^double x] (Math/cbrt x))
(defn StrictMath/sqrt ^double [^double x] (Math/sqrt x))
(defn StrictMath/floor ^double [^double x] (Math/floor x))
(defn StrictMath/ceil ^double [^double x] (Math/ceil x))
(defn StrictMath/rint ^double [^double x] (Math/rint x))
(defn StrictMath/toRadians ^double [^double x] (Math/toRadians x))
(defn StrictMath/toDegrees ^double [^double x] (Math/toDegrees x))
(defn StrictMath/atan2 ^double [^double x ^double y] (Math/atan2 x y))
(defn StrictMath/hypot ^double [^double x ^double y] (Math/hypot x y))
(defn StrictMath/pow ^double [^double x ^double y] (Math/pow x y))
(defn StrictMath/round ^long [^double x] (Math/round x))
(defn StrictMath/abs [x] (Math/abs x))
(defn StrictMath/max [x y] (Math/max x y))
(defn StrictMath/min [x y] (Math/min x y))

(defclass java.util.concurrent.ThreadLocalRandom :extends Random [])

(def ^:private shared-random
  (wasm/new ThreadLocalRandom (long (* (Math/random) random-state-mask)) nil))

(defn ThreadLocalRandom/current ^ThreadLocalRandom [] shared-random)
