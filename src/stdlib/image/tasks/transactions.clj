(in-ns 'clojure.core)

;; A transaction reads the refs as they were at its start, and claims those that it writes. It can only meet another
;; if one of them blocks. Then the younger gives way, and runs again once the older has ended.

(def ^:private ^:mutable ^long transaction-clock 0)

(defn- clock-tick ^long []
  (set! transaction-clock (inc transaction-clock))
  transaction-clock)

;; A binding, as those are put back even after a stack overflow.
(def ^:private ^:dynamic *transaction* nil)

;; One attempt. `born` is the time of the first.
(defclass clojure.lang.LockingTransaction
  [task
   ^long born
   ^long read-point
   ^Gate ended
   ^Line after-commit
   ^:mutable ^boolean committing
   ^Line drafts])

;; What a transaction has done to one ref.
(defclass clove.lang.RefDraft
  [^LockingTransaction transaction
   ^Ref target
   ^:mutable ^RefDraft? rival         ; the next draft of the same ref
   ^:mutable value
   ^:mutable ^boolean has-value
   ^:mutable ^boolean claimed
   ^:mutable ^boolean ensured
   ^:mutable commutes])

(defclass clojure.lang.LockingTransaction$RetryEx :extends Error [])

(defn- running-transaction ^LockingTransaction? []
  (let [transaction *transaction*]
    (when (and (instance? LockingTransaction transaction) (wasm/eq (.-task transaction) current-task))
      transaction)))

(defn LockingTransaction/isRunning ^boolean []
  (some? (running-transaction)))

(defn- transaction-end [^LockingTransaction transaction]
  (gate-open (.-ended transaction)))

(defn- transaction-ended? ^boolean [^LockingTransaction transaction]
  (.-open (.-ended transaction)))

(defn- transaction-retry ^never [transaction]
  (transaction-end transaction)
  (throw (wasm/new LockingTransaction$RetryEx)))

(defn- live-transaction ^LockingTransaction []
  (let [transaction (running-transaction)]
    (cond
      (nil? transaction) (throw (IllegalStateException. "No transaction running"))
      (transaction-ended? transaction) (transaction-retry transaction)
      :else transaction)))

(defn- live-drafts ^RefDraft? [draft]
  (when (instance? RefDraft draft)
    (let [rivals (live-drafts (.-rival draft))]
      (set! (.-rival draft) rivals)
      (if (transaction-ended? (.-transaction draft)) rivals draft))))

(defn- find-draft ^RefDraft? [transaction ^Ref target]
  (loop [draft (.-drafts target)]
    (when (instance? RefDraft draft)
      (if (wasm/eq (.-transaction draft) transaction) draft (recur (.-rival draft))))))

(defn- draft-of ^RefDraft [^LockingTransaction transaction ^Ref target]
  (or (find-draft transaction target)
      (let [draft (wasm/new RefDraft transaction target (live-drafts (.-drafts target)))]
        (set! (.-drafts target) draft)
        (line-add (.-drafts transaction) draft)
        draft)))

(defn- settle-conflict
  "Ends one of two transactions that want the same ref."
  [^LockingTransaction transaction ^LockingTransaction other]
  (let [gives-way? (or (.-committing other) (< (.-born other) (.-born transaction)))]
    (if (and (instance? Task current-task) gives-way? (not (wasm/eq (.-task other) current-task)) (can-park?))
      (do (transaction-end transaction)
          (gate-await (.-ended other) "dosync, for another transaction" ##Inf)
          (transaction-retry transaction))
      (transaction-end other))))

(defn- overcome-rivals
  "Makes sure that no other transaction has claimed the draft's ref, nor ensured it if this one is to write it."
  [^RefDraft draft ^boolean writing?]
  (loop [other (.-drafts (.-target draft))]
    (when (instance? RefDraft other)
      (when (and (not (wasm/eq other draft))
                 (or (.-claimed other) (and writing? (.-ensured other)))
                 (not (transaction-ended? (.-transaction other))))
        (settle-conflict (.-transaction draft) (.-transaction other)))
      (recur (.-rival other)))))

(defn- check-unchanged [^RefDraft draft]
  (when (> (.-point (.-latest (.-target draft))) (.-read-point (.-transaction draft)))
    (transaction-retry (.-transaction draft))))

(defn- transaction-read [^LockingTransaction transaction ^Ref target]
  (let [draft (find-draft transaction target)]
    (if (and (instance? RefDraft draft) (.-has-value draft))
      (.-value draft)
      (loop [version (.-latest target)]
        (cond
          (nil? version) (do (set! (.-history-fell-short target) true)
                             (transaction-retry transaction))
          (<= (.-point ^RefVersion version) (.-read-point transaction)) (.-value ^RefVersion version)
          :else (recur (.-earlier ^RefVersion version)))))))

(defn- draft-store [^RefDraft draft value]
  (set! (.-value draft) value)
  (set! (.-has-value draft) true)
  value)

(defn- transaction-write [target value]
  (let [draft (draft-of (live-transaction) target)]
    (when (.-commutes draft)
      (throw (IllegalStateException. "Can't set after commute")))
    (when-not (.-claimed draft)
      (check-unchanged draft)
      (overcome-rivals draft true)
      (set! (.-claimed draft) true))
    (draft-store draft value)))

(defn- transaction-ensure [target]
  (let [draft (draft-of (live-transaction) target)]
    (when-not (or (.-ensured draft) (.-claimed draft))
      (check-unchanged draft)
      (overcome-rivals draft false)
      (set! (.-ensured draft) true))
    (transaction-read (.-transaction draft) target)))

(defn- transaction-commute [^Ref target f]
  (let [draft (draft-of (live-transaction) target)]
    (set! (.-commutes draft) (conj (or (.-commutes draft) []) f))
    (draft-store draft (f (if (.-has-value draft) (.-value draft) (.-value (.-latest target)))))))

(defn- each-written [^LockingTransaction transaction f]
  (loop [link (.-head (.-drafts transaction))]
    (when (instance? Link link)
      (when (.-has-value ^RefDraft (.-item link))
        (f (.-item link)))
      (recur (.-next link)))))

(defn- replay-commutes [^RefDraft draft]
  (when-not (.-claimed draft)
    (overcome-rivals draft true)
    (set! (.-claimed draft) true)
    (draft-store draft (reduce (fn [value f] (f value)) (.-value (.-latest (.-target draft))) (.-commutes draft)))))

(defn- transaction-commit
  "Commuted functions and validators may block, but nothing does between the first write and the last."
  []
  (let [transaction (live-transaction)]
    (set! (.-committing transaction) true)
    (each-written transaction (fn [draft] (replay-commutes draft)))
    (each-written transaction (fn [^RefDraft draft] (hooks-validate (.-hooks (.-target draft)) (.-value draft))))
    (live-transaction)
    (let [point (clock-tick)
          notices (wasm/new Line)]
      (each-written transaction
                    (fn [^RefDraft draft]
                      (let [target (.-target draft)
                            old (.-value (.-latest target))
                            value (.-value draft)]
                        (ref-store target value point)
                        (when (.-hooks target)
                          (line-add notices (fn [] (hooks-notify (.-hooks target) target old value)))))))
      notices)))

(defn- call-each [^Line functions]
  (when-let [f (line-take functions)]
    (f)
    (recur functions)))

(defn- transaction-discard [^LockingTransaction transaction]
  (transaction-end transaction)
  (while (.-head (.-drafts transaction))
    (let [target (.-target ^RefDraft (line-take (.-drafts transaction)))]
      (set! (.-drafts target) (live-drafts (.-drafts target))))))

(defn- transaction-attempt
  "Gives the value of f, or the transaction itself if it must run again."
  [^LockingTransaction transaction f]
  (let [saved (bindings-push (var *transaction*) transaction)
        notices (volatile! nil)
        value (try
                ;; After a stack overflow, the claims must not be left for other tasks to wait on.
                (let [value (if (instance? Task newest-task) (call-guarded f) (f))]
                  (vreset! notices (transaction-commit))
                  value)
                (catch LockingTransaction$RetryEx _ transaction)
                (finally
                  (restore-bindings saved)
                  (transaction-discard transaction)))]
    (when (deref notices)
      (call-each (deref notices))
      (call-each (.-after-commit transaction)))
    value))

(defn LockingTransaction/runInTransaction [f]
  (if (running-transaction)
    (f)
    (let [born (clock-tick)]
      (loop [attempts 0]
        (when (== attempts 10000)
          (throw (RuntimeException. "Transaction failed after reaching retry limit")))
        (let [transaction (wasm/new LockingTransaction current-task born transaction-clock
                                    (wasm/new Gate) (wasm/new Line) false (wasm/new Line))
              value (transaction-attempt transaction f)]
          (if (wasm/eq value transaction) (recur (inc attempts)) value))))))

(defmacro sync
  "Like `dosync`. The first argument is ignored."
  [flags-ignored-for-now & body]
  `(. clojure.lang.LockingTransaction (~'runInTransaction (fn [] ~@body))))

(defmacro dosync
  "Evaluates exprs in a transaction, or as part of the one that is running. Its changes to refs take effect together
  at its end, or not at all if it throws. It runs again if it conflicts with another."
  [& exprs]
  `(sync nil ~@exprs))

(defmacro io!
  "Evaluates body, but throws an IllegalStateException inside a transaction. A string at the start of body is that
  exception's message."
  [& body]
  (let [message? (string? (first body))]
    `(if (clojure.lang.LockingTransaction/isRunning)
       (throw (new IllegalStateException ~(if message? (first body) "I/O in transaction")))
       (do ~@(if message? (rest body) body)))))
