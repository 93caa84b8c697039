(require '[support.check :refer [check check-class]])
(import '[java.math MathContext RoundingMode])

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

;; BigInt and Ratio
(check [(bigint "123456789012345678901234567890") (bigint 1e20) (bigint -1.5e7) (bigint 2.9) (bigint -7/2)
        (bigint 1e3M)])
(check (bigint "x"))
(check (bigint ""))
(check (bigint ##NaN))
(check-class (bigint nil))
(check [(numerator -6/4) (denominator -6/4) (.numerator 1/2) (/ 6 -4) (/ 4N 2) (+ 1/2 1/2) (rationalize 1e-5)
        (rationalize 12e20)])
(check [(= (hash 5) (hash 5N)) (get {5 :a} 5N) (contains? #{1/2} (/ 2 4)) (contains? #{1.0M} 1.00M)
        (sort [3 1/2 2.5 1N])])

;; BigInteger
(def integers (map biginteger [0 1 -12 97 "-340282366920938463463374607431768211456" "18446744073709551629"]))
(doseq [[title f] [["add" #(.add %1 %2)] ["subtract" #(.subtract %1 %2)] ["divide" #(.divide %1 %2)]
                   ["mod" #(.mod %1 %2)]
                   ["remainder" #(.remainder %1 %2)] ["gcd" #(.gcd %1 %2)] ["modInverse" #(.modInverse %1 %2)]
                   ["modPow" #(.modPow (biginteger 3) %1 %2)] ["and" #(.and %1 %2)] ["xor" #(.xor %1 %2)]
                   ["andNot" #(.andNot %1 %2)] ["max" #(.max %1 %2)] ["compareTo" #(.compareTo %1 %2)]]]
  (table title f integers))
(doseq [f [#(.bitLength %) #(.bitCount %) #(.getLowestSetBit %) #(.not %) #(.sqrt %) #(.pow % 2) #(.shiftLeft % 3)
           #(.shiftRight % 3) #(.testBit % 2) #(.flipBit % 70) #(.toString % 36) #(vec (.toByteArray %)) #(.hashCode %)
           #(BigInteger. (.toByteArray %)) #(.isProbablePrime % 20) #(.nextProbablePrime %) #(.longValueExact %)]]
  (apply println (map #(outcome f %) integers)))
(check (filter #(.isProbablePrime (biginteger %) 20) (concat (range 60) [561 3215031751 2147483647])))
(check [(BigInteger. "-ff" 16) (BigInteger. 1 (byte-array [-1 0])) (BigInteger. 70 (java.util.Random. 1))
        BigInteger/TEN])
(check (vec (.divideAndRemainder (biginteger 17) (biginteger 5))))
(check (.divide BigInteger/ONE BigInteger/ZERO))
(check (.pow BigInteger/TWO -1))
(check (.intValueExact (biginteger 1e10)))

;; BigDecimal
(def decimals [0M 0.00M 1M -2.50M 3M 0.125M 1E+3M 123456.789M 7E-8M])
(doseq [[title f] [["+" +] ["-" -] ["*" *] ["/" /] ["quot" quot] ["rem" rem] ["compare" compare]]]
  (table title f decimals))
(doseq [[title f] [["+" +] ["*" *] ["/" /]]]
  (with-precision 4 (table (str title " to four digits") f (drop 2 decimals))))
(table "divide to a scale" #(.divide %1 %2 2 RoundingMode/HALF_EVEN) decimals)
(doseq [mode (RoundingMode/values)]
  (apply println (str mode) (for [x [5.5M 2.5M 1.6M 1.1M 1.0M -1.1M -2.5M -5.5M]] (outcome #(.setScale x 0 mode)))))
(doseq [f [str hash #(.hashCode %) #(.toPlainString %) #(.precision %) #(.scale %) #(.unscaledValue %) #(.ulp %)
           #(.stripTrailingZeros %) #(.movePointLeft % 2) #(.movePointRight % 2) #(.scaleByPowerOfTen % 2) #(.pow % 3)
           #(.round % (MathContext. 2)) #(.toBigInteger %) #(.intValueExact %) #(.sqrt % MathContext/DECIMAL32)
           double]]
  (apply println (map #(outcome f %) decimals)))
(check (map bigdec ["1" "-.5" "+5." "1e3" "1.20E-7" "0.0000001" "000.10" 1e20 0.1 1/8 5N]))
(check [(BigDecimal. 0.1) (BigDecimal. 1e22) (BigDecimal. 0.0) (BigDecimal. (biginteger 15) 1)
        (BigDecimal/valueOf 15 3)])
(check (bigdec "x"))
(check (bigdec "1.2.3"))
(check (bigdec "."))
(check (bigdec 1/3))
(check (BigDecimal. ##NaN))
(check (/ 1M 3))
(check (/ 1M 0))
(check (.divide 1M 0M))
(check (.divide 0M 0M))
(check (.setScale 1.25M 1))
(check [(with-precision 5 (/ 2M 3)) (with-precision 5 :rounding FLOOR (/ 2M 3)) (with-precision 2 (+ 1/3 1M))
        (with-precision 2 (* 9.99M 1))])
(check [(.setScale 1.25M 1 BigDecimal/ROUND_HALF_UP) (.divide 1.00M 3M RoundingMode/UP)
        (.divide 1M 3M MathContext/DECIMAL64)])
(check [(= 1.0M 1.00M) (.equals 1.0M 1.00M) (= 1M 1) (== 1M 1) (< 1E-1000000000M 1E+1000000000M)
        (str (MathContext. 3))])
(check (RoundingMode/valueOf "NEAREST"))
(check (MathContext. -1))
(check (with-precision 2 (quot 12345M 2)))
