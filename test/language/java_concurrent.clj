;; tags: large
(import '[java.util.concurrent ArrayBlockingQueue ConcurrentLinkedQueue CountDownLatch CyclicBarrier Executors
          ExecutorService LinkedBlockingDeque LinkedBlockingQueue PriorityBlockingQueue Semaphore SynchronousQueue
          ThreadFactory TimeUnit]
        '[java.util.concurrent.atomic AtomicBoolean AtomicInteger AtomicLong AtomicReference]
        '[java.util.concurrent.locks ReentrantLock])

(defmacro show [& exprs]
  `(do ~@(for [expr exprs]
           `(println (try (pr-str ~expr)
                          (catch Throwable e# (str (class e#) " " (ex-message e#))))))))

(def ms TimeUnit/MILLISECONDS)
(defn thread-name [] (.getName (Thread/currentThread)))

(println "threads")
(show (str (Thread/currentThread))
      (let [p (promise) t (Thread. #(p (thread-name)) "worker")]
        [(str (.getState t)) (.isAlive t) (.start t) (.join t) @p (.isAlive t) (str (.getState t))])
      (doto (Thread.) .start .start)
      (let [p (promise)] (.start (proxy [Thread] [] (run [] (p :proxied)))) @p)
      (let [p (promise) t (Thread. #(try (Thread/sleep 60000) (catch InterruptedException _ (p :interrupted))))]
        (doto t .start .interrupt)
        @p)
      (let [t (Thread. #(while (not (Thread/interrupted))))]
        (.start t) (Thread/sleep 1) (.interrupt t) (.join t) :ended)
      (let [p (promise)]
        (doto (Thread. #(/ 1 0))
          (.setUncaughtExceptionHandler (reify Thread$UncaughtExceptionHandler
                                          (uncaughtException [_ _ e] (p (ex-message e)))))
          .start)
        @p)
      (.isAlive (doto (Thread. #(while true (Thread/sleep 1))) (.setDaemon true) .start (.join 2)))
      (let [local (proxy [ThreadLocal] [] (initialValue [] :initial))]
        (.set local :main)
        [@(future (.get local)) (.get local) (.remove local) (.get local)])
      [(.toMillis TimeUnit/MINUTES 2) (.convert TimeUnit/SECONDS 2999 ms) (.toNanos TimeUnit/DAYS 999999999) (str ms)]
      (.sleep ms 1))

(println "atomics")
(show (let [n (AtomicLong. 5)]
        [(.incrementAndGet n) (.getAndAdd n 4) (.compareAndSet n 9 0) (.compareAndSet n 10 1) n (+ n 1)])
      (let [n (AtomicInteger. Integer/MAX_VALUE)] [(.incrementAndGet n) (class (.get n))])
      (let [b (AtomicBoolean.)]
        [(.compareAndSet b false true) (.compareAndSet b false true) (.getAndSet b false) (str b)])
      (let [r (AtomicReference. :a)] [(.compareAndSet r :b :c) (.compareAndSet r :a :c) (.get r)]))

(println "synchronizers")
(show (let [latch (CountDownLatch. 2)]
        [(.await latch 1 ms) (do (dotimes [_ 2] (future (.countDown latch))) (.await latch)) (.getCount latch)])
      (let [permits (Semaphore. 2) inside (atom 0) most (atom 0)]
        (run! deref (mapv (fn [_] (future (.acquire permits)
                                          (swap! most max (swap! inside inc))
                                          (Thread/sleep 2)
                                          (swap! inside dec)
                                          (.release permits)))
                          (range 6)))
        [(<= @most 2) (.tryAcquire permits 3) (.availablePermits permits)])
      (let [rounds (atom 0) barrier (CyclicBarrier. 3 #(swap! rounds inc))]
        [(sort (mapcat deref (mapv (fn [_] (future [(.await barrier) (.await barrier)])) (range 3)))) @rounds])
      (let [lock (ReentrantLock.) ready (.newCondition lock)]
        (.lock lock)
        (let [refused @(future (.tryLock lock))]
          (future (.lock lock) (.signal ready) (.unlock lock))
          (.await ready)
          [refused (.getHoldCount lock) (.unlock lock) (.isLocked lock)]))
      (.unlock (ReentrantLock.)))

(println "queues")
(show (for [queue [(ArrayBlockingQueue. 2) (LinkedBlockingQueue. 1) (LinkedBlockingDeque.) (SynchronousQueue.)]]
        (do (future (dotimes [i 5] (.put queue i)))
            [(vec (repeatedly 5 #(.take queue))) (.poll queue 1 ms) (.size queue)]))
      (let [q (ArrayBlockingQueue. 1)]
        [(.offer q 1) (.offer q 2) (.offer q 2 1 ms) (.remainingCapacity q) (str q) (vec q)])
      (doto (ArrayBlockingQueue. 1) (.add 1) (.add 2))
      (let [q (SynchronousQueue.)] [(.offer q 1) (.offer q 1 1 ms) (.poll q)])
      (let [q (PriorityBlockingQueue. [3 1 2]) out (java.util.ArrayList.)] [(.drainTo q out) out])
      (let [q (ConcurrentLinkedQueue. [1 2])] [(.poll q) (.peek q) (count q)]))

(println "executors")
(show (let [^ExecutorService pool (Executors/newFixedThreadPool 2)
            results (mapv deref (.invokeAll pool (map (fn [i] #(do (Thread/sleep 1) (* i i))) (range 5))))
            failed (.submit pool ^Callable #(/ 1 0))]
        (.shutdown pool)
        [results (.awaitTermination pool 9 TimeUnit/SECONDS) (.isTerminated pool)
         (try (.get failed) (catch Exception e (ex-message e)))
         (try (.execute pool #()) (catch Exception e (class e)))])
      (let [^ExecutorService pool (Executors/newSingleThreadExecutor
                                   (reify ThreadFactory (newThread [_ work] (Thread. work "only"))))
            started (promise)
            named (.submit pool ^Callable thread-name)
            slow (.submit pool ^Callable #(do (started true) (Thread/sleep 60000)))]
        (.execute pool #(println "never"))
        @started
        [@named (deref slow 1 :late) (count (.shutdownNow pool)) (try @slow (catch Exception e (class (ex-cause e))))])
      (let [pool (Executors/newScheduledThreadPool 1) ticks (CountDownLatch. 3)
            ticking (.scheduleAtFixedRate pool #(.countDown ticks) 0 1 ms)
            once (.schedule pool ^Callable (constantly :once) 2 ms)]
        (.await ticks)
        [@once (.cancel ticking false) (.shutdown pool) (.awaitTermination pool 9 TimeUnit/SECONDS)])
      (let [pool (Executors/newCachedThreadPool) a (agent 1)]
        (send-via pool a inc)
        (await a)
        (.shutdown pool)
        @a))

(shutdown-agents)
