(in-ns 'clojure.core)

(definterface java.util.concurrent.locks.ReadWriteLock
  (readLock [])
  (writeLock []))

;; `readers` has a task once for each of its holds. Readers and writers all wait in the line of `mutex`.
(defclass java.util.concurrent.locks.ReentrantReadWriteLock :implements [ReadWriteLock Serializable]
  [^Mutex mutex ^ArrayList readers ^:mutable ^long waiting-writers ^:mutable read-side ^:mutable write-side]
  (readLock [this] read-side)
  (writeLock [this] write-side)
  (getReadLockCount [this] (int (.size readers)))
  (getReadHoldCount [this] (int (Collections/frequency readers current-task)))
  (getWriteHoldCount [this] (int (if (mutex-held? mutex) (.-holds mutex) 0)))
  (isWriteLocked [this] (> (.-holds mutex) 0))
  (isWriteLockedByCurrentThread [this] (mutex-held? mutex)))

(defclass ^:abstract clove.lang.LockSide :implements [Lock]
  [^ReentrantReadWriteLock owner ^Mutex mutex]
  (takeInTurn [this] (.tryLock this))
  (waiting [this wait] (wait))
  (takeWithin [this milliseconds]
    (.waiting this (fn [] (wait-until mutex "ReentrantReadWriteLock" milliseconds (fn [] (.takeInTurn this))))))
  (lock [this]
    (.waiting this (fn []
                     (while (not (.takeInTurn this))
                       (wait-in-line mutex "ReentrantReadWriteLock" ##Inf)))))
  (lockInterruptibly [this]
    (.takeWithin this ##Inf)
    nil)
  (tryLock [this duration unit] (.takeWithin this (in-milliseconds duration unit))))

(defclass java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock :extends LockSide []
  (tryLock [this]
    (and (or (== (.-holds mutex) 0) (mutex-held? mutex))
         (.add (.-readers owner) current-task)))
  ;; A new reader lets waiting writers go first, or they might never get their turn.
  (takeInTurn [this]
    (and (or (== (.-waiting-writers owner) 0) (mutex-held? mutex) (.contains (.-readers owner) current-task))
         (.tryLock this)))
  (unlock [this]
    (when-not (java-remove-first (.-readers owner) current-task)
      (throw (IllegalMonitorStateException. "attempt to unlock read lock, not locked by current thread")))
    (wake-all mutex))
  (newCondition [this] (throw (UnsupportedOperationException.))))

(defclass java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock :extends LockSide []
  (tryLock [this] (and (or (.isEmpty (.-readers owner)) (mutex-held? mutex)) (mutex-try mutex)))
  (waiting [this wait]
    (set! (.-waiting-writers owner) (inc (.-waiting-writers owner)))
    (try
      (wait)
      (finally
        (set! (.-waiting-writers owner) (dec (.-waiting-writers owner)))
        (wake-all mutex))))
  (unlock [this] (mutex-set-holds mutex (dec (.-holds (mutex-checked mutex)))))
  (isHeldByCurrentThread [this] (mutex-held? mutex))
  (getHoldCount [this] (.getWriteHoldCount owner))
  (newCondition [this] (throw-lacks "conditions of a write lock")))

(defn ReentrantReadWriteLock/new
  ([fair?] (ReentrantReadWriteLock.))
  ([]
   (let [mutex (wasm/new Mutex)
         lock (wasm/new ReentrantReadWriteLock mutex (ArrayList.))]
     (set! (.-read-side lock) (wasm/new ReentrantReadWriteLock$ReadLock lock mutex))
     (set! (.-write-side lock) (wasm/new ReentrantReadWriteLock$WriteLock lock mutex))
     lock)))
