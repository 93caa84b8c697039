(in-ns 'clojure.core)

;; A task is a stack that can be suspended. src/host/scheduler.ts decides which one runs; this side keeps what
;; belongs to each: its dynamic bindings, and what it waits for.

(defhost host-current-task "tasks/currentTask" [] extern)
(defhost host-has-jspi? "tasks/hasJspi" [] boolean)
(defhost host-can-park? "tasks/canPark" [extern] boolean)
(defhost host-park "tasks/park" [double] extern)
(defhost host-unpark "tasks/unpark" [extern] void)
(defhost host-suspend-until "tasks/suspendUntil" [extern] extern)
(defhost host-wake "tasks/wake" [extern] void)
(defhost host-should-yield? "tasks/shouldYield" [] boolean)
(defhost host-after "tasks/after" [double Fn0] void)
(defhost host-spawn "workers/spawn" [Fn0 Object Fn0 boolean] extern)
(defhost host-starting-worker "workers/startingWorker" [] extern)
(defhost host-worker-body "workers/bodyOf" [extern] Object)
(defhost host-worker-rest "workers/rest" [extern] extern)
(defhost host-last-failure "workers/lastFailure" [] extern)
(defhost host-needs-pause? "tasks/needsPause" [] boolean)
(defhost host-throw-breakdown "tasks/throwBreakdown" [] void)
(defhost host-run-nested "tasks/runNested" [Fn0] extern)

(defclass clove.lang.Task
  [^String kind
   ^:mutable ^extern handle
   ^:mutable ^String? waits-for
   ^:mutable ^boolean interrupted
   ^:mutable ^Task? outer-task        ; with outer-bindings, what to put back when it gives up its turn
   ^:mutable outer-bindings
   ^:mutable ^i32 conveyed-depth      ; the bindings up to this depth are another task's
   ^:mutable ^i32 nesting             ; how many more stacks it has than one
   ^:mutable thread
   ^:mutable ^boolean daemon
   ^:mutable ^Gate? ending            ; made for the first task that joins this one
   ^:mutable ^Line? held-sends        ; those of an agent's running action
   ^:mutable ^Task? older             ; the live tasks are a list, for the report of a deadlock
   ^:mutable ^Task? newer])

;; Nil in a call from JavaScript's event loop, and in a build that has no tasks.
(def ^:private ^:mutable ^Task? current-task nil)
(def ^:private ^:mutable ^Task? newest-task nil)

;; Whatever starts or parks a task counts here, so a build has tasks exactly if it reaches this.
(def ^:private ^:mutable ^long task-operations 0)

(def ^:private ^Task main-task (wasm/new Task "main"))

(defn- enter-main-task []
  (set! (.-handle main-task) (host-current-task))
  (set! (.-outer-bindings main-task) (save-bindings))
  (set! current-task main-task)
  (watch-for-deadlock))

(defn- task-enter [^Task task bindings]
  (set! (.-outer-task task) current-task)
  (set! (.-outer-bindings task) (save-bindings))
  (set! current-task task)
  (restore-bindings bindings))

(defn- task-leave [^Task task]
  (set! current-task (if (wasm/eq task main-task) nil (.-outer-task task)))
  (set! (.-outer-task task) nil)
  (restore-bindings (.-outer-bindings task)))

(defn- task-begin [^Task task bindings]
  (set! task-operations (inc task-operations))
  (when-let [older newest-task]
    (set! (.-older task) older)
    (set! (.-newer ^Task older) task))
  (set! newest-task task)
  (task-enter task bindings))

(defn- task-end [^Task task]
  (let [older (.-older task)
        newer (.-newer task)]
    (when (instance? Task older) (set! (.-newer older) newer))
    (if (instance? Task newer) (set! (.-older newer) older) (set! newest-task older))
    (set! (.-older task) nil)
    (set! (.-newer task) nil)
    (release-monitors task)
    (if-let [ending (.-ending task)] (gate-open ending) (set! (.-ending task) open-gate))
    (task-leave task)))

(def ^:private open-gate (wasm/new Gate nil nil 0 true))

(defn- task-ending ^Gate [^Task task]
  (when (nil? (.-ending task))
    (set! (.-ending task) (wasm/new Gate)))
  (.-ending task))

(defn- worker-loop []
  (loop [worker (host-starting-worker)]
    ((host-worker-body worker))
    (when-let [next-turn (host-worker-rest worker)]
      (when-let [resumed (host-suspend-until next-turn)]
        (recur resumed)))))

(defn- task-start
  "Queues a new task, which calls body with the given bindings, and then on-failure with what that throws."
  ^Task [^Task task ^boolean daemon? bindings body on-failure]
  (let [run (fn []
              (task-begin task bindings)
              (set! (.-conveyed-depth task) (bindings-depth bindings))
              (body)
              (task-end task))
        fail (fn []
               (let [error (wasm/caught-value (host-last-failure))]
                 (restore-bindings nil)
                 (try
                   (on-failure error)
                   (finally (task-end task)))))]
    (set! task-operations (inc task-operations))
    (set! (.-daemon task) daemon?)
    (set! (.-handle task) (host-spawn worker-loop run fail daemon?))
    task))

(defn- call-with-conveyed
  "Calls f with the bindings of another task, which it can read but not set!."
  [bindings f]
  (let [own (save-bindings)
        task (or current-task main-task)
        depth (.-conveyed-depth ^Task task)]
    (restore-bindings bindings)
    (set! (.-conveyed-depth ^Task task) (bindings-depth bindings))
    (try
      (f)
      (finally
        (set! (.-conveyed-depth ^Task task) depth)
        (restore-bindings own)))))

(defn- ^:inline check-own-binding [^VarBinding bound]
  (let [task current-task]
    (when (and (instance? Task task) (<= (.-depth bound) (.-conveyed-depth task)))
      (refuse-conveyed (.-target bound)))))

;; Loading code sets the options, also in a future.
(defn- refuse-conveyed [^Var v]
  (when-not (option-var? v)
    (throw (IllegalStateException.
            (string-concat (string-concat "Can't set!: " (.-name v)) " from non-binding thread")))))

(defn- can-park? ^boolean []
  (let [task current-task]
    (and (instance? Task task) (host-can-park? (.-handle task)))))

(defn- throw-cannot-park ^never [^String what]
  (throw (IllegalStateException.
          (string-concat
           (string-concat "Cannot wait in " what)
           (if (host-has-jspi?)
             (string-concat
              ": this code was called by JavaScript or by the compiler, whose stack cannot be suspended. "
              "Mark the function ^:async, or do the waiting in a future or a go block.")
             (string-concat
              ": this engine lacks JavaScript Promise Integration (JSPI). "
              "Use Node 24 or later, or a browser that has JSPI."))))))

(defn- task-suspend [^String what ^double milliseconds]
  (when-not (can-park?)
    (throw-cannot-park what))
  (set! task-operations (inc task-operations))
  (let [^Task task current-task
        bindings (save-bindings)]
    (set! (.-waits-for task) what)
    (task-leave task)
    (try
      (host-suspend-until (host-park milliseconds))
      (when deadlocked (answer-for-deadlock task what))
      (catch Throwable _
        (host-unpark (.-handle task))
        (throw-cannot-park what))
      (finally
        (set! (.-waits-for task) nil)
        (task-enter task bindings)))))

(defn- check-interrupt [^String? message]
  (let [task current-task]
    (when (and (instance? Task task) (.-interrupted task))
      (set! (.-interrupted task) false)
      (throw (InterruptedException. message)))))

(defn- task-wake [^Task task]
  (host-wake (.-handle task)))

(defn- task-interrupt [^Task task]
  (set! (.-interrupted task) true)
  (when (.-waits-for task)
    (task-wake task)))

(defn- task-yield
  "Lets the tasks that are ready run first, where that is possible."
  []
  (when (can-park?)
    (task-suspend "a pause" 0.0)))

(defn- task-share-time
  "For operations that a loop may repeat without ever blocking: now and then, lets timers and other tasks run."
  []
  (when (instance? Task current-task)
    (set! task-operations (inc task-operations))
    (when (and (== (bit-and task-operations 1023) 0) (host-should-yield?))
      (task-yield))))

(defn- prepare-new-stack []
  (when (and (can-park?) (host-needs-pause?))
    (task-suspend "a pause" -1.0)))

(defclass clove.lang.Outcome [^:mutable ^boolean ended ^:mutable value ^:mutable ^Throwable? failure])

(def ^:private deepest-nesting 10000)

(defn- call-on-new-stack
  "Like a call under a JavaScript frame, this survives a stack overflow in f. Unlike one, it lets f block."
  [^Task task f]
  (let [outcome (wasm/new Outcome)
        nesting (.-nesting task)
        body (fn []
               (try
                 (set! (.-value outcome) (f))
                 (catch Throwable error (set! (.-failure outcome) error)))
               (set! (.-ended outcome) true)
               nil)]
    (when (== nesting deepest-nesting)
      (throw (wasm/new StackOverflowError)))
    (prepare-new-stack)
    (set! (.-nesting task) (inc nesting))
    (try
      (when-let [parked (host-run-nested body)]
        (host-suspend-until parked))
      (finally (set! (.-nesting task) nesting)))
    (when-not (.-ended outcome)
      (task-suspend "a pause" -1.0)
      (host-throw-breakdown))
    (when-let [error (.-failure outcome)]
      (throw error))
    (.-value outcome)))
