(ns clojure.core.async
  "Channels, and the tasks that talk over them. A go block has a stack of its own, so it may park in any function
  that it calls."
  (:refer-clojure :exclude [reduce transduce into merge map take partition partition-by])
  (:require [clojure.core :as core]
            [clojure.core.async.impl.buffers :as buffers]
            [clojure.core.async.impl.channels :as channels]
            [clojure.core.async.impl.protocols :as impl])
  (:import [clove.lang Tasks]))

;;; Channels

(defn buffer
  "Returns a buffer for n items. While it is full, puts wait."
  [n]
  (assert (pos? n) "fixed buffers must have size > 0")
  (buffers/fixed-buffer n))

(defn dropping-buffer
  "Returns a buffer for n items. While it is full, a put succeeds and its item is dropped."
  [n]
  (buffers/dropping-buffer n))

(defn sliding-buffer
  "Returns a buffer for n items. While it is full, a put succeeds and the oldest item is dropped."
  [n]
  (buffers/sliding-buffer n))

(defn unblocking-buffer?
  "Is buff a buffer on which no put ever waits?"
  [buff]
  (satisfies? impl/UnblockingBuffer buff))

(defn chan
  "Returns a channel, with a buffer if one or its size is given. The transducer xform, which needs a buffer, applies to
  what is put. ex-handler gets what that throws, and its result, unless nil, is put in the item's place."
  ([] (channels/chan nil))
  ([buf-or-n] (channels/chan (if (number? buf-or-n) (buffer buf-or-n) buf-or-n)))
  ([buf-or-n xform] (chan buf-or-n xform nil))
  ([buf-or-n xform ex-handler]
   (when xform
     (assert buf-or-n "buffer must be supplied when transducer is"))
   (channels/chan (if (number? buf-or-n) (buffer buf-or-n) buf-or-n) xform ex-handler)))

(defn promise-chan
  "Returns a channel that gives every take the first value that was put, or nil if it was closed before that."
  ([] (chan (buffers/promise-buffer)))
  ([xform] (promise-chan xform nil))
  ([xform ex-handler] (chan (buffers/promise-buffer) xform ex-handler)))

(defn close!
  "Closes chan to new puts. What was put before can still be taken, and after that takes give nil."
  [chan]
  (impl/close! chan))

(defn timeout
  "Returns a channel that closes after msecs milliseconds."
  [msecs]
  (let [ch (chan)]
    (Tasks/after msecs #(close! ch))
    ch))

;;; Putting and taking

;; The alternatives of one choice share `open`, a volatile. Ports written for the JVM lock their handlers.
(deftype Operation [callback blockable open id]
  impl/Handler
  (active? [_] (or (nil? open) @open))
  (blockable? [_] blockable)
  (lock-id [_] id)
  (commit [_]
    (when open (vreset! open false))
    callback)
  java.util.concurrent.locks.Lock
  (lock [_])
  (unlock [_]))

(defn fn-handler
  "Returns a handler for the functions of clojure.core.async.impl.protocols, whose callback is f."
  ([f] (fn-handler f true))
  ([f blockable] (Operation. f blockable nil 0)))

(defn- ignore
  ([])
  ([_]))

(defn- outcome
  "The result of an operation: in ready, or else to be delivered to result. One that cannot wait is withdrawn."
  [ready result open what]
  (if ready
    @ready
    (try
      (Tasks/await result what)
      (finally (vreset! open false)))))

(defn- waiting-take [port what]
  (Tasks/shareTime)
  (let [result (promise)
        open (volatile! true)]
    (outcome (impl/take! port (Operation. result true open 0)) result open what)))

(defn- waiting-put [port val what]
  (Tasks/shareTime)
  (let [result (promise)
        open (volatile! true)]
    (outcome (impl/put! port val (Operation. result true open 0)) result open what)))

(defn- check-in-go-block [operation]
  (let [kind (Tasks/currentKind)]
    (when-not (or (= kind "go block") (= kind "async function"))
      (throw (AssertionError. (str "Assert failed: " operation " used not in (go ...) block\nnil"))))))

(defn <!!
  "Takes a value from port, waiting for one if need be. Returns nil once port is closed and empty."
  [port]
  (waiting-take port "<!!"))

(defn <!
  "Like `<!!`, inside a go block or a function that one calls."
  [port]
  (check-in-go-block "<!")
  (waiting-take port "<!"))

(defn >!!
  "Puts val, which must not be nil, on port, waiting for room if need be. Returns false if port was closed."
  [port val]
  (waiting-put port val ">!!"))

(defn >!
  "Like `>!!`, inside a go block or a function that one calls."
  [port val]
  (check-in-go-block ">!")
  (waiting-put port val ">!"))

(defn- in-new-task [f]
  (fn [result] (Tasks/start "callback" #(f result) ignore)))

(defn take!
  "Takes a value from port without waiting, and has fn1 called with it. If one is ready, and on-caller? is true, as by
  default, that happens before take! returns. Returns nil."
  ([port fn1] (take! port fn1 true))
  ([port fn1 on-caller?]
   (let [later (in-new-task fn1)]
     (when-let [ready (impl/take! port (fn-handler later))]
       ((if on-caller? fn1 later) @ready)))
   nil))

(defn put!
  "Puts val on port without waiting, and has fn1 called as for `take!` with whether port was open. Returns false if
  port is already closed."
  ([port val]
   (if-let [ready (impl/put! port val (fn-handler ignore))]
     @ready
     true))
  ([port val fn1] (put! port val fn1 true))
  ([port val fn1 on-caller?]
   (let [later (in-new-task fn1)]
     (if-let [ready (impl/put! port val (fn-handler later))]
       (do ((if on-caller? fn1 later) @ready)
           @ready)
       true))))

(defn offer!
  "Puts val on port if that needs no waiting, and then returns true."
  [port val]
  (Tasks/shareTime)
  (some-> (impl/put! port val (fn-handler ignore false)) deref))

(defn poll!
  "Takes a value from port if one is ready, and otherwise returns nil."
  [port]
  (Tasks/shareTime)
  (some-> (impl/take! port (fn-handler ignore false)) deref))

;;; Choosing

(def ^:private choices-made (volatile! 0))

(defn- begin-choice [deliver-result open ports opts]
  (assert (pos? (count ports)) "alts must have at least one channel operation")
  (let [id (vswap! choices-made inc)
        may-wait? (not (contains? opts :default))
        attempt (fn [operation]
                  (let [port (if (vector? operation) (nth operation 0) operation)
                        handler (Operation. #(deliver-result [% port]) may-wait? open id)
                        ready (if (vector? operation)
                                (impl/put! port (nth operation 1) handler)
                                (impl/take! port handler))]
                    (when ready
                      (channels/box [@ready port]))))]
    (or (some attempt (if (:priority opts) ports (shuffle (vec ports))))
        (when (and (not may-wait?) @open)
          (vreset! open false)
          (channels/box [(:default opts) :default])))))

(defn do-alts
  "Starts the choice that `alts!` makes. Returns something to deref if it is made at once, and otherwise has fret
  called with the result."
  [fret ports opts]
  (begin-choice (in-new-task fret) (volatile! true) ports opts))

(defn- waiting-choice [ports opts what]
  (Tasks/shareTime)
  (let [result (promise)
        open (volatile! true)]
    (try
      (outcome (begin-choice result open ports opts) result open what)
      (finally (vreset! open false)))))

(defn alts!!
  "Carries out exactly one of ports, each a channel to take from or [channel value] to put, and returns [result port].
  Of several that are ready it picks one at random, or with :priority true the first. With :default value, it returns
  [value :default] rather than wait."
  [ports & {:as opts}]
  (waiting-choice ports opts "alts!!"))

(defn alts!
  "Like `alts!!`, inside a go block or a function that one calls."
  [ports & {:as opts}]
  (check-in-go-block "alts!")
  (waiting-choice ports opts "alts!"))

(defn- named-operations
  "For each operation of an alt! clause: the bindings that evaluate it, the name of its port, and its form."
  [operations]
  (for [operation (if (vector? operations) operations [operations])
        :let [port (gensym "port")
              value (gensym "value")]]
    (if (vector? operation)
      {:bindings [port (first operation) value (second operation)], :port port, :form [port value]}
      {:bindings [port operation], :port port, :form port})))

(defn do-alt
  "The expansion of `alt!` or `alt!!`, given the function that chooses."
  [alts clauses]
  (assert (even? (count clauses)) "unbalanced clauses")
  (let [{options true, choices false} (group-by (comp keyword? first) (core/partition 2 clauses))
        named (mapv (comp named-operations first) choices)
        operations (apply concat named)
        result (gensym "result")
        branch (fn [operations [_ expr]]
                 [`(or ~@(for [{:keys [port]} operations] `(= (nth ~result 1) ~port)))
                  (if (and (seq? expr) (vector? (first expr)))
                    `(let [~(first expr) ~result] ~@(rest expr))
                    expr)])]
    `(let [~@(mapcat :bindings operations)
           ~result (~alts ~(mapv :form operations) ~@(apply concat options))]
       (cond
         ~@(mapcat branch named choices)
         :else (nth ~result 0)))))

(defmacro alt!!
  "Makes the choice of `alts!!`, and evaluates the clause that belongs to it. A clause is a channel, or a vector of
  operations, and then an expression or ([result port] body...). The options :default and :priority are clauses too."
  [& clauses]
  (do-alt `alts!! clauses))

(defmacro alt!
  "Like `alt!!`, inside a go block or a function that one calls."
  [& clauses]
  (do-alt `alts! clauses))

;;; Tasks

(defn- start-for-result [kind f]
  (let [result (channels/chan (buffers/fixed-buffer 1))]
    (Tasks/start kind
                 (fn []
                   (when-some [value (f)]
                     (put! result value))
                   (close! result))
                 #(close! result))
    result))

(defn ^:no-doc go-call
  "What `go` expands to."
  [f]
  (start-for-result "go block" f))

(defmacro go
  "Evaluates body in a new task, with the present dynamic bindings. Returns a channel, which gets the value of body and
  then closes."
  [& body]
  `(go-call (fn* [] ~@body)))

(defmacro go-loop
  "Short for (go (loop bindings body...))."
  [bindings & body]
  `(go (loop ~bindings ~@body)))

(defn thread-call
  "Calls f in a new task. Returns a channel, which gets the result and then closes."
  [f]
  (start-for-result "async thread" f))

(defmacro thread
  "Like `go`, for code that uses the operations that end in !!."
  [& body]
  `(thread-call (fn* [] ~@body)))

(load "async/flow" "async/distribution" "async/deprecated")
