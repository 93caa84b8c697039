(in-ns 'clojure.test)

(def ^:dynamic *test-out* "The writer that reports go to." *out*)
(def ^:dynamic *stack-trace-depth* "The most frames to print for an error, or nil for all." nil)
(def ^:dynamic *initial-report-counters* "The counts that a run starts from." {:test 0, :pass 0, :fail 0, :error 0})
(def ^:dynamic *report-counters* "While tests run, a ref of the map of counts." nil)
(def ^:dynamic *testing-vars* "The vars of the tests that are running, innermost first." ())
(def ^:dynamic *testing-contexts* "The descriptions of the enclosing `testing` forms, innermost first." ())

(def ^:private ^:dynamic *assertion-position*
  "The :file and :line of the assertion that is running. They come from the compiler, as a build has no stack traces."
  nil)

(defmacro with-test-out
  "Evaluates body with *out* bound to *test-out*."
  [& body]
  `(binding [*out* *test-out*]
     ~@body))

(defn inc-report-counter
  "Adds one to the count under the keyword name. Outside a run it does nothing."
  [name]
  (when-some [counters *report-counters*]
    (dosync (commute counters update name (fnil inc 0)))))

(defn testing-vars-str
  "Returns the names of the running tests, outermost first, and the :file and :line of the event m."
  [m]
  (let [names (into () (map (comp :name meta)) *testing-vars*)]
    (str "(" (string/join " " names) ") (" (:file m) ":" (:line m) ")")))

(defn testing-contexts-str
  "Returns the descriptions of the enclosing `testing` forms, outermost first, with spaces between."
  []
  (string/join " " (reverse *testing-contexts*)))

;;; Positions

(defn- frame-position [^StackTraceElement frame]
  (when frame
    {:file (.getFileName frame), :line (.getLineNumber frame)}))

(defn file-position
  "Returns [file line] of the frame n calls up the stack. Both are nil where there are no stack traces."
  {:deprecated "1.2"}
  [n]
  (let [{:keys [file line]} (frame-position (nth (.getStackTrace (Throwable.)) n nil))]
    [file line]))

(defn- running-test-position []
  (let [{:keys [file line]} (meta (first *testing-vars*))]
    {:file (some-> file (subs (inc (or (string/last-index-of file "/") -1))))
     :line line}))

(defn- innermost-position
  "The first place in the stack trace of error that has a file, and is outside this namespace."
  [^Throwable error]
  (some (fn [^StackTraceElement frame]
          (when (and (.getFileName frame) (not (string/starts-with? (.getClassName frame) "clojure.test$")))
            (frame-position frame)))
        (.getStackTrace error)))

(defn- event-position [{:keys [type actual]}]
  (or (when (and (= type :error) (instance? Throwable actual))
        (innermost-position actual))
      *assertion-position*
      (innermost-position (Throwable.))
      (running-test-position)))

;;; Events

(defmulti ^:dynamic report
  "Handles an event of a run: a map whose :type is :pass, :fail, :error, :summary, :begin-test-ns, :end-test-ns,
  :begin-test-var or :end-test-var. Add methods to it, or bind it to a function."
  {:arglists '([m])}
  :type)

(defn do-report
  "Passes the event m to `report`. A failure or error gets a :file and :line first, unless it has them."
  [m]
  (report (if (#{:fail :error} (:type m))
            (merge (event-position m) m)
            m)))

(defn- print-problem [heading {:keys [type message expected actual] :as event}]
  (with-test-out
    (inc-report-counter type)
    (println (str "\n" heading " in " (testing-vars-str event)))
    (when (seq *testing-contexts*)
      (println (testing-contexts-str)))
    (when message
      (println message))
    (println "expected:" (pr-str expected))
    (print "  actual: ")
    (if (and (= type :error) (instance? Throwable actual))
      (stacktrace/print-cause-trace actual *stack-trace-depth*)
      (prn actual))))

(defmethod report :default [event]
  (with-test-out (prn event)))

(defmethod report :pass [_]
  (inc-report-counter :pass))

(defmethod report :fail [event]
  (print-problem "FAIL" (assoc event :type :fail)))

(defmethod report :error [event]
  (print-problem "ERROR" (assoc event :type :error)))

(defmethod report :summary [{:keys [test pass fail error]}]
  (with-test-out
    (println "\nRan" test "tests containing" (+ pass fail error) "assertions.")
    (println fail "failures," error "errors.")))

(defmethod report :begin-test-ns [event]
  (with-test-out (println "\nTesting" (ns-name (:ns event)))))

(doseq [silent-type [:end-test-ns :begin-test-var :end-test-var]]
  (defmethod report silent-type [_] nil))
