(in-ns 'clojure.core)

;; While there are several tasks, a lazy seq whose body blocks must still run it once. The task that runs it stands
;; in the seq's `value`, and the others wait.

(def ^:private ^Line lazy-seq-waiters (wasm/new Line))

(defn- lazy-seq-step-shared [^LazySeq lazy]
  (let [thunk (.-thunk lazy)
        runner (.-value lazy)]
    (cond
      (or (nil? thunk) (wasm/fixnum? thunk)) (.-value lazy)

      (and (instance? Task runner) (.-waits-for runner))
      (do (wait-in-line lazy-seq-waiters "a lazy seq that another task is realizing" ##Inf)
          (recur lazy))

      :else (let [_ (set! (.-value lazy) current-task)
                  result (try
                           (thunk)
                           (finally
                             (set! (.-value lazy) nil)
                             (wake-all lazy-seq-waiters)))]
              (set! (.-value lazy) result)
              (set! (.-thunk lazy) 0)
              result))))

(defn- lazy-seq-realise-shared [^LazySeq lazy]
  (loop [result (lazy-seq-step-shared lazy)]
    (cond
      (nil? (.-thunk lazy)) (.-value lazy)
      (instance? LazySeq result) (do (set! (.-value lazy) result)
                                     (recur (lazy-seq-step-shared result)))
      :else (let [items (seq result)]
              (set! (.-thunk lazy) nil)
              (set! (.-value lazy) items)
              items))))
