(in-ns 'clojure.core)

;; Reads a file whose encoding the program did not name. The JVM takes it for UTF-8, and is silent if it is not.

(defn- text-file-utf16? ^boolean [^bytes start]
  (and (>= (wasm/array-length start) 2)
       (let [mark (+ (* 256 (charset-byte-at start 0)) (charset-byte-at start 1))]
         (or (== mark 0xFFFE) (== mark 0xFEFF)))))

(defn- text-file-line-breaks ^long [^String text ^long end]
  (loop [from 0
         found 0]
    (let [at (string-index-of text "\n" from)]
      (if (and (>= at 0) (< at end))
        (recur (inc at) (inc found))
        found))))

(defn- text-file-warn
  "Warns if the U+FFFD at index stands for a bad byte, and is not spelled out in the file."
  ^boolean [^String file-name ^long line ^bytes source ^String text ^long index]
  (let [offset (wasm/array-length (utf8-encode (string-substring text 0 index)))
        code (charset-byte-at source offset)
        spelled-out? (and (== code 0xEF)
                          (< (+ offset 2) (wasm/array-length source))
                          (== (charset-byte-at source (+ offset 1)) 0xBF)
                          (== (charset-byte-at source (+ offset 2)) 0xBD))]
    (when-not spelled-out?
      (report-text (str "warning: " file-name ":" (+ line (text-file-line-breaks text index))))
      (report-text (str ": byte 0x" (string-upper-case (hash->hex code)) " is not UTF-8, and reads as U+FFFD\n"))
      (report-text "hint: Save the file as UTF-8, or name its encoding, as with :encoding \"ISO-8859-1\".\n"))
    (not spelled-out?)))

;; `line` is 0 before the first chunk.
(defclass clove.lang.TextFileReader :extends InputStreamReader
  [^String file-name ^:mutable ^long line ^:mutable ^boolean warned]
  (refill [this]
    (let [whole (stream-read-whole-characters in "UTF-8")]
      (cond
        (== (wasm/array-length whole) 0) nil

        (and (== line 0) (text-file-utf16? whole))
        (let [all (doto ^ByteArrayOutputStream (ByteArrayOutputStream.)
                    (.write whole)
                    (.write (.readAllBytes in)))
              ^String decoded (String. (.toByteArray all) StandardCharsets/UTF_16)]
          (when (> (string-length decoded) 0) decoded))

        :else
        (let [^String decoded (String. whole charset)
              index (string-index-of decoded "\ufffd" 0)]
          (set! line (max line 1))
          (when (and (>= index 0) (not warned))
            (set! warned (text-file-warn file-name line whole decoded index)))
          (set! line (+ line (text-file-line-breaks decoded (string-length decoded))))
          decoded)))))

(defn- text-file-reader [^InputStream in location]
  (wasm/new TextFileReader "" 0 false false 0 in StandardCharsets/UTF_8 (to-string location) 0 false))
