(require '[clojure.core.async :refer [<! <!! >! >!! chan go]])

;; A chain of 10,000 go blocks. All of them have started before the first can end.
(defn run []
  (let [n 10000
        started (java.util.concurrent.CountDownLatch. n)
        links (vec (repeatedly (inc n) chan))]
    (doseq [[in out] (partition 2 1 links)]
      (go (.countDown started)
          (>! out (inc (<! in)))))
    (.await started)
    (>!! (first links) 0)
    (<!! (peek links))))
