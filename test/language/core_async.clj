;; tags: large core.async
(require '[clojure.core.async :as a :refer [<! <!! >! >!! alt! alt!! alts! alts!! chan close! go go-loop timeout]]
         '[clojure.core.async.impl.protocols :as impl])

(defmacro show [& exprs]
  `(do ~@(for [expr exprs]
           `(println (try (pr-str ~expr)
                          (catch Throwable e# (str (class e#) " " (ex-message e#))))))))

(def ^:dynamic *x* :root)
(defn drain [ch] (<!! (a/into [] ch)))
(defn filled [ch items] (run! #(a/put! ch %) items) (close! ch) ch)
(defn closed [] (doto (chan) close!))

(println "channels")
(show (drain (filled (chan) [1 false 3]))
      (drain (filled (chan 1) (range 4)))
      (drain (filled (chan (a/dropping-buffer 2)) (range 4)))
      (drain (filled (chan (a/sliding-buffer 2)) (range 4)))
      (drain (filled (chan 1 (partition-all 2)) (range 5)))
      (drain (filled (chan 1 (take 2)) (range 5)))
      (drain (filled (chan 1 (mapcat range)) [3 0 2]))
      (drain (filled (chan 1 (map #(/ 6 %)) ex-message) [3 0 2]))
      (drain (filled (chan 1 (map #(/ 6 %)) (constantly nil)) [3 0 2]))
      (let [c (chan 1 (map #(do (Thread/sleep 1) %)))]
        (dotimes [i 4] (a/thread (>!! c i)))
        (sort (repeatedly 4 #(<!! c))))
      (let [p (a/promise-chan) early (go (<! p))] (>!! p 1) (>!! p 2) (close! p) [(<!! early) (<!! p) (<!! p)])
      (<!! (doto (a/promise-chan) close!))
      (let [c (chan 1)] [(a/poll! c) (a/offer! c 1) (a/offer! c 2) (a/poll! c)])
      [(>!! (closed) 1) (a/put! (closed) 1) (a/offer! (closed) 1) (<!! (closed)) (impl/closed? (closed))]
      (let [c (chan) taken (promise) put (promise)] [(a/take! c taken) (a/put! c 1 put) @taken @put])
      (map a/unblocking-buffer? [(a/buffer 1) (a/sliding-buffer 1)])
      (class (chan))
      (chan 0)
      (chan nil (map inc))
      (>!! (chan 1) nil)
      (<! (chan))
      (<!! nil)
      (let [c (chan)] (dotimes [i 1025] (a/put! c i)))
      (let [c (chan)] (dotimes [_ 1025] (a/take! c identity)))
      (let [idle (chan) busy (a/to-chan! (range 3000))] (dotimes [_ 3000] (alts!! [idle busy] :priority true))))

(println "go")
(show (<!! (go (+ (<! (go 1)) (<! (a/thread 2)))))
      (drain (go nil))
      (<!! (binding [*x* 1] (go (<! (timeout 1)) *x*)))
      (<!! (go (binding [*x* 2] (<! (timeout 1)) *x*)))
      (<!! (go (try (<! (timeout 1)) (/ 1 0) (catch Throwable e (<! (go (ex-message e)))))))
      (let [seen (promise)]
        (Thread/setDefaultUncaughtExceptionHandler
         (reify Thread$UncaughtExceptionHandler (uncaughtException [_ _ e] (seen (ex-message e)))))
        [(<!! (go (/ 1 0))) @seen])
      (let [endless (chan) limit (timeout 30)]
        (go-loop [] (when (>! endless 1) (recur)))
        (<!! (go-loop [] (if (first (alts! [limit endless] :priority true)) (recur) (close! endless))))))

(println "choices")
(show (alts!! [(chan)] :default 1)
      (first (alts!! [(filled (chan 1) [1]) (filled (chan 1) [2])] :priority true))
      (let [a (a/promise-chan) b (a/promise-chan)]
        (>!! a :a)
        (>!! b :b)
        (sort (set (repeatedly 100 #(first (alts!! [a b]))))))
      (let [a (chan 1) b (chan 1)] (alts!! [[a 1] [b 1]]) (count (keep a/poll! [a b])))
      (alts!! [])
      (alt!! (chan) :never (timeout 1) ([v] [:late v]))
      (let [c (chan 1)] (alt!! [[c 5]] ([ok port] [ok (= port c) (<!! c)]) (chan) :never))
      (<!! (go (alt! [(chan) (chan)] :never :default :none)))
      (<!! (go (alt! (closed) :first (closed) :second :priority true))))

(println "flow")
(show (drain (a/pipe (a/to-chan! (range 3)) (chan)))
      (drain (a/to-chan! []))
      (<!! (a/reduce (fn [sum x] (if (> x 2) (reduced sum) (+ sum x))) 0 (a/to-chan! (range))))
      (<!! (a/transduce (partition-all 2) conj [] (a/to-chan! (range 3))))
      (drain (a/take 2 (a/to-chan! (range))))
      (sort (drain (a/merge [(a/to-chan! [1 2]) (a/to-chan! [3]) (closed)])))
      (drain (a/map + [(a/to-chan! [1 2 3]) (a/to-chan! [10 20])]))
      (map drain (a/split odd? (a/to-chan! (range 5)) 5 5))
      (let [c (chan 5)] (<!! (a/onto-chan! c [1 2] false)) [(impl/closed? c) (a/poll! c)])
      (let [out (chan)] (a/pipeline 3 out (mapcat range) (a/to-chan! (range 5))) (drain out))
      (let [out (chan)] (a/pipeline 2 out (map #(/ 6 %)) (a/to-chan! [1 0 2]) true ex-message) (drain out))
      (let [out (chan)]
        (a/pipeline-blocking 4 out (map #(do (Thread/sleep (- 5 %)) %)) (a/to-chan!! (range 5)))
        (drain out))
      (let [out (chan)]
        (a/pipeline-async 2 out #(go (<! (timeout (- 5 %1))) (>! %2 %1) (close! %2)) (a/to-chan! (range 5)))
        (drain out))
      (map #(drain (% (a/to-chan! [1 1 2 3])))
           [#(a/map< inc %) #(a/filter< odd? %) #(a/mapcat< range %) a/unique #(a/partition 3 %)
            #(a/partition-by odd? %)])
      (let [c (chan 5)] (filled (a/map> inc (a/remove> odd? c)) (range 4)) (drain c)))

(println "distribution")
(show (let [in (chan) m (a/mult in) taps (vec (repeatedly 3 #(a/tap m (chan 5))))]
        (a/untap m (peek taps))
        (a/onto-chan! in [1 2])
        [(map drain (pop taps)) (a/poll! (peek taps))])
      (let [in (chan) p (a/pub in odd?) odd (a/sub p true (chan 5)) even (a/sub p false (chan 5))]
        (a/onto-chan! in (range 5))
        [(drain odd) (drain even)])
      (let [out (chan) m (a/mix out) a (chan) b (chan)
            pass (fn [in value] (Thread/sleep 30) (a/put! in value) (first (alts!! [out (timeout 100)])))]
        (a/admix m a)
        (a/toggle m {b {:mute true}})
        [(pass a 1) (pass b 2) (a/toggle m {b {:solo true}}) (pass a 3) (pass b 4)
         (a/solo-mode m :pause) (pass a 5) (a/unmix m b) (<!! out)]))

(println "protocols")
(show (<!! (reify impl/ReadPort (take! [_ handler] (impl/commit handler) (atom :own))))
      (let [items (atom ())
            stack (reify
                    impl/Buffer
                    (full? [_] false)
                    (remove! [_] (ffirst (swap-vals! items pop)))
                    (add!* [this item] (swap! items conj item) this)
                    (close-buf! [_])
                    clojure.lang.Counted
                    (count [_] (count @items)))]
        (drain (filled (chan stack) (range 3)))))
