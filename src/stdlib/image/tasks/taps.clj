(in-ns 'clojure.core)

(def ^:private ^:mutable tap-functions nil)
(def ^:private ^Line tapped-values (wasm/new Line))

(defn add-tap
  "Has f called with each value that `tap>` sends. The calls come from one task, in order."
  [f]
  (set! tap-functions (conj (or tap-functions #{}) f))
  (set! tap-runner (wasm/new TapRunner))
  nil)

(defn remove-tap
  "Undoes `add-tap` of f."
  [f]
  (set! tap-functions (disj tap-functions f))
  nil)

;; Only add-tap makes one, so a library's `tap>` brings no tasks into a build.
(defclass clove.lang.TapRunner [])

(def ^:private ^:mutable tap-runner nil)

(defn- run-taps []
  (let [value (.-item ^Link (.-head tapped-values))]
    (run! (fn [tap]
            (try
              (call-guarded (fn [] (tap value)))
              (catch Throwable _ nil)))
          tap-functions))
  (line-take tapped-values)
  (when (.-head tapped-values)
    (recur)))

(defn tap>
  "Sends x to the functions given to `add-tap`, without waiting. Returns false if 1024 values are already waiting."
  [x]
  (if (instance? TapRunner tap-runner)
    (and (< (.-size tapped-values) 1024)
         (do (line-add tapped-values x)
             (when (== (.-size tapped-values) 1)
               (task-start (wasm/new Task "tap") true nil (fn [] (run-taps)) (fn [error] (report-to-thread error))))
             true))
    true))
