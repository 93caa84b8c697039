(in-ns 'clojure.core)

;; Java's binary forms of numbers and text. DataInput needs only `read`, and DataOutput only `write`.

(definterface java.io.DataInput)
(definterface java.io.DataOutput)

(defclass java.io.UTFDataFormatException :extends IOException [])

(defn- data-read-bytes ^bytes [in ^long size]
  (let [target (wasm/array-new bytes size)]
    (.readFully in target)
    target))

(defn- data-read-word ^long [in ^long size]
  (.readWord (ByteBuffer/wrap (data-read-bytes in size)) nil size))

(defn- data-write-word [out ^long size ^long word]
  (let [buffer (ByteBuffer/allocate size)]
    (.writeWord buffer nil size word)
    (.write out (.array buffer))
    nil))

;; In "modified UTF-8" each half of a surrogate pair is encoded alone, and NUL takes two bytes.
(defn- modified-utf8-encode ^bytes [^String text]
  (let [target (wasm/array-new bytes (* 3 (string-length text)))]
    (loop [i 0
           at 0]
      (cond
        (== i (string-length text)) (charset-first-bytes target at)
        (== (string-code-at text i) 0) (do (wasm/array-set target at 0xC0)
                                           (wasm/array-set target (inc at) 0x80)
                                           (recur (inc i) (+ at 2)))
        :else (recur (inc i) (utf8-put target at (string-code-at text i)))))))

(defn- modified-utf8-decode ^String [^bytes source]
  (let [text (StringBuilder.)
        size (wasm/array-length source)]
    (loop [i 0
           missing 0
           code 0]
      (if (< i size)
        (let [part (charset-byte-at source i)
              follows? (== (bit-and part 0xC0) 0x80)
              left (cond follows? (dec missing) (< part 0x80) 0 (< part 0xE0) 1 :else 2)
              bits (cond
                     follows? (bit-or (bit-shift-left code 6) (bit-and part 0x3F))
                     (< part 0x80) part
                     :else (bit-and part 0x1F))]
          (when (or (>= part 0xF0) (not= follows? (> missing 0)))
            (throw (wasm/new UTFDataFormatException (str "malformed input around byte " i))))
          (when (== left 0) (builder-append-code text bits))
          (recur (inc i) left bits))
        (if (> missing 0)
          (throw (wasm/new UTFDataFormatException "malformed input: partial character at end"))
          (.toString text))))))

(extend-class DataInput
  (readFully [this target] (.readFully this target 0 (wasm/array-length ^bytes target)))
  (readFully [this target offset size]
    (when-not (zero? size)
      (let [taken (.read this target offset size)]
        (when (neg? taken) (throw (EOFException.)))
        (recur target (+ offset taken) (- size taken)))))
  (readBoolean [this] (not= (data-read-word this 1) 0))
  (readByte [this] (byte (data-read-word this 1)))
  (readUnsignedByte [this] (int (bit-and (data-read-word this 1) 0xFF)))
  (readShort [this] (short (data-read-word this 2)))
  (readUnsignedShort [this] (int (bit-and (data-read-word this 2) 0xFFFF)))
  (readChar [this] (char (.readUnsignedShort this)))
  (readInt [this] (int (data-read-word this 4)))
  (readLong [this] (data-read-word this 8))
  (readFloat [this] (Float/intBitsToFloat (data-read-word this 4)))
  (readDouble [this] (Double/longBitsToDouble (data-read-word this 8)))
  (readUTF [this] (modified-utf8-decode (data-read-bytes this (.readUnsignedShort this)))))

(extend-class DataOutput
  (writeBoolean [this x] (data-write-word this 1 (if x 1 0)))
  (writeByte [this x] (data-write-word this 1 x))
  (writeShort [this x] (data-write-word this 2 x))
  (writeChar [this x] (data-write-word this 2 (long x)))
  (writeInt [this x] (data-write-word this 4 (int x)))
  (writeLong [this x] (data-write-word this 8 x))
  (writeFloat [this x] (data-write-word this 4 (Float/floatToIntBits x)))
  (writeDouble [this x] (data-write-word this 8 (Double/doubleToLongBits x)))
  (writeChars [this text] (run! (fn [c] (.writeChar this c)) text))
  (writeBytes [this text]
    (.write this (byte-text->bytes text))
    nil)
  (writeUTF [this text]
    (let [encoded (modified-utf8-encode text)
          size (wasm/array-length encoded)]
      (when (> size 0xFFFF)
        (throw (wasm/new UTFDataFormatException (str "encoded string too long: " size " bytes"))))
      (data-write-word this 2 size)
      (.write this encoded)
      nil)))

(defclass java.io.DataInputStream :extends InputStream :implements [DataInput]
  [^InputStream in]
  (read [this] (.read in))
  (read [this target offset size] (.read in target offset size))
  (skipBytes [this wanted] (int (.skip in wanted)))
  (available [this] (.available in))
  (close [this] (.close in)))

(defclass java.io.DataOutputStream :extends OutputStream :implements [DataOutput]
  [^OutputStream out ^:mutable ^long written]
  (write [this source offset size]
    (.write out source offset size)
    (set! written (+ written size))
    nil)
  (size ^long [this] written)
  (flush [this] (.flush out))
  (close [this]
    (try
      (.flush out)
      (finally (.close out)))))

(defn DataOutputStream/new [out] (wasm/new DataOutputStream out))

(defhost host-file-read-at "files/readAt" [i32 double i32] String?)
(defhost host-file-write-at "files/writeAt" [i32 double String] boolean)
(defhost host-file-resize "files/resize" [i32 double] boolean)

(defclass java.io.RandomAccessFile :implements [DataInput DataOutput Closeable]
  [^:mutable ^i32 descriptor ^:mutable ^long position]
  (getFilePointer ^long [this] position)
  ;; It reads only at given positions, so the host counts the whole file as unread.
  (length ^long [this] (long (host-file-remaining (file-checked-descriptor descriptor))))
  (setLength [this ^long size]
    (when-not (host-file-resize (file-checked-descriptor descriptor) (double size))
      (throw-file-failure))
    (.seek this (min position size)))
  (seek [this ^long target]
    (when (< target 0) (throw (IOException. "Negative seek offset")))
    (set! position target)
    nil)
  (skipBytes [this ^long wanted]
    (let [skipped (max 0 (min wanted (- (.length this) position)))]
      (.seek this (+ position skipped))
      (int skipped)))
  (read ^long [this]
    (let [one (wasm/array-new bytes 1)]
      (if (< (.read this one) 0) -1 (charset-byte-at one 0))))
  (read ^long [this ^bytes target] (.read this target 0 (wasm/array-length target)))
  (read ^long [this ^bytes target ^long offset ^long size]
    (io-check-span offset size (wasm/array-length target))
    (let [piece (byte-text->bytes (or (host-file-read-at (file-checked-descriptor descriptor) (double position) size)
                                      (throw-file-failure)))
          taken (wasm/array-length piece)]
      (wasm/array-copy target offset piece 0 taken)
      (.seek this (+ position taken))
      (if (and (== taken 0) (> size 0)) -1 taken)))
  (readLine [this]
    (loop [line nil]
      (let [code (.read this)]
        (case code
          -1 line
          10 (or line "")
          13 (let [following (.read this)]
               (when-not (or (== following 10) (== following -1)) (.seek this (dec position)))
               (or line ""))
          (recur (str line (char code)))))))
  (write [this x]
    (if (instance? bytes x)
      (.write this x 0 (wasm/array-length x))
      (.write this (wasm/array-of bytes (long x)) 0 1)))
  (write [this source ^long offset ^long size]
    (when-not (host-file-write-at (file-checked-descriptor descriptor) (double position)
                                  (bytes->byte-text source offset size))
      (throw-file-failure))
    (.seek this (+ position size)))
  (close [this]
    (when (>= descriptor 0) (host-file-close descriptor))
    (set! descriptor -1)
    nil))

(defn RandomAccessFile/new [file ^String mode]
  (let [flags (case mode
                "r" nil
                "rw" "O_RDWR O_CREAT"
                "rws" "O_RDWR O_CREAT O_SYNC"
                "rwd" "O_RDWR O_CREAT O_DSYNC"
                (throw (IllegalArgumentException.
                        (str "Illegal mode \"" mode "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\""))))
        path (file-host-path (if (instance? File file) file (File. file)))
        descriptor (if flags (host-file-open-with path flags) (host-file-open path "r"))]
    (when (< descriptor 0)
      (throw (FileNotFoundException. (str path " (" (host-file-failure) ")"))))
    (wasm/new RandomAccessFile descriptor)))
