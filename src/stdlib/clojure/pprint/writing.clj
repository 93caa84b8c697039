(in-ns 'clojure.pprint)

;; What users and dispatch functions call.

(def ^:dynamic *print-pretty* "While false, `write` prints as `pr` does." true)
(def ^:dynamic *print-pprint-dispatch* "The function of one value by which `pprint` prints it." nil)
(def ^:dynamic *print-suppress-namespaces* "While true, symbols are printed without their namespaces." nil)
(def ^:dynamic *print-base* "The base in which integers and ratios are printed." 10)
(def ^:dynamic *print-radix* "While true, integers and ratios are printed with a mark of their base." nil)

(defn- emit [^String text]
  (.write ^java.io.Writer *out* text))

;;; Single values

(defn- digits-in-base [n base]
  (if (== base 10)
    (str n)
    (.toString (biginteger n) (int base))))

(defn- exact-number-text
  "The text of an integer or ratio under *print-base* and *print-radix*, or nil for anything else."
  [x]
  (when (or (integer? x) (ratio? x))
    (let [base *print-base*
          digits (if (ratio? x)
                   (str (digits-in-base (numerator x) base) "/" (digits-in-base (denominator x) base))
                   (digits-in-base x base))]
      (cond
        (not *print-radix*) digits
        (and (== base 10) (integer? x)) (str digits ".")
        :else (str ({2 "#b", 8 "#o", 16 "#x"} base (str "#" base "r")) digits)))))

(defn- print-plainly [x]
  (if-let [text (when (or *print-radix* (not= *print-base* 10))
                  (exact-number-text x))]
    (emit text)
    (pr x)))

;;; Blocks

(defn- check-choice [choice choices]
  (when-not (choices choice)
    (throw (IllegalArgumentException. (str "Bad argument: " choice ". It must be one of " choices)))))

(defn- add-break [kind]
  (.add (current-layout) :break kind 0))

(defn pprint-newline
  "Marks a place in the current block where the line may end. It does so
    :linear     if the block does not fit on one line
    :fill       if what comes before the next such place does not fit
    :miser      as :linear, but only within *print-miser-width* of the margin
    :mandatory  always"
  [kind]
  (check-choice kind #{:linear :miser :fill :mandatory})
  (add-break kind))

(defn pprint-indent
  "Sets where later lines of the current block start: n columns after the start of the :block, or the :current column."
  [relative-to n]
  (check-choice relative-to #{:block :current})
  (.add (current-layout) :indent [relative-to n] 0))

(defn pprint-tab
  "Throws UnsupportedOperationException, as it does on the JVM. The directive ~T of `cl-format` moves to a column."
  [kind colnum colinc]
  (check-choice kind #{:line :section :line-relative :section-relative})
  (throw (UnsupportedOperationException. "pprint-tab is not yet implemented")))

(defn- in-block
  ([prefix suffix body] (in-block prefix nil suffix body))
  ([prefix per-line-prefix suffix body]
   (let [layout (current-layout)
         ^Block outer (.block layout)]
     (if (and *print-level* (>= (.-depth outer) *print-level*))
       (emit "#")
       (do (.enter layout (new-block outer prefix per-line-prefix suffix))
           (.add layout :open nil (count prefix))
           (body)
           (.add layout :close nil (count suffix))
           (.enter layout outer)))
     nil)))

(defmacro pprint-logical-block
  "Evaluates body, whose output is a block: its lines start under its first column, and it breaks as one.
  The body may be preceded by the options :prefix, :per-line-prefix and :suffix, each with a string."
  {:arglists '[[options* body]]}
  [& args]
  (loop [options {}
         [head value :as body] args]
    (if (#{:prefix :per-line-prefix :suffix} head)
      (recur (assoc options head value) (nnext body))
      `(#'in-block ~(:prefix options) ~(:per-line-prefix options) ~(:suffix options) (fn [] ~@body)))))

(defmacro print-length-loop
  "Like `loop`, but after *print-length* rounds it writes ... and stops."
  [bindings & body]
  `(let [rounds# (volatile! 0)]
     (loop ~bindings
       (if (and *print-length* (> (vswap! rounds# inc) *print-length*))
         (.write ^java.io.Writer *out* "...")
         (do ~@body)))))

(defn- block-item-counter
  "A volatile of how many items the current block has had, or nil outside any."
  []
  (when (pretty-writer? *out*)
    (let [^Block block (.block ^Layout *out*)]
      (when (.-parent block)
        (.-items block)))))

(defn write-out
  "Writes object to *out* by the current dispatch function. This is how such a function writes the parts of its value.
  Once the current block has had *print-length* items, writes ... in its place and returns true."
  [object]
  (let [counter (when *print-length* (block-item-counter))
        full? (when counter (>= @counter *print-length*))]
    (cond
      (not *print-pretty*) (print-plainly object)
      full? (emit "...")
      :else (do (when counter (vswap! counter inc))
                (*print-pprint-dispatch* object)))
    full?))

;;; Entry points

(defn fresh-line
  "Writes a newline, unless *out* is a pretty writer that is at the start of a line."
  []
  (when-not (and (pretty-writer? *out*) (.isAtLineStart (current-layout)))
    (emit "\n")))

(defn pprint
  "Prints object to writer, or to *out*, breaking lines to keep within *print-right-margin*, and ends the line."
  ([object] (pprint object *out*))
  ([object writer]
   (binding [*print-pretty* true]
     (writing-prettily writer #(do (write-out object) (fresh-line)))
     (when (and *flush-on-newline* (not (pretty-writer? writer)))
       (.endLine ^java.io.Writer writer))
     nil)))

(defmacro pp
  "At a REPL, pretty-prints the latest result."
  []
  `(pprint *1))

(defn- option-var [option]
  (case option
    :base #'*print-base*
    :dispatch #'*print-pprint-dispatch*
    :length #'*print-length*
    :level #'*print-level*
    :miser-width #'*print-miser-width*
    :pretty #'*print-pretty*
    :radix #'*print-radix*
    :readably #'*print-readably*
    :right-margin #'*print-right-margin*
    :suppress-namespaces #'*print-suppress-namespaces*
    nil))

(defn- writing-to
  "Calls f with a pretty writer onto stream as *out*. A stream of true means *out*, and nil gives a string."
  [stream f]
  (let [writer (if (true? stream) *out* (or stream (java.io.StringWriter.)))]
    (writing-prettily writer f)
    (when-not stream
      (str writer))))

(defn write
  "Prints object, with no newline after it. The option :stream is a writer, true for *out* (the default), or nil to
  return a string. These options bind the variables of like names: :base, :dispatch, :length, :level, :miser-width,
  :pretty, :radix, :readably, :right-margin and :suppress-namespaces."
  [object & kw-args]
  (let [options (apply hash-map kw-args)]
    (with-bindings (dissoc (update-keys options option-var) nil)
      (writing-to (get options :stream true) #(write-out object)))))

(defn set-pprint-dispatch
  "Makes function the dispatch function wherever no other is bound."
  [function]
  (alter-var-root #'*print-pprint-dispatch* (constantly function))
  nil)

(defmacro with-pprint-dispatch
  "Evaluates body with function as the dispatch function."
  [function & body]
  `(binding [*print-pprint-dispatch* ~function]
     ~@body))
