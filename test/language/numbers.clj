(require '[support.check :refer [check check-class]])
(require '[clojure.math :as math])

(defn hidden
  "Returns x with its type unknown to the compiler, so that the generic path runs."
  [x]
  @(atom x))

(defn outcome [f & arguments]
  (try
    (pr-str (apply f arguments))
    (catch Exception e (.getSimpleName (class e)))))

(defn table
  "Prints f of every pair of values, one row for each first argument."
  [title f values]
  (println title)
  (doseq [x values]
    (apply println (for [y values] (outcome f x y)))))

;; Every kind of number against every other
(def tower [0 -7 1073741823 Long/MAX_VALUE (int 3) 2.5 (float -0.5) 5N 100000000000000000000N (biginteger -4) 3/4
            1.50M])
(doseq [[title f] [["+" +] ["-" -] ["*" *] ["/" /] ["quot" quot] ["rem" rem] ["mod" mod] ["+'" +'] ["-'" -'] ["*'" *']
                   ["max" max] ["min" min] ["compare" compare] ["unchecked-multiply" unchecked-multiply]]]
  (table title f tower))
(doseq [[title f] [["<" <] ["<=" <=] [">" >] [">=" >=] ["==" ==] ["=" =]]]
  (table title f [1 1.0 1N 1M 1/2 0.5 Long/MAX_VALUE ##NaN ##Inf]))
(doseq [f [inc dec inc' dec' - -' abs zero? pos? neg? even? odd? hash str long int short byte double float bigint
           biginteger bigdec rationalize unchecked-long unchecked-int unchecked-byte unchecked-inc unchecked-negate
           number? integer? int? pos-int? neg-int? nat-int? double? float? ratio? decimal? rational? class
           #(.hashCode %) #(.intValue %) #(.floatValue %)]]
  (apply println (map #(outcome f %) (conj tower Long/MIN_VALUE -0.0 1.0E30 ##NaN (byte 1) (short -2)))))

;; Operands whose types are known
(def longs-to-try [0 1 -1 7 -3 1073741824 -1073741825 4294967296 Long/MAX_VALUE Long/MIN_VALUE])
(defmacro typed-tables [& operators]
  `(do ~@(for [op operators]
           `(do (table ~(str op " long long") (fn [x# y#] (~op (long x#) (long y#))) [7 -3 1073741824 Long/MAX_VALUE])
                (table ~(str op " long any") (fn [x# y#] (~op (long x#) y#)) [7 -3 4294967296 2.5 1/2])
                (table ~(str op " any long") (fn [x# y#] (~op x# (long y#))) [7 -3 4294967296 2.5 3/2])
                (table ~(str op " double any") (fn [x# y#] (~op (double x#) y#)) [7 -2.5 1/2])
                (table ~(str op " any double") (fn [x# y#] (~op x# (double y#))) [7 -2.5 1/2])))))
(typed-tables + - * / quot rem mod)
(typed-tables < <= > >= == max min)
(typed-tables +' -' *' unchecked-add unchecked-subtract)
(doseq [[title f] [["quot" quot] ["rem" rem] ["mod" mod] ["+'" +'] ["-'" -'] ["*'" *'] ["floor-div" math/floor-div]
                   ["floor-mod" math/floor-mod] ["bit-and" bit-and] ["bit-or" bit-or] ["bit-xor" bit-xor]
                   ["bit-and-not" bit-and-not] ["<<" bit-shift-left] [">>" bit-shift-right]
                   [">>>" unsigned-bit-shift-right] ["bit-set" bit-set] ["bit-clear" bit-clear] ["bit-flip" bit-flip]
                   ["bit-test" bit-test]]]
  (table title f longs-to-try))

;; Arities and errors
(check [(+) (*) (+ 1) (* 2) (- 3) (/ 4) (+ nil) (max "a") (< :a) (+') (*')])
(check [(apply + (range 100)) (apply - [10 1 2]) (apply * [2 3 4]) (apply / [60 2 3]) (apply max [1 5 2])
        (apply min [4 2 9])])
(check [(< 1 2 3) (< 1 3 2) (apply <= [1 1 2 2]) (apply > [4 3 3 1]) (== 1 1.0 1N) (< 2 1 (hidden :never-compared))])
(check [(apply bit-and [7 6 4]) (apply bit-or [1 2 4]) (bit-xor 1 3 7) (bit-and-not 15 1 2) (bit-not 0)
        (apply *' (range 1 25))])
(check (+ (hidden "a")))
(check-class (+ (hidden "a") 1))
(check-class (inc (hidden nil)))
(check-class (< (hidden 1) (hidden :a)))
(check-class (zero? (hidden nil)))
(check-class (* 1.5 (hidden \a)))
(check (+ Long/MAX_VALUE 1))
(check (- Long/MIN_VALUE))
(check (* 4294967296 4294967296))
(check (dec (hidden Long/MIN_VALUE)))
(check (/ 1 0))
(check (/ (hidden 1.0) (hidden 0)))
(check [(/ 1.0 0) (/ -1 0.0) (/ 0.0 0.0) (/ 1.0 (hidden 0))])
(check (quot (hidden 1) 0))
(check (rem 1.0 0))
(check (mod 1 0))
(check (quot ##Inf 2))
(check [(quot -1.0 2) (rem -4.0 2) (rem -0.0 2) (rem 1 ##Inf) (quot 1e30 7) (mod 7.5 -2)])
(check [(max 0.0 -0.0) (min 0.0 -0.0) (max 1 ##NaN) (min ##NaN 1) (max (hidden ##NaN) (hidden 2))])
(check (bit-and (hidden 1.0) 1))
(check (bit-or 1 (hidden 1N)))
(check-class (bit-not (hidden nil)))
(check (even? 1.0))
(check (odd? nil))
(check-class (numerator 1))
(check [(NaN? ##NaN) (NaN? 1) (infinite? ##-Inf) (infinite? 1/2)])
(check-class (NaN? (hidden nil)))

;; Casts
(check (long 1e30))
(check (long (hidden 100000000000000000000N)))
(check (int 1e10))
(check (int (hidden 10000000000)))
(check (short 100000))
(check (byte (hidden 200.5)))
(check (float 1e300))
(check [(long \a) (int \a) (long (hidden \a)) (long -2.9) (long ##NaN) (int 7/2) (num nil) (float 0.1)
        (double (float 0.1))])
(check-class (long (hidden "1")))
(check-class (double (hidden \a)))
(check-class (num (hidden "a")))
(check [(unchecked-int 1e30) (unchecked-int 4294967297) (unchecked-byte 200) (unchecked-short 40000)
        (unchecked-char 65601)])
(check [(unchecked-float 1e300) (unchecked-double 1) (unchecked-long 1e30) (unchecked-int \a)])
(check [(unchecked-add-int Integer/MAX_VALUE 1) (unchecked-multiply-int 65536 65537)
        (unchecked-negate-int Integer/MIN_VALUE)])
(check [(unchecked-divide-int Integer/MIN_VALUE -1) (unchecked-remainder-int -7 2) (unchecked-inc-int 1)
        (unchecked-dec-int 1)])
(check (unchecked-divide-int 1 0))
(check (map class [(int 1) (short 1) (byte 1) (float 1) (Integer. "1") (Long. 1) (Double. "1")]))

;; Printing
(check [1e7 9999999.0 0.001 9.9e-4 -0.0 1e100 1.2345e-10 123456789.125 Double/MAX_VALUE Double/MIN_VALUE 100.0 0.1
        1e21])
(check (map double [1234567890123456789 9007199254740993 2432902008176640000 72057594037927945 10000000000]))
(check (map float [0.1 1e10 3.4028234E38 1e-5 16777216 123456.789 1234567890 100]))
(check [(str ##Inf) (str ##-Inf) (str ##NaN) Float/MIN_VALUE (double 2/3) (double -1/3)
        (double 100000000000000000000001/7)])

;; Parsing
(check (map parse-long ["0" "-12" "+7" "" "-" " 1" "1.0" "9223372036854775807" "9223372036854775808"
                        "-9223372036854775808"]))
(check (map parse-double ["1" " 1.5f " ".5" "5." "1e3" "0x1.8p1" "NaN" "-Infinity" "" "1e" "0x10" "1_0" "infinity"]))
(check (map parse-boolean ["true" "false" "TRUE" ""]))
(check (parse-long nil))
(check (parse-double 1))
(check (parse-boolean :a))
(check [(Long/parseLong "ff" 16) (Integer/parseInt "-101" 2) (Long/valueOf "12") (Integer/valueOf "z" 36)
        (Long/parseLong "\u0664\u0662")])
(check [(Long/parseUnsignedLong "18446744073709551615") (Integer/parseUnsignedInt "ffffffff" 16)
        (Short/parseShort "-32768")])
(check [(Long/decode "0x1F") (Long/decode "-017") (Integer/decode "#ff") (Long/decode "0") (Float/parseFloat "0.1")])
(check (Long/parseLong nil))
(check (Long/parseLong ""))
(check (Long/parseLong "z" 16))
(check (Long/parseLong "1" 99))
(check (Integer/parseInt "2147483648"))
(check (Byte/parseByte "200"))
(check (Double/parseDouble ""))
(check (Double/parseDouble "x"))
(check (Double/parseDouble "1.2.3"))

;; The boxed classes
(check [(Long/toString -255 16) (Long/toHexString -1) (Long/toBinaryString 10) (Integer/toHexString -1)
        (Integer/toOctalString 8)])
(check [(Long/bitCount -1) (Integer/bitCount -1) (Long/numberOfLeadingZeros 1) (Integer/numberOfTrailingZeros 0)
        (Long/signum -5)])
(check [(Long/reverse 1) (Long/reverseBytes 1) (Integer/reverse 1) (Integer/reverseBytes 255)
        (Integer/rotateLeft 1 31)])
(check [(Long/highestOneBit 100) (Long/highestOneBit 0) (Integer/highestOneBit -1) (Long/lowestOneBit 12)
        (Long/hashCode -1)])
(check [(Long/compareUnsigned -1 1) (Long/divideUnsigned -1 2) (Integer/compare 1 2) (Byte/toUnsignedInt (byte -1))])
(check [(.equals 1 1) (.equals 1 (Integer. 1)) (.equals ##NaN ##NaN) (.equals 0.0 -0.0) (.compareTo 0.0 -0.0)
        (.compareTo 2 1)])
(check [(Double/doubleToLongBits 1.5) (Double/longBitsToDouble 1) (Float/floatToIntBits 1.5)
        (Float/intBitsToFloat 1069547520)])
(check [(.byteValue 300) (.shortValue 1e9) (.longValue -1.5) (.doubleValue 3) (.isNaN (hidden 1.0))
        (Double/isFinite ##Inf)])

;; Math
(check (map math/round [0.5 -0.5 2.5 -2.5 0.49999999999999994 1e30 ##NaN]))
(check (map math/rint [0.5 1.5 -2.5]))
(check (map math/signum [-3 0.0 -0.0 ##NaN]))
(check [(math/sqrt 16) (math/cbrt 27) (math/pow 2 10) (math/pow -8 0.5) (math/exp 0) (math/log 1) (math/log10 1000)
        (math/hypot 3 4)])
(check [(math/sin 0) (math/cos 0) (math/atan2 1 1) (math/to-degrees math/PI) (math/to-radians 180) math/E
        (math/floor -1.5) (math/ceil -0.5)])
(check (map math/ulp [0.0 1.0 1e300 ##-Inf]))
(check (map math/next-up [0.0 -0.0 1.0 -4.9E-324 ##Inf ##-Inf]))
(check (map math/get-exponent [0.0 1.0 1000.0 ##NaN]))
(check [(math/next-down 0.0) (math/next-after 1.0 0.0) (math/copy-sign 2 -0.0) (math/scalb 1.5 10)
        (math/scalb 1.0 -1074) (math/scalb 1.0 5000)])
(table "IEEE-remainder" math/IEEE-remainder [0.0 1.0 2.0 -3.0 5.0 7.5 1e308 ##Inf])
(check [(Math/abs -3) (Math/abs -3.5) (Math/abs (hidden -3)) (Math/max 1 2) (Math/min 1.5 2.5)
        (Math/sqrt (hidden 1/4))])
(check (Math/abs (hidden 1/2)))
(check (math/add-exact Long/MAX_VALUE 1))
(check (math/negate-exact Long/MIN_VALUE))
(check (Math/toIntExact 10000000000))
(check (math/floor-mod 1 0))

;; Random numbers
(check (every? #(and (double? %) (<= 0 %) (< % 5)) (repeatedly 100 #(rand 5))))
(check (= #{0 1 2} (set (repeatedly 1000 #(rand-int 3)))))
(def generator (java.util.Random. 42))
(check [(.nextInt generator) (.nextInt generator 10) (.nextInt generator 16) (.nextLong generator)
        (.nextBoolean generator)])
(check [(.nextDouble generator) (.nextFloat generator) (.nextGaussian generator) (.nextGaussian generator)])
(check [(.nextInt generator 5 50) (.nextInt generator -8 8) (.nextLong generator 1000)
        (.nextLong generator -5 Long/MAX_VALUE)])
(check (let [target (byte-array 6)] (.nextBytes generator target) (vec target)))
(check (.nextInt generator 0))

;; Math keeps floats as floats
(check [(Math/abs (float -0.1)) (Math/max (float 0.1) (float 0.2)) (Math/min (hidden (float 0.1)) (hidden (float 1)))])
