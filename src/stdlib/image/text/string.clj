(in-ns 'clojure.core)

;; The methods of java.lang.String. Those that take a regex are in pattern.clj.

(defn- string-search-text
  "What indexOf looks for: a string, or a code point as one."
  ^String [target]
  (if (instance? String target) target (code-point-text (code-point-of target))))

(defn- string-fold-case ^long [^long code]
  (code-lower-case (code-upper-case code)))

(defn- string-compare-ignoring-case ^long [^String a ^String b]
  (let [shared (min (string-length a) (string-length b))]
    (loop [i 0]
      (if (< i shared)
        (let [difference (- (string-fold-case (string-code-at a i)) (string-fold-case (string-code-at b i)))]
          (if (zero? difference) (recur (inc i)) difference))
        (- (string-length a) (string-length b))))))

(defn- string-trim-controls ^String [^String s]
  (loop [start 0 end (string-length s)]
    (cond
      (== start end) ""
      (<= (string-code-at s start) 32) (recur (inc start) end)
      (<= (string-code-at s (dec end)) 32) (recur start (dec end))
      :else (string-slice s start end))))

(defn- string-regions-match?
  ^boolean [^String s ^boolean ignore-case ^long offset ^String other ^long other-offset ^long size]
  (let [end (+ offset size)
        other-end (+ other-offset size)]
    (cond
      (or (neg? offset) (neg? other-offset) (> end (string-length s)) (> other-end (string-length other))) false
      (<= size 0) true
      :else (let [a (string-slice s offset end)
                  b (string-slice other other-offset other-end)]
              (if ignore-case (zero? (string-compare-ignoring-case a b)) (string-equals a b))))))

(defn- check-string-position [^long index ^long length]
  (when-not (wasm/i64.lt_u index length)
    (throw-string-bounds (str "index " index ", length " length))))

(defn- string-code-point-count ^long [^String s]
  (loop [i 0 total 0]
    (if (< i (string-length s))
      (recur (+ i (Character/charCount (string-code-point-at s i))) (inc total))
      total)))

(defn- string-code-point-before ^long [^String s ^long index]
  (let [pair (if (> index 1) (string-code-point-at s (- index 2)) 0)]
    (if (> pair 0xFFFF) pair (string-code-at s (dec index)))))

(defn- string-offset-by-code-points ^long [^String s ^long index ^long offset]
  (cond
    (zero? offset) index
    (and (pos? offset) (< -1 index (string-length s)))
    (recur s (+ index (Character/charCount (string-code-point-at s index))) (dec offset))
    (and (neg? offset) (<= 1 index (string-length s)))
    (recur s (- index (Character/charCount (string-code-point-before s index))) (inc offset))
    :else (throw (IndexOutOfBoundsException.))))

(defn- string-to-chars ^chars [^String s]
  (let [result (wasm/array-new chars (string-length s))]
    (string-into-chars s result 0)
    result))

(defn- string-of-chars ^String [^chars source]
  (string-from-chars source 0 (wasm/array-length source)))

(defn- string-of-char-span ^String [^chars source ^long offset ^long size]
  (check-string-span offset size (wasm/array-length source))
  (string-from-chars source offset (+ offset size)))

(defn- string-copy-chars [^String part ^chars target ^long at]
  (check-string-span at (string-length part) (wasm/array-length target))
  (string-into-chars part target at)
  nil)

(defn- string-of-code-points ^String [^ints source ^long offset ^long size]
  (check-string-span offset size (wasm/array-length source))
  (let [builder (StringBuilder.)]
    (dotimes [i size]
      (builder-append-string builder (code-point-text (wasm/array-get source (+ offset i)))))
    (.toString builder)))

(defhost string-intern-host "string/intern" [String Object] Object)

(extend-class String
  (substring ^String [this ^long start] (string-drop this start))
  (substring ^String [this ^long start ^long end] (string-substring this start end))
  (concat ^String [this ^String other] (string-concat this other))
  (repeat ^String [this ^long times] (string-repeat this times))
  (intern [this] (string-intern-host this this))

  (indexOf ^long [this target] (string-search this (string-search-text target) 0))
  (indexOf ^long [this target ^long from] (string-index-of this (string-search-text target) from))
  (lastIndexOf ^long [this target] (string-search-back this (string-search-text target) (string-length this)))
  (lastIndexOf ^long [this target ^long from] (string-last-index-of this (string-search-text target) from))
  (contains ^boolean [this part] (string-contains? this (char-sequence-text part)))
  (startsWith ^boolean [this ^String prefix] (string-region? this prefix 0))
  (startsWith ^boolean [this ^String prefix ^long offset] (string-region? this prefix offset))
  (endsWith ^boolean [this ^String suffix] (string-ends-with? this suffix))
  (replace ^String [this target replacement]
    (if (instance? Character target)
      (string-replace-all this (to-string target) (to-string (to-char replacement)))
      (string-replace-all this (char-sequence-text target) (char-sequence-text replacement))))

  (contentEquals ^boolean [this other] (string-equals this (char-sequence-text other)))
  (equalsIgnoreCase ^boolean [this ^String? other]
    (if (wasm/nil? other) false (zero? (string-compare-ignoring-case this other))))
  (compareToIgnoreCase ^long [this ^String other] (string-compare-ignoring-case this other))
  (regionMatches ^boolean [this ^long offset ^String other ^long other-offset ^long size]
    (string-regions-match? this false offset other other-offset size))
  (regionMatches ^boolean [this ^boolean ignore-case ^long offset ^String other ^long other-offset ^long size]
    (string-regions-match? this ignore-case offset other other-offset size))

  (toLowerCase ^String [this] (string-lower-case this))
  (toLowerCase ^String [this ^Locale locale] (string-lower-case this))
  (toUpperCase ^String [this] (string-upper-case this))
  (toUpperCase ^String [this ^Locale locale] (string-upper-case this))
  (trim ^String [this] (string-trim-controls this))
  (strip ^String [this] (string-strip-end (string-strip-start this)))
  (stripLeading ^String [this] (string-strip-start this))
  (stripTrailing ^String [this] (string-strip-end this))
  (isBlank ^boolean [this] (string-blank? this))

  (codePointAt ^long [this ^long index]
    (check-string-position index (string-length this))
    (string-code-point-at this index))
  (codePointBefore ^long [this ^long index]
    (if (<= 1 index (string-length this)) (string-code-point-before this index) (throw-string-index index)))
  (codePointCount ^long [this ^long start ^long end]
    (when (text-range-outside? start end (string-length this))
      (throw (IndexOutOfBoundsException.)))
    (string-code-point-count (string-slice this start end)))
  (offsetByCodePoints ^long [this ^long index ^long offset] (string-offset-by-code-points this index offset))

  (toCharArray ^chars [this] (string-to-chars this))
  (getChars [this ^long start ^long end ^chars target ^long at]
    (string-copy-chars (string-substring this start end) target at))
  (getBytes ^bytes [this] (utf8-encode this))
  (getBytes ^bytes [this charset] (charset-encode (charset-of charset) this))
  (formatted ^String [this ^objects arguments] (format-values this (seq arguments))))

(defn String/new
  (^String [] "")
  (^String [source]
   (cond
     (instance? chars source) (string-of-chars source)
     (instance? bytes source) (utf8-decode source 0 (wasm/array-length source))
     (instance? CharSequence source) (wasm/new String (.-js (text-of source)))
     :else (throw (IllegalArgumentException. "No matching ctor found for class java.lang.String"))))
  (^String [^bytes source charset]
   (charset-decode (charset-of charset) source 0 (wasm/array-length source)))
  (^String [source ^long offset ^long size]
   (cond
     (instance? bytes source) (do (check-string-span offset size (wasm/array-length source))
                                  (utf8-decode source offset (+ offset size)))
     (instance? ints source) (string-of-code-points source offset size)
     :else (string-of-char-span source offset size)))
  (^String [^bytes source ^long offset ^long size charset]
   (check-string-span offset size (wasm/array-length source))
   (charset-decode (charset-of charset) source offset (+ offset size))))

(defn String/valueOf
  (^String [x]
   (cond
     (wasm/nil? x) "null"
     (instance? chars x) (string-of-chars x)
     :else (to-string x)))
  (^String [^chars source ^long offset ^long size] (string-of-char-span source offset size)))

(defn String/copyValueOf
  (^String [^chars source] (string-of-chars source))
  (^String [^chars source ^long offset ^long size] (string-of-char-span source offset size)))

(defn- string-join ^String [^String separator items]
  (let [builder (StringBuilder.)
        text (reduce (fn [text item]
                       (when text
                         (builder-append-string builder separator))
                       (string-gather (or text "") builder item))
                     nil
                     items)]
    (string-gathered (or text "") builder)))

(defn String/join ^String [separator items]
  (string-join (char-sequence-text separator)
               (map (fn [item] (if (wasm/nil? item) "null" (char-sequence-text item))) items)))

(defn String/format
  (^String [^String template ^objects? arguments] (format-values template (seq arguments)))
  (^String [^Locale? locale ^String template ^objects? arguments] (format-values template (seq arguments))))

(defclass java.lang.String$CaseInsensitiveComparator :implements [Comparator] []
  (compare ^long [this a b] (string-compare-ignoring-case a b)))

(def String/CASE_INSENSITIVE_ORDER (wasm/new String$CaseInsensitiveComparator))

;; Only the locales whose case and number rules are the default ones exist.
(defclass java.util.Locale [^String language ^String country]
  (getLanguage ^String [this] language)
  (getCountry ^String [this] country)
  (toString ^String [this] (if (.isEmpty country) language (str language "_" country))))

(def Locale/ROOT (wasm/new Locale "" ""))
(def Locale/ENGLISH (wasm/new Locale "en" ""))
(def Locale/US (wasm/new Locale "en" "US"))
(def Locale/UK (wasm/new Locale "en" "GB"))

(defn Locale/getDefault [] Locale/US)

(defn Locale/new [& parts]
  (throw (UnsupportedOperationException. "Clove has only the locales ROOT, ENGLISH, US and UK")))
