(in-ns 'clojure.core)

(definterface java.util.regex.MatchResult
  (start ^long [])
  (start ^long [group])
  (end ^long [])
  (end ^long [group])
  (group [])
  (group [group])
  (groupCount ^long []))

;; The host sees only `window`, the region of `text` that starts at `offset`. `from` is where find resumes in it.
(defclass java.util.regex.Matcher :implements [MatchResult]
  [^:mutable ^Pattern regex
   ^:mutable ^String text
   ^:mutable ^String window
   ^:mutable ^i32 offset
   ^:mutable ^i32 from
   ^:mutable ^i32 appended
   ^:mutable ^boolean matched
   ^:mutable ^i32 mode
   ^:mutable ^extern match]
  (pattern ^Pattern [this] regex)
  (groupCount ^long [this] (.-group-count regex))
  (regionStart ^long [this] offset)
  (regionEnd ^long [this] (+ offset (string-length window)))
  (toMatchResult [this] (wasm/new Matcher regex text window offset from appended matched mode match))
  (toString ^String [this]
    (str (str "java.util.regex.Matcher[pattern=" regex " region=" offset ",")
         (.regionEnd this) " lastmatch=" (when matched (.group this)) "]"))

  (matches ^boolean [this] (matcher-search this 0 regex-whole))
  (lookingAt ^boolean [this] (matcher-search this 0 regex-prefix))
  (find ^boolean [this] (matcher-search this from regex-anywhere))
  (find ^boolean [this ^long start]
    (when (text-range-outside? start start (string-length text))
      (throw (IndexOutOfBoundsException. "Illegal start index")))
    (matcher-search (.reset this) start regex-anywhere))

  (reset ^Matcher [this] (.region this 0 (string-length text)))
  (reset ^Matcher [this input]
    (set! text (char-sequence-text input))
    (.reset this))
  (usePattern ^Matcher [this ^Pattern pattern]
    (set! regex pattern)
    (set! matched false)
    this)
  (region ^Matcher [this ^long start ^long end]
    (when (text-range-outside? start end (string-length text))
      (throw (IndexOutOfBoundsException. (cond
                                           (not (<= 0 start (string-length text))) "start"
                                           (not (<= 0 end (string-length text))) "end"
                                           :else "start > end"))))
    (set! window (string-slice text start end))
    (set! offset start)
    (set! from 0)
    (set! appended 0)
    (set! matched false)
    this)

  (group [this] (.group this 0))
  (group [this group]
    (matcher-require-match this "No match found")
    (regex-group (.-compiled regex) match (matcher-group-number this group)))
  (start ^long [this]
    (matcher-require-match this "No match available")
    (+ offset (regex-match-start match)))
  (end ^long [this] (+ (.start this) (string-length (regex-group (.-compiled regex) match 0))))
  (start ^long [this group] (matcher-group-bound this group 0))
  (end ^long [this group] (matcher-group-bound this group 1))

  (appendReplacement [this ^AbstractStringBuilder builder ^String template]
    (let [start (.start this)
          replacement (replacement-expand template regex match)]
      (builder-append-string builder (string-substring text appended start))
      (builder-append-string builder replacement)
      (set! appended (.end this))
      this))
  (appendTail [this ^AbstractStringBuilder builder]
    (builder-append-string builder (string-drop text appended))
    builder)
  (replaceAll ^String [this replacement] (matcher-replace this true replacement))
  (replaceFirst ^String [this replacement] (matcher-replace this false replacement)))

(defn- matcher-search ^boolean [^Matcher matcher ^long from ^long mode]
  (let [compiled (.-compiled (.-regex matcher))
        match (regex-search compiled (.-window matcher) from mode)
        start (regex-match-start match)
        found (>= start 0)]
    (set! (.-match matcher) match)
    (set! (.-mode matcher) mode)
    (set! (.-matched matcher) found)
    (when found
      (set! (.-from matcher) (+ start (max 1 (string-length (regex-group compiled match 0))))))
    found))

(defn- matcher-require-match [^Matcher matcher ^String message]
  (when-not (.-matched matcher)
    (throw (IllegalStateException. message))))

(defn- pattern-checked-group ^long [^Pattern pattern ^long number]
  (when-not (wasm/i64.le_u number (.-group-count pattern))
    (throw (IndexOutOfBoundsException. (string-concat "No group " (long->string number)))))
  number)

(defn- pattern-named-group ^long [^Pattern pattern ^String name ^String opening ^String closing]
  (let [number (regex-group-number (.-compiled pattern) name)]
    (when (neg? number)
      (throw (IllegalArgumentException. (str "No group with name " opening name closing))))
    number))

(defn- matcher-group-number ^long [^Matcher matcher group]
  (if (instance? String group)
    (pattern-named-group (.-regex matcher) group "<" ">")
    (pattern-checked-group (.-regex matcher) (to-long group))))

(defn- matcher-group-bound ^long [^Matcher matcher group ^long side]
  (matcher-require-match matcher (if (instance? String group) "No match found" "No match available"))
  (let [bound (regex-group-bound (.-compiled (.-regex matcher)) (.-match matcher) (.-mode matcher)
                                 (matcher-group-number matcher group) side)]
    (if (neg? bound) bound (+ bound (.-offset matcher)))))

(defn- matcher-replace
  "Replaces by a template, or by a function from the MatchResult to one."
  ^String [^Matcher matcher ^boolean all? replacement]
  (let [builder (StringBuilder.)]
    (.reset matcher)
    (loop []
      (when (.find matcher)
        (.appendReplacement matcher builder (if (instance? String replacement) replacement (replacement matcher)))
        (when all?
          (recur))))
    (.appendTail matcher builder)
    (.toString builder)))

(defn Matcher/quoteReplacement ^String [^String text]
  (string-replace-all (string-replace-all text "\\" "\\\\") "$" "\\$"))
