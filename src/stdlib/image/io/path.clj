(in-ns 'clojure.core)

;; Paths as text. What touches the file system is in files.clj.

(definterface java.nio.file.Path :extends [Comparable Iterable])

(defclass java.nio.file.InvalidPathException :extends IllegalArgumentException [])

(defn- path-of ^UnixPath [x]
  (cond
    (not (instance? String x)) x
    (string-contains? x "\u0000") (throw (wasm/new InvalidPathException (str "Nul character not allowed: " x)))
    :else (wasm/new UnixPath (host-normal-path x))))

(defn- path-names
  "A vector of the names between the slashes."
  [^UnixPath path]
  (filterv not-empty (.split (.-text path) "/")))

(defn- path-from-names ^UnixPath [^boolean rooted? names]
  (wasm/new UnixPath (str (when rooted? "/") (clojure.string/join "/" names))))

(defn- path-rooted? ^boolean [^UnixPath path]
  (string-region? (.-text path) "/" 0))

(defn- path-parts
  "The names as Java counts them: the empty path has one."
  [^UnixPath path]
  (if (= (.-text path) "") [""] (path-names path)))

(defclass sun.nio.fs.UnixPath :implements [Path]
  [^String text]
  (toString [this] text)
  (hashCode [this] (string-hash text))
  (equals [this other] (and (instance? UnixPath other) (string-equals text (.-text other))))
  (compareTo [this other] (string-compare text (.-text ^UnixPath other)))
  (iterator [this] (seq-iterator (map path-of (path-parts this))))
  (toFile ^File [this] (wasm/new File text))
  (toUri [this] (URI. (str "file://" (.getRawPath (.toURI (.toFile this))))))

  (isAbsolute ^boolean [this] (host-absolute-path? text))
  (getRoot [this] (when (path-rooted? this) (path-of "/")))
  (getParent [this] (when-let [parent (.getParent (.toFile this))] (path-of parent)))
  (getFileName [this] (when-let [last-name (peek (path-parts this))] (path-of last-name)))
  (getNameCount [this] (int (count (path-parts this))))
  (getName [this index] (.subpath this index (inc index)))
  (subpath [this start end]
    (when-not (and (< -1 start end) (<= end (.getNameCount this)))
      (throw (IllegalArgumentException.)))
    (path-from-names false (subvec (path-parts this) start end)))
  (startsWith ^boolean [this other]
    (let [start (path-of other)
          names (path-parts start)]
      (and (= (path-rooted? this) (path-rooted? start))
           (= names (take (count names) (path-parts this))))))
  (endsWith ^boolean [this other]
    (let [end (path-of other)
          names (path-parts end)]
      (if (path-rooted? end) (.equals this end) (= names (take-last (count names) (path-parts this))))))

  (resolve [this other]
    (let [child (path-of other)]
      (if (or (.isAbsolute child) (= text "")) child (path-of (str text "/" child)))))
  (resolveSibling [this other]
    (if-let [parent (.getParent this)] (.resolve ^UnixPath parent other) (path-of other)))
  (normalize ^UnixPath [this]
    (let [rooted? (path-rooted? this)
          step (fn [kept part]
                 (cond
                   (= part ".") kept
                   (not= part "..") (conj kept part)
                   (and (seq kept) (not= (peek kept) "..")) (pop kept)
                   :else (if rooted? kept (conj kept part))))]
      (path-from-names rooted? (reduce step [] (path-names this)))))
  (relativize [this ^UnixPath other]
    (when-not (= (path-rooted? this) (path-rooted? other))
      (throw (IllegalArgumentException. "'other' is different type of Path")))
    (loop [from (seq (path-names (.normalize this)))
           to (seq (path-names (.normalize other)))]
      (cond
        (= text "") other
        (and from (= (first from) (first to))) (recur (next from) (next to))
        (= (first from) "..") (throw (IllegalArgumentException.
                                      (str "Unable to compute relative  path from " this " to " other)))
        :else (path-from-names false (concat (repeat (count from) "..") to)))))
  (toAbsolutePath [this] (path-of (.getAbsolutePath (.toFile this))))
  (toRealPath [this options]
    (let [found (files-existing this)]
      (if (files-option? options LinkOption/NOFOLLOW_LINKS)
        (.normalize ^UnixPath (.toAbsolutePath this))
        (path-of (host-canonical-path found))))))

(defn Path/of
  ([uri] (.toPath (File. ^URI uri)))
  ([^String start ^objects more] (path-of (clojure.string/join "/" (filter not-empty (cons start more))))))

(defclass java.nio.file.Paths [])

(defn Paths/get
  ([uri] (Path/of uri))
  ([start more] (Path/of start more)))

(extend-class File
  (toPath [this] (path-of path)))
