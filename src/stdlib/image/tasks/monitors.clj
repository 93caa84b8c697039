(in-ns 'clojure.core)

;; Locks. Waiting for one is behind `(instance? Task ...)`, so that `locking` alone brings no tasks into a build.

(defclass ^:open clove.lang.Mutex :extends Line [^:mutable owner ^:mutable ^i32 holds])

(defn- mutex-held? ^boolean [^Mutex mutex]
  (and (> (.-holds mutex) 0) (wasm/eq (.-owner mutex) current-task)))

(defn- mutex-try ^boolean [^Mutex mutex]
  (if (or (== (.-holds mutex) 0) (wasm/eq (.-owner mutex) current-task))
    (do (set! (.-owner mutex) current-task)
        (set! (.-holds mutex) (inc (.-holds mutex)))
        true)
    false))

(defn- mutex-lock [^Mutex mutex ^String what]
  (when-not (mutex-try mutex)
    (when (or (instance? Task current-task) (instance? Task (.-owner mutex)))
      (wait-in-line mutex what ##Inf))
    (recur mutex what)))

(defn- mutex-set-holds [^Mutex mutex ^long holds]
  (set! (.-holds mutex) holds)
  (when (== holds 0)
    (set! (.-owner mutex) nil)
    (wake-all mutex)))

(defn- mutex-wait
  "Lets go of mutex until a signal comes through line, and tells whether one came in time."
  ^boolean [^Mutex mutex ^Line line ^String what ^double milliseconds]
  (let [holds (.-holds mutex)
        signal (wasm/new Gate)]
    (line-add line signal)
    (mutex-set-holds mutex 0)
    (try
      (gate-await signal what milliseconds)
      (finally
        (line-remove line signal)
        (mutex-lock mutex what)
        (mutex-set-holds mutex holds)))))

(defn- signal-one [^Line line]
  (when-let [signal (line-take line)]
    (gate-open signal)))

(defn- signal-all [^Line line]
  (dotimes [_ (.-size line)]
    (signal-one line)))

;; An object has a monitor only while some task holds it or waits for it. There are few at a time, so they are a list.
(defclass clove.lang.Monitor :extends Mutex
  [^:mutable target ^:mutable ^Monitor? following ^:mutable ^i32 users ^:mutable ^Line? sleepers])

(def ^:private ^:mutable ^Monitor? monitors nil)

(defn- monitor-of ^Monitor? [x]
  (when (nil? x)
    (throw-nil))
  (loop [monitor monitors]
    (when (instance? Monitor monitor)
      (if (wasm/eq (.-target monitor) x) monitor (recur (.-following monitor))))))

(defn- monitor-add ^Monitor [x]
  (let [monitor (wasm/new Monitor)]
    (set! (.-target monitor) x)
    (set! (.-following monitor) monitors)
    (set! monitors monitor)
    monitor))

(defn- monitor-release [^Monitor monitor ^long holds]
  (mutex-set-holds monitor (- (.-holds monitor) holds))
  (set! (.-users monitor) (- (.-users monitor) holds))
  (when (== (.-users monitor) 0)
    (if (wasm/eq monitor monitors)
      (set! monitors (.-following monitor))
      (loop [^Monitor before monitors]
        (if (wasm/eq (.-following before) monitor)
          (set! (.-following before) (.-following monitor))
          (recur (.-following before)))))
    nil))

(defn- monitor-held ^Monitor [x]
  (let [monitor (monitor-of x)]
    (if (and monitor (mutex-held? monitor))
      monitor
      (throw (wasm/new IllegalMonitorStateException "current thread is not owner")))))

(defn- enter-monitor [x]
  (let [^Monitor monitor (or (monitor-of x) (monitor-add x))]
    (set! (.-users monitor) (inc (.-users monitor)))
    (when-not (mutex-try monitor)
      (try
        (mutex-lock monitor "locking")
        (catch IllegalStateException cannot-wait
          (set! (.-users monitor) (dec (.-users monitor)))
          (throw cannot-wait))))))

(defn- exit-monitor [x]
  (monitor-release (monitor-held x) 1))

(defn- release-monitors
  "Frees what an ending task still holds, as it does after a stack overflow, which runs no `finally`."
  [task]
  (loop [monitor monitors]
    (when (instance? Monitor monitor)
      (when (wasm/eq (.-owner monitor) task)
        (monitor-release monitor (.-holds monitor)))
      (recur (.-following monitor)))))

(defn- monitor-sleepers ^Line [^Monitor monitor]
  (when (nil? (.-sleepers monitor))
    (set! (.-sleepers monitor) (wasm/new Line)))
  (.-sleepers monitor))

(defn- java-time-limit
  "For the methods of Java in which 0 milliseconds is no limit."
  ^double [milliseconds]
  (if (zero? milliseconds) ##Inf (checked-duration milliseconds)))

(defn- checked-duration ^double [milliseconds]
  (when (neg? milliseconds)
    (throw (IllegalArgumentException. "timeout value is negative")))
  (double (long milliseconds)))

(extend-class Object
  (wait [this] (.wait this 0))
  (wait [this milliseconds]
    (let [monitor (monitor-held this)]
      (mutex-wait monitor (monitor-sleepers monitor) "Object.wait" (java-time-limit milliseconds))
      nil))
  (notify [this] (signal-one (monitor-sleepers (monitor-held this))))
  (notifyAll [this] (signal-all (monitor-sleepers (monitor-held this)))))

(defn- call-locked [x f]
  (enter-monitor x)
  (try
    (f)
    (finally (exit-monitor x))))

(defmacro locking
  "Evaluates body while it holds the lock of x. Another task that wants that lock waits until body has ended."
  [x & body]
  `(let [target# ~x]
     (monitor-enter target#)
     (try
       ~@body
       (finally (monitor-exit target#)))))
