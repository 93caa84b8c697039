(in-ns 'clojure.core)

;; A Thread is Java's view of a task. Most tasks get theirs only if they ask for it.

(definterface java.lang.Thread$UncaughtExceptionHandler
  (uncaughtException [thread error]))

(defclass java.lang.Thread$State [^String name]
  (name [this] name)
  (toString [this] name))

(def Thread$State/NEW (wasm/new Thread$State "NEW"))
(def Thread$State/RUNNABLE (wasm/new Thread$State "RUNNABLE"))
(def Thread$State/BLOCKED (wasm/new Thread$State "BLOCKED"))
(def Thread$State/WAITING (wasm/new Thread$State "WAITING"))
(def Thread$State/TIMED_WAITING (wasm/new Thread$State "TIMED_WAITING"))
(def Thread$State/TERMINATED (wasm/new Thread$State "TERMINATED"))

(def Thread/MIN_PRIORITY 1)
(def Thread/NORM_PRIORITY 5)
(def Thread/MAX_PRIORITY 10)

(def ^:private ^:mutable ^long last-thread-id 1)
(def ^:private ^:mutable ^long unnamed-threads 0)
(def ^:private ^:mutable default-uncaught-handler nil)

;; A proxy's fields start as zero, so zero stands for each default.
(defclass ^:open java.lang.Thread :implements [Runnable]
  [^:mutable ^String? name
   ^:mutable ^long id
   ^:mutable ^boolean started
   ^:mutable target
   ^:mutable ^boolean daemon
   ^:mutable ^long extra-priority
   ^:mutable task
   ^:mutable ^boolean interrupted     ; while it has no task
   ^:mutable handler
   ^:mutable ^Link? locals]
  (run [this]
    (when target (.run ^Runnable target))
    nil)
  (start [this]
    (when started
      (throw (IllegalThreadStateException.)))
    (thread-launch this))
  (join [this] (.join this 0))
  (join [this milliseconds]
    (let [limit (java-time-limit milliseconds)]
      (when (instance? Task task)
        (gate-await (task-ending task) "Thread.join" limit))
      nil))
  (isAlive ^boolean [this]
    (if (instance? Task task) (not (gate-poll (task-ending task))) started))
  (getState [this]
    (cond
      (not started) Thread$State/NEW
      (not (.isAlive this)) Thread$State/TERMINATED
      :else (case (when (instance? Task task) (.-waits-for ^Task task))
              (nil "a pause") Thread$State/RUNNABLE
              "locking" Thread$State/BLOCKED
              "Thread/sleep" Thread$State/TIMED_WAITING
              Thread$State/WAITING)))

  (interrupt [this]
    (if (instance? Task task) (task-interrupt task) (set! interrupted true))
    nil)
  (isInterrupted ^boolean [this]
    (if (instance? Task task)
      (do (task-share-time)
          (.-interrupted ^Task task))
      interrupted))

  (getName ^String [this]
    (when (nil? name)
      (set! name (string-concat "Thread-" (long->string unnamed-threads)))
      (set! unnamed-threads (inc unnamed-threads)))
    name)
  (setName [this ^String new-name]
    (set! name new-name)
    nil)
  (getId ^long [this]
    (when (== id 0)
      (set! last-thread-id (inc last-thread-id))
      (set! id last-thread-id))
    id)
  (threadId ^long [this] (.getId this))
  (isDaemon ^boolean [this] daemon)
  (setDaemon [this ^boolean daemon?]
    (when started
      (throw (IllegalThreadStateException.)))
    (set! daemon daemon?)
    nil)
  (getPriority ^long [this] (+ 5 extra-priority))
  (setPriority [this ^long priority]
    (when-not (<= 1 priority 10)
      (throw (IllegalArgumentException.)))
    (set! extra-priority (- priority 5))
    nil)
  (getUncaughtExceptionHandler [this] (or handler thread-group-handler))
  (setUncaughtExceptionHandler [this new-handler]
    (set! handler new-handler)
    nil)
  ;; Libraries drop the first two frames, which on the JVM are those of this method and of its caller.
  (getStackTrace [this]
    (let [callers (when (identical? this (Thread/currentThread))
                    (seq (.getStackTrace (Throwable.))))]
      (object-array (cons (StackTraceElement. "java.lang.Thread" "getStackTrace" "Thread.java" -1)
                          (or callers [(StackTraceElement. "clojure.lang.AFn" "invoke" nil -1)])))))
  (toString [this] (str "Thread[" (.getName this) "," (.getPriority this) ",main]")))

(defn- thread-init ^Thread [^Thread thread target name]
  (when-not (or (nil? target) (instance? Runnable target))
    (throw-cast target "java.lang.Runnable"))
  (set! (.-target thread) target)
  (set! (.-name thread) name)
  (set! (.-daemon thread) (.isDaemon (Thread/currentThread)))
  (.getName thread)
  thread)

(defn Thread/new
  ([] (Thread. nil nil))
  ([target-or-name] (if (string? target-or-name) (Thread. nil target-or-name) (Thread. target-or-name nil)))
  ([target name] (thread-init (wasm/new Thread) target name))
  ([group target name] (Thread. target name))
  ([group target name stack-size] (Thread. target name)))

(defclass clove.lang.DefaultExceptionHandler :implements [Thread$UncaughtExceptionHandler] []
  (uncaughtException [this thread error]
    (if default-uncaught-handler
      (.uncaughtException ^Thread$UncaughtExceptionHandler default-uncaught-handler thread error)
      (do (report-text (string-concat (string-concat "Exception in thread \"" (.getName ^Thread thread)) "\"\n"))
          (if tracing? (report-traced error nil 0) (report-exception error))))
    nil))

(def ^:private thread-group-handler (wasm/new DefaultExceptionHandler))

(defn- report-to-thread [error]
  (let [thread (Thread/currentThread)]
    (.uncaughtException ^Thread$UncaughtExceptionHandler (.getUncaughtExceptionHandler thread) thread error)))

(defn- thread-launch [^Thread thread]
  (let [task (wasm/new Task (string-concat "thread " (.getName thread)))]
    (set! (.-thread task) thread)
    (set! (.-interrupted task) (.-interrupted thread))
    (set! (.-task thread) task)
    (set! (.-started thread) true)
    (task-start task (.-daemon thread) nil (fn [] (.run thread)) (fn [error] (report-to-thread error)))
    nil))

(def ^:private ^Thread main-thread (wasm/new Thread "main" 1 true))

(defn- thread-for-task ^Thread [^Task task]
  (if (wasm/eq task main-task)
    main-thread
    (let [thread (wasm/new Thread nil 0 true)
          prefix (case (.-kind task)
                   "go block" "async-dispatch-"
                   "async thread" "async-thread-macro-"
                   "agent" "clojure-agent-send-pool-"
                   "clojure-agent-send-off-pool-")]
      (set! (.-name thread) (string-concat prefix (long->string (dec (.getId thread)))))
      (set! (.-daemon thread) (.-daemon task))
      thread)))

(defn Thread/currentThread ^Thread []
  (let [task current-task]
    (if (instance? Task task)
      (let [^Thread thread (or (.-thread task) (thread-for-task task))]
        (set! (.-task thread) task)
        (set! (.-thread task) thread)
        thread)
      main-thread)))

(defn Thread/sleep
  ([milliseconds] (task-sleep "Thread/sleep" (checked-duration milliseconds)))
  ([milliseconds nanoseconds]
   (task-sleep "Thread/sleep" (+ (checked-duration milliseconds) (/ (double nanoseconds) 1e6)))))

(defn Thread/yield []
  (when (instance? Task current-task)
    (task-yield))
  nil)

(defn Thread/onSpinWait [] (Thread/yield))

(defn Thread/interrupted ^boolean []
  (let [thread (Thread/currentThread)
        interrupted? (.isInterrupted thread)
        task (.-task thread)]
    (set! (.-interrupted thread) false)
    (when (instance? Task task)
      (set! (.-interrupted task) false))
    interrupted?))

(defn Thread/holdsLock ^boolean [x]
  (if-let [monitor (monitor-of x)] (mutex-held? monitor) false))

(defn Thread/getDefaultUncaughtExceptionHandler [] default-uncaught-handler)

(defn Thread/setDefaultUncaughtExceptionHandler [handler]
  (set! default-uncaught-handler handler)
  nil)

;;; Thread-local values

(defclass clove.lang.LocalValue [^ThreadLocal owner ^:mutable ^boolean present ^:mutable value])

(defn- local-value ^LocalValue [^ThreadLocal local]
  (let [thread (Thread/currentThread)]
    (loop [link (.-locals thread)]
      (cond
        (not (instance? Link link)) (let [added (wasm/new LocalValue local)]
                                      (set! (.-locals thread) (wasm/new Link added (.-locals thread)))
                                      added)
        (wasm/eq (.-owner ^LocalValue (.-item ^Link link)) local) (.-item ^Link link)
        :else (recur (.-next ^Link link))))))

(defclass ^:open java.lang.ThreadLocal [supplier]
  (initialValue [this]
    (when supplier (if (fn? supplier) (supplier) (.get supplier))))
  (get [this]
    (let [local (local-value this)]
      (when-not (.-present local)
        (set! (.-value local) (.initialValue this))
        (set! (.-present local) true))
      (.-value local)))
  (set [this value]
    (let [local (local-value this)]
      (set! (.-value local) value)
      (set! (.-present local) true)
      nil))
  (remove [this]
    (let [local (local-value this)]
      (set! (.-value local) nil)
      (set! (.-present local) false)
      nil)))

(defn ThreadLocal/new [] (wasm/new ThreadLocal))

(defn ThreadLocal/withInitial [supplier] (wasm/new ThreadLocal (Objects/requireNonNull supplier)))
