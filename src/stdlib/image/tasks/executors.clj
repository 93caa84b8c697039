(in-ns 'clojure.core)

(definterface java.util.concurrent.Executor
  (execute [work]))

(definterface java.util.concurrent.ExecutorService :extends [Executor])
(definterface java.util.concurrent.ScheduledExecutorService :extends [ExecutorService])
(definterface java.util.concurrent.ScheduledFuture :extends [Future])

(definterface java.util.concurrent.ThreadFactory
  (newThread [work]))

(def ^:private ^:mutable ^long thread-pools 0)

(defclass clove.lang.PoolThreadFactory :implements [ThreadFactory] [^long pool ^:mutable ^long made]
  (newThread [this work]
    (set! made (inc made))
    (doto (Thread. work (str "pool-" pool "-thread-" made))
      (.setDaemon false))))

(defn- throw-rejected ^never []
  (throw (RejectedExecutionException. "Task rejected: the executor has been shut down")))

(defn- future-task-of ^FutureTask [work]
  (if (instance? Callable work) (FutureTask. work) (FutureTask. work nil)))

;; A thread's task ends when the queue is empty, and the same Thread gets a new one when there is work again.
;; So an idle pool does not keep the program alive.
(defclass ^:open java.util.concurrent.ThreadPoolExecutor :implements [ExecutorService]
  [^long limit
   ^ThreadFactory factory
   ^Line queue
   ^ArrayList threads
   ^Line idle
   ^Line watchers
   ^:mutable ^boolean stopped
   ^:mutable ^long completed]
  (addThread [this]
    (let [thread (.newThread factory (fn [] (.work this)))]
      (.add threads thread)
      thread))
  (work [this]
    (let [thread (Thread/currentThread)]
      (loop []
        (when-let [job (line-take queue)]
          (try
            (call-guarded (fn [] (.run ^Runnable job)))
            (catch Throwable error (report-to-thread error)))
          (set! completed (inc completed))
          (Thread/interrupted)
          (recur)))
      (line-add idle thread)
      (wake-all watchers)))
  (enqueue [this job]
    (line-add queue job)
    (when-let [thread (or (line-take idle) (when (< (.size threads) limit) (.addThread this)))]
      (thread-launch thread)))
  (execute [this job]
    (when stopped (throw-rejected))
    (.enqueue this (Objects/requireNonNull job)))
  (submit [this work]
    (let [future (future-task-of (Objects/requireNonNull work))]
      (.execute this future)
      future))
  (submit [this work result]
    (let [future (FutureTask. work result)]
      (.execute this future)
      future))
  (invokeAllWithin [this jobs ^double milliseconds]
    (let [futures (mapv (fn [work] (.submit this work)) jobs)
          deadline (+ (host-elapsed-milliseconds) milliseconds)]
      (run! (fn [^FutureTask future] (.awaitDone future (- deadline (host-elapsed-milliseconds)))) futures)
      (run! future-cancel futures)
      (ArrayList. futures)))
  (invokeAll [this jobs] (.invokeAllWithin this jobs ##Inf))
  (invokeAll [this jobs duration unit] (.invokeAllWithin this jobs (in-milliseconds duration unit)))

  (shutdown [this]
    (set! stopped true)
    (wake-all watchers))
  (shutdownNow [this]
    (let [dropped (ArrayList.)]
      (.shutdown this)
      (dotimes [_ (.-size queue)]
        (.add dropped (line-take queue)))
      (run! (fn [^Thread thread] (.interrupt thread)) threads)
      dropped))
  (isShutdown ^boolean [this] stopped)
  (hasEnded ^boolean [this] (and stopped (== (.-size idle) (.size threads))))
  (isTerminated [this]
    (task-share-time)
    (.hasEnded this))
  (awaitTermination [this duration unit]
    (wait-until watchers "awaitTermination" (in-milliseconds duration unit) (fn [] (.hasEnded this))))
  (getPoolSize [this] (int (.size threads)))
  (getActiveCount [this] (int (- (.size threads) (.-size idle))))
  (getMaximumPoolSize [this] (int limit))
  (getCompletedTaskCount [this] completed))

(defclass clove.lang.DelayedFuture :extends FutureTask :implements [ScheduledFuture]
  [^:mutable ^double due ^:mutable ^boolean periodic]
  (getDelay [this unit]
    (.convert ^TimeUnit unit (long (* 1e6 (- due (host-elapsed-milliseconds)))) TimeUnit/NANOSECONDS)))

(defn- run-once-more
  "Has the pool run a periodic job, and waits for that. A job that throws ends its future."
  [^ThreadPoolExecutor pool ^DelayedFuture future job]
  (let [^FutureTask round (FutureTask. job nil)]
    (.enqueue pool round)
    (.awaitDone round ##Inf)
    (when-let [error (.-failure round)]
      (set! (.-failure future) error)
      (gate-open (.-done future)))))

;; Each scheduled job has a task that waits for its time, or for its future to be cancelled.
(defclass java.util.concurrent.ScheduledThreadPoolExecutor :extends ThreadPoolExecutor
  :implements [ScheduledExecutorService]
  [^ArrayList scheduled]
  (plan [this work ^double delay when-due]
    (when stopped (throw-rejected))
    (when (.isEmpty threads) (line-add idle (.addThread this)))
    (let [future (wasm/new DelayedFuture (wasm/new Gate) work)]
      (set! (.-due future) (+ (host-elapsed-milliseconds) delay))
      (set! (.-periodic future) (nil? work))
      (.add scheduled future)
      (task-start (wasm/new Task "scheduled job") (.isDaemon ^Thread (.get threads 0)) nil
                  (fn []
                    (loop []
                      (when (and (not (.awaitDone future (- (.-due future) (host-elapsed-milliseconds))))
                                 (when-due future))
                        (task-yield)
                        (recur)))
                    (.remove scheduled future)
                    (wake-all watchers))
                  (fn [error] (report-to-thread error)))
      future))
  (schedule [this work delay unit]
    (.plan this (.-work (future-task-of work)) (in-milliseconds delay unit)
           (fn [future]
             (.enqueue this future)
             false)))
  (repeating [this job delay period unit next-due]
    (when-not (pos? period)
      (throw (IllegalArgumentException.)))
    (.plan this nil (in-milliseconds delay unit)
           (fn [^DelayedFuture future]
             (run-once-more this future job)
             (set! (.-due future) (+ (double (next-due (.-due future))) (in-milliseconds period unit)))
             true)))
  (scheduleAtFixedRate [this job delay period unit] (.repeating this job delay period unit identity))
  (scheduleWithFixedDelay [this job delay period unit]
    (.repeating this job delay period unit (fn [_] (host-elapsed-milliseconds))))
  (hasEnded [this] (and (.isEmpty scheduled) (wasm/call-method ThreadPoolExecutor hasEnded this)))
  (shutdown [this]
    (run! (fn [^DelayedFuture future] (when (.-periodic future) (.cancel future false))) scheduled)
    (wasm/call-method ThreadPoolExecutor shutdown this))
  (shutdownNow [this]
    (let [^ArrayList dropped (wasm/call-method ThreadPoolExecutor shutdownNow this)]
      (run! (fn [future] (when (future-cancel future) (.add dropped future))) scheduled)
      dropped)))

(defn- pool-size ^long [n]
  (if (pos? n) (long n) (throw (IllegalArgumentException.))))

(defn ScheduledThreadPoolExecutor/new
  ([n] (ScheduledThreadPoolExecutor. n (Executors/defaultThreadFactory)))
  ([n factory]
   (wasm/new ScheduledThreadPoolExecutor (pool-size (if (zero? n) 1 n)) factory (wasm/new Line) (ArrayList.)
             (wasm/new Line) (wasm/new Line) false 0 (ArrayList.))))

(defn ThreadPoolExecutor/new [& _]
  (throw (UnsupportedOperationException. "Clove makes a ThreadPoolExecutor only through Executors")))

(defclass java.util.concurrent.Executors [])

(defn Executors/defaultThreadFactory []
  (set! thread-pools (inc thread-pools))
  (wasm/new PoolThreadFactory thread-pools))

(defn Executors/newFixedThreadPool
  ([n] (Executors/newFixedThreadPool n (Executors/defaultThreadFactory)))
  ([n factory]
   (wasm/new ThreadPoolExecutor (pool-size n) factory (wasm/new Line) (ArrayList.) (wasm/new Line) (wasm/new Line))))

(defn Executors/newSingleThreadExecutor
  ([] (Executors/newFixedThreadPool 1))
  ([factory] (Executors/newFixedThreadPool 1 factory)))

(defn Executors/newCachedThreadPool
  ([] (Executors/newFixedThreadPool Integer/MAX_VALUE))
  ([factory] (Executors/newFixedThreadPool Integer/MAX_VALUE factory)))

(defn Executors/newWorkStealingPool
  ([] (Executors/newFixedThreadPool (host-processor-count)))
  ([n] (Executors/newFixedThreadPool n)))

(defn Executors/newScheduledThreadPool
  ([n] (ScheduledThreadPoolExecutor. n))
  ([n factory] (ScheduledThreadPoolExecutor. n factory)))

(defn Executors/newSingleThreadScheduledExecutor
  ([] (ScheduledThreadPoolExecutor. 1))
  ([factory] (ScheduledThreadPoolExecutor. 1 factory)))
