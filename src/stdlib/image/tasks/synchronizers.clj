(in-ns 'clojure.core)

(defclass java.util.concurrent.CountDownLatch [^Gate gate ^:mutable ^long remaining]
  (countDown [this]
    (set! remaining (max 0 (dec remaining)))
    (when (== remaining 0) (gate-open gate))
    nil)
  (getCount ^long [this] remaining)
  (await [this]
    (check-interrupt nil)
    (gate-await gate "CountDownLatch.await" ##Inf)
    nil)
  (await [this duration unit]
    (check-interrupt nil)
    (gate-await gate "CountDownLatch.await" (in-milliseconds duration unit)))
  (toString [this] (str (wasm/call-method Object toString this) "[Count = " remaining "]")))

(defn CountDownLatch/new [n]
  (when (neg? n)
    (throw (IllegalArgumentException. "count < 0")))
  (let [latch (wasm/new CountDownLatch (wasm/new Gate) (long n))]
    (when (zero? n) (.countDown latch))
    latch))

(defn- semaphore-acquire ^boolean [^Semaphore semaphore wanted ^double milliseconds]
  (let [n (check-capacity (long wanted) "Negative permits: ")
        granted? (wait-until (.-line semaphore) "Semaphore.acquire" milliseconds
                             (fn [] (>= (.-permits semaphore) n)))]
    (when granted?
      (set! (.-permits semaphore) (- (.-permits semaphore) n)))
    granted?))

(defclass java.util.concurrent.Semaphore [^Line line ^:mutable ^long permits]
  (acquire [this] (.acquire this 1))
  (acquire [this n]
    (semaphore-acquire this n ##Inf)
    nil)
  (tryAcquire [this] (semaphore-acquire this 1 0.0))
  (tryAcquire [this n] (semaphore-acquire this n 0.0))
  (tryAcquire [this duration unit] (.tryAcquire this 1 duration unit))
  (tryAcquire [this n duration unit] (semaphore-acquire this n (in-milliseconds duration unit)))
  (release [this] (.release this 1))
  (release [this n]
    (set! permits (+ permits (check-capacity (long n) "Negative permits: ")))
    (wake-all line))
  (availablePermits [this] (int permits))
  (drainPermits [this]
    (let [drained permits]
      (set! permits 0)
      (int drained))))

(defn Semaphore/new
  ([permits] (wasm/new Semaphore (wasm/new Line) (long permits)))
  ([permits fair?] (Semaphore. permits)))

;; The tasks of one round share a gate. A round that breaks stays in place, open, until `reset`.
(defclass java.util.concurrent.CyclicBarrier
  [^long parties action ^:mutable ^Gate round ^:mutable ^long arrived ^:mutable broken-round]
  (getParties [this] (int parties))
  (getNumberWaiting [this] (int arrived))
  (isBroken ^boolean [this] (wasm/eq round broken-round))
  (breakRound [this]
    (set! broken-round round)
    (set! arrived 0)
    (gate-open round))
  (nextRound [this]
    (gate-open round)
    (set! round (wasm/new Gate))
    (set! arrived 0)
    nil)
  (reset [this]
    (.breakRound this)
    (.nextRound this))
  (arrive [this ^double milliseconds]
    (let [joined round
          index (- parties arrived 1)]
      (when-not (.isBroken this)
        (set! arrived (inc arrived))
        (try
          (if (== index 0)
            (do (when action (.run ^Runnable action))
                (.nextRound this))
            (when-not (gate-await joined "CyclicBarrier.await" milliseconds)
              (throw (TimeoutException.))))
          (finally (when-not (.-open joined) (.breakRound this)))))
      (when (wasm/eq joined broken-round)
        (throw (BrokenBarrierException.)))
      (int index)))
  (await [this] (.arrive this ##Inf))
  (await [this duration unit] (.arrive this (in-milliseconds duration unit))))

(defn CyclicBarrier/new
  ([parties] (CyclicBarrier. parties nil))
  ([parties action]
   (when-not (pos? parties)
     (throw (IllegalArgumentException.)))
   (wasm/new CyclicBarrier (long parties) action (wasm/new Gate))))

(definterface java.util.concurrent.locks.Lock
  (lock [])
  (unlock []))

(definterface java.util.concurrent.locks.Condition)

(defn- mutex-checked ^Mutex [^Mutex mutex]
  (if (mutex-held? mutex) mutex (throw (IllegalMonitorStateException.))))

(defclass clove.lang.MutexCondition :implements [Condition] [^Mutex mutex ^Line line]
  (await [this]
    (mutex-wait (mutex-checked mutex) line "Condition.await" ##Inf)
    nil)
  (await [this duration unit]
    (mutex-wait (mutex-checked mutex) line "Condition.await" (in-milliseconds duration unit)))
  (signal [this]
    (mutex-checked mutex)
    (signal-one line))
  (signalAll [this]
    (mutex-checked mutex)
    (signal-all line)))

(defclass java.util.concurrent.locks.ReentrantLock :implements [Lock Serializable] [^Mutex mutex]
  (lock [this] (mutex-lock mutex "ReentrantLock.lock"))
  (lockInterruptibly [this]
    (wait-until mutex "ReentrantLock.lock" ##Inf (fn [] (mutex-try mutex)))
    nil)
  (tryLock [this] (mutex-try mutex))
  (tryLock [this duration unit]
    (wait-until mutex "ReentrantLock.lock" (in-milliseconds duration unit) (fn [] (mutex-try mutex))))
  (unlock [this] (mutex-set-holds mutex (dec (.-holds (mutex-checked mutex)))))
  (isLocked [this] (> (.-holds mutex) 0))
  (isHeldByCurrentThread [this] (mutex-held? mutex))
  (getHoldCount [this] (int (if (mutex-held? mutex) (.-holds mutex) 0)))
  (newCondition [this] (wasm/new MutexCondition mutex (wasm/new Line))))

(defn ReentrantLock/new
  ([] (wasm/new ReentrantLock (wasm/new Mutex)))
  ([fair?] (ReentrantLock.)))
