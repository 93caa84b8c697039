(in-ns 'clojure.core)

;; `due` is by the host's steady clock. A `period` of 0 means once, and `ended` that it will not run again.
(defclass ^:abstract java.util.TimerTask :implements [Runnable]
  [^:mutable timer ^:mutable ^boolean ended ^:mutable ^double due ^:mutable ^double period
   ^:mutable ^boolean fixed-rate]
  (cancel [this]
    (let [waiting? (and (some? timer) (not ended))]
      (set! ended true)
      (when timer (wake-all (.-line ^Timer timer)))
      waiting?)))

(def ^:private ^:mutable ^long unnamed-timers 0)

(defn- timer-run-when-due [^Timer timer ^TimerTask job]
  (let [now (host-elapsed-milliseconds)]
    (if (< now (.-due job))
      (wait-in-line (.-line timer) "Timer" (- (.-due job) now))
      (do (set! (.-ended job) (zero? (.-period job)))
          (set! (.-due job) (+ (if (.-fixed-rate job) (.-due job) now) (.-period job)))
          (.run ^Runnable job)
          (Thread/interrupted)
          (task-yield)))))

;; As in a pool, the thread's task ends when there are no jobs, so an idle timer does not keep the program alive.
(defclass java.util.Timer
  [^Line line ^:mutable thread ^:mutable jobs ^:mutable ^boolean working ^:mutable ^boolean cancelled]
  (work [this]
    (try
      (loop []
        (set! jobs (filterv (fn [^TimerTask job] (not (.-ended job))) jobs))
        (when (seq jobs)
          (timer-run-when-due this (reduce (fn [^TimerTask a ^TimerTask b] (if (< (.-due b) (.-due a)) b a)) jobs))
          (recur)))
      (catch Throwable error
        (.cancel this)
        (throw error))
      (finally (set! working false))))
  (plan [this ^TimerTask job time period ^boolean fixed-rate?]
    (let [date? (instance? Date time)
          delay (if date? (- (.getTime ^Date time) (System/currentTimeMillis)) time)]
      (cond
        (and (not date?) (neg? delay)) (throw (IllegalArgumentException. "Negative delay."))
        (and period (<= period 0)) (throw (IllegalArgumentException. "Non-positive period."))
        cancelled (throw (IllegalStateException. "Timer already cancelled."))
        (or (.-timer job) (.-ended job)) (throw (IllegalStateException. "Task already scheduled or cancelled")))
      (set! (.-timer job) this)
      (set! (.-due job) (+ (host-elapsed-milliseconds) (double delay)))
      (set! (.-period job) (double (or period 0)))
      (set! (.-fixed-rate job) fixed-rate?)
      (set! jobs (conj jobs job))
      (when-not working
        (set! working true)
        (thread-launch thread))
      (wake-all line)))
  (schedule [this job time] (.plan this job time nil false))
  (schedule [this job time period] (.plan this job time period false))
  (scheduleAtFixedRate [this job time period] (.plan this job time period true))
  (cancel [this]
    (set! cancelled true)
    (set! jobs [])
    (wake-all line)))

(defn Timer/new
  ([] (Timer. false))
  ([name-or-daemon?]
   (if (string? name-or-daemon?)
     (Timer. name-or-daemon? false)
     (do (set! unnamed-timers (inc unnamed-timers))
         (Timer. (str "Timer-" (dec unnamed-timers)) name-or-daemon?))))
  ([name daemon?]
   (let [timer (wasm/new Timer (wasm/new Line) nil [])]
     (set! (.-thread timer) (doto (Thread. (fn [] (.work timer)) name)
                              (.setDaemon daemon?)))
     timer)))
