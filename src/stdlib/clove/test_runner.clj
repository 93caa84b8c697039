(ns clove.test-runner
  "Runs tests for `clove test`. Each event goes to standard output as a line of JSON after a marker, which works
  the same in a release build. src/testing/events.ts reads them."
  (:require [clojure.string :as string]
            [clojure.test :as test]))

;;; Events

(def ^:private ^:dynamic *marker* nil)

(defn- json-escape [c]
  (when (or (< (int c) 32) (= c \") (= c \\))
    (let [digits (Integer/toHexString (int c))]
      (str (subs "\\u0000" 0 (- 6 (count digits))) digits))))

(defn- json [x]
  (cond
    (number? x) (str x)
    (keyword? x) (json (name x))
    (map? x) (str "{" (string/join "," (for [[k v] x :when (some? v)] (str (json k) ":" (json v)))) "}")
    (sequential? x) (str "[" (string/join "," (map json x)) "]")
    :else (str \" (string/escape (str x) json-escape) \")))

(defn- emit [event]
  (.println System/out (str *marker* (json event)))
  (.flush System/out))

;;; Describing problems

(defn- text-of [x]
  (try
    (binding [*print-length* 1000, *print-level* 50]
      (pr-str x))
    (catch Throwable error
      (str "(printing it threw " error ")"))))

(defn- own-frames
  "The frames from the throw down to the test, less those of the library."
  [^Throwable error]
  (->> (.getStackTrace error)
       (take-while #(not (re-find #"^(clojure\.test\$test_var|clove\.test_runner)" (.getClassName %))))
       (remove #(or (nil? (.getFileName %)) (string/starts-with? (.getClassName %) "clojure.test$")))
       (take 12)))

(defn- frame-line
  "The body of a test has no name of its own."
  [^StackTraceElement frame]
  (let [function (string/replace (Compiler/demunge (.getClassName frame)) #"/eval(/fn)*$" "")]
    (str "  at " function " (" (.getFileName frame) ":" (.getLineNumber frame) ")")))

(defn- exception-lines [error]
  (concat [(str (.getName (class error)) (some->> (ex-message error) (str ": ")))]
          (when-let [data (ex-data error)]
            [(str "  data: " (text-of data))])
          (dedupe (map frame-line (own-frames error)))))

(defn- exception-text [error]
  (->> (take 10 (take-while some? (iterate ex-cause error)))
       (map #(string/join "\n" (exception-lines %)))
       (string/join "\ncaused by ")))

(defn- compared-values
  "The arguments in (not (= a b))."
  [actual]
  (when (and (seq? actual) (= 'not (first actual)) (seq? (second actual)))
    (let [[operator & operands] (second actual)]
      (when (and ('#{= clojure.core/=} operator) (= 2 (count operands)))
        operands))))

(defn- emit-problem [{:keys [type file line message expected actual] :as event}]
  (emit {:type :problem
         :kind (if (= type :fail) :failure :error)
         :file file
         :line (when (integer? line) line)
         :contexts (test/testing-contexts-str)
         :message (some-> message str)
         :expected (when (or (some? expected) (and (= type :fail) (contains? event :expected))) (text-of expected))
         :actual (cond
                   (instance? Throwable actual) (exception-text actual)
                   (contains? event :actual) (text-of actual))
         :compared (some->> (compared-values actual) (map text-of))}))

;;; Running

(defn- reporter
  "Events of other types go to the usual `report`, to which libraries add methods."
  [usual-report]
  (let [passed (atom 0)
        outermost? #(= 1 (count test/*testing-vars*))]
    (fn [event]
      (case (:type event)
        :begin-test-var (when (outermost?)
                          (reset! passed 0)
                          (emit (assoc (select-keys (meta (:var event)) [:name :file :line]) :type :begin)))
        :end-test-var (when (outermost?)
                        (emit {:type :end, :passed @passed}))
        :pass (do (test/inc-report-counter :pass) (swap! passed inc))
        :fail (do (test/inc-report-counter :fail) (emit-problem event))
        ;; An error comes with the place of its throw, which its trace shows anyway.
        :error (do (test/inc-report-counter :error) (emit-problem (merge event @#'test/*assertion-position*)))
        (usual-report event)))))

(defn- chosen? [{:keys [text include exclude]} v]
  (let [marks (merge (meta (:ns (meta v))) (meta v))]
    (and (:test marks)
         (or (nil? text) (string/includes? (str (symbol v)) text))
         (or (empty? include) (some marks include))
         (not-any? marks exclude))))

(defn- run-namespace [ns-symbol {:keys [text include exclude] :as choice}]
  (let [vars (ns-interns ns-symbol)
        hook (when-not (or text (seq include) (seq exclude))
               (get vars 'test-ns-hook))]
    (emit {:type :namespace, :name ns-symbol})
    (try
      (if hook
        (hook)
        (test/test-vars (sort-by (juxt (comp :line meta) symbol) (filter #(chosen? choice %) (vals vars)))))
      (catch Throwable error
        (emit-problem {:type :error, :actual error})))))

(defn run
  "Runs the tests of the namespaces that fit choice, a map of :text, :include and :exclude. Then ends the process."
  [marker namespaces choice]
  (binding [*marker* marker
            test/*report-counters* (ref test/*initial-report-counters*)
            test/report (reporter test/report)]
    (run! #(run-namespace % choice) namespaces)
    (emit {:type :finish})
    (System/exit 0)))
