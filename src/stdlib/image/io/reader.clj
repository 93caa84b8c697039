(in-ns 'clojure.core)

(defn- io-check-span [^long offset ^long size ^long length]
  (when (text-range-outside? offset (+ offset size) length)
    (throw (IndexOutOfBoundsException.))))

(defclass ^:abstract java.io.Reader :implements [Closeable] []
  (read ^int [this]
    (let [one (wasm/array-new chars 1)]
      (if (< (.read this one 0 1) 0) -1 (chars-code-at one 0))))
  (read ^long [this target] (.read this target 0 (wasm/array-length ^chars target)))
  (read ^long [this target ^long offset ^long size] (throw-abstract-method this "read"))
  ;; Returns whatever text comes next, which is never empty, or nil at the end.
  (readChunk ^String? [this]
    (let [buffer (wasm/array-new chars 8192)
          size (.read this buffer 0 8192)]
      (cond
        (> size 0) (string-from-chars buffer 0 size)
        (== size 0) (recur))))
  (skip ^long [this ^long wanted]
    (loop [skipped 0]
      (if (and (< skipped wanted) (>= (.read this) 0)) (recur (inc skipped)) skipped)))
  (transferTo ^long [this ^Writer out]
    (loop [total 0]
      (if-let [text (.readChunk this)]
        (do (.write out text)
            (recur (+ total (string-length text))))
        total)))
  (ready ^boolean [this] false)
  (markSupported ^boolean [this] false)
  (mark [this limit] (throw (IOException. "mark() not supported")))
  (reset [this] (throw (IOException. "reset() not supported")))
  (close [this] nil))

;; A reader that serves characters from a string, and calls refill for the next one.
(defclass ^:abstract clove.lang.ChunkedReader :extends Reader
  [^:mutable ^String text
   ^:mutable ^i32 position
   ^:mutable ^boolean closed
   ^:mutable ^boolean marked
   ^:mutable ^i32 mark-position]
  (refill ^String? [this] nil)
  (read [this]
    (if (reader-has-text? this)
      (let [code (string-code-at text position)]
        (set! position (inc position))
        code)
      -1))
  (read [this target offset size]
    (io-check-span offset size (wasm/array-length ^chars target))
    (cond
      (== size 0) 0
      (reader-has-text? this) (let [part (reader-take this (min size (- (string-length text) position)))]
                                (string-into-chars part target offset))
      :else -1))
  (readChunk [this]
    (when (reader-has-text? this)
      (reader-take this (- (string-length text) position))))
  (ready [this] (if closed (throw-stream-closed) (< position (string-length text))))
  (markSupported [this] true)
  (mark [this limit]
    (set! marked true)
    (set! mark-position position)
    nil)
  (reset [this]
    (when-not marked (throw (IOException. "Stream not marked")))
    (set! position mark-position)
    nil)
  (close [this]
    (set! closed true)
    (set! position (string-length text))
    nil))

(defn- reader-load-text ^boolean [^ChunkedReader r]
  (when (.-closed r) (throw-stream-closed))
  (if-let [more (.refill r)]
    (let [kept (if (.-marked r) (string-drop (.-text r) (.-mark-position r)) "")]
      (set! (.-text r) (string-concat kept more))
      (set! (.-position r) (string-length kept))
      (set! (.-mark-position r) 0)
      true)
    false))

(defn- reader-has-text? ^boolean [^ChunkedReader r]
  (or (< (.-position r) (string-length (.-text r))) (reader-load-text r)))

(defn- reader-take ^String [^ChunkedReader r ^long size]
  (let [start (.-position r)]
    (set! (.-position r) (+ start size))
    (string-slice (.-text r) start (+ start size))))

(defclass java.io.StringReader :extends ChunkedReader []
  (ready [this] (if closed (throw-stream-closed) true)))

(defn StringReader/new [text]
  (wasm/new StringReader text 0 false true))

(defclass java.io.CharArrayReader :extends ChunkedReader [])

(defn CharArrayReader/new
  ([source] (wasm/new CharArrayReader (string-of-chars source) 0 false true))
  ([source offset size] (wasm/new CharArrayReader (string-of-char-span source offset size) 0 false true)))

(defclass ^:open java.io.InputStreamReader :extends ChunkedReader
  [^InputStream in ^Charset charset]
  (refill [this]
    (let [^bytes whole (stream-read-whole-characters in (.name charset))]
      (when (> (wasm/array-length whole) 0)
        (let [^String decoded (String. whole charset)]
          (when (> (string-length decoded) 0) decoded)))))
  (ready [this] (or (wasm/call-method ChunkedReader ready this) (> (.available in) 0)))
  (close [this]
    (wasm/call-method ChunkedReader close this)
    (.close in)))

(defn- utf8-missing-bytes
  "How many more bytes the last character of source needs."
  ^long [^bytes source]
  (let [size (wasm/array-length source)]
    (loop [present 1]
      (if (> present (min size 3))
        0
        (let [code (bit-and (wasm/array-get source (- size present)) 255)]
          (cond
            (< code 0x80) 0
            (< code 0xC0) (recur (inc present))
            :else (max 0 (- (cond (< code 0xE0) 2 (< code 0xF0) 3 :else 4) present))))))))

(defn- stream-read-whole-characters
  "Reads some bytes, none at the end, that do not stop in the middle of a character."
  ^bytes [^InputStream in ^String charset-name]
  (if (string-region? charset-name "UTF-16" 0)
    (.readAllBytes in)
    (let [start (.readChunk in)
          missing (if (string-equals charset-name "UTF-8") (utf8-missing-bytes start) 0)]
      (if (== missing 0)
        start
        (.toByteArray (doto ^ByteArrayOutputStream (ByteArrayOutputStream.)
                        (.write start)
                        (.write (.readNBytes in missing))))))))

(defn InputStreamReader/new
  ([in] (InputStreamReader. in "UTF-8"))
  ([in charset] (wasm/new InputStreamReader "" 0 false false 0 in (charset-of charset))))

(defclass java.io.FileReader :extends InputStreamReader [])

(defn FileReader/new
  ([file] (FileReader. file "UTF-8"))
  ([file charset] (wasm/new FileReader "" 0 false false 0 (FileInputStream. file) (charset-of charset))))

(defclass ^:open java.io.BufferedReader :extends ChunkedReader
  [^Reader in ^:mutable ^boolean after-return]
  ;; A line that ended in a return at the end of one chunk may have its newline at the start of the next.
  (refill [this]
    (let [more (.readChunk in)
          skip? (and after-return more (== (string-code-at more 0) 10))]
      (set! after-return false)
      (cond
        (not skip?) more
        (== (string-length more) 1) (recur)
        :else (string-drop more 1))))
  (readLine [this]
    (when (reader-has-text? this)
      (loop [line ""]
        (let [longer (string-concat line (reader-take this (- (reader-line-end text position) position)))]
          (cond
            (< position (string-length text)) (do (reader-pass-line-break this)
                                                  longer)
            (reader-load-text this) (recur longer)
            :else longer)))))
  (ready [this] (or (wasm/call-method ChunkedReader ready this) (.ready in)))
  (close [this]
    (wasm/call-method ChunkedReader close this)
    (.close in)))

(defn- reader-line-end ^long [^String text ^long index]
  (if (< index (string-length text))
    (let [code (string-code-at text index)]
      (if (or (== code 10) (== code 13)) index (recur text (inc index))))
    index))

(defn- reader-pass-line-break
  "Moves past the newline, return, or return and newline that r is at."
  [^BufferedReader r]
  (let [text (.-text r)
        after (inc (.-position r))]
    (set! (.-position r) after)
    (when (== (string-code-at text (dec after)) 13)
      (cond
        (== after (string-length text)) (set! (.-after-return r) true)
        (== (string-code-at text after) 10) (set! (.-position r) (inc after))))))

(defn BufferedReader/new
  ([in] (wasm/new BufferedReader "" 0 false false 0 in))
  ([in size] (BufferedReader. in)))

(defclass java.io.LineNumberReader :extends BufferedReader
  [^:mutable ^long line-number ^:mutable ^boolean within-line]
  (read [this]
    (let [code (if (reader-has-text? this) (string-code-at text position) -1)
          line-break? (or (== code 10) (== code 13))]
      (when (or line-break? (and (< code 0) within-line))
        (set! line-number (inc line-number)))
      (set! within-line (and (>= code 0) (not line-break?)))
      (cond
        line-break? (reader-pass-line-break this)
        (>= code 0) (set! position (inc position)))
      (if line-break? 10 code)))
  (readLine [this]
    (let [line (wasm/call-method BufferedReader readLine this)]
      (when (or line within-line) (set! line-number (inc line-number)))
      (set! within-line false)
      line))
  (getLineNumber ^long [this] line-number)
  (setLineNumber [this ^long number]
    (set! line-number number)
    nil))

(defn LineNumberReader/new
  ([in] (wasm/new LineNumberReader "" 0 false false 0 in))
  ([in size] (LineNumberReader. in)))

(defn line-seq
  "Returns a lazy seq of the lines that the BufferedReader rdr has left."
  [rdr]
  (when-let [line (.readLine ^BufferedReader rdr)]
    (cons line (lazy-seq (line-seq rdr)))))
