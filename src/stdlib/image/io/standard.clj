(in-ns 'clojure.core)

(defhost host-write "output/write" [i32 String] void)
(defhost host-write-bytes "output/writeBytes" [i32 String] void)
(defhost host-end-line "output/endLine" [] void)
(defhost host-flush "output/flush" [] void)

(defclass clove.lang.StandardWriter :extends Writer
  [^i32 descriptor]
  (write [this x] (host-write descriptor (writer-text x)))
  (endLine [this] (host-end-line))
  (flush [this] (host-flush))
  (close [this] (host-flush)))

(defclass clove.lang.StandardStream :extends OutputStream
  [^i32 descriptor]
  (write [this source offset size] (host-write-bytes descriptor (bytes->byte-text source offset size)))
  (writeText [this text] (host-write descriptor text))
  (endLine [this] (host-end-line))
  (flush [this] (host-flush))
  (close [this] (host-flush)))

(def System/out (wasm/new PrintStream (wasm/new StandardStream 1)))
(def System/err (wasm/new PrintStream (wasm/new StandardStream 2)))
(def System/in (wasm/new FileInputStream 0))

(def ^:dynamic *out* "The Writer that printing goes to: at first, standard output." (wasm/new StandardWriter 1))

(def ^:dynamic *err* "The Writer for errors: at first, standard error."
  (wasm/new PrintWriter (wasm/new StandardWriter 2)))

(def ^:dynamic *in* "The Reader that `read` and `read-line` use: at first, standard input."
  (LineNumberingPushbackReader. (InputStreamReader. System/in)))

(defn read-line
  "Returns the next line of *in* without its line break, or nil at the end."
  []
  (let [in *in*]
    (if (instance? LineNumberingPushbackReader in)
      (.readLine in)
      (.readLine ^BufferedReader in))))

(defmacro with-in-str
  "Evaluates body with *in* reading from the string s."
  [s & body]
  `(binding [*in* (new clojure.lang.LineNumberingPushbackReader (new java.io.StringReader ~s))]
     ~@body))
