(in-ns 'clojure.core)

(definterface java.util.concurrent.CompletionStage)

(defclass java.util.concurrent.CompletionException :extends RuntimeException [])
(defn CompletionException/new
  ([detail] (throwable-init (wasm/new CompletionException) detail))
  ([message cause] (wasm/new CompletionException message cause true)))

(defn- stage-wrapped [error]
  (if (instance? CompletionException error) error (CompletionException. error)))

(defn- stage-settle
  "Gives stage its outcome and returns it, or returns nil if it had one. The caller must pass that to stage-notify."
  [^CompletableFuture stage value failure]
  (when-not (.-open (.-done stage))
    (set! (.-value stage) value)
    (set! (.-failure stage) failure)
    (gate-open (.-done stage))
    stage))

(defn- stage-notify
  "Calls the listeners of a settled stage, newest first, and those of each stage that one of them settles and returns.
  It loops, so that a long chain needs no stack. Tells whether it was given a stage."
  ^boolean [settled]
  (loop [pending (when settled (list settled))]
    (when-let [^CompletableFuture stage (first pending)]
      (if-let [listener (first (.-listeners stage))]
        (do (set! (.-listeners stage) (next (.-listeners stage)))
            (recur (if-let [later (listener (.-value stage) (.-failure stage))] (cons later pending) pending)))
        (recur (next pending)))))
  (some? settled))

(defn- stage-listen [^CompletableFuture stage listener]
  (if (.-open (.-done stage))
    (stage-notify (listener (.-value stage) (.-failure stage)))
    (set! (.-listeners stage) (cons listener (.-listeners stage))))
  nil)

(defn- stage-relay [source target]
  (stage-listen source (fn [value failure] (stage-settle target value (when failure (stage-wrapped failure))))))

(defn- stage-after
  "A new stage, which (step stage value failure) settles once source is done, in executor if there is one."
  [source executor step]
  (let [^CompletableFuture target (CompletableFuture.)
        guarded (fn [f]
                  (try
                    (when-not (.-open (.-done target)) (f))
                    (catch Throwable error (stage-settle target nil (stage-wrapped error)))))]
    (stage-listen source
                  (fn [value failure]
                    (let [work (fn [] (step target value failure))]
                      (guarded (if executor
                                 (fn []
                                   (.execute ^Executor executor
                                             (fn [] (stage-notify (guarded (fn [] (call-guarded work))))))
                                   nil)
                                 work)))))
    target))

(defn- stage-handle [source executor f]
  (stage-after source executor (fn [target value failure] (stage-settle target (f value failure) nil))))

(defn- stage-apply [source executor f]
  (stage-handle source executor (fn [value failure] (if failure (throw failure) (f value)))))

(defn- stage-accept [source executor f]
  (stage-apply source executor (fn [value] (f value) nil)))

(defn- stage-run [source executor ^Runnable job]
  (stage-accept source executor (fn [_] (.run job))))

(defn- stage-compose [source executor f]
  (stage-after source executor
               (fn [target value failure] (if failure (throw failure) (stage-relay (f value) target)))))

(defn- stage-observe [source executor f]
  (stage-handle source executor (fn [value failure]
                                  (try
                                    (f value failure)
                                    (catch Throwable error (throw (or failure error))))
                                  (if failure (throw failure) value))))

;; Like the threads of Java's common pool, its tasks do not keep the program alive.
(defclass clove.lang.StageExecutor :implements [Executor] []
  (execute [this job]
    (task-start (wasm/new Task "CompletableFuture") true nil (fn [] (.run ^Runnable job)) report-to-thread)
    nil))

(def ^:private stage-executor (wasm/new StageExecutor))

(defn- stage-settle-late [^CompletableFuture stage duration unit value failure]
  (let [milliseconds (in-milliseconds duration unit)]
    (.execute ^Executor stage-executor
              (fn []
                (when-not (gate-await (.-done stage) "the time limit of a CompletableFuture" milliseconds)
                  (stage-notify (stage-settle stage value failure)))))
    stage))

(defclass java.util.concurrent.CompletableFuture :implements [Future CompletionStage]
  [^Gate done ^:mutable value ^:mutable failure ^:mutable listeners]
  (complete [this result] (stage-notify (stage-settle this result nil)))
  (completeExceptionally [this ^Throwable error] (stage-notify (stage-settle this nil error)))
  (cancel [this interrupt?] (or (.completeExceptionally this (CancellationException.)) (.isCancelled this)))
  (orTimeout [this duration unit] (stage-settle-late this duration unit nil (TimeoutException.)))
  (completeOnTimeout [this result duration unit] (stage-settle-late this duration unit result nil))
  (isDone [this] (gate-poll done))
  (isCancelled [this] (instance? CancellationException failure))
  (isCompletedExceptionally [this] (and (gate-poll done) (some? failure)))
  (toCompletableFuture [this] this)

  (getWithin [this ^double milliseconds]
    (cond
      (not (gate-await done "CompletableFuture.get" milliseconds)) (throw (TimeoutException.))
      (nil? failure) value
      (.isCancelled this) (throw failure)
      :else (throw (ExecutionException. (or (when (instance? CompletionException failure) (ex-cause failure))
                                            failure)))))
  (get [this] (.getWithin this ##Inf))
  (get [this duration unit] (.getWithin this (in-milliseconds duration unit)))
  (join [this]
    (while (not (.-open done))
      (wait-in-line done "CompletableFuture.join" ##Inf))
    (if failure (throw (if (.isCancelled this) failure (stage-wrapped failure))) value))
  (getNow [this fallback] (if (gate-poll done) (.join this) fallback))

  (thenApply [this f] (stage-apply this nil f))
  (thenApplyAsync [this f] (stage-apply this stage-executor f))
  (thenApplyAsync [this f executor] (stage-apply this executor f))
  (thenAccept [this f] (stage-accept this nil f))
  (thenAcceptAsync [this f] (stage-accept this stage-executor f))
  (thenAcceptAsync [this f executor] (stage-accept this executor f))
  (thenRun [this job] (stage-run this nil job))
  (thenRunAsync [this job] (stage-run this stage-executor job))
  (thenRunAsync [this job executor] (stage-run this executor job))
  (thenCompose [this f] (stage-compose this nil f))
  (thenComposeAsync [this f] (stage-compose this stage-executor f))
  (thenComposeAsync [this f executor] (stage-compose this executor f))
  (handle [this f] (stage-handle this nil f))
  (handleAsync [this f] (stage-handle this stage-executor f))
  (handleAsync [this f executor] (stage-handle this executor f))
  (whenComplete [this f] (stage-observe this nil f))
  (whenCompleteAsync [this f] (stage-observe this stage-executor f))
  (whenCompleteAsync [this f executor] (stage-observe this executor f))
  (exceptionally [this f] (stage-handle this nil (fn [result error] (if error (f error) result))))
  (applyToEither [this other f] (stage-apply (CompletableFuture/anyOf [this other]) nil f))
  (acceptEither [this other f] (stage-accept (CompletableFuture/anyOf [this other]) nil f))
  (thenAcceptBoth [this other f] (.thenCombine this other (fn [a b] (f a b) nil)))
  (thenCombine [this ^CompletableFuture other f]
    (stage-apply (CompletableFuture/allOf [this other]) nil (fn [_] (f value (.-value other))))))

(defn CompletableFuture/new [] (wasm/new CompletableFuture (wasm/new Gate)))
(defn CompletableFuture/completedFuture [value] (stage-settle (CompletableFuture.) value nil))
(defn CompletableFuture/failedFuture [^Throwable error] (stage-settle (CompletableFuture.) nil error))

(defn CompletableFuture/supplyAsync
  ([supplier] (CompletableFuture/supplyAsync supplier stage-executor))
  ([supplier executor] (stage-apply (CompletableFuture/completedFuture nil) executor (fn [_] (supplier)))))

(defn CompletableFuture/runAsync
  ([job] (CompletableFuture/runAsync job stage-executor))
  ([job executor] (stage-run (CompletableFuture/completedFuture nil) executor job)))

(defn CompletableFuture/allOf [stages]
  (let [all (vec stages)
        target (CompletableFuture.)
        remaining (volatile! (count all))
        arrive (fn [_ _]
                 (when (zero? (vreset! remaining (dec (deref remaining))))
                   (let [failure (some (fn [^CompletableFuture stage] (.-failure stage)) all)]
                     (stage-settle target nil (when failure (stage-wrapped failure))))))]
    (run! (fn [stage] (stage-listen stage arrive)) all)
    (if (empty? all) (stage-settle target nil nil) target)))

(defn CompletableFuture/anyOf [stages]
  (let [target (CompletableFuture.)]
    (run! (fn [stage] (stage-relay stage target)) stages)
    target))
