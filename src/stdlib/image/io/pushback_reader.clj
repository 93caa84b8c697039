(in-ns 'clojure.core)

;; pushed is a stack: the character to read next is the last of those in use.
(defclass ^:open java.io.PushbackReader :extends Reader
  [^Reader in ^chars pushed ^:mutable ^i32 pushed-count]
  (read [this]
    (if (> pushed-count 0)
      (do (set! pushed-count (dec pushed-count))
          (chars-code-at pushed pushed-count))
      (.read in)))
  (read [this target offset size]
    (io-check-span offset size (wasm/array-length ^chars target))
    (loop [done 0]
      (cond
        (== done size) done
        (> pushed-count 0) (do (chars-set-code target (+ offset done) (.read this))
                               (recur (inc done)))
        :else (let [more (.read in target (+ offset done) (- size done))]
                (if (and (< more 0) (> done 0)) done (+ done more))))))
  (unread [this x]
    (if (instance? chars x)
      (.unread this x 0 (wasm/array-length x))
      (pushback-add this (long x))))
  (unread [this ^chars source ^long offset ^long size]
    (io-check-span offset size (wasm/array-length source))
    (pushback-check-room this size)
    (dotimes [i size]
      (pushback-add this (chars-code-at source (- (+ offset size) i 1)))))
  (ready [this] (or (> pushed-count 0) (.ready in)))
  (close [this]
    (set! pushed-count 0)
    (.close in)))

(defn- pushback-check-room [^PushbackReader r ^long size]
  (when (> (+ (.-pushed-count r) size) (wasm/array-length (.-pushed r)))
    (throw (IOException. "Pushback buffer overflow"))))

(defn- pushback-add [^PushbackReader r ^long code]
  (pushback-check-room r 1)
  (chars-set-code (.-pushed r) (.-pushed-count r) (bit-and code 0xFFFF))
  (set! (.-pushed-count r) (inc (.-pushed-count r)))
  nil)

(defn PushbackReader/new
  ([in] (PushbackReader. in 1))
  ([in ^long size]
   (when (<= size 0) (throw (IllegalArgumentException. "size <= 0")))
   (wasm/new PushbackReader in (char-array size))))

(defclass clojure.lang.LineNumberingPushbackReader :extends PushbackReader
  [^:mutable ^long column ^:mutable ^long previous-column ^:mutable ^StringBuilder? captured]
  (read [this]
    (let [code (wasm/call-method PushbackReader read this)]
      (set! previous-column column)
      (set! column (if (or (== code 10) (< code 0)) 1 (inc column)))
      (when (and captured (>= code 0)) (builder-append-code captured code))
      code))
  (unread [this x]
    (wasm/call-method PushbackReader unread this x)
    (set! column previous-column)
    (when (and captured (> (.length captured) 0))
      (.setLength captured (dec (.length captured))))
    nil)
  (readLine [this]
    (let [code (.read this)]
      (cond
        (< code 0) nil
        (== code 10) ""
        :else (let [remainder (or (.readLine ^LineNumberReader in) "")]
                (when captured (builder-append-string captured (string-concat remainder "\n")))
                (set! column 1)
                (string-concat (string-from-code code) remainder)))))
  (getLineNumber ^long [this] (inc (.getLineNumber ^LineNumberReader in)))
  (setLineNumber [this ^long number] (.setLineNumber ^LineNumberReader in (dec number)))
  (getColumnNumber ^long [this] column)
  (atLineStart ^boolean [this] (== column 1))
  (captureString [this]
    (set! captured (StringBuilder.))
    nil)
  (getString [this]
    (when-let [text captured]
      (set! captured nil)
      (.toString text))))

(defn LineNumberingPushbackReader/new
  ([in] (wasm/new LineNumberingPushbackReader (LineNumberReader. in) (wasm/array-new chars 1) 0 1 1))
  ([in size] (LineNumberingPushbackReader. in)))
