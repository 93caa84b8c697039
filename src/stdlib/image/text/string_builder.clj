(in-ns 'clojure.core)

(defn- ^:inline chars-code-at ^long [^chars source ^long index]
  (wasm/char-code (wasm/array-get source index)))

(defn- ^:inline chars-set-code [^chars target ^long index ^long code]
  (wasm/array-set target index (wasm/code-char code)))

(defclass ^:abstract java.lang.AbstractStringBuilder :implements [Appendable CharSequence]
  [^:mutable ^chars buffer ^:mutable ^i32 size]
  (toString ^String [this] (string-from-chars buffer 0 size))
  (length ^long [this] size)
  (isEmpty ^boolean [this] (zero? size))
  (capacity ^long [this] (wasm/array-length buffer))
  (ensureCapacity [this ^long wanted] (builder-reserve this (- wanted size)) nil)
  (trimToSize [this] (builder-reallocate this size) nil)
  (compareTo ^long [this other] (string-compare (.toString this) (char-sequence-text other)))

  (charAt ^char [this ^long index]
    (check-string-position index size)
    (wasm/code-char (chars-code-at buffer index)))
  (codePointAt ^long [this ^long index]
    (check-string-position index size)
    (string-code-point-at (string-from-chars buffer index (min size (+ index 2))) 0))
  (setCharAt [this ^long index ^char c]
    (check-string-position index size)
    (chars-set-code buffer index (wasm/char-code c))
    nil)
  (setLength [this ^long wanted]
    (when (neg? wanted)
      (throw-string-index wanted))
    (while (< size wanted)
      (builder-append-code this 0))
    (set! size wanted)
    nil)

  (substring ^String [this ^long start] (builder-substring this start size))
  (substring ^String [this ^long start ^long end] (builder-substring this start end))
  (subSequence [this ^long start ^long end] (builder-substring this start end))
  (getChars [this ^long start ^long end ^chars target ^long at]
    (string-copy-chars (builder-substring this start end) target at))
  (indexOf ^long [this part] (string-search (.toString this) part 0))
  (indexOf ^long [this part ^long from] (string-index-of (.toString this) part from))
  (lastIndexOf ^long [this part] (string-last-index-of (.toString this) part size))
  (lastIndexOf ^long [this part ^long from] (string-last-index-of (.toString this) part from))

  (append [this x]
    (cond
      (instance? String x) (builder-append-string this x)
      (instance? Character x) (builder-append-code this (wasm/char-code (.-value x)))
      :else (builder-append-string this (String/valueOf x)))
    this)
  (append [this source start end-or-size]
    (builder-append-string this (builder-argument-part source start end-or-size))
    this)
  (appendCodePoint [this ^long code]
    (builder-append-string this (code-point-text code))
    this)
  (insert [this ^long at x]
    (when (text-range-outside? at at size)
      (throw-string-bounds (str "offset " at ", length " size)))
    (builder-splice this at at (String/valueOf x)))
  (replace [this ^long start ^long end ^String s] (builder-splice this start (min end size) s))
  (delete [this ^long start ^long end] (builder-splice this start (min end size) ""))
  (deleteCharAt [this ^long index]
    (check-string-position index size)
    (builder-splice this index (inc index) ""))
  (reverse [this]
    (builder-reverse this)
    this))

(defclass java.lang.StringBuilder :extends AbstractStringBuilder :implements [Comparable Serializable] [])
(defclass java.lang.StringBuffer :extends AbstractStringBuilder :implements [Comparable Serializable] [])

(defn- builder-reallocate [^AbstractStringBuilder builder ^long capacity]
  (let [fresh (wasm/array-new chars capacity)]
    (wasm/array-copy fresh 0 (.-buffer builder) 0 (.-size builder))
    (set! (.-buffer builder) fresh)))

(def ^:private builder-max-size 536870888)

(defn- builder-grow [^AbstractStringBuilder builder ^long needed]
  (when (> needed builder-max-size)
    (throw (OutOfMemoryError. "Required length exceeds implementation limit")))
  (let [doubled (+ 2 (* 2 (wasm/array-length (.-buffer builder))))]
    (builder-reallocate builder (if (< needed doubled builder-max-size) doubled needed))))

(defn- ^:inline builder-reserve [^AbstractStringBuilder builder ^long extra]
  (let [needed (unchecked-add (.-size builder) extra)]
    (when (> needed (wasm/array-length (.-buffer builder)))
      (builder-grow builder needed))))

(defn- builder-append-code [^AbstractStringBuilder builder ^long code]
  (builder-reserve builder 1)
  (let [size (.-size builder)]
    (chars-set-code (.-buffer builder) size code)
    (set! (.-size builder) (unchecked-inc size))
    nil))

(defn- builder-append-string [^AbstractStringBuilder builder ^String s]
  (let [length (string-length s)
        size (.-size builder)]
    (builder-reserve builder length)
    (let [buffer (.-buffer builder)]
      ;; The bulk copy has a fixed cost that short strings don't repay.
      (if (< length 24)
        (dotimes [i length]
          (chars-set-code buffer (unchecked-add size i) (string-code-at s i)))
        (string-into-chars s buffer size)))
    (set! (.-size builder) (unchecked-add size length))
    nil))

(defn- builder-append-str
  "Appends (str x)."
  [^AbstractStringBuilder builder x]
  (if (instance? Character x)
    (builder-append-code builder (wasm/char-code (.-value x)))
    (builder-append-string builder (to-string x))))

(defn- builder-range-message ^String [^long start ^long end ^long length]
  (str "start " start ", end " end (str ", length " length)))

(defn- check-builder-range [^AbstractStringBuilder builder ^long start ^long end]
  (when (text-range-outside? start end (.-size builder))
    (throw-string-bounds (builder-range-message start end (.-size builder)))))

(defn- builder-substring ^String [^AbstractStringBuilder builder ^long start ^long end]
  (check-builder-range builder start end)
  (string-from-chars (.-buffer builder) start end))

(defn- check-builder-argument [^long start ^long end ^long length]
  (when (text-range-outside? start end length)
    (throw (IndexOutOfBoundsException. (builder-range-message start end length)))))

(defn- builder-argument-part
  "Java gives a part of an array by its size, and a part of a CharSequence by its end."
  ^String [source ^long start ^long end-or-size]
  (if (instance? chars source)
    (let [end (+ start end-or-size)]
      (check-builder-argument start end (wasm/array-length source))
      (string-from-chars source start end))
    (let [text (String/valueOf source)]
      (check-builder-argument start end-or-size (string-length text))
      (string-slice text start end-or-size))))

(defn- builder-splice [^AbstractStringBuilder builder ^long start ^long end ^String s]
  (check-builder-range builder start end)
  (let [size (.-size builder)
        growth (- (string-length s) (- end start))]
    (builder-reserve builder growth)
    (wasm/array-copy (.-buffer builder) (+ end growth) (.-buffer builder) end (- size end))
    (string-into-chars s (.-buffer builder) start)
    (set! (.-size builder) (+ size growth))
    builder))

(defn- builder-reverse
  "Reverses by code point: a surrogate pair keeps its order."
  [^AbstractStringBuilder builder]
  (let [source (.-buffer builder)
        size (.-size builder)
        target (wasm/array-new chars (wasm/array-length source))]
    (loop [from 0]
      (when (< from size)
        (let [code (chars-code-at source from)
              to (- size from 1)]
          (if (and (code-high-surrogate? code) (pos? to) (code-low-surrogate? (chars-code-at source (inc from))))
            (do (wasm/array-copy target (dec to) source from 2)
                (recur (+ from 2)))
            (do (chars-set-code target to code)
                (recur (inc from)))))))
    (set! (.-buffer builder) target)))

(defn- builder-initialize
  "Gives a builder without a buffer its first text, or its capacity."
  [^AbstractStringBuilder builder initial]
  (if (instance? Number initial)
    (let [capacity (long initial)]
      (when (neg? capacity)
        (throw (NegativeArraySizeException. (long->string capacity))))
      (builder-reserve builder capacity))
    (let [text (char-sequence-text initial)]
      (builder-reserve builder (+ (string-length text) 16))
      (builder-append-string builder text)))
  builder)

(defn StringBuilder/new
  (^StringBuilder [] (wasm/new StringBuilder (wasm/array-new chars 16)))
  (^StringBuilder [initial] (builder-initialize (wasm/new StringBuilder (wasm/array-new chars 0)) initial)))

(defn StringBuffer/new
  (^StringBuffer [] (wasm/new StringBuffer (wasm/array-new chars 16)))
  (^StringBuffer [initial] (builder-initialize (wasm/new StringBuffer (wasm/array-new chars 0)) initial)))
