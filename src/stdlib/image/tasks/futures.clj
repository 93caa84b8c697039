(in-ns 'clojure.core)

(definterface java.util.concurrent.Future
  (get [])
  (get [duration unit])
  (cancel [interrupt?])
  (isCancelled ^boolean [])
  (isDone ^boolean []))

(definterface java.util.concurrent.RunnableFuture :extends [Runnable Future])

;; `work` is nil once it has been taken up.
(defclass ^:open java.util.concurrent.FutureTask :implements [RunnableFuture]
  [^Gate done
   ^:mutable work
   ^:mutable runner
   ^:mutable value
   ^:mutable ^Throwable? failure
   ^:mutable ^boolean cancelled]
  (run [this]
    (when-let [f work]
      (set! work nil)
      (set! runner current-task)
      (try
        (set! value (call-guarded f))
        (catch Throwable error (set! failure error)))
      (set! runner nil)
      (gate-open done))
    nil)
  (awaitDone ^boolean [this ^double milliseconds]
    ;; Where nothing can wait, as in a macro, the caller can still do the work itself.
    (when (and work (not (can-park?)))
      (.run this))
    (gate-await done "deref of a future" milliseconds))
  (outcome [this]
    (cond
      cancelled (throw (CancellationException.))
      failure (throw (ExecutionException. failure))
      :else value))
  (get [this]
    (.awaitDone this ##Inf)
    (.outcome this))
  (get [this duration unit]
    (if (.awaitDone this (in-milliseconds duration unit))
      (.outcome this)
      (throw (TimeoutException.))))
  (cancel [this interrupt?]
    (and (not (.-open done))
         (do (set! cancelled true)
             (set! work nil)
             (when (and interrupt? runner) (task-interrupt runner))
             (gate-open done)
             true)))
  (isCancelled [this] cancelled)
  (isDone [this] (gate-poll done)))

(defn FutureTask/new
  ([^Callable work] (wasm/new FutureTask (wasm/new Gate) (fn [] (.call work))))
  ([^Runnable work result]
   (FutureTask. (fn []
                  (.run work)
                  result))))

(defn- future-get-within [^Future future ^long milliseconds timeout-value]
  (try
    (.get future milliseconds TimeUnit/MILLISECONDS)
    (catch TimeoutException _ timeout-value)))

(defclass clove.lang.ClojureFuture :extends FutureTask :implements [IDeref IBlockingDeref IPending]
  []
  (deref [this] (.get this))
  (deref [this milliseconds timeout-value]
    (if (.awaitDone this (double milliseconds)) (.outcome this) timeout-value))
  (isRealized [this] (.isDone this)))

(defn- conveying
  "Gives a function that calls f with the dynamic bindings that hold now, which it shares."
  [f]
  (let [conveyed (save-bindings)]
    (fn [] (call-with-conveyed conveyed f))))

(defn future-call
  "Calls f in a new task, with the present dynamic bindings. Returns a future: `deref` waits for the result, and
  throws an ExecutionException if f threw."
  [f]
  (let [future (wasm/new ClojureFuture (wasm/new Gate) (conveying f))]
    (if-let [executor send-off-executor]
      (.execute ^Executor executor future)
      (start-pooled-task "future" (fn [] (.run future))))
    future))

(defmacro future
  "Evaluates body in a new task, and returns a future of its value. See `future-call`."
  [& body]
  `(future-call (fn* [] ~@body)))

(defn future?
  "Is x a future?"
  ^boolean [x]
  (instance? Future x))

(defn future-done?
  "Has the future f ended, or been cancelled?"
  ^boolean [f]
  (.isDone ^Future f))

(defn future-cancel
  "Cancels the future f, and interrupts it if it has started. Returns false if it was done already."
  [f]
  (.cancel ^Future f true))

(defn future-cancelled?
  "Was the future f cancelled?"
  ^boolean [f]
  (.isCancelled ^Future f))

;;; Promises

(defclass clove.lang.Promise :extends AFn :implements [IDeref IBlockingDeref IPending]
  [^Gate delivered ^:mutable value]
  (deref [this]
    (gate-await delivered "deref of a promise" ##Inf)
    value)
  (deref [this milliseconds timeout-value]
    (if (gate-await delivered "deref of a promise" (double milliseconds)) value timeout-value))
  (isRealized [this] (gate-poll delivered))
  (invoke [this x]
    (when-not (.-open delivered)
      (set! value x)
      (gate-open delivered)
      this)))

(defn promise
  "Returns a promise, which `deliver` gives a value once. Until then, `deref` waits."
  []
  (wasm/new Promise (wasm/new Gate)))

(defn deliver
  "Gives promise the value val, and returns it. Does nothing, and returns nil, if it has a value already."
  [promise val]
  (promise val))

;;; Sequences that are computed by other tasks

(defn- deref-with-lead
  "The values of futures, a lazy seq of which is kept realized as far as lead."
  [futures lead]
  (lazy-seq
   (let [lead (seq lead)]
     (when-let [futures (seq futures)]
       (cons (deref (first futures)) (deref-with-lead (rest futures) (rest lead)))))))

(defn pmap
  "Like `map`, but each call of f is a future, started a few items before it is needed. The calls overlap only while
  they wait: Clove has one thread."
  ([f coll]
   (let [futures (map (fn [x] (future-call (fn [] (f x)))) coll)]
     (deref-with-lead futures (drop (+ 2 (host-processor-count)) futures))))
  ([f coll & colls]
   (pmap (fn [arguments] (apply f arguments)) (apply map list coll colls))))

(defn pcalls
  "Returns a lazy seq of the results of calling each of fns, as `pmap` would."
  [& fns]
  (pmap (fn [f] (f)) fns))

(defmacro pvalues
  "Returns a lazy seq of the values of exprs, as `pmap` would compute them."
  [& exprs]
  `(pcalls ~@(map (fn [expr] (list `fn [] expr)) exprs)))

(defn- seque-items [^BlockingQueue queue]
  (lazy-seq
   (let [item (.take queue)]
     (when-not (identical? item queue)
       (cons (when-not (identical? item seque-nil) item) (seque-items queue))))))

(def ^:private seque-nil (wasm/new Object))

(defn seque
  "Returns a seq of the items of s, which another task realizes ahead of their use. n-or-q is how far ahead it may
  get, 100 by default, or a BlockingQueue to use. If s throws, the seq ends there."
  ([s] (seque 100 s))
  ([n-or-q s]
   (let [^BlockingQueue queue (if (instance? BlockingQueue n-or-q) n-or-q (LinkedBlockingQueue. (int n-or-q)))
         source (volatile! s)]
     (task-start (wasm/new Task "seque") true (save-bindings)
                 (fn []
                   (loop []
                     (when-let [items (seq (deref source))]
                       (vreset! source (rest items))
                       (.put queue (if (nil? (first items)) seque-nil (first items)))
                       (recur)))
                   (.put queue queue))
                 (fn [_] (.put queue queue)))
     (seque-items queue))))
