(in-ns 'clojure.core)

(defhost host-has-files? "files/isAvailable" [] boolean)
(defhost host-file-failure "files/lastFailure" [] String)
(defhost host-file-kind "files/kind" [String] String?)
(defhost host-file-size "files/size" [String] double)
(defhost host-file-modified "files/modifiedTime" [String] double)
(defhost host-file-set-modified "files/setModifiedTime" [String double] boolean)
(defhost host-file-allows? "files/allows" [String i32] boolean)
(defhost host-file-list "files/list" [String] extern)
(defhost host-file-create "files/create" [String] boolean)
(defhost host-file-make-directory "files/makeDirectory" [String] boolean)
(defhost host-file-remove "files/remove" [String] boolean)
(defhost host-file-remove-at-exit "files/removeAtExit" [String] void)
(defhost host-file-rename "files/rename" [String String] boolean)
(defhost host-canonical-path "files/canonicalPath" [String] String)
(defhost host-normal-path "files/normalPath" [String] String)
(defhost host-absolute-path? "files/isAbsolute" [String] boolean)
(defhost host-random-digits "files/randomDigits" [] String)

(defn- file-check-access []
  (when-not (host-has-files?)
    (throw (UnsupportedOperationException. "Files, standard input and processes need Node: a browser has none"))))

(defn- file-host-path ^String [^File file]
  (file-check-access)
  (.-path file))

(defn- throw-file-failure ^never []
  (throw (IOException. (host-file-failure))))

(defn- file-last-slash ^long [^String path]
  (string-search-back path "/" (string-length path)))

(defclass java.io.File :implements [Serializable Comparable]
  [^String path]
  (toString [this] path)
  (hashCode [this] (bit-xor (string-hash path) 1234321))
  (equals [this other] (and (instance? File other) (string-equals path (.-path other))))
  (compareTo [this other] (string-compare path (.-path ^File other)))

  (getPath [this] path)
  (getName [this] (string-drop path (inc (file-last-slash path))))
  (getParent [this]
    (let [slash (file-last-slash path)]
      (when (and (>= slash 0) (> (string-length path) 1))
        (string-slice path 0 (max slash 1)))))
  (getParentFile [this] (when-let [parent (.getParent this)] (wasm/new File parent)))
  (isAbsolute ^boolean [this] (host-absolute-path? path))
  (isHidden ^boolean [this] (string-region? (.getName this) "." 0))
  (getAbsoluteFile ^File [this]
    (if (.isAbsolute this) this (File. (System/getProperty "user.dir" "/") path)))
  (getAbsolutePath [this] (.-path (.getAbsoluteFile this)))
  (getCanonicalFile ^File [this] (File. (host-canonical-path (file-host-path this))))
  (getCanonicalPath [this] (.-path (.getCanonicalFile this)))
  (toURI [this] (file->uri this))

  (exists ^boolean [this] (some? (host-file-kind (file-host-path this))))
  (isFile ^boolean [this] (= (host-file-kind (file-host-path this)) "file"))
  (isDirectory ^boolean [this] (= (host-file-kind (file-host-path this)) "directory"))
  (canRead ^boolean [this] (host-file-allows? (file-host-path this) 4))
  (canWrite ^boolean [this] (host-file-allows? (file-host-path this) 2))
  (canExecute ^boolean [this] (host-file-allows? (file-host-path this) 1))
  (length ^long [this] (long (host-file-size (file-host-path this))))
  (lastModified ^long [this] (long (host-file-modified (file-host-path this))))
  (setLastModified ^boolean [this time] (host-file-set-modified (file-host-path this) (double time)))
  (list [this]
    (when (and (.isDirectory this) (.canRead this))
      (array-holding String (host-strings->array (host-file-list path)))))
  (listFiles [this]
    (when-let [names (.list this)]
      (array-holding File (objects-from (map (fn [child] (File. this child)) names)))))

  (createNewFile ^boolean [this]
    (cond
      (host-file-create (file-host-path this)) true
      (.exists this) false
      :else (throw-file-failure)))
  (mkdir ^boolean [this] (host-file-make-directory (file-host-path this)))
  (mkdirs ^boolean [this]
    (and (not (.exists this))
         (do (when-let [parent (.getParentFile (.getCanonicalFile this))]
               (.mkdirs ^File parent))
             (.mkdir (.getCanonicalFile this)))))
  (delete ^boolean [this] (host-file-remove (file-host-path this)))
  (deleteOnExit [this] (host-file-remove-at-exit (file-host-path this)))
  (renameTo ^boolean [this ^File target] (host-file-rename (file-host-path this) (.-path target))))

(defn File/new
  (^File [path]
   (wasm/new File (host-normal-path (if (instance? URI path) (uri->file-path path) path))))
  (^File [parent ^String child]
   (File. (if parent (str parent "/" child) child))))

(def File/separator "/")
(def File/separatorChar \/)
(def File/pathSeparator ":")
(def File/pathSeparatorChar \:)

(defn File/createTempFile
  ([prefix suffix] (File/createTempFile prefix suffix nil))
  ([^String prefix suffix directory]
   (when (< (string-length prefix) 3)
     (throw (IllegalArgumentException. (str "Prefix string \"" prefix "\" too short: length must be at least 3"))))
   (file-check-access)
   (let [file (File. (or directory (System/getProperty "java.io.tmpdir"))
                     (str (.getName (File. prefix)) (host-random-digits) (or suffix ".tmp")))]
     (if (.createNewFile file) file (recur prefix suffix directory)))))

(defn file-seq
  "Returns a lazy seq of the File dir and everything below it, each directory before its contents."
  [dir]
  (tree-seq (fn [^File file] (.isDirectory file)) (fn [^File file] (seq (.listFiles file))) dir))
