(in-ns 'clojure.core)

;; Between tasks and JavaScript's promises.

(defhost host-start-now "tasks/startNow" [Fn0] extern)
(defhost host-result-of "tasks/resultOf" [extern extern] extern)
(defhost host-new-box "tasks/newBox" [] extern)
(defhost host-fill-box "tasks/fillBox" [extern extern] void)
(defhost host-open-box "tasks/openBox" [extern] extern)
(defhost host-when-settled "tasks/whenSettled" [extern extern Fn0] void)
(defhost host-thenable? "tasks/isPromise" [extern] boolean)

(defn- await-js-within
  "Waits for a JS promise, for at most so many milliseconds. Gives a box for host-open-box, or nil."
  ^extern [^extern promise ^double milliseconds]
  (let [box (host-new-box)
        settled (wasm/new Gate)]
    (host-when-settled promise box (fn [] (gate-open settled)))
    (if (gate-await settled "await of a JavaScript promise" milliseconds) box nil)))

(defn- await-js
  "Blocks until a JS promise is settled. Gives its value, or throws its reason as JavaScript would."
  ^extern [^extern promise]
  (host-open-box (await-js-within promise ##Inf)))

(defn- async-call
  "Calls f as a new task, which runs at once until it first blocks. Gives a JS promise of its result, which must be
  a JavaScript value. What f throws rejects the promise as it is."
  ^extern [f]
  (prepare-new-stack)
  (let [task (wasm/new Task "async function")
        bindings (save-bindings)
        box (host-new-box)
        ended (host-start-now (fn []
                                (set! (.-handle task) (host-current-task))
                                (task-begin task bindings)
                                (try
                                  (host-fill-box box (call-guarded f))
                                  (finally (task-end task)))))]
    (host-result-of ended box)))

(defn- js-promise-value [^extern promise ^double milliseconds timeout-value]
  (try
    (if-let [box (await-js-within promise milliseconds)]
      (from-js (host-open-box box))
      timeout-value)
    (catch Throwable error (throw error))))
