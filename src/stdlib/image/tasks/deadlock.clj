(in-ns 'clojure.core)

;; Only a task can look at its own stack. So in a deadlock each is woken once more, to say where it is.

(defhost host-on-deadlock "tasks/onDeadlock" [Fn0] void)
(defhost host-end-in-deadlock "tasks/endInDeadlock" [] void)
(defhost host-current-place "deadlock/currentPlace" [] String?)
(defhost host-note-waiting "deadlock/noteWaiting" [String String String?] void)
(defhost host-report-deadlock "deadlock/report" [] void)

(def ^:private ^:mutable ^boolean deadlocked false)

(defn- answer-for-deadlock [^Task task ^String what]
  (host-note-waiting (.-kind task) what (when tracing? (host-current-place)))
  (host-suspend-until (host-park ##Inf)))

(defn- wake-from-oldest []
  (loop [task newest-task
         tasks nil]
    (if (instance? Task task)
      (recur (.-older task) (wasm/new Link task tasks))
      (loop [link tasks]
        (when (instance? Link link)
          (task-wake (.-item link))
          (recur (.-next link)))))))

(defn- report-deadlock []
  (set! deadlocked true)
  (task-wake main-task)
  (wake-from-oldest)
  (let [finish (fn []
                 (set! deadlocked false)
                 (host-report-deadlock)
                 (host-end-in-deadlock))]
    (host-spawn worker-loop finish finish false)
    nil))

(defn- watch-for-deadlock []
  (host-on-deadlock (fn [] (report-deadlock))))
