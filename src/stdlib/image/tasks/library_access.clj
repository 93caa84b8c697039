(in-ns 'clojure.core)

;; What clojure.core.async, which is not part of the image, needs of tasks.

(defclass clove.lang.Tasks [])

(defn Tasks/start
  "Starts a daemon task with the present bindings. If f throws, that is reported, and then on-failure is called."
  [^String kind f on-failure]
  (task-start (wasm/new Task kind) true (save-bindings) f
              (fn [error]
                (try
                  (report-to-thread error)
                  (finally (on-failure)))))
  nil)

(defn Tasks/currentKind []
  (let [task current-task]
    (when (instance? Task task) (.-kind task))))

(defn Tasks/await
  "Like deref of a promise, but messages say that the task waits in `what`."
  [^Promise promise ^String what]
  (gate-await (.-delivered promise) what ##Inf)
  (.-value promise))

(defn Tasks/after [milliseconds f]
  (host-after (double milliseconds) f))

(defn Tasks/shareTime [] (task-share-time))

(defn Tasks/report [error] (report-to-thread error))
