;; tags: large core.async
;; Seeded pauses shuffle the tasks. What is printed holds for every order.
(require '[clojure.core.async :as a :refer [<!! >!! alts!! chan close! thread]])
(import 'java.util.Random)

(defn pause [^Random random]
  (case (.nextInt random 20)
    0 (Thread/sleep 1)
    (1 2 3 4 5 6 7 8) (Thread/yield)
    nil))

(defn transfer [^Random random accounts transfers]
  (let [[from to] (repeatedly 2 #(nth accounts (.nextInt random (count accounts))))
        amount (.nextInt random 50)]
    (try
      (dosync
       (when (>= @from amount)
         (pause random)
         (alter from - amount)
         (pause random)
         (when (= amount 13) (throw (ex-info "unlucky" {})))
         (commute to + amount))
       (commute transfers inc))
      1
      (catch clojure.lang.ExceptionInfo _ 0))))

(defn bank [seed]
  (let [accounts (vec (repeatedly 6 #(ref 100 :validator (complement neg?) :max-history 100)))
        transfers (ref 0)
        tellers (mapv (fn [teller]
                        (let [random (Random. (+ (* 100 seed) teller))]
                          (future (reduce + (repeatedly 40 #(transfer random accounts transfers))))))
                      (range 6))
        random (Random. seed)
        audit (fn [] (dosync (reduce + (map #(do (pause random) @%) accounts))))
        totals (set (repeatedly 20 audit))
        made (reduce + (map deref tellers))]
    {:totals (conj totals (audit)), :counted (= made @transfers)}))

(defn produce [^Random random id channels]
  (dotimes [i 100]
    (pause random)
    (if (.nextBoolean random)
      (>!! (nth channels (.nextInt random 2)) [id i])
      (alts!! (for [ch channels] [ch [id i]])))))

(defn consume [^Random random channels]
  (loop [open channels
         received []]
    (pause random)
    (if (empty? open)
      received
      (let [limit (a/timeout (.nextInt random 3))
            [value ch] (alts!! (conj open limit))]
        (if value
          (recur open (conj received (conj value ch)))
          (recur (filterv #(not= ch %) open) received))))))

(defn traffic [seed make-channel]
  (let [channels [(make-channel) (make-channel)]
        producers (mapv #(thread (produce (Random. (+ seed %)) % channels)) (range 4))
        consumers (mapv #(thread (consume (Random. (- seed %)) channels)) (range 3))
        _ (run! <!! producers)
        _ (run! close! channels)
        received (mapv <!! consumers)
        in-order? (fn [values] (every? #(apply < (map second %)) (vals (group-by (juxt first peek) values))))]
    {:each-once (= (sort (map pop (apply concat received))) (for [id (range 4) i (range 100)] [id i]))
     :in-order (every? in-order? received)}))

(doseq [seed (range 1 4)]
  (prn (bank seed))
  (doseq [make-channel [chan #(chan 1) #(chan 7) #(chan 2 (map (fn [value] (Thread/yield) value)))]]
    (prn (traffic seed make-channel))))

(shutdown-agents)
