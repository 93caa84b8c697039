(in-ns 'clojure.core)

(def ^:dynamic *agent* "The agent whose action is running, or nil." nil)

;; Nil stands for the built-in pools, which start a task for each job.
(def ^:private ^:mutable send-executor nil)
(def ^:private ^:mutable send-off-executor nil)
(def ^:private ^:mutable ^boolean agents-shut-down false)

(defn- start-pooled-task [^String kind f]
  (when agents-shut-down
    (throw-rejected))
  (task-start (wasm/new Task kind) false nil f (fn [error] (report-to-thread error))))

(defclass clove.lang.AgentAction [^Agent agent executor bindings f])

;; The first of `actions` is the one that is running, or about to.
(defclass clojure.lang.Agent :extends ARef
  [^:mutable state ^Line actions ^:mutable error ^:mutable error-mode ^:mutable error-handler]
  (deref [this] state)
  (getError [this] error)
  (getQueueCount [this] (int (.-size actions))))

(defn- agent-notify-handler [^Agent agent error]
  (when-let [handler (.-error-handler agent)]
    (try
      (handler agent error)
      (catch Throwable _ nil))))

(defn- agent-apply [^Agent agent f]
  (bindings-push (var *agent*) agent)
  (let [old (.-state agent)
        value (f old)]
    (hooks-validate (.-hooks agent) value)
    (set! (.-state agent) value)
    (hooks-notify (.-hooks agent) agent old value)))

(defn- agent-next-action [^Agent agent]
  (let [head (.-head (.-actions agent))]
    (when (and (instance? Link head) (nil? (.-error agent)))
      (.-item head))))

(defn- agent-run
  "Carries out an action, and then those that follow it for as long as they need no other executor."
  [^AgentAction action]
  (let [agent (.-agent action)
        ^Task task current-task]
    (set! (.-held-sends task) (wasm/new Line))
    (try
      (call-with-conveyed (.-bindings action) (fn [] (call-guarded (fn [] (agent-apply agent (.-f action))))))
      (release-pending-sends)
      (catch Throwable error
        (set! (.-held-sends task) nil)
        (agent-notify-handler agent error)
        (when-not (identical? (.-error-mode agent) :continue)
          (set! (.-error agent) error))))
    (set! (.-held-sends task) nil)
    (task-share-time)
    (line-take (.-actions agent))
    (when-let [^AgentAction following (agent-next-action agent)]
      (if (or (.-executor action) (.-executor following))
        (agent-schedule following)
        (recur following)))))

(defn- agent-schedule [^AgentAction action]
  (let [job (fn [] (agent-run action))]
    (try
      (if-let [executor (.-executor action)]
        (.execute ^Executor executor job)
        (start-pooled-task "agent" job))
      (catch Throwable error (agent-notify-handler (.-agent action) error)))))

(defn- agent-enqueue [^AgentAction action]
  (let [agent (.-agent action)]
    (if (and agents-shut-down (nil? (.-executor action)))
      (agent-schedule action)
      (do (line-add (.-actions agent) action)
          (when (identical? (agent-next-action agent) action)
            (agent-schedule action))))))

(defn- held-sends []
  (let [task current-task]
    (when (instance? Task task) (.-held-sends task))))

(defn- agent-dispatch
  "Queues an action, or holds it back until the running transaction or action has succeeded."
  [^AgentAction action]
  (if-let [transaction (running-transaction)]
    (line-add (.-after-commit ^LockingTransaction transaction) (fn [] (agent-dispatch action)))
    (if-let [held (held-sends)]
      (line-add held action)
      (agent-enqueue action))))

(defn agent
  "Returns an agent that holds state. The options are :meta, :validator, :error-handler, and :error-mode, which is
  :continue if there is a handler and otherwise :fail."
  [state & options]
  (let [{:keys [error-handler error-mode]} (apply hash-map options)
        mode (or error-mode (if error-handler :continue :fail))]
    (reference-configure (wasm/new Agent nil nil state (wasm/new Line) nil mode error-handler) options)))

(defn send-via
  "Like `send`, but the action runs on executor."
  [executor ^Agent a f & args]
  (when-let [error (.-error a)]
    (throw (RuntimeException. "Agent is failed, needs restart" error)))
  (agent-dispatch (wasm/new AgentAction a executor (save-bindings) (fn [state] (apply f state args))))
  a)

(defn send
  "Returns the agent a at once. Later, another task sets its state to (apply f state args). An agent's actions run
  one at a time, in the order in which they were sent."
  [a f & args]
  (apply send-via send-executor a f args))

(defn send-off
  "Like `send`, for actions that may block."
  [a f & args]
  (apply send-via send-off-executor a f args))

(defn set-agent-send-executor!
  "Makes `send` use executor."
  [executor]
  (set! send-executor executor))

(defn set-agent-send-off-executor!
  "Makes `send-off` and `future` use executor."
  [executor]
  (set! send-off-executor executor))

(defn release-pending-sends
  "Dispatches the actions that the running action has sent, which otherwise wait for its end. Returns their number."
  []
  (let [held (held-sends)
        n (if held (.-size ^Line held) 0)]
    (dotimes [_ n]
      (agent-enqueue (line-take held)))
    (int n)))

(defn shutdown-agents
  "Refuses new actions and futures. Those that were accepted still run."
  []
  (set! agents-shut-down true)
  (when send-executor (.shutdown send-executor))
  (when send-off-executor (.shutdown send-off-executor))
  nil)

(defn- await-agents ^boolean [agents ^String what ^double milliseconds]
  (when (running-transaction)
    (throw (IllegalStateException. (string-concat what " in transaction"))))
  (when *agent*
    (throw (Exception. "Can't await in agent action")))
  (let [latch (CountDownLatch. (count agents))
        count-down (fn [state]
                     (.countDown latch)
                     state)]
    (run! (fn [a] (if (instance? Agent a) (send a count-down) (throw-cast a "clojure.lang.Agent"))) agents)
    (gate-await (.-gate ^CountDownLatch latch) (string-concat what " of an agent") milliseconds)))

(defn await
  "Waits until the agents have carried out every action sent so far. Given one value that is no agent, it is
  JavaScript's await: it waits for a promise and returns its value, and returns a plain value as it is."
  {:arglists '([& agents])}
  ([] nil)
  ([x]
   (cond
     (instance? Agent x) (do (await-agents (list x) "await" ##Inf) nil)
     (and (instance? JsObject x) (host-thenable? (.-js x))) (js-promise-value (.-js x) ##Inf nil)
     (instance? IDeref x) (throw-cast x "clojure.lang.Agent")
     :else x))
  ([agent & agents]
   (await-agents (cons agent agents) "await" ##Inf)
   nil))

(defn await-for
  "Like `await` of agents, for at most timeout-ms. Returns whether they finished."
  [timeout-ms & agents]
  (await-agents agents "await-for" (double timeout-ms)))

(defn await1
  "Waits for the agent a if it has actions to carry out, and returns it."
  [^Agent a]
  (when (pos? (.-size (.-actions a)))
    (await a))
  a)

(defn agent-error
  "Returns the exception that made the agent a fail, or nil."
  [^Agent a]
  (task-share-time)
  (.-error a))

(defn restart-agent
  "Gives the failed agent a the state new-state, and returns that. Its waiting actions then run, unless the option
  :clear-actions is true."
  [^Agent a new-state & options]
  (when-not (.-error a)
    (throw (RuntimeException. "Agent does not need a restart")))
  (hooks-validate (.-hooks a) new-state)
  (set! (.-state a) new-state)
  (set! (.-error a) nil)
  (when (:clear-actions (apply hash-map options))
    (while (line-take (.-actions a))))
  (when-let [action (agent-next-action a)]
    (agent-schedule action))
  new-state)

(defn set-error-handler!
  "Has (handler-fn a exception) called when an action of the agent a throws or is refused by its validator."
  [^Agent a handler-fn]
  (set! (.-error-handler a) handler-fn)
  nil)

(defn error-handler
  "Returns the error handler of the agent a, or nil."
  [^Agent a]
  (.-error-handler a))

(defn set-error-mode!
  "Sets what the agent a does after an error: :continue with its next action, or :fail until `restart-agent`."
  [^Agent a mode-keyword]
  (set! (.-error-mode a) mode-keyword)
  nil)

(defn error-mode
  "Returns the error mode of the agent a."
  [^Agent a]
  (.-error-mode a))

(defn ^{:deprecated "1.2"} agent-errors
  "Returns a list of the `agent-error` of a, or nil."
  [a]
  (when-let [error (agent-error a)]
    (list error)))

(defn ^{:deprecated "1.2"} clear-agent-errors
  "Restarts the failed agent a with the state that it has."
  [a]
  (restart-agent a (deref a)))

(extend-class Agent
  (printOn [this ^Writer w]
    (print-object-start this w)
    (print-reference-state (if (.-error this) ":failed" ":ready") (.-state this) w)
    (.write w "]")))
