(in-ns 'clojure.core)

(defclass ^:abstract java.util.IllegalFormatException :extends IllegalArgumentException [])
(defclass java.util.DuplicateFormatFlagsException :extends IllegalFormatException [])
(defclass java.util.FormatFlagsConversionMismatchException :extends IllegalFormatException [])
(defclass java.util.IllegalFormatArgumentIndexException :extends IllegalFormatException [])
(defclass java.util.IllegalFormatCodePointException :extends IllegalFormatException [])
(defclass java.util.IllegalFormatConversionException :extends IllegalFormatException [])
(defclass java.util.IllegalFormatFlagsException :extends IllegalFormatException [])
(defclass java.util.IllegalFormatPrecisionException :extends IllegalFormatException [])
(defclass java.util.IllegalFormatWidthException :extends IllegalFormatException [])
(defclass java.util.MissingFormatArgumentException :extends IllegalFormatException [])
(defclass java.util.MissingFormatWidthException :extends IllegalFormatException [])
(defclass java.util.UnknownFormatConversionException :extends IllegalFormatException [])

(defhost format-parse "format/parse" [String] extern)
(defhost format-fault "format/fault" [extern] i32)
(defhost format-fault-message "format/faultMessage" [extern] String)
(defhost format-specifier-at "format/specifierAt" [extern i32] extern)
(defhost format-text-before "format/textBefore" [extern] String)
(defhost format-source "format/source" [extern] String)
(defhost format-argument-index "format/argumentIndex" [extern] i32)
(defhost format-conversion "format/conversion" [extern] i32)
(defhost format-sign-flag "format/signFlag" [extern] String?)
(defhost format-general "format/general" [extern String] String)
(defhost format-integer "format/integer" [extern String i32] String)
(defhost format-decimal "format/decimal" [extern String] String)
(defhost format-time "format/time" [extern double] String)

(defn- throw-format-failure ^never [^long fault ^String message]
  (throw (case fault
           0 (wasm/new UnknownFormatConversionException message)
           1 (wasm/new MissingFormatWidthException message)
           2 (wasm/new FormatFlagsConversionMismatchException message)
           3 (wasm/new IllegalFormatPrecisionException message)
           4 (wasm/new DuplicateFormatFlagsException message)
           5 (wasm/new IllegalFormatFlagsException message)
           6 (wasm/new IllegalFormatWidthException message)
           (wasm/new IllegalFormatArgumentIndexException message))))

(defn- throw-format-conversion ^never [^extern specifier x]
  (let [source (format-source specifier)
        letter (string-drop source (dec (string-length source)))
        time? (== (format-conversion specifier) (wasm/char-code \t))]
    (throw (wasm/new IllegalFormatConversionException
                     (str (if time? letter (string-lower-case letter)) " != " (class-name-of x))))))

(defn- format-integer-bits
  "The size of a fixed-size integer's type. 0 for anything else."
  ^long [x]
  (cond
    (instance? Long x) 64
    (instance? Integer x) 32
    (instance? Short x) 16
    (instance? Byte x) 8
    :else 0))

(defn- format-as-integer ^String [^extern specifier ^char conversion x]
  (let [bits (format-integer-bits x)]
    (cond
      (instance? BigInteger x) (format-integer specifier (.toString x) 0)
      (zero? bits) (throw-format-conversion specifier x)
      :else (do (when-let [flag (when-not (= conversion \d) (format-sign-flag specifier))]
                  (throw (wasm/new FormatFlagsConversionMismatchException
                                   (str "Conversion = " conversion ", Flags = " flag))))
                (format-integer specifier (long->string (to-long x)) bits)))))

(defn- format-as-decimal ^String [^extern specifier ^char conversion x]
  (cond
    (wasm/double-box? x) (format-decimal specifier (double->string (wasm/double-box-value x)))
    (and (instance? BigDecimal x) (not (= conversion \a))) (format-decimal specifier (.toString x))
    :else (throw-format-conversion specifier x)))

(defn- format-as-character ^String [^extern specifier x]
  (cond
    (instance? Character x) (format-general specifier (.toString x))
    (not (< 0 (format-integer-bits x) 64)) (throw-format-conversion specifier x)
    (Character/isValidCodePoint (to-long x)) (format-general specifier (string-from-code-point (to-long x)))
    :else (throw (wasm/new IllegalFormatCodePointException (str "Code point = 0x" (Integer/toHexString x))))))

(defn- format-as-time ^String [^extern specifier x]
  (cond
    (instance? Date x) (format-time specifier (double (.getTime x)))
    (instance? Long x) (format-time specifier (double (to-long x)))
    :else (throw-format-conversion specifier x)))

(defn- format-argument ^String [^extern specifier ^char conversion x]
  (if (wasm/nil? x)
    (format-general specifier (if (= conversion \b) "false" "null"))
    (case conversion
      \s (format-general specifier (to-string x))
      (\d \o \x) (format-as-integer specifier conversion x)
      \b (format-general specifier (if x "true" "false"))
      \h (format-general specifier (Integer/toHexString (java-hash x)))
      \c (format-as-character specifier x)
      \t (format-as-time specifier x)
      (format-as-decimal specifier conversion x))))

(defn- format-values ^String [^String template values]
  (let [^objects arguments (objects-from values)
        specifiers (format-parse template)
        fault (format-fault specifiers)]
    (when (>= fault 0)
      (throw-format-failure fault (format-fault-message specifiers)))
    (loop [i 0 result ""]
      (let [specifier (format-specifier-at specifiers i)
            conversion (format-conversion specifier)
            index (format-argument-index specifier)
            result (string-concat result (format-text-before specifier))]
        (cond
          (zero? conversion) result
          (wasm/i64.lt_u index (wasm/array-length arguments))
          (let [text (format-argument specifier (wasm/code-char conversion) (wasm/array-get arguments index))]
            (recur (inc i) (string-concat result text)))
          :else (throw (wasm/new MissingFormatArgumentException
                                 (str "Format specifier '" (format-source specifier) "'"))))))))

(defn format
  "Fills the % specifiers of fmt with args, by the rules of java.util.Formatter."
  ^String [fmt & args]
  (format-values fmt args))

(defn printf
  "Prints what format gives for these arguments."
  [fmt & args]
  (print (format-values fmt args)))
