(ns vectors
  (:require [support.check :refer [check check-class]]))

(def tag {:tag 1})

;; Each side of the sizes at which the tail fills or the trie gains a level.
(def sizes [0 1 7 8 9 31 32 33 63 64 65 1055 1056 1057 1088 1089 32799 32800 32801 32833])

(defn counts-up? [v n]
  (and (= n (count v))
       (every? #(= % (nth v %)) (range n))
       (= (range n) (or (seq v) ()))
       (= (reduce + (range n)) (reduce + 0 v))))

(defn failing-sizes [build]
  (remove #(counts-up? (build %) %) sizes))

(defn times [n f x]
  (reduce (fn [x _] (f x)) x (range n)))

;;; Building

(check (failing-sizes #(reduce conj [] (range %))))
(check (failing-sizes #(into [] (range %))))
(check (failing-sizes #(apply vector (range %))))
(check (failing-sizes #(vec (object-array (range %)))))
(check (failing-sizes #(times 70 pop (vec (range (+ % 70))))))
(check (failing-sizes #(persistent! (times 70 pop! (transient (vec (range (+ % 70))))))))
(check (failing-sizes #(reduce (fn [v i] (assoc v i i)) (vec (repeat % nil)) (range %))))
(check (failing-sizes #(persistent! (reduce (fn [v i] (assoc! v i i)) (transient (vec (repeat % 0))) (range %)))))
(check (times 33000 pop (vec (range 33001))))
(check [(vector) (vector 1) (vector 1 2 3 4 5 6) (vector 1 2 3 4 5 6 7 8) (vec nil) (vec "ab") (vec {1 2})])
(check (vec 1))
(check (vec :a))
(check (map class [(vec (first {1 2})) (vec (subvec [1] 0)) (subvec [1] 1) (transient []) (pop (first {1 2}))]))
(check (map meta (let [v (with-meta [1] tag)] [(vec v) (conj v 1) (pop v) (assoc v 0 1) (empty v) (seq v)
                                               (subvec v 0)])))
(check (meta (persistent! (transient (with-meta [1] tag)))))

;;; Versions stay apart

(check (let [base (reduce conj [] (range 10))
             a (conj base :a)
             b (conj base :b)
             blank (conj base nil)]
         [base a b blank (conj blank :c) (conj (pop blank) :d) (conj (pop a) :e) a blank]))

(defn random-versions
  "Changes randomly chosen earlier versions, and pairs each vector with a list of what it must hold."
  [steps]
  (loop [versions (list [(vec (range 28)) (range 28)]) seed 7 step 0]
    (if (= step steps)
      versions
      (let [seed (mod (+ (* seed 1103515245) 12345) 2147483648)
            roll (quot seed 256)
            [v model] (nth versions (mod roll (min 3 (inc step))))
            item (when (pos? (mod roll 5)) step)
            index (mod roll (max 1 (count v)))
            replaced (concat (take index model) [item] (drop (inc index) model))
            [v model] (case (if (empty? v) 0 (mod (quot roll 16) 8))
                        (0 1 2) [(conj v item) (concat model [item])]
                        3 [(pop v) (butlast model)]
                        4 [(assoc v index item) replaced]
                        5 [(persistent! (conj! (transient v) item)) (concat model [item])]
                        6 [(persistent! (pop! (transient v))) (butlast model)]
                        7 [(persistent! (assoc! (transient v) index item)) replaced])]
        (recur (conj versions [v (apply list model)]) seed (inc step))))))

(check (let [versions (random-versions 2000)]
         [(count (ffirst versions)) (count (remove (fn [[v model]] (= v model)) versions))]))

;;; Lookup and change

(check [([1 2] 1) ([1 2] (int 0)) ([1 2] 1N) (get [1] 0) (get [1] 1) (get [1] -1 :none) (get [1] 0.0) (get [1] :a)])
(check [(contains? [1] 0) (contains? [1] 1) (contains? [1] nil) (find [:a] 0) (find [:a] 1) (get [1] 0N)])
(check ([1] 1))
(check ([1] :a))
(check ([1] 0.0))
(check ([1] 0 1))
(check (apply [1 2] [1]))
(check [(assoc [] 0 1) (assoc [1] 0 2 1 3) (peek []) (peek [1 2])])
(check (assoc [1] 2 1))
(check (assoc [1] -1 1))
(check (assoc [1] :a 1))
(check (pop []))
(check [(rseq []) (rseq [1 2 3]) (count (rseq [1 2 3])) (take 2 (rseq (vec (range 100))))])
(check-class (rseq '(1)))
(check-class (rseq nil))
(check [(compare [1 2] [1 3]) (compare [2] [1 1]) (compare [1 1] [2]) (compare [] []) (compare ["a"] ["c"])])
(check-class (compare [1] '(1)))
(check [(reduce-kv (fn [sum i x] (+ sum (* i x))) 0 (vec (range 100)))
        (reduce-kv (fn [_ i x] (reduced [i x])) 0 [:a :b])])
(check [(= (vec (range 100)) (vec (range 100))) (= (vec (range 100)) (assoc (vec (range 100)) 50 0)) (= [##NaN] [1])])

;;; subvec

(def middle (subvec (vec (range 100)) 30 35))

(check [middle (count middle) (middle 0) (nth middle 5 :none) (peek middle) (pop middle) (conj middle :x)
        (rseq middle)])
(check [(assoc middle 0 :x) (assoc middle 5 :x) (subvec middle 1 3) (subvec middle 5) (get middle -1) (empty middle)])
(check [(reduce-kv (fn [all i x] (conj all i x)) [] middle) (into middle [1]) (pop (subvec [1] 0))
        (subvec [1 2] 0.5 1.5)])
(check (map meta (let [v (with-meta middle tag)] [v (conj v 1) (pop v) (assoc v 0 1) (empty v) (vec v)])))
(check (nth middle 5))
(check (nth middle -1))
(check (assoc middle 6 :x))
(check (subvec [1] 0 2))
(check (subvec [1] -1))
(check (subvec [1 2] 2 1))
(check-class (subvec '(1) 0))
(check-class (transient middle))

;;; Map entries

(def entry (clojure.lang.MapEntry. :k :v))

(check [entry (key entry) (val entry) (entry 1) (conj entry 1) (assoc entry 0 1) (pop entry) (peek entry) (rseq entry)])
(check [(seq entry) (vec entry) (compare entry [:k :w]) (meta entry) (clojure.lang.MapEntry/create 1 2) (get entry 2)])
(check (nth entry 2))
(check-class (with-meta entry tag))

;;; Transients

(check (let [t (transient [1 2])] [(count t) (nth t 1) (nth t 2 :none) (t 0) (get t 5 :none) (contains? t 1)
                                   (find t 0)]))
(check [(persistent! (conj!)) (persistent! (conj! (transient [1]))) (persistent! (assoc! (transient []) 0 :a))])
(check (let [t (transient [])] (persistent! t) (conj! t 1)))
(check (let [t (transient [])] (persistent! t) (count t)))
(check (let [t (transient [])] (persistent! t) (persistent! t)))
(check (pop! (transient [])))
(check (assoc! (transient []) 1 1))
(check (assoc! (transient []) :a 1))
(check (nth (transient []) 0))
(check-class (transient '(1)))
(check-class (transient nil))
(check-class (conj! [] 1))
(check-class (persistent! []))

;;; Queues

(def no-queue clojure.lang.PersistentQueue/EMPTY)
(def queue (conj no-queue 1 2 3))

(check [(seq queue) (peek queue) (seq (pop queue)) (count queue) (seq (conj (pop queue) 4)) (nth queue 2)])
(check [(seq no-queue) (peek no-queue) (count (pop no-queue)) (= no-queue []) (= no-queue (empty queue))
        (empty? queue)])
(check (seq (times 70 #(conj (pop %) (peek %)) (into no-queue (range 50)))))
(check (map meta (let [q (with-meta queue tag)] [q (conj q 1) (pop q) (empty q)])))
(check [(class queue) (list? queue) (hash queue) (hash no-queue) (count (seq queue))])

;;; vector-of

(check [(vector-of :int) (vector-of :int 1 2.5) (vector-of :double 1 2) (vector-of :char 97)
        (vector-of :boolean 1 nil)])
(check (let [v (into (vector-of :long) [1.5 2.5])]
         [v (assoc v 0 9.9) (pop v) (v 1) (= v [1 2]) (hash v) (rseq v) (conj (empty v) 1.5) (class v) (vector? v)]))
(check (vector-of :string))
(check-class (vector-of :byte 300))
(check-class (conj (vector-of :int) :a))
