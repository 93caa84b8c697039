(in-ns 'clojure.core)

;; Reading numbers from strings.

(defn- ^:inline starts-negative? ^boolean [^String text]
  (and (pos? (string-length text)) (== (string-code-at text 0) 45)))

(defn- sign-length ^long [^String text]
  (if (or (starts-negative? text) (and (pos? (string-length text)) (== (string-code-at text 0) 43)))
    1
    0))

(defn- digit-at
  "The value of a digit of any script, or -1."
  ^long [^String text ^long index ^long radix]
  (let [code (string-code-at text index)]
    (if (and (>= code 48) (< code (+ 48 (min radix 10))))
      (- code 48)
      (Character/digit code radix))))

(defn- read-magnitude
  "The unsigned value of the digits after the sign, or nil if they are malformed or exceed the unsigned limit."
  [^String text ^long radix ^long limit]
  (let [end (string-length text)
        start (sign-length text)]
    (loop [index start
           total 0]
      (if (< index end)
        (let [digit (digit-at text index radix)]
          (when (and (>= digit 0) (wasm/i64.le_u total (wasm/i64.div_u (wasm/i64.sub limit digit) radix)))
            (recur (inc index) (wasm/i64.add (wasm/i64.mul total radix) digit))))
        (when (< start end)
          total)))))

(defn- read-signed
  "The integer in text, or nil if it is malformed or outside the signed type whose largest value is given."
  [^String text ^long radix ^long largest]
  (if (starts-negative? text)
    (when-some [magnitude (read-magnitude text radix (wasm/i64.add largest 1))]
      (wasm/i64.sub 0 (long magnitude)))
    (read-magnitude text radix largest)))

(defn- throw-number-format ^never [^String message]
  (throw (NumberFormatException. message)))

(defn- throw-bad-digits ^never [^String text ^long radix]
  (throw-number-format
   (str "For input string: \"" text "\"" (if (== radix 10) "" (str " under radix " (long->string radix))))))

(defn- check-integer-input ^String [^String? text ^long radix]
  (cond
    (nil? text) (throw-number-format "Cannot parse null string")
    (< radix 2) (throw-number-format (str "radix " (long->string radix) " less than Character.MIN_RADIX"))
    (> radix 36) (throw-number-format (str "radix " (long->string radix) " greater than Character.MAX_RADIX"))
    :else text))

(defn- parse-signed ^long [^String? text ^long radix ^long largest]
  (or (read-signed (check-integer-input text radix) radix largest)
      (throw-bad-digits text radix)))

(defn- parse-unsigned ^long [^String? input ^long radix ^long limit]
  (let [text (check-integer-input input radix)]
    (when (starts-negative? text)
      (throw-number-format (str "Illegal leading minus sign on unsigned string " text ".")))
    (or (read-magnitude text radix limit)
        (throw-bad-digits text radix))))

(defn- parse-narrow ^long [^String? text ^long radix ^long largest]
  (let [n (Integer/parseInt text radix)]
    (if (<= (bit-not largest) n largest)
      n
      (throw-number-format (str "Value out of range. Value:\"" text "\" Radix:" (long->string radix))))))

(defn Long/parseLong
  (^long [text] (Long/parseLong text 10))
  (^long [text ^long radix] (parse-signed text radix Long/MAX_VALUE)))

(defn Long/parseUnsignedLong
  (^long [text] (Long/parseUnsignedLong text 10))
  (^long [text ^long radix] (parse-unsigned text radix -1)))

(defn Integer/parseInt
  (^long [text] (Integer/parseInt text 10))
  (^long [text ^long radix] (parse-signed text radix Integer/MAX_VALUE)))

(defn Integer/parseUnsignedInt
  (^long [text] (Integer/parseUnsignedInt text 10))
  (^long [text ^long radix] (wasm/i64.extend32_s (parse-unsigned text radix 0xFFFFFFFF))))

(defn Short/parseShort
  ([text] (Short/parseShort text 10))
  ([text ^long radix] (short (parse-narrow text radix Short/MAX_VALUE))))

(defn Byte/parseByte
  ([text] (Byte/parseByte text 10))
  ([text ^long radix] (byte (parse-narrow text radix Byte/MAX_VALUE))))

(defn- decode-integer ^long [^String text ^long largest]
  (when (zero? (string-length text))
    (throw-number-format "Zero length string"))
  (let [sign (if (starts-negative? text) "-" "")
        body (subs text (sign-length text))
        parse (fn [prefix-length radix]
                (let [digits (subs body prefix-length)]
                  (when (pos? (sign-length digits))
                    (throw-number-format "Sign character in wrong position"))
                  (parse-signed (str sign digits) radix largest)))]
    (cond
      (or (.startsWith ^String body "0x") (.startsWith ^String body "0X")) (parse 2 16)
      (.startsWith ^String body "#") (parse 1 16)
      (and (.startsWith ^String body "0") (> (string-length body) 1)) (parse 1 8)
      :else (parse 0 10))))

(defn Long/decode ^long [text] (decode-integer text Long/MAX_VALUE))
(defn Integer/decode ^int [text] (decode-integer text Integer/MAX_VALUE))

(defhost double-syntax? "number/isDouble" [String] boolean)
(defhost string->double "number/parseDouble" [String] double)

(defn Double/parseDouble ^double [^String input]
  (let [^String text (.trim input)]
    (cond
      (double-syntax? text) (string->double text)
      (zero? (string-length text)) (throw-number-format "empty String")
      (< (.indexOf text ".") (.lastIndexOf text ".")) (throw-number-format "multiple points")
      :else (throw-bad-digits text 10))))

(defn Float/parseFloat ^float [text]
  (unchecked-float (Double/parseDouble text)))

(defn- text-to-parse ^String [s]
  (if (instance? String s)
    s
    (throw (IllegalArgumentException. (str "Expected string, got " (if (nil? s) "nil" (class-name-of s)))))))

(defn parse-long
  "Returns the long that the string s spells in decimal, or nil if it spells none."
  [s]
  (read-signed (text-to-parse s) 10 Long/MAX_VALUE))

(defn parse-double
  "Returns the double that the string s spells in Java's syntax, or nil if it spells none."
  [s]
  (let [text (.trim (text-to-parse s))]
    (when (double-syntax? text)
      (string->double text))))

(defn parse-boolean
  "Returns true for the string \"true\", false for \"false\", and nil for any other string."
  [s]
  (let [text (text-to-parse s)]
    (cond
      (string-equals text "true") true
      (string-equals text "false") false
      :else nil)))
