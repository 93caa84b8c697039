(in-ns 'clojure.pprint)

;; Line breaking. Text passes straight through a pretty writer until the first place where a line may break. From there
;; on everything is kept as a list of steps, which are carried out at the next "\n" or flush, when it is known how wide
;; each section is.
;; The types are made with deftype*, as `use` would refer to the public factories that deftype defines.

(def ^:dynamic *print-right-margin* "The column that lines should end before, or nil for no limit." 72)

(def ^:dynamic *print-miser-width*
  "A block that starts this close to the right margin, or closer, also breaks at its :miser newlines. nil means never."
  40)

;; `state` is a volatile map: :start and :indent are columns, :broken? says that a line has ended inside the block, and
;; :child-broken? that one has ended in an inner block since the block's own last break. `items` counts for write-out.
(deftype* clojure.pprint.Block [parent ^long depth prefix per-line-prefix suffix state items])

;; `kind` is :text, :open, :close, :indent or :break. `offset` is the width of all the steps before this one.
(deftype* clojure.pprint.Step [kind ^Block block value ^long offset])

(definterface Page
  (column [])
  (put [text])
  (hold [spaces])
  (newLine [block indent]))

(definterface Layout
  (page [])
  (block [])
  (enter [block])
  (add [kind value width])
  (isAtLineStart [])
  (finish []))

(defn- new-block [^Block parent prefix per-line-prefix suffix]
  (Block. parent (if parent (inc (.-depth parent)) 0) prefix per-line-prefix suffix
          (volatile! {:start 0, :indent 0}) (volatile! 0)))

(defn- spaces [n]
  (.repeat " " (max n 0)))

;;; The page

;; Spaces at the end of the text are held back, so that a break can drop them.
(deftype* clojure.pprint.WriterPage
  [^java.io.Writer target ^:unsynchronized-mutable ^long at ^:unsynchronized-mutable held]
  :implements [Page]
  (column [_] at)
  (put [_ text]
    (let [^String text (if held (str held text) text)
          line-start (inc (.lastIndexOf text "\n"))]
      (set! held nil)
      (.write target text)
      (set! at (+ (if (pos? line-start) 0 at) (- (count text) line-start)))
      nil))
  (hold [_ text] (set! held text))
  (newLine [this block indent]
    (set! held nil)
    (let [prefix (.-per-line-prefix ^Block block)]
      (.put this (str "\n" prefix (spaces (- indent (count prefix))))))))

(defn- put-text [^Page page text]
  (let [trimmed (string/trimr text)]
    (.put page trimmed)
    (when (< (count trimmed) (count text))
      (.hold page (subs text (count trimmed))))))

(defn- open-block [^Page page ^Block block]
  (.put page (or (.-prefix block) ""))
  (vswap! (.-state block) assoc :start (.column page) :indent (.column page)))

(defn- indent-block [^Page page ^Block block [relative-to n]]
  (.put page "")
  (let [state (.-state block)]
    (vswap! state assoc :indent (+ n (if (= relative-to :block) (:start @state) (.column page))))))

(defn- break-line [^Page page ^Block block]
  (.newLine page block (:indent @(.-state block)))
  (vswap! (.-state block) assoc :broken? true :child-broken? false)
  (loop [^Block outer (.-parent block)]
    (when outer
      (vswap! (.-state outer) assoc :broken? true :child-broken? true)
      (recur (.-parent outer)))))

(defn- carry-out [^Page page kind ^Block block value]
  (case kind
    :text (put-text page value)
    :open (open-block page block)
    :close (.put page (or (.-suffix block) ""))
    :indent (indent-block page block value)))

;;; Choosing breaks

(defn- encloses? [^Block outer ^Block inner]
  (and (< (.-depth outer) (.-depth inner))
       (let [parent (.-parent inner)]
         (or (identical? outer parent) (recur outer parent)))))

(defn- fits?
  "Tells whether the steps from the break at index are narrower than room, as far as the next break whose block ends? is
  true of. The last step has no width."
  [^java.util.ArrayList steps index room ends?]
  (let [limit (+ (.-offset ^Step (.get steps index)) room)
        last-index (dec (.size steps))]
    (loop [at (inc index)]
      (let [^Step step (.get steps at)]
        (cond
          (>= (.-offset step) limit) false
          (== at last-index) true
          (and (identical? :break (.-kind step)) (ends? (.-block step))) true
          :else (recur (inc at)))))))

(defn- takes-break? [steps index ^Step step room miser-column]
  (let [block (.-block step)
        {:keys [start broken? child-broken?]} @(.-state block)
        linear? #(or broken? (not (fits? steps index room (fn [other] (encloses? other block)))))
        miser? #(and miser-column (>= start miser-column) (linear?))]
    (case (.-value step)
      :mandatory true
      :linear (linear?)
      :miser (miser?)
      :fill (or child-broken?
                (not (fits? steps index room (fn [other] (or (identical? other block) (encloses? other block)))))
                (miser?)))))

(defn- takes-break-in-last-line?
  "The JVM's simpler rule for when all that is left would fit on the current line."
  [^Step step]
  (case (.-value step)
    :mandatory true
    :fill false
    (:broken? @(.-state (.-block step)))))

(defn- lay-out [^Page page ^java.util.ArrayList steps margin miser-width]
  (let [last-index (dec (.size steps))
        width (.-offset ^Step (.get steps last-index))
        miser-column (when (and margin miser-width) (- margin miser-width))
        rest-fits-from? (fn [^Step step] (or (nil? margin) (< (+ (.column page) (- width (.-offset step))) margin)))]
    (loop [index 0
           previous-block nil
           rest-fits? false]
      (when (< index last-index)
        (let [^Step step (.get steps index)
              block (.-block step)]
          (if (identical? :break (.-kind step))
            ;; The JVM looks at all that is left after each break, and also before one that ends a section.
            (let [ends-section? (or (nil? previous-block) (encloses? block previous-block))
                  rest-fits? (or rest-fits? (and ends-section? (rest-fits-from? step)))]
              (if (if rest-fits?
                    (takes-break-in-last-line? step)
                    (takes-break? steps index step (- margin (.column page)) miser-column))
                (break-line page block)
                (.put page ""))
              (recur (inc index) block (or rest-fits? (rest-fits-from? step))))
            (do (carry-out page (.-kind step) block (.-value step))
                (recur (inc index) previous-block rest-fits?))))))))

;;; The writer

(defn- write-lines [^Layout layout ^String text]
  (let [line-end (.indexOf text "\n")]
    (if (neg? line-end)
      (.add layout :text text (count text))
      (do (.add layout :text (subs text 0 line-end) line-end)
          (.finish layout)
          (.newLine ^Page (.page layout) (.block layout) 0)
          (recur layout (subs text (inc line-end)))))))

(deftype* clojure.pprint.PrettyWriter
  [^java.io.Writer target output margin miser-width ^java.util.ArrayList steps
   ^:unsynchronized-mutable current ^:unsynchronized-mutable ^long offset]
  :extends java.io.Writer
  :implements [Layout]
  (page [_] output)
  (block [_] current)
  (enter [_ block] (set! current block))
  (add [_ kind value width]
    (if (and (.isEmpty steps) (not (identical? kind :break)))
      (carry-out output kind current value)
      (do (.add steps (Step. kind current value offset))
          (set! offset (+ offset (long width)))))
    nil)
  (isAtLineStart [_] (and (.isEmpty steps) (zero? (.column ^Page output))))
  (finish [_]
    (when-not (.isEmpty steps)
      (.add steps (Step. :close current nil offset))
      (lay-out output steps margin miser-width)
      (.clear steps))
    (.put ^Page output ""))
  (write [this x] (write-lines this (clojure.core/writer-text x)))
  (flush [this] (.finish this) (.flush target))
  (close [this] (.flush this)))

(defn- pretty-writer? [writer]
  (instance? PrettyWriter writer))

(defn get-pretty-writer
  "Returns a writer onto writer that knows its column and can break lines. Flush it when you are done."
  [writer]
  (if (pretty-writer? writer)
    writer
    (PrettyWriter. writer (WriterPage. writer 0 nil) *print-right-margin* *print-miser-width*
                   (java.util.ArrayList.) (new-block nil nil nil nil) 0)))

(defn- writing-prettily
  "Calls f with *out* bound to a pretty writer onto writer."
  [writer f]
  (binding [*out* (get-pretty-writer writer)]
    (f)
    (when-not (identical? *out* writer)
      (.finish ^Layout *out*))))

(defn- current-layout ^Layout []
  (if (pretty-writer? *out*)
    *out*
    (throw (ClassCastException. "*out* is not a pretty writer: call this under pprint, write or get-pretty-writer"))))

(defn- current-column []
  (.column ^Page (.page (current-layout))))
