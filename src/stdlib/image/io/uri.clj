(in-ns 'clojure.core)

(defhost host-uri-part "uri/part" [String String] String?)
(defhost host-uri-fault "uri/firstFault" [String] String?)
(defhost host-uri-resolve "uri/resolve" [String String] String)
(defhost host-uri-decode "uri/decode" [String] String)
(defhost host-uri-encode-path "uri/encodePath" [String] String)
(defhost host-form-encode "uri/encodeForm" [String] String)

(defclass java.net.URISyntaxException :extends Exception [])
(defn URISyntaxException/new [input reason]
  (wasm/new URISyntaxException (str reason ": " input)))

(defclass java.net.MalformedURLException :extends IOException [])
(defn MalformedURLException/new [message]
  (wasm/new MalformedURLException message))

(defn- uri-decoded-part [^String text ^String part]
  (when-let [raw (host-uri-part text part)]
    (host-uri-decode raw)))

(defn- uri-port ^long [^String text]
  (if-let [digits (host-uri-part text "port")] (Long/parseLong digits) -1))

(defclass java.net.URI :implements [Comparable Serializable]
  [^String text]
  (toString [this] text)
  (hashCode [this] (string-hash text))
  (equals [this other] (and (instance? URI other) (string-equals text (.-text other))))
  (compareTo [this other] (string-compare text (.-text ^URI other)))
  (isAbsolute ^boolean [this] (some? (.getScheme this)))
  (isOpaque ^boolean [this] (nil? (.getRawPath this)))
  (getScheme [this] (host-uri-part text "scheme"))
  (getSchemeSpecificPart [this] (uri-decoded-part text "specific"))
  (getAuthority [this] (uri-decoded-part text "authority"))
  (getUserInfo [this] (uri-decoded-part text "user"))
  (getHost [this] (host-uri-part text "host"))
  (getPort ^long [this] (uri-port text))
  (getPath [this] (uri-decoded-part text "path"))
  (getRawPath [this] (host-uri-part text "path"))
  (getQuery [this] (uri-decoded-part text "query"))
  (getRawQuery [this] (host-uri-part text "query"))
  (getFragment [this] (uri-decoded-part text "fragment"))
  (getRawFragment [this] (host-uri-part text "fragment"))
  (resolve [this other]
    (wasm/new URI (host-uri-resolve text (.-text ^URI (if (instance? URI other) other (URI/create other))))))
  (toURL [this]
    (if (.isAbsolute this) (URL. text) (throw (IllegalArgumentException. "URI is not absolute")))))

(defn URI/new [^String text]
  (if-let [fault (host-uri-fault text)]
    (throw (URISyntaxException. text fault))
    (wasm/new URI text)))

(defn URI/create [text]
  (try
    (URI. text)
    (catch URISyntaxException error (throw (IllegalArgumentException. (.getMessage error) error)))))

(defn uri?
  "Is x a java.net.URI?"
  ^boolean [x]
  (instance? URI x))

(defn- file->uri [^File file]
  (let [path (.getAbsolutePath file)
        needs-slash? (and (.isDirectory file) (not (string-ends-with? path "/")))]
    (wasm/new URI (str "file:" (host-uri-encode-path path) (when needs-slash? "/")))))

(defn- uri->file-path ^String [^URI uri]
  (when-not (= (.getScheme uri) "file")
    (throw (IllegalArgumentException. "URI scheme is not \"file\"")))
  (or (.getPath uri) (throw (IllegalArgumentException. "URI is not hierarchical"))))

(defclass java.net.URL :implements [Serializable]
  [^String text]
  (toString [this] text)
  (toExternalForm [this] text)
  (hashCode [this] (string-hash text))
  (equals [this other] (and (instance? URL other) (string-equals text (.-text other))))
  (getProtocol [this] (string-lower-case (host-uri-part text "scheme")))
  (getHost [this] (or (host-uri-part text "host") ""))
  (getPort ^long [this] (uri-port text))
  (getPath [this] (or (host-uri-part text "path") (host-uri-part text "specific")))
  (getQuery [this] (host-uri-part text "query"))
  (getRef [this] (host-uri-part text "fragment"))
  (getFile [this] (str (.getPath this) (when (.getQuery this) "?") (.getQuery this)))
  (toURI [this] (URI. text))
  (toFile ^File [this]
    (if (= (.getProtocol this) "file")
      (File. (host-uri-decode (.getPath this)))
      (throw (IllegalArgumentException. (str "Not a file: " text)))))
  (openStream [this]
    (if (= (.getProtocol this) "file")
      (FileInputStream. (.toFile this))
      (or (resource-stream text)
          (throw (IOException. (str "Clove can open only file: URLs and resources, not " text)))))))

(defn- url-protocol-known? ^boolean [^String text]
  (case (string-lower-case (or (host-uri-part text "scheme") ""))
    ("file" "http" "https" "ftp" "jar" "mailto") true
    false))

(defn URL/new [^String text]
  (if (url-protocol-known? text)
    (wasm/new URL text)
    (throw (MalformedURLException. (if-let [scheme (host-uri-part text "scheme")]
                                     (str "unknown protocol: " scheme)
                                     (str "no protocol: " text))))))

(defclass java.net.URLEncoder [])

(defn URLEncoder/encode
  ([text] (URLEncoder/encode text "UTF-8"))
  ([^String text charset]
   (let [^bytes encoded (charset-encode (charset-of charset) text)]
     (host-form-encode (bytes->byte-text encoded 0 (wasm/array-length encoded))))))

(defhost host-form-decode "uri/decodeForm" [String String] String?)

(defclass java.net.URLDecoder [])

(defn URLDecoder/decode
  ([text] (URLDecoder/decode text "UTF-8"))
  ([^String text charset]
   (or (host-form-decode text (.name ^Charset (charset-of charset)))
       (throw (IllegalArgumentException. "URLDecoder: Illegal hex characters in escape (%) pattern")))))
