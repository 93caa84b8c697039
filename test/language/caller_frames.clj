;; tags: run-only
;; Libraries find the place of an assertion by skipping their own frames and those of clojure.test.
(ns caller-frames
  (:require [clojure.string :as string]
            [clojure.test :as test :refer [deftest is]]))

(defn print-caller []
  (let [skipped? (fn [frame]
                   (some #(string/starts-with? (.getClassName frame) %)
                         ["java.lang." "clojure.test$" "caller_frames$print_caller"]))
        caller (first (drop-while skipped? (.getStackTrace (Thread/currentThread))))]
    (println (.getFileName caller) (.getLineNumber caller))))

(print-caller)
(test/test-var (with-meta 'v {:test print-caller}))

(defn fail-from-helper []
  (test/do-report {:type :fail, :expected 1, :actual 2}))

(deftest helped
  (fail-from-helper))

(helped)
