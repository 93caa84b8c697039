(in-ns 'clojure.core)

(defhost regex-compile "regex/compile" [String i32] extern)
(defhost regex-from-translation "regex/fromTranslation" [String] extern)
(defhost regex-failure-description "regex/failureDescription" [extern] String?)
(defhost regex-failure-index "regex/failureIndex" [extern] i32)
(defhost regex-group-count "regex/groupCount" [extern] i32)
(defhost regex-group-number "regex/groupNumber" [extern String] i32)
(defhost regex-search "regex/search" [extern String i32 i32] extern)
(defhost regex-match-start "regex/start" [extern] i32)
(defhost regex-group "regex/group" [extern extern i32] String?)
(defhost regex-group-bound "regex/groupBound" [extern extern i32 i32 i32] i32)
(defhost regex-replace-all "regex/replaceAll" [extern String String] String)
(defhost regex-split "regex/split" [extern String i32] extern)

;; The modes of regex-search.
(def ^:private regex-anywhere 0)
(def ^:private regex-whole 1)
(def ^:private regex-prefix 2)

(defclass java.util.regex.PatternSyntaxException :extends IllegalArgumentException
  [^String description ^String source ^long index]
  (getDescription ^String [this] description)
  (getPattern ^String [this] source)
  (getIndex ^long [this] index))

(defn PatternSyntaxException/new [^String description ^String source ^long index]
  (let [place (if (neg? index) "" (string-concat " near index " (long->string index)))
        pointer (if (wasm/i64.lt_u index (string-length source))
                  (string-concat "\n" (string-pad-start "^" (inc index) " "))
                  "")
        message (string-concat (string-concat description place) (string-concat (string-concat "\n" source) pointer))]
    (wasm/new PatternSyntaxException message nil false nil nil description source index)))

(defclass java.util.regex.Pattern :implements [Serializable]
  [^String source ^i32 flag-bits ^extern compiled ^i32 group-count]
  (pattern ^String [this] source)
  (toString ^String [this] source)
  (flags ^long [this] flag-bits)
  (matcher ^Matcher [this text] (re-matcher this text))
  (split ^objects [this text] (array-holding String (pattern-split this (char-sequence-text text) 0)))
  (split ^objects [this text ^long limit]
    (array-holding String (pattern-split this (char-sequence-text text) limit))))

(def Pattern/UNIX_LINES 1)
(def Pattern/CASE_INSENSITIVE 2)
(def Pattern/COMMENTS 4)
(def Pattern/MULTILINE 8)
(def Pattern/LITERAL 16)
(def Pattern/DOTALL 32)
(def Pattern/UNICODE_CASE 64)
(def Pattern/CANON_EQ 128)
(def Pattern/UNICODE_CHARACTER_CLASS 256)

(defn- pattern-from-translation ^Pattern [^String source ^String translation]
  (let [compiled (regex-from-translation translation)]
    (wasm/new Pattern source 0 compiled (regex-group-count compiled))))

(defn Pattern/compile
  (^Pattern [^String source] (Pattern/compile source 0))
  (^Pattern [^String source ^long flags]
   (let [compiled (regex-compile source flags)]
     (when-let [description (regex-failure-description compiled)]
       (throw (PatternSyntaxException. description source (regex-failure-index compiled))))
     (wasm/new Pattern source flags compiled (regex-group-count compiled)))))

(defn Pattern/matches ^boolean [^String source text]
  (.matches (re-matcher (Pattern/compile source) text)))

(defn Pattern/quote ^String [^String text]
  (str "\\Q" (string-replace-all text "\\E" "\\E\\\\E\\Q") "\\E"))

(defn- pattern-split ^objects [^Pattern pattern ^String text ^long limit]
  (host-strings->array (regex-split (.-compiled pattern) text (int limit))))

(defn- pattern-groups
  "What the re- functions give for a match: its text, or a vector of that and the groups if there are any."
  [^Pattern pattern ^extern match]
  (let [compiled (.-compiled pattern)
        size (inc (.-group-count pattern))]
    (if (== size 1)
      (regex-group compiled match 0)
      (let [groups (wasm/array-new objects size)]
        (dotimes [i size]
          (wasm/array-set groups i (regex-group compiled match i)))
        (vector-from-array groups)))))

(defn- pattern-search [^Pattern pattern text ^long mode]
  (let [match (regex-search (.-compiled pattern) (char-sequence-text text) 0 mode)]
    (when (>= (regex-match-start match) 0)
      (pattern-groups pattern match))))

(defn- pattern-matches-from [^Pattern pattern ^String text ^long from]
  (let [match (regex-search (.-compiled pattern) text from regex-anywhere)
        start (regex-match-start match)]
    (when (>= start 0)
      (let [size (string-length (regex-group (.-compiled pattern) match 0))
            after (+ start (if (zero? size) 1 size))]
        (cons (pattern-groups pattern match) (lazy-seq (pattern-matches-from pattern text after)))))))

(defn re-pattern
  "The Pattern for a string in Java's regex syntax. A Pattern is returned as it is."
  ^Pattern [s]
  (if (instance? Pattern s) s (Pattern/compile s 0)))

(defn re-matcher
  "A Matcher of re over s, which remembers its place between calls of re-find."
  ^Matcher [^Pattern re s]
  (let [text (char-sequence-text s)]
    (wasm/new Matcher re text text)))

(defn re-groups
  "The latest match of a Matcher: its text, or, if the pattern has groups, a vector of that and each group."
  [^Matcher m]
  (matcher-require-match m "No match found")
  (pattern-groups (.-regex m) (.-match m)))

(defn re-find
  "The first match of re in s, or the next match of a Matcher, in the shape that re-groups gives. nil if none."
  ([^Matcher m] (when (.find m) (re-groups m)))
  ([^Pattern re s] (pattern-search re s regex-anywhere)))

(defn re-matches
  "The match of re against the whole of s, in the shape that re-groups gives. nil if there is none."
  [^Pattern re s]
  (pattern-search re s regex-whole))

(defn re-seq
  "A lazy sequence of the matches of re in s, each in the shape that re-groups gives. nil if there are none."
  [^Pattern re s]
  (pattern-matches-from re (char-sequence-text s) 0))

(extend-class String
  (matches ^boolean [this ^String regex] (Pattern/matches regex this))
  (split ^objects [this ^String regex] (array-holding String (pattern-split (Pattern/compile regex) this 0)))
  (split ^objects [this ^String regex ^long limit]
    (array-holding String (pattern-split (Pattern/compile regex) this limit)))
  (replaceAll ^String [this ^String regex ^String template]
    (pattern-replace-all (Pattern/compile regex) this template))
  (replaceFirst ^String [this ^String regex ^String template]
    (pattern-replace (Pattern/compile regex) this false template)))
