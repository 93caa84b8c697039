;; tags: large
(defmacro show [& exprs]
  `(do ~@(for [expr exprs]
           `(println (try (pr-str ~expr)
                          (catch Throwable e# (str (class e#) " " (ex-message e#))))))))

(def ^:dynamic *x* :root)
(defn endless [n] (inc (endless n)))
(defn settle [a] (while (not (agent-error a)) (Thread/sleep 1)) a)

(println "futures and promises")
(show @(future (+ 1 2))
      @(future (/ 1 0))
      (try @(future (endless 1)) (catch Exception e (class (ex-cause e))))
      (let [p (promise)] [(deref (future @p) 0 :late) (boolean (p 1))])
      (deref (future 1) 1000 :late)
      @(future (try (try (endless 1) (catch StackOverflowError _ :inner)) (catch Throwable _ :outer)))
      (let [started (promise) seen (promise)
            f (future (try (deliver started true) (Thread/sleep 60000) (catch InterruptedException e (seen e))))]
        @started
        [(future-cancel f) (future-cancel f) (future-done? f) (future-cancelled? f) (ex-message @seen)
         (try @f (catch Exception e (class e)))])
      (let [f (future 1)] (while (not (realized? f))) [(future-done? f) (future-cancel f) (future? f)])
      (let [p (promise)] [(realized? p) (deref p 1 :none) (identical? p (deliver p 1)) (deliver p 2) @p (future? p)])
      (let [p (promise) readers (mapv #(future (+ % @p)) (range 3))] (p 10) (mapv deref readers))
      (re-find #"\{.*\}" (pr-str (promise)))
      (pmap inc (range 5))
      (pmap + [1 2] [10 20 30])
      (take 3 (pmap inc (range)))
      (doall (pmap / [1 0]))
      (pcalls (constantly 1) (constantly 2))
      (pvalues 1 (do (Thread/sleep 1) 2))
      (seque 2 (concat [nil false] (range 5)))
      (take 3 (seque (range)))
      (let [runs (atom 0) d (delay (Thread/sleep 5) (swap! runs inc))]
        (mapv deref [(future @d) (future @d)]))
      (let [runs (atom 0) items (filter odd? (repeatedly 6 #(do (Thread/sleep 1) (swap! runs inc))))]
        [(mapv deref (mapv (fn [_] (future (vec items))) (range 3))) @runs])
      (await (atom 1))
      (let [seen (promise) tap #(deliver seen %)]
        (add-tap tap)
        [(tap> :hello) @seen (remove-tap tap)])
      (Thread/sleep -1))

(println "bindings")
(show (binding [*x* 1] @(future *x*))
      (let [go (promise) f (binding [*x* 1] (future @go *x*))]
        (binding [*x* 2] (deliver go true) [@f *x*]))
      (mapv deref (mapv #(future (binding [*x* %] (Thread/sleep (- 3 %)) *x*)) (range 3)))
      (let [p (promise)] (binding [*x* 1] (.start (Thread. #(p *x*))) @p))
      (let [p (promise)] (binding [*x* 1] (.start (Thread. (bound-fn [] (p *x*))))) @p)
      (binding [*x* 1] @(future (set! *x* 2)))
      (binding [*x* 1] @(future (binding [*x* 2] (set! *x* 3))))
      (with-out-str @(future (print "conveyed")))
      (binding [*x* 1] (try (binding [*x* 2] (Thread/sleep 1) (endless 1)) (catch StackOverflowError _ *x*)))
      (count (for [i (range 3000)] (try i (catch Throwable _ nil)))))

(println "locks")
(show (let [lock (Object.) total (volatile! 0)]
        (run! deref (mapv (fn [_] (future (locking lock (let [n @total] (Thread/sleep 1) (vreset! total (inc n))))))
                          (range 10)))
        @total)
      (let [lock (Object.)] [(locking lock (locking lock (Thread/holdsLock lock))) (Thread/holdsLock lock)])
      (let [lock (Object.)] (try (locking lock (/ 1 0)) (catch Exception _ @(future (locking lock :free)))))
      (let [lock (Object.) ready (volatile! false)]
        (locking lock
          (future (locking lock (vreset! ready true) (.notifyAll lock)))
          (while (not @ready) (.wait lock))
          :notified))
      (.notify (Object.))
      (let [a (atom 0)]
        (run! deref (mapv (fn [_] (future (swap! a #(do (Thread/sleep 1) (inc %))))) (range 5)))
        @a))

(println "agents")
(show (let [a (agent [])]
        (dotimes [i 5] ((if (odd? i) send send-off) a #(do (Thread/sleep 1) (conj % i)))) (await a) @a)
      (let [a (agent 0)] (binding [*x* 5] (send a (fn [_] [*x* (identical? a *agent*)]))) (await a) @a)
      (let [a (agent 1)] (send a / 0) [(class (agent-error (settle a))) @a (restart-agent a 7) (agent-error a)])
      (send (settle (send (agent 1) / 0)) inc)
      (restart-agent (agent 1) 2)
      (for [clear? [false true]]
        (let [gate (promise) a (agent 1)]
          (send-off a (fn [_] @gate (/ 1 0)))
          (send a inc)
          (gate true)
          (restart-agent (settle a) 10 :clear-actions clear?)
          (await a)
          @a))
      (let [errors (atom []) a (agent 1 :validator pos? :error-handler #(swap! errors conj (ex-message %2)))]
        (send a -) (send a inc) (await a) [@a @errors (error-mode a)])
      (let [other (agent 0) a (agent 0)] (send a (fn [_] (send other inc) (/ 1 0))) (settle a) (await other) @other)
      (let [other (agent 0) a (agent 0)] (send a (fn [_] (send other inc) (release-pending-sends))) (await a) @a)
      (let [a (agent 0)] (send a (fn [_] (await a))) (ex-message (agent-error (settle a))))
      (let [gate (promise) a (agent 0)]
        (send-off a (fn [_] @gate)) [(await-for 1 a) (boolean (gate 1)) (await-for 9000 a)])
      (let [seen (promise) a (agent 0 :meta {:a 1})] (add-watch a :k #(seen [%1 %3 %4])) (send a inc) [@seen (meta a)])
      (re-find #"\{.*\}" (pr-str (settle (send (agent 1) / 0))))
      (dosync (await (agent 1))))

(println "refs")
(show (let [a (ref 1) b (ref 2)] [(dosync (alter a + 10) (commute b * 3) (ref-set a (inc (ensure a)))) @a @b])
      (alter (ref 1) inc)
      (let [r (ref 1)] (dosync (commute r inc) (alter r inc)))
      (let [r (ref 1)] (try (dosync (alter r inc) (dosync (alter r inc)) (/ 1 0)) (catch Exception _ @r)))
      (let [a (ref 1) b (ref 1 :validator pos?)]
        (try (dosync (alter a inc) (alter b -)) (catch IllegalStateException _ [@a @b])))
      (let [r (ref 1) log (atom [])]
        (add-watch r :k #(swap! log conj [%3 %4])) (dosync (alter r inc) (alter r inc)) @log)
      (dosync (io! 1))
      (dosync (io! "not here" 1))
      (io! 1 2)
      ((ref {:a 1}) :a)
      (let [r (ref 1 :min-history 2)]
        (dotimes [_ 5] (dosync (alter r inc))) [(ref-history-count r) (ref-max-history r)])
      (let [r (ref 1)] (dosync (alter r inc) [@r @(future @r)]))
      (let [r (ref 1) runs (atom 0)]
        (dosync (let [seen @r]
                  (when (= 1 (swap! runs inc)) @(future (dosync (alter r * 10))))
                  (ref-set r (inc seen))))
        [@r @runs])
      (let [r (ref 1) runs (atom 0)]
        (dosync (commute r inc) (swap! runs inc) @(future (dosync (alter r * 10))))
        [@r @runs])
      (let [r (ref 1) claimed (promise)
            first-writer (future (dosync (alter r inc) (claimed true) (Thread/sleep 20)))]
        @claimed
        (dosync (alter r * 10))
        @first-writer
        @r)
      (let [r (ref 1) held (promise) reader (future (dosync (ensure r) (held true) (Thread/sleep 20) @r))]
        @held
        (dosync (alter r inc))
        [@reader @r])
      (let [a (agent 0)]
        (try (dosync (send a + 100) (/ 1 0)) (catch Exception _ nil))
        (dosync (send a inc))
        (await a)
        @a))

(shutdown-agents)
(show (try (future 1) (catch Exception e (class e))))
