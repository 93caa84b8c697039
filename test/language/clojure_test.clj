;; tags: large
(ns clojure-test
  (:require [clojure.stacktrace :as stacktrace]
            [clojure.template :as template]
            [clojure.test :as test :refer [are deftest deftest- is testing]]
            [support.check :refer [check check-class]]))

(defn with-frames [^Throwable error]
  (doto error
    (.setStackTrace (into-array [(StackTraceElement. "a.b_c$odd_QMARK_" "invoke" "b.clj" 3)
                                 (StackTraceElement. "a.b$step__12" "invoke" "b.clj" 4)
                                 (StackTraceElement. "java.X" "m" nil -1)]))))

(def failure (with-frames (ex-info "outer" {:a "s"} (with-frames (Exception. "inner")))))

(stacktrace/print-stack-trace failure)
(stacktrace/print-cause-trace failure 1)
(stacktrace/print-stack-trace (doto (Exception.) (.setStackTrace (make-array StackTraceElement 0))))
(check (ex-message (stacktrace/root-cause failure)))

(check (template/apply-template '[a b] '(a [b {a a}]) [1]))
(check (template/apply-template '(a) 1 [1]))
(template/do-template [f x] (prn (f x)) inc 1 dec 2)

;;; Events

(defmacro events [& body]
  `(let [seen# (atom [])
         plain# (fn [x#] (if (instance? Throwable x#) (str x#) x#))
         result# (binding [test/report #(do (swap! seen# conj (update-vals % plain#)) nil)] ~@body)]
     [(plain# result#) @seen#]))

(def composed (comp not odd?))
(def lookup {:a 1})

(check (events (is (= (inc 1) 2))))
(check (events (is (= 1 2) "why")))
(check (events (is nil) (is false) (is 3) (is (and 1 nil)) (is (:a lookup))))
(check (events (is (composed 1)) (is (lookup :b)) (let [f odd?] (is (f 2)))))
(check (events (is (instance? String 1)) (is (instance? String "a"))))
(check (events (is (thrown? Exception 1))))
(check (events (is (thrown? Exception (throw failure)))))
(check (events (is (thrown? ArithmeticException (throw failure)))))
(check (events (is (thrown-with-msg? Exception #"out" (throw failure)))
               (is (thrown-with-msg? Exception #"in" (throw failure)))))
(check (events (test/do-report {:type :fail, :file "z", :line 1})))
(check (let [calls (atom 0)] (events (is (pos? (swap! calls inc)) (str @calls)))))

;;; Running

(defmethod test/assert-expr 'near? [message [_ a b :as form]]
  `(test/do-report {:type (if (< (abs (- ~a ~b)) 0.1) :pass :fail), :expected '~form, :actual ~b, :message ~message}))

(defmacro is-twice [form]
  `(do (is ~form) (when true (is ~form))))

(deftest passing
  (is (near? 1 1.01)))

(deftest- nested
  (passing)
  (testing "outer"
    (testing :inner
      (is (near? 1 2)
          "too far"))))

(deftest tabular
  (are [x y] (= x y)
    1 1
    "a" nil)
  (is-twice (pos? -1)))

(deftest throwing
  (is (throw failure))
  (throw failure))

(test/with-test (defn twice [x] (* 2 x))
  (is (= 5 (twice 2))))

(def untested 1)
(def tested-later 1)
(test/set-test tested-later (is (zero? tested-later)))

(test/use-fixtures :once (fn [run] (println "once") (run)))
(test/use-fixtures :each (fn [run] (print "(") (run) (println ")")) (fn [run] (print "*") (run)))

(check (test/run-tests))
(check (test/successful? (test/run-test passing)))
(check (binding [test/*stack-trace-depth* 1] (test/run-test-var #'throwing)))
(check (events (test/test-vars [#'passing #'untested])))
(check (binding [test/*report-counters* (ref test/*initial-report-counters*)]
         (passing)
         @test/*report-counters*))
(check (test/report {:type :custom}))
(check-class (test/use-fixtures :never identity))

(defmethod test/report :begin-test-var [event]
  (println "starting" (:var event)))

(ns clojure-test.hooked)
(defn test-ns-hook [] (clojure-test/passing))
(prn (clojure.test/run-all-tests #"clojure-test\.h.*"))

;; A few tests run in the JVM's order too.
(ns clojure-test.few
  (:require [clojure.test :refer [deftest run-tests]]))

(deftest good)
(deftest bad)
(deftest waits)
(deftest redefs)
(run-tests)
