(in-ns 'clojure.core)

;; Methods of Java that are left out, so that a call says so and does not look like a misspelling.

(defn- throw-lacks ^never [^String what]
  (throw (UnsupportedOperationException. (string-concat "Clove lacks " what))))

(extend-class Thread
  (getContextClassLoader [this] (throw-lacks "Thread.getContextClassLoader"))
  (setContextClassLoader [this loader] (throw-lacks "Thread.setContextClassLoader")))

(extend-class UnixPath
  (getFileSystem [this] (throw-lacks "Path.getFileSystem"))
  (register [this watcher events] (throw-lacks "Path.register")))

(extend-class RandomAccessFile
  (getChannel [this] (throw-lacks "RandomAccessFile.getChannel"))
  (getFD [this] (throw-lacks "RandomAccessFile.getFD")))

(extend-class DataInputStream
  (readLine [this] (throw-lacks "DataInputStream.readLine")))

(extend-class Timer
  (purge [this] (throw-lacks "Timer.purge")))

(extend-class TimerTask
  (scheduledExecutionTime [this] (throw-lacks "TimerTask.scheduledExecutionTime")))

(extend-class ReentrantReadWriteLock
  (isFair [this] (throw-lacks "ReentrantReadWriteLock.isFair"))
  (hasQueuedThreads [this] (throw-lacks "ReentrantReadWriteLock.hasQueuedThreads"))
  (getQueueLength [this] (throw-lacks "ReentrantReadWriteLock.getQueueLength")))

(extend-class CompletableFuture
  (thenCombineAsync [this other f] (throw-lacks "CompletableFuture.thenCombineAsync"))
  (runAfterBoth [this other job] (throw-lacks "CompletableFuture.runAfterBoth"))
  (runAfterEither [this other job] (throw-lacks "CompletableFuture.runAfterEither"))
  (exceptionallyAsync [this f] (throw-lacks "CompletableFuture.exceptionallyAsync"))
  (exceptionallyCompose [this f] (throw-lacks "CompletableFuture.exceptionallyCompose"))
  (completeAsync [this supplier] (throw-lacks "CompletableFuture.completeAsync"))
  (obtrudeValue [this result] (throw-lacks "CompletableFuture.obtrudeValue"))
  (copy [this] (throw-lacks "CompletableFuture.copy")))
