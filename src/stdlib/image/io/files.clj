(in-ns 'clojure.core)

(defhost host-file-open-with "files/openWithFlags" [String String] i32)
(defhost host-file-link? "files/isLink" [String] boolean)
(defhost host-same-file? "files/isSameFile" [String String] boolean)
(defhost host-file-create-private "files/createPrivate" [String boolean] boolean)
(defhost host-file-copy "files/copy" [String String] boolean)

(defclass java.nio.file.Files [])

(defn- files-host-path ^String [^UnixPath path]
  (file-check-access)
  (if (= (.-text path) "") "." (.-text path)))

(defn- throw-files-failure
  "Throws what stands for the host's last failure. other is the second path of the operation, or nil."
  ^never [path other]
  (let [file (str path)
        other-file (when other (str other))
        reason (host-file-failure)]
    (throw (case reason
             "No such file or directory" (NoSuchFileException. file other-file)
             "File already exists" (FileAlreadyExistsException. file other-file)
             "Permission denied" (AccessDeniedException. file other-file)
             "Directory not empty" (DirectoryNotEmptyException. file)
             (FileSystemException. file other-file reason)))))

(defn- files-checked [path ^boolean succeeded?]
  (if succeeded? path (throw-files-failure path nil)))

(defn- files-existing ^String [path]
  (files-host-path (files-checked path (host-file-allows? (files-host-path path) 0))))

(defn- files-option? ^boolean [^objects options option]
  (some (fn [given] (identical? given option)) options))

;;; Questions

(defn- files-kind [path ^boolean follow?]
  (if (and (not follow?) (Files/isSymbolicLink path)) "link" (host-file-kind (files-host-path path))))

(defn- files-kind-by [path options]
  (files-kind path (not (files-option? options LinkOption/NOFOLLOW_LINKS))))

(defn Files/exists ^boolean [path options] (files-kind-by path options))
(defn Files/notExists ^boolean [path options] (not (files-kind-by path options)))
(defn Files/isDirectory ^boolean [path options] (= (files-kind-by path options) "directory"))
(defn Files/isRegularFile ^boolean [path options] (= (files-kind-by path options) "file"))
(defn Files/isSymbolicLink ^boolean [path] (host-file-link? (files-host-path path)))
(defn Files/isReadable ^boolean [path] (host-file-allows? (files-host-path path) 4))
(defn Files/isWritable ^boolean [path] (host-file-allows? (files-host-path path) 2))
(defn Files/isExecutable ^boolean [path] (host-file-allows? (files-host-path path) 1))
(defn Files/isSameFile ^boolean [a b] (or (= a b) (host-same-file? (files-existing a) (files-existing b))))
(defn Files/size ^long [path] (long (host-file-size (files-existing path))))

(defn- files-children [^UnixPath directory]
  (when-not (= (host-file-kind (files-existing directory)) "directory")
    (throw (NotDirectoryException. (str directory))))
  (files-checked directory (Files/isReadable directory))
  (mapv (fn [child] (.resolve directory child)) (host-strings->array (host-file-list (files-host-path directory)))))

(defn Files/list [directory] (stream-of (files-children directory)))

(defn- files-below
  "A lazy seq of path and what is under it. above holds the directories on the way to it."
  [path ^long depth ^boolean follow? above]
  (lazy-seq
   (try
     (cons path
           (when (and (< (count above) depth) (= (files-kind path follow?) "directory"))
             (when (and follow? (some (fn [outer] (Files/isSameFile outer path)) above))
               (throw (FileSystemLoopException. (str path))))
             (let [children (files-children path)]
               (lazy-seq (mapcat (fn [child] (files-below child depth follow? (conj above path))) children)))))
     (catch IOException error (throw (UncheckedIOException. error))))))

(defn Files/walk
  ([start options] (Files/walk start Integer/MAX_VALUE options))
  ([start depth options]
   (when (neg? depth)
     (throw (IllegalArgumentException. "'maxDepth' is negative")))
   (when-not (Files/isSymbolicLink start) (files-existing start))
   (stream-of (files-below start depth (files-option? options FileVisitOption/FOLLOW_LINKS) []))))

;;; Making, moving and removing

(defn- files-check-no-attributes [^objects attributes]
  (when (seq attributes) (throw-lacks "file attributes")))

(defn Files/createFile [path attributes]
  (files-check-no-attributes attributes)
  (files-checked path (host-file-create (files-host-path path))))

(defn Files/createDirectory [path attributes]
  (files-check-no-attributes attributes)
  (files-checked path (host-file-make-directory (files-host-path path))))

(defn Files/createDirectories [^UnixPath path attributes]
  (let [parent (.getParent path)
        orphan? (and parent (not (files-kind parent true)))]
    (when orphan? (Files/createDirectories parent attributes))
    (when-not (= (files-kind path true) "directory") (Files/createDirectory path attributes))
    (if orphan? (.toAbsolutePath path) path)))

(defn- files-temporary [directory prefix suffix attributes ^boolean directory?]
  (files-check-no-attributes attributes)
  (let [child (path-of (str prefix (host-random-digits) suffix))
        path (.resolve (path-of (or directory (System/getProperty "java.io.tmpdir" "/"))) child)]
    (when (.getParent child)
      (throw (IllegalArgumentException. "Invalid prefix or suffix")))
    (files-checked path (host-file-create-private (files-host-path path) directory?))))

(defn Files/createTempFile
  ([prefix suffix attributes] (Files/createTempFile nil prefix suffix attributes))
  ([directory prefix suffix attributes] (files-temporary directory prefix (or suffix ".tmp") attributes false)))

(defn Files/createTempDirectory
  ([prefix attributes] (Files/createTempDirectory nil prefix attributes))
  ([directory prefix attributes] (files-temporary directory prefix nil attributes true)))

(defn Files/delete [path]
  (files-checked path (host-file-remove (files-host-path path)))
  nil)

(defn Files/deleteIfExists ^boolean [path]
  (try
    (Files/delete path)
    true
    (catch NoSuchFileException _ false)))

(defn- files-make-room [target options]
  (cond
    (files-option? options StandardCopyOption/REPLACE_EXISTING) (Files/deleteIfExists target)
    (files-kind target false) (throw (FileAlreadyExistsException. (str target)))))

(defn- files-duplicate [source target ^boolean keep-time?]
  (let [from (files-host-path source)
        to (files-host-path target)]
    (files-checked target (if (= (host-file-kind from) "directory")
                            (host-file-make-directory to)
                            (host-file-copy from to)))
    (when keep-time? (host-file-set-modified to (host-file-modified from)))))

(defn- files-distinct? ^boolean [source target]
  (or (not (host-same-file? (files-host-path source) (files-host-path target)))
      (and (not= source target) (Files/isSymbolicLink target))))

(defn Files/copy
  ([source ^OutputStream out] (files-using (files-input source) (fn [^InputStream in] (.transferTo in out))))
  ([source target options]
   (cond
     (instance? InputStream source)
     (do (files-make-room target options)
         (files-using (files-output target (wasm/array-of objects StandardOpenOption/CREATE_NEW))
                      (fn [out] (.transferTo ^InputStream source out))))

     (= (files-kind-by source options) "link") (throw-lacks "the copying of a link as a link")

     :else (do (files-checked source (Files/isReadable source))
               (when (files-distinct? source target)
                 (files-make-room target options)
                 (files-duplicate source target (files-option? options StandardCopyOption/COPY_ATTRIBUTES)))
               target))))

(defn Files/move [source target options]
  (let [atomic? (files-option? options StandardCopyOption/ATOMIC_MOVE)]
    (when-not (or atomic? (Files/isSymbolicLink source)) (files-existing source))
    (when (or (files-distinct? source target) (and (not= source target) (Files/isSymbolicLink source)))
      (when-not atomic? (files-make-room target options))
      (when-not (host-file-rename (files-host-path source) (files-host-path target))
        ;; Between two file systems, a move is a copy.
        (when (or atomic? (not (string-region? (host-file-failure) "Cross-device" 0)) (Files/isSymbolicLink source))
          (throw-files-failure source target))
        (when (and (= (files-kind source false) "directory") (seq (files-children source)))
          (throw (DirectoryNotEmptyException. (str source))))
        (files-duplicate source target true)
        (Files/delete source)))
    target))

;;; Contents

(defn- files-using [^Closeable resource f]
  (try
    (f resource)
    (finally (.close resource))))

(defn- files-open ^long [path flags]
  (let [descriptor (host-file-open-with (files-host-path path) flags)]
    (files-checked path (>= descriptor 0))
    descriptor))

(defn- files-open-flag [option]
  (case (str option)
    "WRITE" "O_WRONLY"
    "APPEND" "O_APPEND"
    "TRUNCATE_EXISTING" "O_TRUNC"
    "CREATE" "O_CREAT"
    "CREATE_NEW" "O_CREAT O_EXCL"
    "SYNC" "O_SYNC"
    "DSYNC" "O_DSYNC"
    "NOFOLLOW_LINKS" "O_NOFOLLOW"
    (throw (IllegalArgumentException. (str option " not allowed")))))

(defn- files-output [path options]
  (when (and (files-option? options StandardOpenOption/APPEND)
             (files-option? options StandardOpenOption/TRUNCATE_EXISTING))
    (throw (IllegalArgumentException. "APPEND + TRUNCATE_EXISTING not allowed")))
  (let [flags (if (seq options) (clojure.string/join " " (map files-open-flag options)) "O_CREAT O_TRUNC")]
    (wasm/new FileOutputStream (files-open path (str "O_WRONLY " flags)))))

(defn- files-input [path]
  (wasm/new FileInputStream (files-open path "O_RDONLY")))

(defn Files/newOutputStream [path options] (files-output path options))

(defn Files/newInputStream [path options]
  (when (or (files-option? options StandardOpenOption/WRITE) (files-option? options StandardOpenOption/APPEND))
    (throw (UnsupportedOperationException. (str "'" (first options) "' not allowed"))))
  (wasm/new FileInputStream (files-open path (if (files-option? options LinkOption/NOFOLLOW_LINKS)
                                               "O_RDONLY O_NOFOLLOW"
                                               "O_RDONLY"))))

(defn- files-decode
  "Unlike java.io, Files rejects bytes that are not text in the charset."
  ^String [^bytes source ^Charset charset]
  (let [text (charset-decode charset source 0 (wasm/array-length source))]
    (when (and (string-contains? text "\ufffd") (not (Arrays/equals source (charset-encode charset text))))
      (throw (wasm/new MalformedInputException "Input length = 1")))
    text))

(defn- files-encode ^bytes [^String text ^Charset charset]
  (let [encoded (charset-encode charset text)]
    (when-not (= text (charset-decode charset encoded 0 (wasm/array-length encoded)))
      (throw (wasm/new UnmappableCharacterException "Input length = 1")))
    encoded))

(defclass clove.lang.StrictReader :extends InputStreamReader []
  (refill [this] (not-empty (files-decode (stream-read-whole-characters in (.name charset)) charset))))

(defn Files/newBufferedReader
  ([path] (Files/newBufferedReader path StandardCharsets/UTF_8))
  ([path ^Charset charset] (BufferedReader. (wasm/new StrictReader "" 0 false false 0 (files-input path) charset))))

(defn Files/newBufferedWriter
  ([path options] (Files/newBufferedWriter path StandardCharsets/UTF_8 options))
  ([path ^Charset charset options] (BufferedWriter. (OutputStreamWriter. (files-output path options) charset))))

(defn Files/readAllBytes ^bytes [path]
  (files-using (files-input path) (fn [^InputStream in] (.readAllBytes in))))

(defn Files/readString
  ([path] (Files/readString path StandardCharsets/UTF_8))
  ([path charset] (files-decode (Files/readAllBytes path) charset)))

(defn Files/readAllLines
  ([path] (Files/readAllLines path StandardCharsets/UTF_8))
  ([path charset] (files-using (Files/newBufferedReader path charset) (fn [in] (ArrayList. (vec (line-seq in)))))))

(defn Files/lines
  ([path] (Files/lines path StandardCharsets/UTF_8))
  ([path charset]
   (let [in (Files/newBufferedReader path charset)]
     (wasm/new SeqStream (files-lines in) false in))))

(defn- files-lines [^BufferedReader in]
  (lazy-seq
   (when-let [line (try
                     (.readLine in)
                     (catch IOException error (throw (UncheckedIOException. error))))]
     (cons line (files-lines in)))))

(defn Files/write
  ([path content options]
   (if (instance? bytes content)
     (do (files-using (files-output path options) (fn [^OutputStream out] (.write out content)))
         path)
     (Files/write path content StandardCharsets/UTF_8 options)))
  ([path lines charset options]
   (when-not (instance? Iterable lines) (throw-cast lines "java.lang.Iterable"))
   (Files/writeString path (clojure.string/join (map (fn [line] (str (Objects/toString line) "\n")) lines))
                      charset options)))

(defn Files/writeString
  ([path text options] (Files/writeString path text StandardCharsets/UTF_8 options))
  ([path text charset options] (Files/write path (files-encode (.toString text) charset) options)))
