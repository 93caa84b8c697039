(in-ns 'clojure.test)

;;; Defining tests. A test is a function under :test in a var's metadata.

(def ^:dynamic *load-tests* "While false, the macros that define tests leave them out." true)

(defn- test-definition [name body extra-metadata]
  (when *load-tests*
    `(def ~(vary-meta name merge {:test `(fn [] ~@body)} extra-metadata)
       (fn [] (test-var (var ~name))))))

(defmacro deftest
  "Defines a test. Calling name, as another test may, runs it."
  [name & body]
  (test-definition name body nil))

(defmacro deftest-
  "Like `deftest`, but the var is private."
  [name & body]
  (test-definition name body {:private true}))

(defmacro with-test
  "Evaluates definition, which gives a var, and makes body that var's test."
  [definition & body]
  (if *load-tests*
    `(let [defined# ~definition]
       (alter-meta! defined# assoc :test (fn [] ~@body))
       defined#)
    definition))

(defmacro set-test
  "Makes body the test of the existing var name, leaving its value as it is."
  [name & body]
  (when *load-tests*
    `(alter-meta! (var ~name) assoc :test (fn [] ~@body))))

;;; Fixtures. A fixture is a function that is given a function of no arguments, and calls it.

(defmulti use-fixtures
  "Sets the fixtures of the current namespace. Those for :each surround every test, and those for :once the whole run."
  {:arglists '([fixture-type & fixtures])}
  (fn [fixture-type & _] fixture-type))

(doseq [[fixture-type metadata-key] {:each ::each-fixtures, :once ::once-fixtures}]
  (defmethod use-fixtures fixture-type [_ & fixtures]
    (alter-meta! *ns* assoc metadata-key fixtures)))

(defn compose-fixtures
  "Returns a fixture that runs f2 inside f1."
  [f1 f2]
  (fn [run] (f1 #(f2 run))))

(defn join-fixtures
  "Returns a fixture that runs each of fixtures inside the one before it."
  [fixtures]
  (reduce compose-fixtures (fn [run] (run)) fixtures))

;;; Running

(defn ^:dynamic test-var
  "Runs the test of the var v, if it has one, without fixtures."
  [v]
  (when-let [run (:test (meta v))]
    (binding [*testing-vars* (conj *testing-vars* v)
              *assertion-position* nil]
      (do-report {:type :begin-test-var, :var v})
      (inc-report-counter :test)
      (try
        (run)
        (catch Throwable error
          (do-report {:type :error, :message "Uncaught exception, not in assertion.", :expected nil, :actual error})))
      (do-report {:type :end-test-var, :var v}))))

(defn- test-vars-of-namespace [ns vars]
  (let [around-all (join-fixtures (::once-fixtures (meta ns)))
        around-each (join-fixtures (::each-fixtures (meta ns)))]
    (around-all #(run! (fn [v] (around-each (fn [] (test-var v))))
                       (filter (comp :test meta) vars)))))

(defn test-vars
  "Runs the tests of vars, inside the fixtures of their namespaces."
  [vars]
  (run! (fn [[ns vars]] (test-vars-of-namespace ns vars))
        (group-by (comp :ns meta) vars)))

(defn test-all-vars
  "Runs every test that the namespace ns defines, inside its fixtures."
  [ns]
  (test-vars (vals (ns-interns ns))))

(defn- counting-in-namespace
  "Calls run between the events that begin and end ns, and returns the counts."
  [ns run]
  (binding [*report-counters* (ref *initial-report-counters*)]
    (do-report {:type :begin-test-ns, :ns ns})
    (run)
    (do-report {:type :end-test-ns, :ns ns})
    @*report-counters*))

(defn test-ns
  "Runs the tests of the namespace ns, or its function test-ns-hook if it has one. Returns the counts."
  [ns]
  (let [ns (the-ns ns)
        hook (get (ns-interns ns) 'test-ns-hook)]
    (counting-in-namespace ns (or hook #(test-all-vars ns)))))

(defn- summarize [all-counts]
  (doto (assoc (apply merge-with + all-counts) :type :summary)
    (do-report)))

(defn run-tests
  "Runs the tests of the namespaces, or of the current one. Reports a summary and returns it."
  ([] (run-tests *ns*))
  ([& namespaces] (summarize (mapv test-ns namespaces))))

(defn run-all-tests
  "Runs the tests of every namespace, or of those whose whole name matches the regex re."
  ([] (apply run-tests (all-ns)))
  ([re] (apply run-tests (filter #(re-matches re (str %)) (all-ns)))))

(defn run-test-var
  "Runs the test of the var v inside its fixtures. Reports a summary and returns it."
  [v]
  (summarize [(counting-in-namespace (:ns (meta v)) #(test-vars [v]))]))

(defn- refuse-to-run [& words]
  (binding [*out* *err*]
    (apply println words)))

(defn- run-if-test [test-symbol v]
  (if (:test (meta v))
    (run-test-var v)
    (refuse-to-run test-symbol "is not a test.")))

(defmacro run-test
  "Runs the test that test-symbol names, as `run-test-var` does."
  [test-symbol]
  (if (clojure.core/ask-compiler "var-kind" [test-symbol])
    `(#'run-if-test '~test-symbol (var ~test-symbol))
    (refuse-to-run "Unable to resolve" test-symbol "to a test function.")))

(defn successful?
  "Tells whether the summary of a run has neither failures nor errors."
  [summary]
  (every? #(zero? (get summary % 0)) [:fail :error]))
