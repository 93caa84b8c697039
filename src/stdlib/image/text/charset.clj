(in-ns 'clojure.core)

;; Between strings and bytes. What cannot be encoded becomes `?`, and what cannot be decoded becomes U+FFFD.

(defclass java.nio.charset.Charset [^String label]
  (name ^String [this] label)
  (displayName ^String [this] label)
  (toString ^String [this] label))

(defclass java.nio.charset.StandardCharsets [])
(defclass java.nio.charset.UnsupportedCharsetException :extends IllegalArgumentException [])

(def StandardCharsets/UTF_8 (wasm/new Charset "UTF-8"))
(def StandardCharsets/US_ASCII (wasm/new Charset "US-ASCII"))
(def StandardCharsets/ISO_8859_1 (wasm/new Charset "ISO-8859-1"))
(def StandardCharsets/UTF_16 (wasm/new Charset "UTF-16"))
(def StandardCharsets/UTF_16BE (wasm/new Charset "UTF-16BE"))
(def StandardCharsets/UTF_16LE (wasm/new Charset "UTF-16LE"))

(defn- charset-named [^String name]
  (case (-> (string-upper-case name) (string-replace-all "-" "") (string-replace-all "_" ""))
    "UTF8" StandardCharsets/UTF_8
    ("USASCII" "ASCII") StandardCharsets/US_ASCII
    ("ISO88591" "LATIN1") StandardCharsets/ISO_8859_1
    "UTF16" StandardCharsets/UTF_16
    "UTF16BE" StandardCharsets/UTF_16BE
    "UTF16LE" StandardCharsets/UTF_16LE
    nil))

(defn Charset/defaultCharset [] StandardCharsets/UTF_8)
(defn Charset/isSupported ^boolean [^String name] (some? (charset-named name)))

(defn Charset/forName ^Charset [^String name]
  (or (charset-named name) (throw (wasm/new UnsupportedCharsetException name))))

(defn- charset-of
  "A Charset, given one or its name."
  ^Charset [x]
  (if (instance? String x)
    (or (charset-named x) (throw (UnsupportedEncodingException. x)))
    x))

(defn- ^:inline charset-byte-at ^long [^bytes source ^long index]
  (bit-and (wasm/array-get source index) 0xFF))

(defn- charset-first-bytes ^bytes [^bytes source ^long size]
  (let [result (wasm/array-new bytes size)]
    (wasm/array-copy result 0 source 0 size)
    result))

(defn- utf8-put
  "Writes a code point, and returns the index after it."
  ^long [^bytes target ^long at ^long code]
  (let [extra (cond (< code 0x80) 0 (< code 0x800) 1 (< code 0x10000) 2 :else 3)
        marker (if (zero? extra) 0 (bit-shift-right 0xFF80 extra))]
    (wasm/array-set target at (bit-or marker (bit-shift-right code (* 6 extra))))
    (dotimes [i extra]
      (wasm/array-set target (- (+ at extra) i) (bit-or 0x80 (bit-and 0x3F (bit-shift-right code (* 6 i))))))
    (+ at extra 1)))

(defn- utf8-encode ^bytes [^String s]
  (let [target (wasm/array-new bytes (* 3 (string-length s)))]
    (loop [i 0 at 0]
      (if (< i (string-length s))
        (let [code (string-code-point-at s i)]
          (recur (+ i (Character/charCount code))
                 (utf8-put target at (if (code-between? code 0xD800 0xDFFF) 63 code))))
        (charset-first-bytes target at)))))

(defn- utf8-decode-sequence
  "Appends the character whose first byte, not an ASCII one, is at start. Returns the index after it."
  ^long [^StringBuilder builder ^bytes source ^long start ^long end]
  (let [lead (charset-byte-at source start)
        extra (cond (< lead 0xC2) 0 (< lead 0xE0) 1 (< lead 0xF0) 2 (< lead 0xF5) 3 :else 0)]
    ;; The bounds on the second byte rule out overlong forms, and code points beyond Unicode.
    (loop [i (inc start)
           code (bit-and lead (bit-shift-right 0x3F extra))
           lowest (case lead 0xE0 0xA0 0xF0 0x90 0x80)
           highest (if (== lead 0xF4) 0x8F 0xBF)]
      (let [complete (> (- i start) extra)]
        (if (and (not complete) (< i end) (code-between? (charset-byte-at source i) lowest highest))
          (recur (inc i) (bit-or (bit-shift-left code 6) (bit-and (charset-byte-at source i) 0x3F)) 0x80 0xBF)
          (let [valid (and complete (pos? extra) (not (code-between? code 0xD800 0xDFFF)))]
            (builder-append-string builder (string-from-code-point (if valid code 0xFFFD)))
            i))))))

(defn- utf8-decode ^String [^bytes source ^long start ^long end]
  (let [builder (StringBuilder.)]
    (loop [i start]
      (cond
        (>= i end) (.toString builder)
        (< (charset-byte-at source i) 0x80) (do (builder-append-code builder (charset-byte-at source i))
                                                (recur (inc i)))
        :else (recur (utf8-decode-sequence builder source i end))))))

(defn- single-byte-encode ^bytes [^String s ^long highest]
  (let [target (wasm/array-new bytes (string-length s))]
    (loop [i 0 at 0]
      (if (< i (string-length s))
        (let [code (string-code-point-at s i)]
          (wasm/array-set target at (if (> code highest) 63 code))
          (recur (+ i (Character/charCount code)) (inc at)))
        (charset-first-bytes target at)))))

(defn- single-byte-decode ^String [^bytes source ^long start ^long end ^long highest]
  (let [target (wasm/array-new chars (- end start))]
    (dotimes [i (- end start)]
      (let [code (charset-byte-at source (+ start i))]
        (chars-set-code target i (if (> code highest) 0xFFFD code))))
    (string-of-chars target)))

(defhost string-well-formed "string/toWellFormed" [String] String)

(defn- utf16-encode
  "high-place is 0 for big-endian bytes, and 1 for little-endian ones."
  ^bytes [^String text ^long high-place]
  (let [s (string-well-formed text)
        target (wasm/array-new bytes (* 2 (string-length s)))]
    (dotimes [i (string-length s)]
      (wasm/array-set target (+ i i high-place) (bit-shift-right (string-code-at s i) 8))
      (wasm/array-set target (+ i i (- 1 high-place)) (string-code-at s i)))
    target))

(defn- utf16-decode ^String [^bytes source ^long start ^long end ^long high-place]
  (let [builder (StringBuilder.)]
    (loop [i start]
      (when (< i end)
        (builder-append-code builder (if (== (inc i) end)
                                       0xFFFD
                                       (bit-or (bit-shift-left (charset-byte-at source (+ i high-place)) 8)
                                               (charset-byte-at source (+ i (- 1 high-place))))))
        (recur (+ i 2))))
    (string-well-formed (.toString builder))))

(defn- utf16-decode-marked ^String [^bytes source ^long start ^long end]
  (case (utf16-decode source start (min end (+ start 2)) 0)
    "\ufeff" (utf16-decode source (+ start 2) end 0)
    "\ufffe" (utf16-decode source (+ start 2) end 1)
    (utf16-decode source start end 0)))

(defn- charset-encode ^bytes [^Charset charset ^String s]
  (case (.-label charset)
    "UTF-8" (utf8-encode s)
    "US-ASCII" (single-byte-encode s 0x7F)
    "ISO-8859-1" (single-byte-encode s 0xFF)
    "UTF-16BE" (utf16-encode s 0)
    "UTF-16LE" (utf16-encode s 1)
    (utf16-encode (if (.isEmpty s) s (string-concat "\ufeff" s)) 0)))

(defn- charset-decode ^String [^Charset charset ^bytes source ^long start ^long end]
  (case (.-label charset)
    "UTF-8" (utf8-decode source start end)
    "US-ASCII" (single-byte-decode source start end 0x7F)
    "ISO-8859-1" (single-byte-decode source start end 0xFF)
    "UTF-16BE" (utf16-decode source start end 0)
    "UTF-16LE" (utf16-decode source start end 1)
    (utf16-decode-marked source start end)))
