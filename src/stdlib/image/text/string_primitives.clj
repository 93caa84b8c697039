(in-ns 'clojure.core)

;; A String wraps a JavaScript string. The `wasm:js-string` imports are compiled inline by the engine, and trap
;; on a bad index; the `string/` imports are real calls, worth their cost only for work on a whole string.

(defclass java.lang.String :implements [CharSequence Comparable Serializable]
  [^extern js ^:mutable ^i32 cached-hash]
  (toString ^String [this] this)
  (hashCode ^long [this] (string-hash this))
  (equals ^boolean [this other] (if (instance? String other) (string-equals this other) false))
  (compareTo ^long [this other] (string-compare this other))
  (length ^long [this] (string-length this))
  (isEmpty ^boolean [this] (zero? (string-length this)))
  (charAt ^char [this ^long index] (string-char-at this index))
  (subSequence [this ^long start ^long end] (string-substring this start end)))

(defhost string-length "wasm:js-string/length" [String] i32)
(defhost string-code-at "wasm:js-string/charCodeAt" [String i32] i32)
(defhost string-concat "wasm:js-string/concat" [String String] String)
(defhost string-slice "wasm:js-string/substring" [String i32 i32] String)
(defhost string-from-code "wasm:js-string/fromCharCode" [i32] String)
(defhost string-from-code-point "wasm:js-string/fromCodePoint" [i32] String)
(defhost string-from-chars "wasm:js-string/fromCharCodeArray" [chars i32 i32] String)
(defhost string-into-chars "wasm:js-string/intoCharCodeArray" [String chars i32] i32)
(defhost string-equals "wasm:js-string/equals" [String String] boolean)

(defhost string-search "string/indexOf" [String String i32] i32)
(defhost string-search-back "string/lastIndexOf" [String String i32] i32)
(defhost string-replace-all "string/replaceAll" [String String String] String)
(defhost host-string-repeat "string/repeat" [String i32] String)
(defhost host-lower-case "string/toLowerCase" [String] String)
(defhost host-upper-case "string/toUpperCase" [String] String)

(defn- string-compute-hash ^long [^String s]
  (let [length (string-length s)]
    (loop [i 0 h 0]
      (if (< i length)
        (recur (unchecked-inc i) (wasm/i32.add (wasm/i32.mul h 31) (string-code-at s i)))
        (do (set! (.-cached-hash s) h)
            h)))))

(defn- string-hash ^long [^String s]
  (let [cached (.-cached-hash s)]
    (if (zero? cached) (string-compute-hash s) cached)))

(defn- string-compare
  "The difference of the first code units that differ, else of the lengths."
  ^long [^String a ^String b]
  (let [a-length (string-length a)
        b-length (string-length b)
        shared (if (< a-length b-length) a-length b-length)]
    (loop [i 0]
      (if (< i shared)
        (let [difference (unchecked-subtract (string-code-at a i) (string-code-at b i))]
          (if (zero? difference) (recur (unchecked-inc i)) difference))
        (unchecked-subtract a-length b-length)))))

(defn- throw-string-bounds ^never [^String message]
  (throw (StringIndexOutOfBoundsException. message)))

(defn- throw-string-index ^never [^long index]
  (throw-string-bounds (string-concat "String index out of range: " (long->string index))))

(defn- text-range-outside? ^boolean [^long start ^long end ^long length]
  (or (neg? start) (> start end) (> end length)))

(defn- check-string-range [^long start ^long end ^long length]
  (when (text-range-outside? start end length)
    (throw-string-bounds (str "begin " start ", end " end (str ", length " length)))))

(defn- check-string-span [^long offset ^long size ^long length]
  (when (text-range-outside? offset (+ offset size) length)
    (throw-string-bounds (str "offset " offset ", count " size (str ", length " length)))))

(defn- ^:inline string-char-at ^char [^String s ^long index]
  (if (wasm/i64.lt_u index (string-length s))
    (wasm/code-char (string-code-at s index))
    (throw-string-index index)))

(defn- string-substring ^String [^String s ^long start ^long end]
  (check-string-range start end (string-length s))
  (string-slice s start end))

(defn- string-drop ^String [^String s ^long start]
  (string-substring s start (string-length s)))

(defn- string-region?
  "Whether part occurs in s at offset, which may be out of bounds."
  ^boolean [^String s ^String part ^long offset]
  (let [size (string-length part)]
    (and (>= offset 0)
         (<= offset (- (string-length s) size))
         (loop [i 0]
           (cond
             (== i size) true
             (== (string-code-at s (unchecked-add offset i)) (string-code-at part i)) (recur (unchecked-inc i))
             :else false)))))

(defn- string-ends-with? ^boolean [^String s ^String suffix]
  (string-region? s suffix (- (string-length s) (string-length suffix))))

(defn- string-contains? ^boolean [^String s ^String part]
  (>= (string-search s part 0) 0))

(defn- string-index-of ^long [^String s ^String part ^long from]
  (string-search s part (int from)))

(defn- string-last-index-of ^long [^String s ^String part ^long from]
  (if (neg? from) -1 (string-search-back s part (int from))))

(defn- string-repeat ^String [^String s ^long times]
  (when (neg? times)
    (throw (IllegalArgumentException. (str "count is negative: " times))))
  (when (> (* (int times) (string-length s)) builder-max-size)
    (throw (OutOfMemoryError. "Required length exceeds implementation limit")))
  (host-string-repeat s times))

(defn- string-pad-start ^String [^String s ^long width ^String filler]
  (let [missing (- width (string-length s))]
    (if (pos? missing) (string-concat (host-string-repeat filler missing) s) s)))

(defn- string-surely-cased?
  "Whether s is short, and all ASCII outside the 26 letters from first-letter. This saves a call to the host."
  ^boolean [^String s ^long first-letter]
  (let [length (string-length s)]
    (and (< length 32)
         (loop [i 0]
           (if (< i length)
             (let [code (string-code-at s i)]
               (if (or (> code 127) (wasm/i64.lt_u (unchecked-subtract code first-letter) 26))
                 false
                 (recur (unchecked-inc i))))
             true)))))

(defn- string-lower-case ^String [^String s]
  (if (string-surely-cased? s 65) s (host-lower-case s)))

(defn- string-upper-case ^String [^String s]
  (if (string-surely-cased? s 97) s (host-upper-case s)))

(defn- string-skip-whitespace
  "The index of the first character that is not whitespace, or the length."
  ^long [^String s]
  (let [length (string-length s)]
    (loop [i 0]
      (if (and (< i length) (code-whitespace? (string-code-at s i)))
        (recur (unchecked-inc i))
        i))))

(defn- string-strip-start ^String [^String s]
  (let [start (string-skip-whitespace s)]
    (if (zero? start) s (string-slice s start (string-length s)))))

(defn- string-strip-end ^String [^String s]
  (let [length (string-length s)]
    (loop [end length]
      (cond
        (and (pos? end) (code-whitespace? (string-code-at s (unchecked-dec end)))) (recur (unchecked-dec end))
        (== end length) s
        :else (string-slice s 0 end)))))

(defn- string-blank? ^boolean [^String s]
  (== (string-skip-whitespace s) (string-length s)))

(defn- string-code-point-at
  "The code point that starts at index, which must be in bounds."
  ^long [^String s ^long index]
  (let [code (string-code-at s index)
        after (unchecked-inc index)]
    (if (and (code-high-surrogate? code)
             (< after (string-length s))
             (code-low-surrogate? (string-code-at s after)))
      (code-from-surrogates code (string-code-at s after))
      code)))
