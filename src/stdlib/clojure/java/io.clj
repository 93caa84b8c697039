(ns clojure.java.io
  "Opens files, streams and other sources and destinations of text or bytes."
  (:import [clove.lang Streams]
           [java.io File IOException InputStream InputStreamReader OutputStream OutputStreamWriter Reader
            StringReader CharArrayReader ByteArrayInputStream Writer]
           [java.net URI URL]))

(defprotocol Coercions
  "Things that name a file or a URL."
  (as-file [x] "Returns x as a File.")
  (as-url [x] "Returns x as a URL."))

(extend-protocol Coercions
  nil
  (as-file [_] nil)
  (as-url [_] nil)

  String
  (as-file [path] (File. path))
  (as-url [text] (URL. text))

  File
  (as-file [file] file)
  (as-url [file] (.toURL (.toURI file)))

  URL
  (as-file [url] (.toFile url))
  (as-url [url] url)

  URI
  (as-file [uri] (.toFile (.toURL uri)))
  (as-url [uri] (.toURL uri)))

(defprotocol IOFactory
  "Things that can be opened. opts is a map, or nil, that may hold :append and :encoding."
  (make-reader [x opts] "Returns a BufferedReader on x.")
  (make-writer [x opts] "Returns a BufferedWriter on x.")
  (make-input-stream [x opts] "Returns a BufferedInputStream on x.")
  (make-output-stream [x opts] "Returns a BufferedOutputStream on x."))

(def default-streams-impl
  "Methods for `extend` with IOFactory. Replace those for streams, and readers and writers follow from them."
  {:make-reader (fn [x opts] (make-reader (make-input-stream x opts) opts))
   :make-writer (fn [x opts] (make-writer (make-output-stream x opts) opts))
   :make-input-stream (fn [x opts] (Streams/inputStream x opts))
   :make-output-stream (fn [x opts] (Streams/outputStream x opts))})

(def ^:private built-in-impl
  (assoc default-streams-impl
         :make-reader (fn [x opts] (Streams/reader x opts))
         :make-writer (fn [x opts] (Streams/writer x opts))))

(extend Object IOFactory default-streams-impl)

(doseq [built-in [nil String File URL URI Reader Writer InputStream OutputStream (class (char-array 0))]]
  (extend built-in IOFactory built-in-impl))

(Streams/useFactories make-reader make-writer)

(defn- options-map [opts]
  (when opts (apply array-map opts)))

(defn reader
  "Opens x as a BufferedReader. x is a path, File, file: URL, stream, Reader or array. The option :encoding
  names a charset, UTF-8 by default."
  [x & opts]
  (make-reader x (options-map opts)))

(defn writer
  "Opens x as a BufferedWriter. x is a path, File, file: URL, stream or Writer. The options are :append
  and :encoding."
  [x & opts]
  (make-writer x (options-map opts)))

(defn input-stream
  "Opens x as a BufferedInputStream. x is a path, File, file: URL, stream or byte array."
  [x & opts]
  (make-input-stream x (options-map opts)))

(defn output-stream
  "Opens x as a BufferedOutputStream. x is a path, File, file: URL or stream. The one option is :append."
  [x & opts]
  (make-output-stream x (options-map opts)))

(defn as-relative-path
  "Returns the path of x as a string, and throws if it is absolute."
  [x]
  (let [file (as-file x)]
    (when (.isAbsolute file)
      (throw (IllegalArgumentException. (str file " is not a relative path"))))
    (.getPath file)))

(defn file
  "Returns a File. Each argument after the first is a path relative to those before it."
  ([arg] (as-file arg))
  ([parent child] (File. (as-file parent) (as-relative-path child)))
  ([parent child & more] (reduce file (file parent child) more)))

(defn delete-file
  "Deletes the file or empty directory f, and returns true. If that fails, throws, or returns silently if it
  is truthy."
  [f & [silently]]
  (cond
    (.delete (file f)) true
    silently silently
    :else (throw (IOException. (str "Couldn't delete " f)))))

(defn make-parents
  "Creates the directories above the file that the arguments name, as for `file`. Returns true if it made any."
  [f & more]
  (some-> (apply file f more) .getParentFile .mkdirs))

(defn- copy-source
  "input as a Reader or an InputStream, or nil."
  [input]
  (cond
    (or (instance? Reader input) (instance? InputStream input)) input
    (string? input) (StringReader. input)
    (bytes? input) (ByteArrayInputStream. input)
    (instance? (class (char-array 0)) input) (CharArrayReader. input)))

(defn- transfer [source output encoding]
  (cond
    (= (instance? Reader source) (instance? Writer output)) (.transferTo source output)
    (instance? Writer output) (.transferTo (InputStreamReader. source encoding) output)
    :else (let [text-output (OutputStreamWriter. output encoding)]
            (.transferTo source text-output)
            (.flush text-output))))

(defn copy
  "Copies input, a stream, Reader, File, array or string of text, to output, a stream, Writer or File.
  Closes only the files that it opens. The option :encoding applies between text and bytes."
  [input output & opts]
  (let [source (copy-source input)]
    (cond
      (not (and (or source (instance? File input))
                (some #(instance? % output) [File Writer OutputStream])))
      (throw (IllegalArgumentException.
              (str "No method in multimethod 'do-copy' for dispatch value: " [(type input) (type output)])))

      (nil? source) (with-open [in (input-stream input)] (apply copy in output opts))
      (instance? File output) (with-open [out (output-stream output)] (apply copy source out opts))
      :else (transfer source output (:encoding (options-map opts) "UTF-8")))
    nil))

(defn- resource-on-classpath [n embedded?]
  (when-let [[url content] (Streams/findResource n embedded?)]
    (Streams/keepResource url content)))

(defn- resource-in-folders
  "What a built program has in place of a classpath."
  [n]
  (let [class-path (System/getProperty "java.class.path")
        roots (if class-path (.split class-path (System/getProperty "path.separator")) ["src" "resources" "."])]
    (some (fn [root]
            (let [candidate (File. root n)]
              (when (.exists candidate)
                (as-url (.getCanonicalFile candidate)))))
          roots)))

(defn resource
  "Returns the URL of the file called n in the first folder or jar of the classpath that has it, or nil. A build
  embeds the file if n is written as a string. Otherwise it looks in src, resources and the current folder."
  {:inline-arities #{1}
   :inline (fn [n]
             (if-let [[url content] (when (string? n) (Streams/findResource n true))]
               `(Streams/keepResource ~url ~content)
               `(resource ~n nil)))}
  ([n] (resource n nil))
  ([n _loader]
   (if (Streams/hasClasspath)
     (resource-on-classpath n false)
     (or (resource-on-classpath n true) (resource-in-folders n)))))
