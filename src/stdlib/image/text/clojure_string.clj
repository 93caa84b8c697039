(ns clojure.string
  "Functions on strings. Most take any CharSequence, and none but blank? accepts nil for it.")

(defn blank?
  "Whether s is nil, empty or all whitespace."
  ^boolean [s]
  (if s (string-blank? (char-sequence-text s)) true))

(defn upper-case
  "s with its letters in upper case."
  ^String [s]
  (string-upper-case (text-of s)))

(defn lower-case
  "s with its letters in lower case."
  ^String [s]
  (string-lower-case (text-of s)))

(defn capitalize
  "s with its first character in upper case and the others in lower case."
  ^String [s]
  (let [text (text-of s)]
    (if (.isEmpty text)
      text
      (string-concat (string-upper-case (string-slice text 0 1)) (string-lower-case (string-drop text 1))))))

(defn reverse
  "s backwards. Surrogate pairs stay whole."
  ^String [s]
  (let [builder (StringBuilder.)]
    (builder-append-string builder (char-sequence-text s))
    (builder-reverse builder)
    (.toString builder)))

(defn join
  "The items of coll as one string, each as str gives it, with separator between them."
  (^String [coll] (string-join "" coll))
  (^String [separator coll] (string-join (to-string separator) coll)))

(defn split
  "A vector of the parts of s between the matches of re. With a positive limit there are at most that many parts.
  Empty parts at the end are dropped, unless a limit other than 0 is given."
  ([s ^Pattern re] (vector-from-array (pattern-split re (char-sequence-text s) 0)))
  ([s ^Pattern re ^long limit] (vector-from-array (pattern-split re (char-sequence-text s) limit))))

(defhost host-split-lines "string/splitLines" [String] extern)

(defn split-lines
  "A vector of the lines of s, which end in \\n or \\r\\n. Empty lines at the end are dropped."
  [s]
  (vector-from-array (host-strings->array (host-split-lines (char-sequence-text s)))))

(defn trim
  "s without the whitespace at its two ends."
  ^String [s]
  (string-strip-start (string-strip-end (char-sequence-text s))))

(defn triml
  "s without the whitespace at its start."
  ^String [s]
  (string-strip-start (char-sequence-text s)))

(defn trimr
  "s without the whitespace at its end."
  ^String [s]
  (string-strip-end (char-sequence-text s)))

(defn trim-newline
  "s without the \\n and \\r characters at its end."
  ^String [s]
  (let [text (char-sequence-text s)]
    (loop [end (string-length text)]
      (let [code (if (pos? end) (string-code-at text (dec end)) 0)]
        (if (or (== code 10) (== code 13))
          (recur (dec end))
          (string-slice text 0 end))))))

(defn escape
  "s with each character c replaced by (cmap c), unless that is nil or false."
  ^String [s cmap]
  (let [text (char-sequence-text s)
        builder (StringBuilder.)]
    (dotimes [i (string-length text)]
      (let [code (string-code-at text i)]
        (if-let [replacement (cmap (wasm/code-char code))]
          (builder-append-str builder replacement)
          (builder-append-code builder code))))
    (.toString builder)))

(defn- sought-text ^String [value]
  (if (instance? Character value) (.toString value) value))

(defn- found-index [^long index]
  (when (>= index 0) index))

(defn index-of
  "The first index of value, a string or character, in s, at or after from-index. nil if there is none."
  ([s value] (index-of s value 0))
  ([s value ^long from-index]
   (found-index (string-search (text-of s) (sought-text value) from-index))))

(defn last-index-of
  "The last index of value, a string or character, in s, at or before from-index. nil if there is none."
  ([s value] (last-index-of s value 0x7FFFFFFF))
  ([s value ^long from-index]
   (found-index (string-last-index-of (text-of s) (sought-text value) (unchecked-int from-index)))))

(defn starts-with?
  "Whether s begins with the string substr."
  ^boolean [s ^String substr]
  (string-region? (text-of s) substr 0))

(defn ends-with?
  "Whether s finishes with the string substr."
  ^boolean [s ^String substr]
  (string-ends-with? (text-of s) substr))

(defn includes?
  "Whether substr occurs anywhere in s."
  ^boolean [s substr]
  (string-contains? (text-of s) (char-sequence-text substr)))

(defn re-quote-replacement
  "Escapes $ and \\ in replacement, so that replace inserts it as it is when matching a regex."
  ^String [replacement]
  (Matcher/quoteReplacement (text-of replacement)))

(defn- regex-replacement [replacement]
  (if (instance? CharSequence replacement) (text-of replacement) replacement))

(defn- throw-invalid-match ^never [match]
  (throw (IllegalArgumentException. (str "Invalid match arg: " match))))

(defn replace
  "s with every occurrence of match replaced. A character is replaced by a character and a string by a string.
  A regex is replaced by a template, in which $1 and ${name} stand for groups, or by the string that a function
  returns for the match, which it gets as re-groups gives it."
  ^String [s match replacement]
  (let [text (text-of s)]
    (cond
      (instance? Pattern match) (pattern-replace-all match text (regex-replacement replacement))
      (instance? Character match) (string-replace-all text (.toString match) (to-string (to-char replacement)))
      (instance? CharSequence match) (string-replace-all text (text-of match) (char-sequence-text replacement))
      :else (throw-invalid-match match))))

(defn- replace-first-text ^String [^String text ^String target ^String replacement]
  (let [start (string-search text target 0)]
    (if (neg? start)
      text
      (string-concat (string-concat (string-slice text 0 start) replacement)
                     (string-drop text (+ start (string-length target)))))))

(defn replace-first
  "Like replace, for the first occurrence only."
  ^String [s match replacement]
  (let [text (text-of s)]
    (cond
      (instance? Pattern match) (pattern-replace match text false (regex-replacement replacement))
      (instance? Character match) (replace-first-text text (.toString match) (to-string replacement))
      (instance? CharSequence match) (replace-first-text text (text-of match) (text-of replacement))
      :else (throw-invalid-match match))))
