(in-ns 'clojure.core)

(defn- to-string ^String [x]
  (cond
    (instance? String x) x
    (wasm/nil? x) ""
    :else (.toString x)))

(defoverload to-string [^String x] x)
(defoverload to-string [^long x] (long->string x))
(defoverload to-string [^char x] (string-from-code (wasm/char-code x)))

(defn- text-of
  "The toString of x, which must not be nil."
  ^String [x]
  (cond
    (instance? String x) x
    (wasm/nil? x) (throw-nil)
    :else (.toString x)))

(defn- char-sequence-text ^String [x]
  (cond
    (instance? String x) x
    (instance? CharSequence x) (.toString x)
    :else (throw-cast x "java.lang.CharSequence")))

(defn- string-append ^String [^String s x]
  (string-concat s (to-string x)))

(defn- string-gather
  "Adds x to the text that is `text` followed by what the builder holds, and returns the new `text`. The engine joins
  strings without copying them, which pays for all but the shortest. Those collect in the builder."
  ^String [^String text ^StringBuilder builder x]
  (if (and (instance? String x) (> (string-length x) 12))
    (string-concat (string-drain text builder) x)
    (do (builder-append-str builder x)
        text)))

(defn- string-drain ^String [^String text ^StringBuilder builder]
  (if (zero? (.-size builder))
    text
    (let [gathered (.toString builder)]
      (set! (.-size builder) 0)
      (string-concat text gathered))))

(defn- string-gathered
  "Reading a character makes the engine copy the pieces into one string, so that they die young."
  ^String [^String text ^StringBuilder builder]
  (let [whole (string-drain text builder)]
    (when (pos? (string-length whole))
      (builder-append-code builder (string-code-at whole 0)))
    whole))

(defn- string-gather-all ^String [^String text items]
  (let [builder (StringBuilder.)]
    (loop [text text
           items items]
      (if items
        (recur (string-gather text builder (first items)) (next items))
        (string-gathered text builder)))))

(defn- string-append-all
  "A few items are not worth a builder."
  ^String [^String text items]
  (loop [text text
         items (seq items)
         appended 0]
    (cond
      (nil? items) text
      (< appended 6) (recur (string-append text (first items)) (next items) (inc appended))
      :else (string-gather-all text items))))

(defn str
  "Joins the toString of each argument into one string. nil adds nothing."
  {:arglists '([] [x] [x & ys])}
  (^String [] "")
  (^String [x] (to-string x))
  (^String [x y] (string-append (to-string x) y))
  (^String [x y z] (-> (to-string x) (string-append y) (string-append z)))
  (^String [x y z a] (-> (to-string x) (string-append y) (string-append z) (string-append a)))
  (^String [x y z a b] (-> (to-string x) (string-append y) (string-append z) (string-append a) (string-append b)))
  (^String [x y z a b & more] (string-append-all (str x y z a b) more)))

(defoverload str [^String x] x)
(defoverload str [^long x] (long->string x))
(defoverload str [^char x] (string-from-code (wasm/char-code x)))
(defoverload str [^String x ^String y] (string-concat x y))
(defoverload str [^String x ^long y] (string-concat x (long->string y)))

(defn subs
  "The part of s from index start up to, but not including, index end, which defaults to the length."
  (^String [^String s ^long start] (string-drop s (int start)))
  (^String [^String s ^long start ^long end] (string-substring s (int start) (int end))))

(defn ^:inline string?
  "Whether x is a String."
  ^boolean [x]
  (instance? String x))

(defn ^:inline char?
  "Whether x is a Character."
  ^boolean [x]
  (instance? Character x))

(defn- throw-char-range ^never [x]
  (throw (IllegalArgumentException. (str "Value out of range for char: " x))))

(defn- char-from-long ^char [^long code]
  (if (wasm/i64.lt_u code 0x10000) (wasm/code-char code) (throw-char-range code)))

(defn ^:direct char
  "x as a character: x itself if it is one, else the character with that code."
  ^char [x]
  (cond
    (instance? Character x) (.-value x)
    (wasm/fixnum? x) (char-from-long (wasm/fixnum-value x))
    (instance? Number x) (let [code (.longValue x)]
                           (if (wasm/i64.lt_u code 0x10000) (wasm/code-char code) (throw-char-range x)))
    :else (throw-cast x "java.lang.Number")))

(defoverload char [^char x] x)
(defoverload char [^long x] (char-from-long x))

(defn- to-char ^char [x]
  (if (instance? Character x) (.-value x) (throw-cast x "java.lang.Character")))
