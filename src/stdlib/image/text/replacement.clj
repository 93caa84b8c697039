(in-ns 'clojure.core)

;; Replacing the matches of a Pattern. In a template, $1 and ${name} stand for groups, and \ escapes a character.

(defn- throw-bad-template ^never [^String message]
  (throw (IllegalArgumentException. message)))

(defn- template-code-at
  "The code at index, or -1 past the end."
  ^long [^String template ^long index]
  (if (< index (string-length template)) (string-code-at template index) -1))

(defn- template-name-end
  "The index of the brace that closes the group name at start."
  ^long [^String template ^long start]
  (loop [i start]
    (let [code (template-code-at template i)]
      (cond
        (or (code-ascii-letter? code) (code-ascii-digit? code)) (recur (inc i))
        (== i start) (throw-bad-template "named capturing group has 0 length name")
        (== code (wasm/char-code \})) i
        :else (throw-bad-template "named capturing group is missing trailing '}'")))))

(defn- template-append-group
  "Appends the group that is named at start, just after a $. Returns the index after its name."
  ^long [^StringBuilder builder ^String template ^long start ^Pattern pattern ^extern match]
  (let [code (template-code-at template start)
        compiled (.-compiled pattern)]
    (cond
      (== code (wasm/char-code \{))
      (let [end (template-name-end template (inc start))
            number (pattern-named-group pattern (string-slice template (inc start) end) "{" "}")]
        (builder-append-string builder (or (regex-group compiled match number) ""))
        (inc end))

      ;; A number takes as many digits as still name a group.
      (code-ascii-digit? code)
      (loop [number (pattern-checked-group pattern (- code 48)) i (inc start)]
        (let [digit (template-code-at template i)
              longer (+ (* number 10) (- digit 48))]
          (if (and (code-ascii-digit? digit) (<= longer (.-group-count pattern)))
            (recur longer (inc i))
            (do (builder-append-string builder (or (regex-group compiled match number) ""))
                i))))

      (neg? code) (throw-bad-template "Illegal group reference: group index is missing")
      :else (throw-bad-template "Illegal group reference"))))

(defn- replacement-expand ^String [^String template ^Pattern pattern ^extern match]
  (let [builder (StringBuilder.)]
    (loop [i 0]
      (let [code (template-code-at template i)]
        (cond
          (neg? code) (.toString builder)
          (== code (wasm/char-code \$)) (recur (template-append-group builder template (inc i) pattern match))
          (== code (wasm/char-code \\)) (let [escaped (template-code-at template (inc i))]
                                          (when (neg? escaped)
                                            (throw-bad-template "character to be escaped is missing"))
                                          (builder-append-code builder escaped)
                                          (recur (+ i 2)))
          :else (do (builder-append-code builder code)
                    (recur (inc i))))))))

(defn- pattern-replace
  "Replaces the first match, or all. replacement is a template, or a function from what re-groups gives to plain text."
  ^String [^Pattern pattern ^String text ^boolean all? replacement]
  (let [compiled (.-compiled pattern)]
    (loop [result "" copied 0 from 0]
      (let [match (regex-search compiled text from regex-anywhere)
            start (regex-match-start match)]
        (if (neg? start)
          (string-concat result (string-drop text copied))
          (let [end (+ start (string-length (regex-group compiled match 0)))
                ^String inserted (if (instance? String replacement)
                                   (replacement-expand replacement pattern match)
                                   (replacement (pattern-groups pattern match)))
                result (string-concat (string-concat result (string-slice text copied start)) inserted)]
            (if all?
              (recur result end (if (== start end) (inc end) end))
              (string-concat result (string-drop text end)))))))))

(defn- pattern-replace-all ^String [^Pattern pattern ^String text replacement]
  (if (and (instance? String replacement)
           (not (string-contains? replacement "$"))
           (not (string-contains? replacement "\\")))
    (regex-replace-all (.-compiled pattern) text replacement)
    (pattern-replace pattern text true replacement)))
