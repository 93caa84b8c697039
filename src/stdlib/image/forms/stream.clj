(in-ns 'clojure.core)

;; Reading from a stream must not take more than the form: the rest belongs to the next reader, or has not been
;; typed yet. So text is copied to a buffer one piece at a time, until the buffer parses.

(defn- read-copy-char
  "Moves one character from stream to buffer. Gives it, or nil at the end."
  [stream ^StringBuilder buffer]
  (let [code (long (.read stream))]
    (when-not (neg? code)
      (.append buffer (wasm/code-char code))
      (wasm/code-char code))))

(defn- read-peek-char [stream]
  (let [code (long (.read stream))]
    (when-not (neg? code)
      (.unread stream code)
      (wasm/code-char code))))

(defn- read-blank? ^boolean [^char c]
  (or (= c \,) (Character/isWhitespace c)))

(defn- read-copy-line [stream buffer]
  (case (read-copy-char stream buffer)
    (nil \newline \return) nil
    (recur stream buffer)))

(defn- read-copy-string [stream buffer]
  (case (read-copy-char stream buffer)
    (nil \") nil
    \\ (do (read-copy-char stream buffer)
           (recur stream buffer))
    (recur stream buffer)))

(defn- read-copy-token [stream buffer]
  (let [c (read-peek-char stream)]
    (case c
      (nil \" \; \@ \^ \` \~ \( \) \[ \] \{ \} \\) nil
      (when-not (read-blank? c)
        (read-copy-char stream buffer)
        (recur stream buffer)))))

(defn- read-copy-piece
  "Copies through the next token, string or balanced pair of brackets. Gives false if the stream ended first."
  ^boolean [stream buffer]
  (loop [depth 0]
    (let [c (read-copy-char stream buffer)]
      (cond
        (nil? c) false
        (read-blank? c) (recur depth)
        (or (= c \;) (and (= c \#) (= (read-peek-char stream) \!))) (do (read-copy-line stream buffer)
                                                                        (recur depth))
        :else (let [depth (long (case c
                                  (\( \[ \{) (inc depth)
                                  (\) \] \}) (dec depth)
                                  \" (do (read-copy-string stream buffer) depth)
                                  \\ (do (read-copy-char stream buffer) (read-copy-token stream buffer) depth)
                                  (do (read-copy-token stream buffer) depth)))]
                (if (pos? depth) (recur depth) true))))))

(defn- read-from-stream
  "The outcome of parse, a function of text, for the next form in stream. Its text is left in buffer."
  ^extern [stream buffer parse]
  (let [more? (read-copy-piece stream buffer)
        ^extern outcome (parse (str buffer))]
    (if (and more? (read-needs-more? outcome))
      (recur stream buffer parse)
      outcome)))
