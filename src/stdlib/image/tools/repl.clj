(in-ns 'clojure.core)

;; The run-time side of src/repl.

(defhost host-repl-write "repl/write" [extern i32 String] void)
(defhost host-repl-end-line "repl/endLine" [extern] void)
(defhost host-repl-flush "repl/flush" [extern] void)
(defhost host-repl-take-line "repl/takeLine" [extern] String?)
(defhost host-repl-when-more "repl/whenMore" [extern] extern)

(defclass clove.lang.ReplWriter :extends Writer
  [^extern output ^i32 descriptor]
  (write [this x] (host-repl-write output descriptor (writer-text x)))
  (endLine [this] (host-repl-end-line output))
  (flush [this] (host-repl-flush output))
  (close [this] (host-repl-flush output)))

(defclass clove.lang.ReplReader :extends ChunkedReader
  [^extern source]
  (refill [this]
    (when-let [line (host-repl-take-line source)]
      (if (> (string-length line) 0)
        line
        (do (await-js (host-repl-when-more source))
            (recur))))))

(def ^:private repl-vars
  [#'*ns* #'*1 #'*2 #'*3 #'*e #'*warn-on-reflection* #'*unchecked-math* #'*assert* #'*math-context* #'*print-meta*
   #'*print-length* #'*print-level* #'*print-namespace-maps* #'*data-readers* #'*default-data-reader-fn*])

(defn- repl-bindings
  "The bindings of a new REPL, which start with the values that they have in the chain `parent`."
  [parent ^extern input]
  (let [saved (save-bindings)]
    (restore-bindings parent)
    (let [values (mapv deref repl-vars)]
      (restore-bindings nil)
      (push-thread-bindings
       (assoc (zipmap repl-vars values)
              #'*repl* true
              #'*in* (LineNumberingPushbackReader. (wasm/new ReplReader "" 0 false false 0 input)))))
    (when (nil? parent)
      (set! *print-namespace-maps* true))
    (let [made (save-bindings)]
      (restore-bindings saved)
      made)))

(defn- repl-begin-task [bindings ^extern output]
  (let [task (wasm/new Task "main")]
    (set! (.-handle task) (host-current-task))
    (watch-for-deadlock)
    (task-begin task bindings)
    (bindings-push #'*out* (wasm/new ReplWriter output 1))
    (bindings-push #'*err* (wasm/new PrintWriter (wasm/new ReplWriter output 2)))
    task))

(defn- repl-end-task [^Task task]
  (task-end task))

(defn- repl-interrupt-task [^Task task]
  (task-interrupt task))

(defn- repl-drop-running-task
  "Tidies up after the engine has ended some code without running its handlers."
  []
  (when-let [task current-task]
    (task-end task))
  (set! current-task nil)
  (restore-bindings nil))

(defn- repl-note-value [value]
  (set! *3 *2)
  (set! *2 *1)
  (set! *1 value))

(defn- repl-note-failure
  "Gives the class of the root cause."
  ^extern [^extern thrown]
  (set! *e (wasm/caught-value thrown))
  (string-to-js (class-name-of (last (take 100 (take-while some? (iterate ex-cause *e)))))))

(defn- repl-failure-class-to-js ^extern []
  (string-to-js (class-name-of *e)))

(defn- repl-describe-to-js
  "What an editor shows of a var or a namespace, as a form."
  ^extern [x]
  (let [{:keys [arglists doc file line column macro deprecated]} (meta x)]
    (value->form {:arglists (when arglists (pr-str arglists))
                  :doc (when (string? doc) doc)
                  :file (when (string? file) file)
                  :line (when (integer? line) line)
                  :column (when (integer? column) column)
                  :macro (when macro "true")
                  :deprecated (when deprecated (str deprecated))})))
