(in-ns 'clojure.core)

;; The code- functions work on code points. They answer for ASCII themselves, and ask the host about the rest.

(defclass java.lang.Character :implements [Comparable Serializable]
  [^char value]
  (charValue ^char [this] value)
  (toString ^String [this] (string-from-code (wasm/char-code value)))
  (hashCode ^long [this] (wasm/char-code value))
  (equals ^boolean [this other]
    (if (instance? Character other) (== (wasm/char-code value) (wasm/char-code (.-value other))) false))
  (compareTo ^long [this other] (Character/compare value other)))

(defn- char-identical?
  "The JVM has one Character for each ASCII code, and programs rely on it."
  ^boolean [^char c x]
  (and (instance? Character x) (< (wasm/char-code c) 128) (== (wasm/char-code c) (wasm/char-code (.-value x)))))

(defn- ^:inline identical-as-on-jvm?
  "What users' calls of identical? compile to."
  ^boolean [x y]
  (or (wasm/eq x y) (and (instance? Character x) (char-identical? (.-value x) y))))

(defoverload identical-as-on-jvm? [x ^Keyword y] (wasm/eq x y))
(defoverload identical-as-on-jvm? [^Keyword x y] (wasm/eq x y))

(defhost host-code-has? "character/hasProperty" [i32 String] boolean)
(defhost host-code-category "character/category" [i32] i32)
(defhost host-code-digit "character/decimalValue" [i32] i32)
(defhost host-code-upper-case "character/toUpperCase" [i32] i32)
(defhost host-code-lower-case "character/toLowerCase" [i32] i32)

(defn- code-point-of
  "The code point of a Character or a number: Java's methods on characters take either."
  ^long [c]
  (if (instance? Character c) (wasm/char-code (.-value c)) (to-long c)))

(defoverload code-point-of [^char c] (wasm/char-code c))
(defoverload code-point-of [^long c] c)

(defn- ^:inline code-between? ^boolean [^long code ^long lowest ^long highest]
  (wasm/i64.le_u (unchecked-subtract code lowest) (unchecked-subtract highest lowest)))

(defn- ^:inline code-high-surrogate? ^boolean [^long code] (code-between? code 0xD800 0xDBFF))
(defn- ^:inline code-low-surrogate? ^boolean [^long code] (code-between? code 0xDC00 0xDFFF))
(defn- ^:inline code-ascii-digit? ^boolean [^long code] (code-between? code 48 57))
(defn- ^:inline code-ascii-upper? ^boolean [^long code] (code-between? code 65 90))
(defn- ^:inline code-ascii-lower? ^boolean [^long code] (code-between? code 97 122))
(defn- ^:inline code-ascii-letter? ^boolean [^long code] (code-ascii-lower? (bit-or code 32)))
(defn- ^:inline code-beyond-ascii? ^boolean [^long code] (code-between? code 128 0x10FFFF))

(defn- code-from-surrogates ^long [^long high ^long low]
  (+ 0x10000 (bit-shift-left (- high 0xD800) 10) (- low 0xDC00)))

(defn- code-point-text ^String [^long code]
  (if (code-between? code 0 0x10FFFF)
    (string-from-code-point code)
    (throw (IllegalArgumentException.
            (str "Not a valid Unicode code point: 0x" (host-upper-case (Integer/toHexString code)))))))

(defn- code-has?
  "Whether a code point beyond ASCII is in a JavaScript regex class. False for the others."
  ^boolean [^long code ^String members]
  (and (code-beyond-ascii? code) (host-code-has? code members)))

(defn- code-digit? ^boolean [^long code] (or (code-ascii-digit? code) (code-has? code "\\p{Nd}")))
(defn- code-letter? ^boolean [^long code] (or (code-ascii-letter? code) (code-has? code "\\p{L}")))
(defn- code-upper? ^boolean [^long code] (or (code-ascii-upper? code) (code-has? code "\\p{Uppercase}")))
(defn- code-lower? ^boolean [^long code] (or (code-ascii-lower? code) (code-has? code "\\p{Lowercase}")))
(defn- code-letter-or-digit? ^boolean [^long code] (or (code-letter? code) (code-digit? code)))
(defn- code-control? ^boolean [^long code] (or (code-between? code 0 31) (code-between? code 127 159)))

(defn- code-whitespace?
  "Java's whitespace, which leaves out the no-break spaces."
  ^boolean [^long code]
  (if (< code 0x1680)
    (or (code-between? code 28 32) (code-between? code 9 13))
    (or (== code 0x1680)
        (and (code-between? code 0x2000 0x200A) (not (== code 0x2007)))
        (code-between? code 0x2028 0x2029)
        (== code 0x205F)
        (== code 0x3000))))

(defn- code-upper-case ^long [^long code]
  (cond
    (code-ascii-lower? code) (- code 32)
    (code-beyond-ascii? code) (host-code-upper-case code)
    :else code))

(defn- code-lower-case ^long [^long code]
  (cond
    (code-ascii-upper? code) (+ code 32)
    (code-beyond-ascii? code) (host-code-lower-case code)
    :else code))

(defn- code-digit-value
  "The value of a code point as a digit in base 36, or -1."
  ^long [^long code]
  (cond
    (code-ascii-digit? code) (- code 48)
    (code-ascii-letter? code) (- (bit-or code 32) 87)
    (code-between? code 0xFF01 0xFF5E) (recur (- code 0xFEE0))
    (code-beyond-ascii? code) (host-code-digit code)
    :else -1))

(defn- code-digit-in-radix ^long [^long code ^long radix]
  (let [value (code-digit-value code)]
    (if (and (code-between? radix 2 36) (< value radix)) value -1)))

(defn- code-ignorable? ^boolean [^long code]
  (or (and (code-control? code) (not (code-whitespace? code))) (code-has? code "\\p{Cf}")))

(defn- code-identifier-start? ^boolean [^long code]
  (or (code-letter? code) (== code 36) (== code 95) (code-has? code "\\p{Nl}\\p{Sc}\\p{Pc}")))

(defn ^:inline Character/isDigit ^boolean [c] (code-digit? (code-point-of c)))
(defn ^:inline Character/isLetter ^boolean [c] (code-letter? (code-point-of c)))
(defn ^:inline Character/isLetterOrDigit ^boolean [c] (code-letter-or-digit? (code-point-of c)))
(defn ^:inline Character/isUpperCase ^boolean [c] (code-upper? (code-point-of c)))
(defn ^:inline Character/isLowerCase ^boolean [c] (code-lower? (code-point-of c)))
(defn ^:inline Character/isWhitespace ^boolean [c] (code-whitespace? (code-point-of c)))
(defn ^:inline Character/isISOControl ^boolean [c] (code-control? (code-point-of c)))
(defn ^:inline Character/digit ^long [c ^long radix] (code-digit-in-radix (code-point-of c) radix))
(defn ^:inline Character/getNumericValue ^long [c] (code-digit-value (code-point-of c)))

(defn Character/isAlphabetic ^boolean [c]
  (let [code (code-point-of c)]
    (or (code-ascii-letter? code) (code-has? code "\\p{Alphabetic}"))))

(defn Character/isSpaceChar ^boolean [c]
  (let [code (code-point-of c)]
    (or (== code 32) (code-has? code "\\p{Z}"))))

(defn Character/isSpace ^boolean [^char c]
  (case c (\space \tab \newline \formfeed \return) true false))

(defn Character/isTitleCase ^boolean [c] (code-has? (code-point-of c) "\\p{Lt}"))
(defn Character/isIdeographic ^boolean [c] (code-has? (code-point-of c) "\\p{Ideographic}"))
(defn Character/isDefined ^boolean [c] (pos? (Character/getType c)))
(defn Character/isIdentifierIgnorable ^boolean [c] (code-ignorable? (code-point-of c)))
(defn Character/isJavaIdentifierStart ^boolean [c] (code-identifier-start? (code-point-of c)))

(defn Character/isJavaIdentifierPart ^boolean [c]
  (let [code (code-point-of c)]
    (or (code-identifier-start? code) (code-digit? code) (code-ignorable? code) (code-has? code "\\p{Mc}\\p{Mn}"))))

(defn Character/getType ^long [c]
  (let [code (code-point-of c)]
    (if (code-between? code 0 0x10FFFF) (host-code-category code) 0)))

(defn Character/toUpperCase [c]
  (let [code (code-upper-case (code-point-of c))]
    (if (instance? Character c) (wasm/code-char code) code)))

(defoverload Character/toUpperCase [^char c] (wasm/code-char (code-upper-case (wasm/char-code c))))

(defn Character/toLowerCase [c]
  (let [code (code-lower-case (code-point-of c))]
    (if (instance? Character c) (wasm/code-char code) code)))

(defoverload Character/toLowerCase [^char c] (wasm/code-char (code-lower-case (wasm/char-code c))))

(defn Character/toTitleCase [c]
  (let [code (code-point-of c)
        ;; The Latin digraphs come in runs of upper, title and lower case. Georgian has no title case.
        title (cond
                (code-between? code 0x1C4 0x1CC) (- code (rem (- code 0x1C4) 3) -1)
                (code-between? code 0x1F1 0x1F3) 0x1F2
                (code-between? code 0x10D0 0x10FF) code
                :else (code-upper-case code))]
    (if (instance? Character c) (wasm/code-char title) title)))

(defn Character/forDigit ^char [^long digit ^long radix]
  (wasm/code-char (cond
                    (not (and (code-between? radix 2 36) (< -1 digit radix))) 0
                    (< digit 10) (+ digit 48)
                    :else (+ digit 87))))

(defn Character/new ^char [^char c] c)
(defn Character/valueOf ^char [^char c] c)
(defn Character/hashCode ^long [^char c] (wasm/char-code c))
(defn Character/toString ^String [c] (code-point-text (code-point-of c)))
(defn Character/compare ^long [^char a ^char b] (unchecked-subtract (wasm/char-code a) (wasm/char-code b)))

(defn Character/isHighSurrogate ^boolean [^char c] (code-high-surrogate? (wasm/char-code c)))
(defn Character/isLowSurrogate ^boolean [^char c] (code-low-surrogate? (wasm/char-code c)))
(defn Character/isSurrogate ^boolean [^char c] (code-between? (wasm/char-code c) 0xD800 0xDFFF))
(defn Character/isValidCodePoint ^boolean [^long code] (code-between? code 0 0x10FFFF))
(defn Character/isBmpCodePoint ^boolean [^long code] (code-between? code 0 0xFFFF))
(defn Character/isSupplementaryCodePoint ^boolean [^long code] (code-between? code 0x10000 0x10FFFF))
(defn Character/charCount ^long [^long code] (if (> code 0xFFFF) 2 1))
(defn Character/toChars ^chars [^long code] (string-to-chars (code-point-text code)))
(defn Character/lowSurrogate ^char [^long code] (wasm/code-char (+ 0xDC00 (bit-and code 0x3FF))))

(defn Character/highSurrogate ^char [^long code]
  (wasm/code-char (bit-and 0xFFFF (+ 0xD7C0 (bit-shift-right code 10)))))

(defn Character/isSurrogatePair ^boolean [^char high ^char low]
  (and (Character/isHighSurrogate high) (Character/isLowSurrogate low)))

(defn Character/toCodePoint ^long [^char high ^char low]
  (code-from-surrogates (wasm/char-code high) (wasm/char-code low)))

(defn Character/codePointAt ^long [text ^long index]
  (.codePointAt (String/valueOf text) index))

(defn Character/codePointCount ^long [text ^long start ^long end]
  (.codePointCount (char-sequence-text text) start end))

(def Character/MIN_VALUE \u0000)
(def Character/MAX_VALUE \uffff)
(def Character/MIN_RADIX 2)
(def Character/MAX_RADIX 36)
(def Character/MIN_CODE_POINT 0)
(def Character/MAX_CODE_POINT 0x10FFFF)
(def Character/MIN_SUPPLEMENTARY_CODE_POINT 0x10000)
(def Character/MIN_SURROGATE (wasm/code-char 0xD800))
(def Character/MAX_SURROGATE (wasm/code-char 0xDFFF))
(def Character/MIN_HIGH_SURROGATE (wasm/code-char 0xD800))
(def Character/MAX_HIGH_SURROGATE (wasm/code-char 0xDBFF))
(def Character/MIN_LOW_SURROGATE (wasm/code-char 0xDC00))
(def Character/MAX_LOW_SURROGATE (wasm/code-char 0xDFFF))
(def Character/SIZE 16)
(def Character/BYTES 2)

;; The results of Character/getType.
(def Character/UNASSIGNED 0)
(def Character/UPPERCASE_LETTER 1)
(def Character/LOWERCASE_LETTER 2)
(def Character/TITLECASE_LETTER 3)
(def Character/MODIFIER_LETTER 4)
(def Character/OTHER_LETTER 5)
(def Character/NON_SPACING_MARK 6)
(def Character/ENCLOSING_MARK 7)
(def Character/COMBINING_SPACING_MARK 8)
(def Character/DECIMAL_DIGIT_NUMBER 9)
(def Character/LETTER_NUMBER 10)
(def Character/OTHER_NUMBER 11)
(def Character/SPACE_SEPARATOR 12)
(def Character/LINE_SEPARATOR 13)
(def Character/PARAGRAPH_SEPARATOR 14)
(def Character/CONTROL 15)
(def Character/FORMAT 16)
(def Character/PRIVATE_USE 18)
(def Character/SURROGATE 19)
(def Character/DASH_PUNCTUATION 20)
(def Character/START_PUNCTUATION 21)
(def Character/END_PUNCTUATION 22)
(def Character/CONNECTOR_PUNCTUATION 23)
(def Character/OTHER_PUNCTUATION 24)
(def Character/MATH_SYMBOL 25)
(def Character/CURRENCY_SYMBOL 26)
(def Character/MODIFIER_SYMBOL 27)
(def Character/OTHER_SYMBOL 28)
(def Character/INITIAL_QUOTE_PUNCTUATION 29)
(def Character/FINAL_QUOTE_PUNCTUATION 30)
