(in-ns 'clojure.core)

;; Opens the built-in kinds of source and destination, for slurp, spit and clojure.java.io.
(defclass clove.lang.Streams [])

;; clojure.java.io's make-reader and make-writer, once it is loaded, so that slurp and spit see users' extensions.
(def ^:private ^:mutable streams-reader-factory nil)
(def ^:private ^:mutable streams-writer-factory nil)

(defn Streams/useFactories [make-reader make-writer]
  (set! streams-reader-factory make-reader)
  (set! streams-writer-factory make-writer)
  nil)

(defn Streams/cannotOpen [x ^String kind]
  (throw (IllegalArgumentException. (str "Cannot open <" (print-to-string x) "> as " kind "."))))

(defn- streams-location
  "The File or URL that x names, or nil."
  [x]
  (cond
    (instance? String x) (if (url-protocol-known? x) (wasm/new URL x) (File. x))
    (instance? URI x) (.toURL x)
    (or (instance? File x) (instance? URL x)) x))

(defn- streams-encoding [options]
  (or (get options :encoding) "UTF-8"))

(defn Streams/inputStream [x options]
  (let [location (streams-location x)]
    (cond
      (instance? File location) (BufferedInputStream. (FileInputStream. location))
      (instance? URL location) (BufferedInputStream. (.openStream location))
      (instance? BufferedInputStream x) x
      (instance? InputStream x) (BufferedInputStream. x)
      (instance? bytes x) (BufferedInputStream. (ByteArrayInputStream. x))
      :else (Streams/cannotOpen x "an InputStream"))))

(defn Streams/outputStream [x options]
  (let [location (streams-location x)]
    (cond
      (instance? File location) (BufferedOutputStream. (FileOutputStream. location (get options :append)))
      (instance? URL location) (if (= (.getProtocol location) "file")
                                 (recur (.toFile location) options)
                                 (throw (IllegalArgumentException. (str "Can not write to non-file URL <" x ">"))))
      (instance? BufferedOutputStream x) x
      (instance? OutputStream x) (BufferedOutputStream. x)
      :else (Streams/cannotOpen x "an OutputStream"))))

(defn Streams/reader [x options]
  (cond
    (nil? x) (Streams/cannotOpen x "a Reader")
    (instance? BufferedReader x) x
    (instance? Reader x) (BufferedReader. x)
    (instance? chars x) (BufferedReader. (CharArrayReader. x))

    (and (not (get options :encoding)) (streams-location x))
    (BufferedReader. (text-file-reader (Streams/inputStream x options) x))

    :else (let [charset (charset-of (streams-encoding options))]
            (BufferedReader. (InputStreamReader. (Streams/inputStream x options) charset)))))

(defn Streams/writer [x options]
  (cond
    (nil? x) (Streams/cannotOpen x "a Writer")
    (instance? BufferedWriter x) x
    (instance? Writer x) (BufferedWriter. x)
    ;; The encoding is checked first, because opening a file empties it.
    :else (let [charset (charset-of (streams-encoding options))]
            (BufferedWriter. (OutputStreamWriter. (Streams/outputStream x options) charset)))))

(defn- streams-options [options]
  (when options (apply array-map options)))

(defn- streams-read-text ^String [source options]
  (let [^Reader in (if-let [factory streams-reader-factory] (factory source options) (Streams/reader source options))]
    (try
      (loop [text ""]
        (if-let [more (.readChunk in)] (recur (string-concat text more)) text))
      (finally (.close in)))))

(defn- streams-write-text [target content options]
  (let [text (to-string content)
        ^Writer out (if-let [factory streams-writer-factory] (factory target options) (Streams/writer target options))]
    (try
      (.write out text)
      nil
      (finally (.close out)))))

(defn slurp
  "Returns all the text of f: a path, File, stream or anything else that clojure.java.io/reader opens.
  Closes it afterwards. The option :encoding names a charset, UTF-8 by default."
  {:arglists '([f & opts])}
  (^String [f] (streams-read-text f nil))
  (^String [f & opts]
   (streams-read-text f (if (instance? String (first opts)) {:encoding (first opts)} (streams-options opts)))))

(defn spit
  "Writes (str content) to f, which is anything that clojure.java.io/writer opens, and closes it.
  The options are :append and :encoding."
  {:arglists '([f content & options])}
  ([f content] (streams-write-text f content nil))
  ([f content & options] (streams-write-text f content (streams-options options))))
