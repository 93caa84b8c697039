(in-ns 'clojure.core)

;; Small Java classes that split, join and normalise text.

(defclass java.util.StringTokenizer :implements [Enumeration]
  [^String text ^String delimiters ^boolean keeps-delimiters ^:mutable ^long position]
  (isDelimiterAt ^boolean [this ^long index] (>= (long (.indexOf delimiters (.charAt text index))) 0))
  (runEnd ^long [this ^long start ^boolean of-delimiters?]
    (if (and (< start (string-length text)) (= of-delimiters? (.isDelimiterAt this start)))
      (recur (inc start) of-delimiters?)
      start))
  (tokenStart ^long [this] (if keeps-delimiters position (.runEnd this position true)))
  (hasMoreTokens ^boolean [this] (< (.tokenStart this) (string-length text)))
  (nextToken [this]
    (when-not (.hasMoreTokens this)
      (throw-no-element))
    (let [start (.tokenStart this)]
      (set! position (max (inc start) (.runEnd this start false)))
      (string-slice text start position)))
  (countTokens ^long [this]
    (count (enumeration-seq (wasm/new StringTokenizer text delimiters keeps-delimiters position))))
  (hasMoreElements [this] (.hasMoreTokens this))
  (nextElement [this] (.nextToken this)))

(defn StringTokenizer/new
  ([text] (StringTokenizer. text " \t\n\r\f" false))
  ([text delimiters] (StringTokenizer. text delimiters false))
  ([text delimiters keeps-delimiters] (wasm/new StringTokenizer text delimiters keeps-delimiters 0)))

(defclass java.util.StringJoiner [separator prefix suffix ^:mutable items]
  (add [this item]
    (set! items (conj items (Objects/toString item)))
    this)
  (length ^long [this] (count (.toString this)))
  (toString [this] (str prefix (clojure.string/join separator items) suffix)))

(defn StringJoiner/new
  ([separator] (StringJoiner. separator "" ""))
  ([separator prefix suffix] (wasm/new StringJoiner separator prefix suffix [])))

(defhost host-normalize "normalization/normalize" [String String] String)

(defclass java.text.Normalizer [])
(defclass java.text.Normalizer$Form :extends Enum [])

(def Normalizer$Form/NFD (wasm/new Normalizer$Form "NFD" 0))
(def Normalizer$Form/NFC (wasm/new Normalizer$Form "NFC" 1))
(def Normalizer$Form/NFKD (wasm/new Normalizer$Form "NFKD" 2))
(def Normalizer$Form/NFKC (wasm/new Normalizer$Form "NFKC" 3))

(defn Normalizer/normalize ^String [text ^Normalizer$Form form]
  (host-normalize (char-sequence-text text) (.-label form)))

(defn Normalizer/isNormalized ^boolean [text form]
  (= (char-sequence-text text) (Normalizer/normalize text form)))
