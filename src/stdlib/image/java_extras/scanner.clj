(in-ns 'clojure.core)

(defclass java.util.InputMismatchException :extends NoSuchElementException [])

;; It reads a line at a time, so that it can serve a terminal. `pending` is what has been read but not consumed.
(defclass java.util.Scanner :implements [Iterator Closeable]
  [^Reader in ^:mutable ^String pending ^:mutable ^Pattern delimiter]
  (readMore ^boolean [this]
    (let [line (StringBuilder.)]
      (loop []
        (let [code (long (.read in))]
          (when (>= code 0)
            (.append line (char code))
            (when-not (== code 10)
              (recur)))))
      (set! pending (str pending line))
      (pos? (.length line))))
  ;; The start and end of the next token, or nil.
  (tokenSpan [this]
    (let [^Matcher gaps (.matcher delimiter pending)
          start (if (.lookingAt gaps) (.end gaps) 0)
          more? (< start (string-length pending))
          gap-at (fn [^long from] (when (.find gaps from) (.start gaps)))
          end (when more?
                (let [found (gap-at start)]
                  (if (and found (== (.end gaps) start)) (gap-at (inc start)) found)))]
      (cond
        end [start end]
        (.readMore this) (recur)
        more? [start (string-length pending)])))
  (peekToken [this]
    (when-let [[start end] (.tokenSpan this)]
      (subs pending start end)))
  (nextParsed [this parse]
    (let [value (or (parse (or (.peekToken this) (throw-no-element))) (throw (wasm/new InputMismatchException)))]
      (set! pending (subs pending (second (.tokenSpan this))))
      value))
  (hasParsed ^boolean [this parse]
    (when-let [token (.peekToken this)]
      (parse token)))

  (useDelimiter [this pattern]
    (set! delimiter (re-pattern pattern))
    this)
  (hasNext [this] (.hasParsed this identity))
  (next [this] (.nextParsed this identity))
  (hasNextInt ^boolean [this] (.hasParsed this scanner-parse-int))
  (nextInt [this] (.nextParsed this scanner-parse-int))
  (hasNextLong ^boolean [this] (.hasParsed this parse-long))
  (nextLong [this] (.nextParsed this parse-long))
  (hasNextDouble ^boolean [this] (.hasParsed this parse-double))
  (nextDouble [this] (.nextParsed this parse-double))
  (hasNextLine ^boolean [this] (or (pos? (string-length pending)) (.readMore this)))
  (nextLine [this]
    (when-not (.hasNextLine this)
      (throw (NoSuchElementException. "No line found")))
    (let [[consumed line] (re-find #"([^\r\n]*)\r?\n?" pending)]
      (set! pending (subs pending (count consumed)))
      line))
  (close [this] (.close in)))

(defn- scanner-parse-int [token]
  (when-let [n (parse-long token)]
    (when (<= Integer/MIN_VALUE n Integer/MAX_VALUE) (int n))))

(defn Scanner/new
  ([source] (Scanner. source "UTF-8"))
  ([source charset]
   (let [in (if (string? source) (StringReader. source) (Streams/reader source {:encoding charset}))]
     (wasm/new Scanner in "" #"\s+"))))
