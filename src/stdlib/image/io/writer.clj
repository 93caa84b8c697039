(in-ns 'clojure.core)

(defn- writer-text
  "The text that .write means by x: a string, an array of characters, or a character's code."
  ^String [x]
  (cond
    (instance? String x) x
    (instance? chars x) (string-of-chars x)
    (instance? Character x) (.toString x)
    :else (string-from-code (to-long x))))

(defn- writer-span ^String [x ^long offset ^long size]
  (if (instance? chars x)
    (string-of-char-span x offset size)
    (string-substring x offset (+ offset size))))

(defn- writer-appended-text ^String [x]
  (if (wasm/nil? x) "null" (to-string x)))

(defn- throw-stream-closed ^never []
  (throw (IOException. "Stream closed")))

;; Unlike Java's, a subclass must define the write that takes one argument.
(defclass ^:abstract java.io.Writer :implements [Appendable Closeable Flushable] []
  (write [this x] (throw-abstract-method this "write"))
  (write [this x ^long offset ^long size] (.write this (writer-span x offset size)))
  (append [this x]
    (.write this (writer-appended-text x))
    this)
  (append [this x start end] (.append this (string-substring (writer-appended-text x) (long start) (long end))))
  (flush [this] nil)
  (close [this] nil)
  ;; The flush after a printed line, which standard output may put off.
  (endLine [this] (.flush this)))

;; The buffer is made on first use, because a proxy's inherited fields start as nil.
(defclass ^:open java.io.StringWriter :extends Writer
  [^:mutable ^StringBuffer? buffer]
  (getBuffer ^StringBuffer [this] (string-writer-buffer this))
  (write [this x]
    (builder-append-string (string-writer-buffer this) (writer-text x))
    nil)
  (write [this x offset size]
    (builder-append-string (string-writer-buffer this) (writer-span x offset size))
    nil)
  (toString [this] (.toString (string-writer-buffer this))))

(defn- string-writer-buffer ^StringBuffer [^StringWriter w]
  (when-not (.-buffer w)
    (set! (.-buffer w) (StringBuffer.)))
  (.-buffer w))

(defn StringWriter/new
  (^StringWriter [] (wasm/new StringWriter))
  (^StringWriter [initial-size] (wasm/new StringWriter)))

;; It keeps no buffer of its own: the writers for which that would pay have one.
(defclass java.io.BufferedWriter :extends Writer
  [^Writer out ^:mutable ^boolean closed]
  (write [this x] (if closed (throw-stream-closed) (.write out x)))
  (newLine [this] (.write this "\n"))
  (flush [this] (if closed (throw-stream-closed) (.flush out)))
  (close [this]
    (when-not closed
      (set! closed true)
      (.flush out)
      (.close out))))

(defn BufferedWriter/new
  ([out] (wasm/new BufferedWriter out))
  ([out size] (wasm/new BufferedWriter out)))

(defclass ^:open java.io.OutputStreamWriter :extends Writer
  [^OutputStream out ^:mutable ^Charset charset ^StringBuilder pending ^:mutable ^boolean closed]
  (write [this x]
    (when closed (throw-stream-closed))
    (builder-append-string pending (writer-text x))
    (when (> (.length pending) 8192) (stream-writer-drain this true)))
  (flush [this]
    (when closed (throw-stream-closed))
    (stream-writer-drain this true)
    (.flush out))
  (close [this]
    (when-not closed
      (set! closed true)
      (try
        (stream-writer-drain this false)
        (.flush out)
        (finally (.close out))))))

(defn- stream-writer-drain
  "Encodes the pending text. If more may follow, the first half of a surrogate pair waits for its second."
  [^OutputStreamWriter w ^boolean more-may-follow?]
  (let [pending (.-pending w)
        text (.toString pending)
        size (string-length text)
        split-pair? (and more-may-follow? (> size 0) (code-high-surrogate? (string-code-at text (dec size))))
        ready (if split-pair? (dec size) size)]
    (when (> ready 0)
      (.setLength pending 0)
      (builder-append-string pending (string-slice text ready size))
      (.write (.-out w) (charset-encode (.-charset w) (string-slice text 0 ready)))
      ;; Only the first piece starts with a byte-order mark.
      (when (string-equals (.name (.-charset w)) "UTF-16")
        (set! (.-charset w) (charset-of "UTF-16BE"))))))

(defn OutputStreamWriter/new
  ([out] (OutputStreamWriter. out "UTF-8"))
  ([out charset] (wasm/new OutputStreamWriter out (charset-of charset) (StringBuilder.))))

(defclass java.io.FileWriter :extends OutputStreamWriter [])

(defn FileWriter/new
  ([file] (FileWriter. file "UTF-8" false))
  ([file option]
   (if (instance? Boolean option)
     (FileWriter. file "UTF-8" option)
     (FileWriter. file option false)))
  ([file charset append?]
   (let [encoding (charset-of charset)]
     (wasm/new FileWriter (FileOutputStream. file append?) encoding (StringBuilder.)))))

(defclass java.io.CharArrayWriter :extends Writer
  [^StringBuilder buffer]
  (write [this x]
    (builder-append-string buffer (writer-text x))
    nil)
  (size ^long [this] (.length buffer))
  (reset [this] (.setLength buffer 0))
  (writeTo [this ^Writer out] (.write out (.toString buffer)))
  (toCharArray [this] (.toCharArray (.toString buffer)))
  (toString [this] (.toString buffer)))

(defn CharArrayWriter/new
  ([] (wasm/new CharArrayWriter (StringBuilder.)))
  ([initial-size] (CharArrayWriter.)))
