(ns clojure.math
  "The functions of java.lang.Math, on doubles and longs.")

(def ^:const E
  "The base of natural logarithms."
  2.718281828459045)

(def ^:const PI
  "A circle's circumference over its diameter."
  3.141592653589793)

(defn sin
  "Returns the sine of an angle in radians."
  ^double [^double a]
  (Math/sin a))

(defn cos
  "Returns the cosine of an angle in radians."
  ^double [^double a]
  (Math/cos a))

(defn tan
  "Returns the tangent of an angle in radians."
  ^double [^double a]
  (Math/tan a))

(defn asin
  "Returns the angle from -pi/2 to pi/2 whose sine is a."
  ^double [^double a]
  (Math/asin a))

(defn acos
  "Returns the angle from 0 to pi whose cosine is a."
  ^double [^double a]
  (Math/acos a))

(defn atan
  "Returns the angle from -pi/2 to pi/2 whose tangent is a."
  ^double [^double a]
  (Math/atan a))

(defn sinh
  "Returns the hyperbolic sine of a."
  ^double [^double a]
  (Math/sinh a))

(defn cosh
  "Returns the hyperbolic cosine of a."
  ^double [^double a]
  (Math/cosh a))

(defn tanh
  "Returns the hyperbolic tangent of a."
  ^double [^double a]
  (Math/tanh a))

(defn to-radians
  "Returns the angle of a degrees, in radians."
  ^double [^double a]
  (Math/toRadians a))

(defn to-degrees
  "Returns the angle of a radians, in degrees."
  ^double [^double a]
  (Math/toDegrees a))

(defn exp
  "Returns e to the power a."
  ^double [^double a]
  (Math/exp a))

(defn expm1
  "Returns e to the power a, less one, accurately even near zero."
  ^double [^double a]
  (Math/expm1 a))

(defn log
  "Returns the logarithm of a to base e."
  ^double [^double a]
  (Math/log a))

(defn log10
  "Returns the logarithm of a to base 10."
  ^double [^double a]
  (Math/log10 a))

(defn log1p
  "Returns the logarithm of 1 + a to base e, accurately even near zero."
  ^double [^double a]
  (Math/log1p a))

(defn sqrt
  "Returns the square root of a, or NaN if a is negative."
  ^double [^double a]
  (Math/sqrt a))

(defn cbrt
  "Returns the cube root of a."
  ^double [^double a]
  (Math/cbrt a))

(defn ceil
  "Returns a rounded up to a whole double."
  ^double [^double a]
  (Math/ceil a))

(defn floor
  "Returns a rounded down to a whole double."
  ^double [^double a]
  (Math/floor a))

(defn rint
  "Returns the whole double nearest to a; a tie goes to the even one."
  ^double [^double a]
  (Math/rint a))

(defn signum
  "Returns 1.0 or -1.0 by the sign of a; a zero or NaN is returned as it is."
  ^double [^double a]
  (Math/signum a))

(defn ulp
  "Returns the gap between a and the next double of greater magnitude."
  ^double [^double a]
  (Math/ulp a))

(defn next-up
  "Returns the least double above a."
  ^double [^double a]
  (Math/nextUp a))

(defn next-down
  "Returns the greatest double below a."
  ^double [^double a]
  (Math/nextDown a))

(defn atan2
  "Returns the angle of the point (x, y) from the x axis, from -pi to pi."
  ^double [^double y ^double x]
  (Math/atan2 y x))

(defn hypot
  "Returns the distance of the point (x, y) from the origin."
  ^double [^double x ^double y]
  (Math/hypot x y))

(defn pow
  "Returns a to the power b."
  ^double [^double a ^double b]
  (Math/pow a b))

(defn IEEE-remainder
  "Returns dividend less the nearest multiple of divisor; a tie goes to the even multiple."
  ^double [^double dividend ^double divisor]
  (Math/IEEEremainder dividend divisor))

(defn copy-sign
  "Returns magnitude with the sign of sign."
  ^double [^double magnitude ^double sign]
  (Math/copySign magnitude sign))

(defn next-after
  "Returns the neighbour of start on the side of direction."
  ^double [^double start ^double direction]
  (Math/nextAfter start direction))

(defn scalb
  "Returns d times 2 to the power scale-factor."
  ^double [^double d scale-factor]
  (Math/scalb d (Math/toIntExact (long scale-factor))))

(defn get-exponent
  "Returns the power of two in the representation of d."
  ^long [^double d]
  (Math/getExponent d))

(defn round
  "Returns the long nearest to a; a tie goes up, and NaN gives 0."
  ^long [^double a]
  (Math/round a))

(defn random
  "Returns a random double, at least 0.0 and less than 1.0."
  ^double []
  (Math/random))

(defn floor-div
  "Returns x divided by y, rounded down."
  ^long [^long x ^long y]
  (Math/floorDiv x y))

(defn floor-mod
  "Returns what is left after floor-div. It has the sign of y."
  ^long [^long x ^long y]
  (Math/floorMod x y))

(defn add-exact
  "Returns x plus y, or throws if a long cannot hold it."
  ^long [^long x ^long y]
  (Math/addExact x y))

(defn subtract-exact
  "Returns x minus y, or throws if a long cannot hold it."
  ^long [^long x ^long y]
  (Math/subtractExact x y))

(defn multiply-exact
  "Returns x times y, or throws if a long cannot hold it."
  ^long [^long x ^long y]
  (Math/multiplyExact x y))

(defn increment-exact
  "Returns a plus one, or throws if a long cannot hold it."
  ^long [^long a]
  (Math/incrementExact a))

(defn decrement-exact
  "Returns a minus one, or throws if a long cannot hold it."
  ^long [^long a]
  (Math/decrementExact a))

(defn negate-exact
  "Returns a negated, or throws if a long cannot hold it."
  ^long [^long a]
  (Math/negateExact a))
