(in-ns 'clojure.core)

(defn HexFormat/fromHexDigit ^long [digit]
  (let [code (long digit)
        value (if (< code 128) (long (Character/digit (char code) 16)) -1)]
    (when (< value 0)
      (throw (NumberFormatException. (str "not a hexadecimal digit: \"" (char code) "\" = " code))))
    value))

(defn- hex-value ^long [digits ^long most]
  (when (> (count digits) most)
    (throw (IllegalArgumentException. (str "string length greater than " most ": " (count digits)))))
  (reduce (fn [value digit] (bit-or (bit-shift-left value 4) (HexFormat/fromHexDigit digit))) 0 digits))

(defn HexFormat/fromHexDigits [digits] (unchecked-int (hex-value digits 8)))
(defn HexFormat/fromHexDigitsToLong ^long [digits] (hex-value digits 16))

(defclass java.util.HexFormat
  [^String delimiter ^String prefix ^String suffix ^boolean upper-case]
  (withDelimiter [this text] (wasm/new HexFormat text prefix suffix upper-case))
  (withPrefix [this text] (wasm/new HexFormat delimiter text suffix upper-case))
  (withSuffix [this text] (wasm/new HexFormat delimiter prefix text upper-case))
  (withUpperCase [this] (wasm/new HexFormat delimiter prefix suffix true))
  (withLowerCase [this] (wasm/new HexFormat delimiter prefix suffix false))
  (toHexDigits [this n]
    (.toHexDigits this n (cond (instance? Byte n) 2 (instance? Short n) 4 (instance? Integer n) 8 :else 16)))
  (toHexDigits [this n ^long width]
    (when-not (<= 0 width 16)
      (throw (IllegalArgumentException. (str "number of digits: " width))))
    (let [digits (string-drop (string-pad-start (Long/toHexString n) 16 "0") (- 16 width))]
      (if upper-case (string-upper-case digits) digits)))
  (formatHex [this source start end] (.formatHex this (Arrays/copyOfRange source start end)))
  (formatHex [this ^bytes source]
    (clojure.string/join delimiter (map (fn [n] (str prefix (.toHexDigits this n 2) suffix)) source)))
  (parseHex [this source]
    (let [text (str source delimiter)
          after (str suffix delimiter)
          stride (+ (count prefix) 2 (count after))
          ^bytes target (byte-array (quot (count text) stride))]
      (when-not (or (zero? (count source)) (zero? (rem (count text) stride)))
        (throw (IllegalArgumentException.
                (if (== stride 2)
                  (str "string length not even: " (count text))
                  "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix"))))
      (dotimes [i (wasm/array-length target)]
        (let [at (+ (* i stride) (count prefix))]
          (when-not (and (string-region? text prefix (* i stride)) (string-region? text after (+ at 2)))
            (throw (IllegalArgumentException. (str "wrong prefix, suffix or delimiter around index " at))))
          (wasm/array-set target i (hex-value (subs text at (+ at 2)) 2))))
      target)))

(defn HexFormat/of [] (HexFormat/ofDelimiter ""))
(defn HexFormat/ofDelimiter [delimiter] (wasm/new HexFormat delimiter "" "" false))
