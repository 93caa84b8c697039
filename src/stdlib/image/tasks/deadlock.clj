(in-ns 'clojure.core)

(defhost host-report-deadlock-with "tasks/reportDeadlockWith" [Fn0] void)

(defn- report-waiting [^Task? task]
  (when (instance? Task task)
    (when-let [what (.-waits-for task)]
      (report-text (string-concat (string-concat "  " (.-kind task)) " waits in "))
      (report-text (string-concat what "\n")))))

(defn- report-deadlock []
  (report-text "error: deadlock: every task is blocked, and nothing is pending that could wake one\n")
  (report-waiting main-task)
  (loop [task newest-task]
    (when (instance? Task task)
      (report-waiting task)
      (recur (.-older task)))))

(defn- watch-for-deadlock []
  (host-report-deadlock-with (fn [] (report-deadlock))))
