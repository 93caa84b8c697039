(in-ns 'clojure.pprint)

;; Runs a parsed cl-format string. Running gives nil, or :stop when ~^ ends a clause, or :stop-all for ~:^.

;;; Arguments: a volatile map of :all of them, those :left, and the :position between. Inside ~:{, :outer has the lists.

(defn- arguments-of [items]
  (volatile! {:all items, :left (seq items), :position 0}))

(defn- take-argument [arguments]
  (let [{:keys [left position]} @arguments]
    (when-not left
      (throw (Exception. "Not enough arguments for format definition")))
    (vswap! arguments assoc :left (next left) :position (inc position))
    (first left)))

(defn- go-to-argument [arguments position]
  (vswap! arguments assoc :left (nthnext (:all @arguments) position) :position position)
  nil)

(defn- skip-arguments [arguments n]
  (go-to-argument arguments (+ (:position @arguments) n)))

(defn- with-parameter-values [directive arguments]
  (assoc directive :params (mapv #(case %
                                    :next-argument (take-argument arguments)
                                    :argument-count (count (:left @arguments))
                                    %)
                                 (:params directive))))

;;; Directives that give text

(defn- round-up-to-step [n step]
  (if (pos? n) (* step (quot (+ n step -1) step)) 0))

(defn- padded-text [{[width step least filler] :params, at? :at?} text]
  (let [least (or least 0)
        padding (pad-left "" (+ least (round-up-to-step (- (or width 0) least (count text)) (or step 1)))
                          (or filler \space))]
    (if at? (str padding text) (str text padding))))

(defn- character-name [c]
  (let [code (bit-and (int c) 127)]
    (str (when (bit-test (int c) 7) "Meta-")
         (or ({8 "Backspace", 9 "Tab", 10 "Newline", 13 "Return", 32 "Space"} code)
             (cond
               (< code 32) (str "Control-" (char (+ code 64)))
               (= code 127) "Control-?"
               :else (char code))))))

(defn- character-text [{[notation] :params, :keys [colon? at?]} c]
  (cond
    colon? (character-name c)
    (not at?) (str c)
    (= notation \o) (str "\\o" (pad-left (digits-in-base (int c) 8) 3 \0))
    (= notation \u) (str "\\u" (pad-left (digits-in-base (int c) 16) 4 \0))
    :else (pr-str c)))

(defn- plural-text [{:keys [colon? at?]} arguments]
  (when colon?
    (skip-arguments arguments -1))
  (let [[singular plural] (if at? ["y" "ies"] ["" "s"])]
    (if (= 1 (take-argument arguments)) singular plural)))

(defn- tab-text [{[target step] :params, at? :at?}]
  (let [column (current-column)
        target (or target 1)
        step (or step 1)]
    (spaces (cond
              at? (if (pos? step) (- (round-up-to-step (+ column target) step) column) target)
              (< column target) (- target column)
              (pos? step) (- step (rem (- column target) step))
              :else 0))))

(defn- directive-text [{:keys [letter params] :as directive} arguments]
  (case letter
    (\% \| \~) (pad-left "" (or (first params) 1) ({\% \newline, \| \formfeed, \~ \~} letter))
    \P (plural-text directive arguments)
    \T (tab-text directive)
    (let [x (take-argument arguments)]
      (case letter
        \A (padded-text directive (or (exact-number-text x) (print-str x)))
        \S (padded-text directive (or (exact-number-text x) (pr-str x)))
        (\D \B \O \X) (integer-text directive ({\D 10, \B 2, \O 8, \X 16} letter) x)
        \R (radix-text directive x)
        \C (character-text directive x)
        (fraction-text directive x)))))

;;; Directives with clauses

(declare run-parts)

(defn- captured
  "Runs parts, and returns their text and their result."
  [parts arguments]
  (let [result (volatile! nil)
        text (writing-to nil #(vreset! result (run-parts parts arguments)))]
    [text @result]))

(defn- run-case-conversion [{[parts] :clauses, :keys [colon? at?]} arguments]
  (let [[text result] (captured parts arguments)
        lower (string/lower-case text)]
    (emit (cond
            (and colon? at?) (string/upper-case text)
            colon? (string/replace lower #"(?<!\w)\w" string/upper-case)
            at? (string/replace-first lower #"\S" string/upper-case)
            :else lower))
    result))

(defn- run-choice [{:keys [clauses separators params colon? at?]} arguments]
  (let [selector (or (first params) (take-argument arguments))]
    (run-parts (cond
                 colon? (get clauses (if selector 1 0))
                 at? (when selector
                       (skip-arguments arguments -1)
                       (first clauses))
                 :else (get clauses (long selector) (when (some :colon? separators) (peek clauses))))
               arguments)))

(defn- run-round
  "One round of ~{. Gives whether to go on."
  [parts items sublists? bounded?]
  (if sublists?
    (let [inner (arguments-of (when (:left @items) (take-argument items)))]
      (vswap! inner assoc :outer items)
      (not= :stop-all (run-parts parts inner)))
    (let [before @items
          result (run-parts parts items)]
      (when (and (not result) (not bounded?) (:left before) (= (:position before) (:position @items)))
        (throw (RuntimeException. "%{ construct not consuming any arguments: Infinite loop!")))
      (not result))))

(defn- run-iteration [{[most] :params, [clause] :clauses, :keys [colon? at? closer]} arguments]
  (let [parts (if (seq clause) clause (parse-format (take-argument arguments)))
        items (if at? arguments (arguments-of (take-argument arguments)))]
    (loop [round 0]
      (when (and (or (nil? most) (< round most))
                 (or (:left @items) (and (zero? round) (:colon? closer)))
                 (run-round parts items colon? most))
        (recur (inc round))))))

(defn- justified-text [{[width step least filler] :params, :keys [colon? at?]} texts]
  (let [pieces (concat (when (or colon? (and (not at?) (not (next texts)))) [""]) texts (when at? [""]))
        gaps (max 1 (dec (count pieces)))
        text-width (reduce + (map count pieces))
        width (or width 0)
        needed (+ text-width (* gaps (or least 0)))
        padding (- (+ width (round-up-to-step (- needed width) (or step 1))) text-width)
        gap-text #(pad-left "" (+ (quot padding gaps) (if (< % (rem padding gaps)) 1 0)) (or filler \space))]
    (apply str (first pieces) (map-indexed #(str (gap-text %1) %2) (rest pieces)))))

(defn- run-justification [{:keys [clauses separators] :as directive} arguments]
  (let [overflow (when (:colon? (first separators)) (first separators))
        [line-break] (when overflow (captured (first clauses) arguments))
        [spare line-width] (when overflow (:params (with-parameter-values overflow arguments)))
        texts (loop [texts []
                     [clause & others :as left] (seq (if overflow (rest clauses) clauses))]
                (let [[text stopped] (when left (captured clause arguments))]
                  (if (and left (not stopped)) (recur (conj texts text) others) texts)))
        text (justified-text directive texts)]
    (when (and overflow
               (> (+ (current-column) (count text) (or spare 0)) (or line-width *print-right-margin* 72)))
      (emit line-break))
    (emit text)))

(defn- run-logical-block [{:keys [clauses colon? at?]} arguments]
  (let [[prefix parts suffix] (if (next clauses) clauses (cons nil clauses))
        text-of (fn [clause default] (if clause (apply str (filter string? clause)) (when colon? default)))
        items (if at? arguments (arguments-of (take-argument arguments)))]
    (in-block (text-of prefix "(") (text-of suffix ")") #(run-parts parts items))))

;;; Running

(defn- escape-result [{[a b c] :params, colon? :colon?} arguments]
  (when (cond
          c (<= a b c)
          b (= a b)
          a (= a 0)
          :else (nil? (:left @(or (when colon? (:outer @arguments)) arguments))))
    (if colon? :stop-all :stop)))

(defn- run-write [{:keys [colon? at?]} x]
  (binding [*print-pretty* (or colon? *print-pretty*)
            *print-length* (when-not at? *print-length*)
            *print-level* (when-not at? *print-level*)]
    (when (write-out x) :stop)))

(defn- run-directive [{[n] :params, :keys [letter colon? at?] :as directive} arguments]
  (case letter
    \( (run-case-conversion directive arguments)
    \[ (run-choice directive arguments)
    \{ (run-iteration directive arguments)
    \< (if (:colon? (:closer directive))
         (run-logical-block directive arguments)
         (run-justification directive arguments))
    \^ (escape-result directive arguments)
    \W (run-write directive (take-argument arguments))
    \? (let [parts (parse-format (take-argument arguments))]
         (run-parts parts (if at? arguments (arguments-of (take-argument arguments))))
         nil)
    \* (if at? (go-to-argument arguments (or n 0)) (skip-arguments arguments (cond-> (or n 1) colon? -)))
    \& (dotimes [line (or n 1)]
         (if (zero? line) (fresh-line) (emit "\n")))
    \_ (add-break (if colon? (if at? :mandatory :fill) (if at? :miser :linear)))
    \I (pprint-indent (if colon? :current :block) (or n 0))
    (emit (directive-text directive arguments))))

(defn- run-parts [parts arguments]
  (some #(if (string? %)
           (emit %)
           (run-directive (with-parameter-values % arguments) arguments))
        parts))

(defn cl-format
  "Formats args as Common Lisp's format does. writer is a writer, true for *out*, or nil to return a string.
    values    ~A ~S ~W ~C
    numbers   ~D ~B ~O ~X ~R ~P ~F ~E ~G ~$
    lines     ~% ~& ~| ~T ~_ ~I
    control   ~* ~? ~^ ~~, ~(case~), ~[choice~], ~{iteration~}, ~<justification~>, ~<block~:>"
  [writer format-in & args]
  (let [parts (parse-format format-in)]
    (writing-to writer #(run-parts parts (arguments-of args)))))

(defmacro formatter
  "Gives a function of a writer and arguments that does what `cl-format` does with format-in, which it parses once."
  [format-in]
  `(let [parts# (#'parse-format ~format-in)]
     (fn [writer# & args#] (apply cl-format writer# parts# args#))))

(defmacro formatter-out
  "Like `formatter`, but the function takes only the arguments, and writes to *out*."
  [format-in]
  `(partial (formatter ~format-in) true))
