(require '[clojure.core.async :refer [<! <!! >! chan close! go-loop]])

(defn run []
  (let [ping (chan)
        pong (chan)]
    (go-loop []
      (when-let [ball (<! ping)]
        (>! pong (inc ball))
        (recur)))
    (<!! (go-loop [ball 0]
           (if (< ball 100000)
             (do (>! ping ball)
                 (recur (<! pong)))
             (do (close! ping)
                 ball))))))
