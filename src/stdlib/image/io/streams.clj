(in-ns 'clojure.core)

;; Bytes cross to the host as byte text: a string with one character for each.
(defn- bytes->byte-text ^String [^bytes source ^long offset ^long size]
  (io-check-span offset size (wasm/array-length source))
  (let [codes (wasm/array-new chars size)]
    (dotimes [i size]
      (chars-set-code codes i (bit-and (wasm/array-get source (+ offset i)) 255)))
    (string-from-chars codes 0 size)))

(defn- byte-text->bytes ^bytes [^String text]
  (let [target (wasm/array-new bytes (string-length text))]
    (dotimes [i (string-length text)]
      (wasm/array-set target i (string-code-at text i)))
    target))

(defn- stream-bytes-prefix ^bytes [^bytes source ^long size]
  (let [prefix (wasm/array-new bytes size)]
    (wasm/array-copy prefix 0 source 0 size)
    prefix))

(defclass ^:abstract java.io.InputStream :implements [Closeable] []
  (read ^long [this]
    (let [one (wasm/array-new bytes 1)]
      (if (< (.read this one 0 1) 0) -1 (bit-and (wasm/array-get one 0) 255))))
  (read ^long [this target] (.read this target 0 (wasm/array-length ^bytes target)))
  (read ^long [this target ^long offset ^long size] (throw-abstract-method this "read"))
  ;; Returns whatever bytes come next: none only at the end.
  (readChunk ^bytes [this]
    (let [buffer (wasm/array-new bytes 32768)]
      (stream-bytes-prefix buffer (max 0 (.read this buffer 0 32768)))))
  (readAllBytes ^bytes [this]
    (let [^ByteArrayOutputStream all (ByteArrayOutputStream.)]
      (.transferTo this all)
      (.toByteArray all)))
  (readNBytes ^bytes [this ^long wanted]
    (let [^bytes buffer (byte-array wanted)]
      (loop [done 0]
        (let [more (if (< done wanted) (.read this buffer done (- wanted done)) -1)]
          (if (< more 0) (stream-bytes-prefix buffer done) (recur (+ done more)))))))
  (transferTo ^long [this ^OutputStream out]
    (loop [total 0]
      (let [piece (.readChunk this)]
        (if (== (wasm/array-length piece) 0)
          total
          (do (.write out piece)
              (recur (+ total (wasm/array-length piece))))))))
  (skip ^long [this ^long wanted]
    (loop [skipped 0]
      (if (and (< skipped wanted) (>= (.read this) 0)) (recur (inc skipped)) skipped)))
  (available ^long [this] 0)
  (close [this] nil))

(defclass ^:abstract java.io.OutputStream :implements [Closeable Flushable] []
  (write [this x]
    (if (instance? bytes x)
      (.write this x 0 (wasm/array-length x))
      (.write this (wasm/array-of bytes (long x)) 0 1)))
  (write [this source ^long offset ^long size] (throw-abstract-method this "write"))
  (writeText [this ^String text] (.write this (utf8-encode text)))
  (endLine [this] (.flush this))
  (flush [this] nil)
  (close [this] nil))

(defclass java.io.ByteArrayInputStream :extends InputStream
  [^bytes source ^:mutable ^long position ^long end]
  (read [this target offset size]
    (io-check-span offset size (wasm/array-length ^bytes target))
    (if (>= position end)
      -1
      (let [taken (min size (- end position))]
        (wasm/array-copy ^bytes target offset source position taken)
        (set! position (+ position taken))
        taken)))
  (available [this] (- end position)))

(defn ByteArrayInputStream/new
  ([^bytes source] (wasm/new ByteArrayInputStream source 0 (wasm/array-length source)))
  ([^bytes source ^long offset ^long size]
   (io-check-span offset 0 (wasm/array-length source))
   (wasm/new ByteArrayInputStream source offset (min (+ offset size) (wasm/array-length source)))))

(defclass ^:open java.io.ByteArrayOutputStream :extends OutputStream
  [^:mutable ^bytes buffer ^:mutable ^long used]
  (write [this source offset size]
    (io-check-span offset size (wasm/array-length ^bytes source))
    (when (> (+ used size) (wasm/array-length buffer))
      (let [^bytes larger (byte-array (* 2 (+ used size)))]
        (wasm/array-copy larger 0 buffer 0 used)
        (set! buffer larger)))
    (wasm/array-copy buffer used ^bytes source offset size)
    (set! used (+ used size))
    nil)
  (size ^long [this] used)
  (reset [this]
    (set! used 0)
    nil)
  (toByteArray ^bytes [this] (stream-bytes-prefix buffer used))
  (writeTo [this ^OutputStream out] (.write out buffer 0 used))
  (toString [this] (.toString this "UTF-8"))
  (toString [this charset] (String. (.toByteArray this) charset)))

(defn ByteArrayOutputStream/new
  ([] (wasm/new ByteArrayOutputStream (wasm/array-new bytes 32)))
  ([size] (ByteArrayOutputStream.)))

(defclass java.io.BufferedInputStream :extends InputStream
  [^InputStream in ^:mutable ^ByteArrayInputStream buffered ^:mutable ^boolean closed]
  (read [this target offset size]
    (when closed (throw-stream-closed))
    (when (== (.available buffered) 0)
      (set! buffered (ByteArrayInputStream. (.readChunk in))))
    (.read buffered target offset size))
  (available [this] (+ (.available buffered) (.available in)))
  (close [this]
    (set! closed true)
    (.close in)))

(defn BufferedInputStream/new
  ([in] (wasm/new BufferedInputStream in (ByteArrayInputStream. (wasm/array-new bytes 0))))
  ([in size] (BufferedInputStream. in)))

(defclass java.io.BufferedOutputStream :extends OutputStream
  [^OutputStream out ^ByteArrayOutputStream pending]
  (write [this source offset size]
    (.write pending source offset size)
    (when (>= (.size pending) 8192) (.flush this)))
  (flush [this]
    (when (> (.size pending) 0)
      (.writeTo pending out)
      (.reset pending))
    (.flush out))
  (close [this]
    (try
      (.flush this)
      (finally (.close out)))))

(defn BufferedOutputStream/new
  ([out] (wasm/new BufferedOutputStream out (ByteArrayOutputStream.)))
  ([out size] (BufferedOutputStream. out)))

(defclass java.io.SequenceInputStream :extends InputStream
  [^:mutable sources]
  (read [this target offset size]
    (if-let [in (first sources)]
      (let [taken (.read ^InputStream in target offset size)]
        (if (< taken 0)
          (do (set! sources (rest sources))
              (.close ^InputStream in)
              (recur target offset size))
          taken))
      -1))
  (available [this] (if-let [in (first sources)] (.available ^InputStream in) 0))
  (close [this]
    (run! (fn [^InputStream in] (.close in)) sources)
    (set! sources nil)
    nil))

(defn SequenceInputStream/new
  ([sources] (wasm/new SequenceInputStream (enumeration-seq sources)))
  ([a b] (wasm/new SequenceInputStream (list a b))))
