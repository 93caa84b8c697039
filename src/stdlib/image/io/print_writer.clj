(in-ns 'clojure.core)

(defclass ^:open java.io.PrintWriter :extends Writer
  [^Writer? out ^boolean auto-flush ^:mutable ^boolean failed]
  (write [this x]
    (try
      (.write out x)
      (catch IOException _ (set! failed true)))
    nil)
  (flush [this]
    (try
      (.flush out)
      (catch IOException _ (set! failed true)))
    nil)
  (close [this]
    (try
      (.close out)
      (catch IOException _ (set! failed true)))
    nil)
  (checkError ^boolean [this] failed)
  (print [this x] (.write this (String/valueOf x)))
  (println [this]
    (.write this "\n")
    (when auto-flush (.endLine out)))
  (println [this x]
    (.print this x)
    (.println this))
  (printf [this template arguments] (.format this template arguments))
  (format [this template arguments]
    (.write this (String/format template arguments))
    (when auto-flush (.flush this))
    this))

(defn PrintWriter/new
  ([out] (PrintWriter. out false))
  ([out option]
   (cond
     (instance? Writer out) (wasm/new PrintWriter out option)
     (instance? OutputStream out) (wasm/new PrintWriter (OutputStreamWriter. out) option)
     :else (wasm/new PrintWriter (FileWriter. out (or option "UTF-8") false)))))

(defclass clove.lang.CallbackWriter :extends Writer
  [^StringBuilder pending flush-fn close-fn]
  (write [this x]
    (builder-append-string pending (writer-text x))
    nil)
  (flush [this]
    (when (> (.length pending) 0)
      (flush-fn (.toString pending))
      (.setLength pending 0)))
  (close [this]
    (.flush this)
    (when close-fn (close-fn))
    nil))

(defn PrintWriter-on
  "Returns a PrintWriter that calls flush-fn with the text written so far whenever it is flushed, and
  close-fn, unless nil, when it is closed."
  [flush-fn close-fn]
  (wasm/new PrintWriter (wasm/new CallbackWriter (StringBuilder.) flush-fn close-fn)))

(defclass java.io.PrintStream :extends OutputStream :implements [Appendable]
  [^OutputStream out]
  (write [this x] (.write out x))
  (write [this source offset size] (.write out source offset size))
  (writeText [this text] (.writeText out text))
  (flush [this] (.flush out))
  (close [this] (.close out))
  (append [this x]
    (.writeText out (writer-appended-text x))
    this)
  (append [this x start end] (.append this (string-substring (writer-appended-text x) (long start) (long end))))
  (print [this x] (.writeText out (String/valueOf x)))
  (println [this]
    (.writeText out "\n")
    (.endLine out))
  (println [this x]
    (.print this x)
    (.println this))
  (printf [this template arguments] (.format this template arguments))
  (format [this template arguments] (.append this (String/format template arguments))))

(defn PrintStream/new
  ([out] (wasm/new PrintStream (if (instance? OutputStream out) out (FileOutputStream. out))))
  ([out auto-flush?] (PrintStream. out)))
