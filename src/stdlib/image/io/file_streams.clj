(in-ns 'clojure.core)

(defhost host-file-open "files/open" [String String] i32)
(defhost host-file-read "files/read" [i32 i32] String?)
(defhost host-file-write "files/write" [i32 String] boolean)
(defhost host-file-close "files/close" [i32] void)
(defhost host-file-remaining "files/remaining" [i32] double)

(defn- file-open ^long [file ^String mode]
  (let [path (file-host-path (if (instance? File file) file (File. file)))
        descriptor (host-file-open path mode)]
    (when (< descriptor 0)
      (throw (FileNotFoundException. (str path " (" (host-file-failure) ")"))))
    descriptor))

(defn- file-checked-descriptor ^long [^long descriptor]
  (file-check-access)
  (when (< descriptor 0) (throw (IOException. "Stream Closed")))
  descriptor)

;; The descriptor of a closed stream is -1.
(defclass java.io.FileInputStream :extends InputStream
  [^:mutable ^i32 descriptor]
  (read [this target offset size]
    (io-check-span offset size (wasm/array-length ^bytes target))
    (let [piece (byte-text->bytes (or (host-file-read (file-checked-descriptor descriptor) size)
                                      (throw-file-failure)))
          taken (wasm/array-length piece)]
      (wasm/array-copy ^bytes target offset piece 0 taken)
      (if (and (== taken 0) (> size 0)) -1 taken)))
  (available [this] (long (host-file-remaining (file-checked-descriptor descriptor))))
  (close [this]
    (when (> descriptor 0) (host-file-close descriptor))
    (set! descriptor -1)
    nil))

(defn FileInputStream/new [file]
  (wasm/new FileInputStream (file-open file "r")))

(defclass java.io.FileOutputStream :extends OutputStream
  [^:mutable ^i32 descriptor]
  (write [this source offset size]
    (when-not (host-file-write (file-checked-descriptor descriptor) (bytes->byte-text source offset size))
      (throw-file-failure)))
  (close [this]
    (when (> descriptor 0) (host-file-close descriptor))
    (set! descriptor -1)
    nil))

(defn FileOutputStream/new
  ([file] (FileOutputStream. file false))
  ([file append?] (wasm/new FileOutputStream (file-open file (if append? "a" "w")))))
