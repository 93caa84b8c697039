(ns seqs
  (:require [support.check :refer [check check-class]]))

(defn realised
  "How many items of coll are computed in order to see the first."
  [coll]
  (let [calls (atom 0)]
    (first (map (fn [x] (swap! calls inc) x) coll))
    @calls))

(defn stop-at [limit]
  (fn [sum x] (if (>= x limit) (reduced [sum x]) (+ sum x))))

(def tag {:tag 1})

;;; seq, first, next, rest

(check (map seq [nil [] () "" {} #{} (object-array 0) (lazy-seq nil) (range 0)]))
(check (map seq [[1] '(1) "ab" {1 2} #{1} (object-array [1 2]) (long-array [1 2]) (char-array "hi")]))
(check (seq (StringBuilder. "abc")))
(check (seq (doto (java.util.ArrayList.) (.add 1) (.add 2))))
(check (seq (doto (java.util.ArrayList.) (.add 1) (.clear))))
(check (map key (doto (java.util.HashMap.) (.put 1 2))))
(check (seq 1))
(check (seq :a))
(check (first true))
(check (rest 1.5))
(check (seq (transient [])))
(check (map first [nil [] [1] () "ab" {1 2} (range 3 5) (lazy-seq [7])]))
(check (map next [nil [] [1] [1 2] () '(1) "ab" (range 2) (cons 1 nil) (cons 1 [2])]))
(check (map rest [nil [] [1] [1 2] () '(1) "ab" (range 2) (cons 1 nil) (cons 1 [2])]))
(check (map class [() '(1) (cons 1 nil) (cons 1 ()) (cons 1 [2]) (seq [1]) (seq "a") (lazy-seq nil)]))
(check (map class [(range 1) (range 0) (range 1.0) (range) (repeat 1) (repeat 0 1) (cycle [1]) (cycle [])]))
(check (map class [(rseq [1]) (seq (subvec [1 2] 1)) (seq (object-array 1)) (seq (map inc [1])) (range 1 2 0)]))
(check (map class [(conj nil 1) (conj () 1) (conj (seq [1]) 1) (conj (range 2) 1) (conj (lazy-seq nil) 1)]))
(check (cons 1 2))
(check (cons 1 "ab"))
(check (map seqable? [nil "" [] {} 1 :a (int-array 0) (java.util.ArrayList.) (java.util.HashMap.) inc]))

;;; Lists

(check [(list) (list 1) (list nil) (list 1 2 3) (apply list (range 40))])
(check [(list* nil) (list* []) (list* [1]) (list* 1 nil) (list* 1 2 [3]) (list* 1 2 3 4 5 6 [7]) (list* 1 2 3 4 nil)])
(check (take 7 (apply list* 1 2 3 4 5 [(range)])))
(check [(peek '(1 2)) (pop '(1 2)) (pop '(1)) (peek ()) (peek nil) (pop nil)])
(check (pop ()))
(check-class (peek (seq [1])))
(check-class (pop "a"))
(check [(conj) (conj nil) (conj 1) (conj nil 1 2) (conj '(1) 2 3) (conj [1] 2 3 4)])
(check-class (conj 1 2))
(check (map meta [(conj (with-meta '(1) tag) 2) (pop (with-meta '(1) tag)) (pop (with-meta '(1 2) tag))]))
(check (map meta [(conj (with-meta () tag) 2) (empty (with-meta '(1) tag)) (rest (with-meta '(1) tag))]))
(check (map meta [(conj (with-meta (seq [1]) tag) 2) (empty (with-meta (seq [1]) tag)) (cons 1 (with-meta '(1) tag))]))
(check (map meta [(conj (with-meta (lazy-seq [1]) tag) 2) (empty (with-meta (lazy-seq [1]) tag))]))
(check (map (fn [s] (let [s (with-meta s tag)] [(meta s) (take 2 s) (meta (next s))]))
            [(cons 1 [2]) (seq [1 2]) (seq "ab") (range 2) (repeat 1) (cycle [1]) (iterate inc 0)]))
(check (map (fn [s] (let [s (with-meta s tag)] [(meta s) s (meta (next s))]))
            [(rseq [1 2]) (seq (subvec [1 2] 0)) (seq (object-array 2)) (seq (map inc [1 2])) (lazy-seq [1 2])]))
(check (map empty [nil 1 "a" [1] '(1) (range 2) (lazy-seq [1]) {1 2} #{1} (first {1 2})]))
(check (map empty? [nil "" "a" [] [1] () {} (range 0) (lazy-seq nil) (object-array 0)]))
(check (empty? 1))

;;; count and nth

(check (map count [nil "abc" [1] '(1 2) {1 2} #{} (range 5) (cons 1 [2 3]) (map inc (range 70)) (int-array 3)]))
(check (map count [(seq "abc") (next (vec (range 70))) (rseq [1 2]) (repeat 4 1) (range 0.5 3) (StringBuilder. "a")]))
(check (count 1))
(check (count :a))
(check (count (range 3000000000)))
(check [(nth nil 0) (nth nil -1 :x) (nth "abc" 1) (nth '(1 2) 1) (nth (range) 100) (nth (long-array [4 5]) 1)])
(check [(nth [1 2] 1.9) (nth [1 2] 1N) (nth [1 2] 1/2) (nth (first {1 2}) 1) (nth (map inc (range 100)) 70)])
(check (map #(nth % 5 :none) [[1] "a" '(1) () (range 2) (int-array 1) (object-array 1) (first {1 2}) (lazy-seq nil)]))
(check (map #(nth % -1 :none) [[1] "a" '(1) () (range 2) (int-array 1) (iterate inc 0) {} 1]))
(check (nth [1] 1))
(check (nth [1] -1))
(check (nth '(1) 1))
(check (nth '(1) -1))
(check (nth (range 3) 3))
(check (nth "abc" 3))
(check-class (nth (int-array 1) 1))
(check-class (nth (object-array 1) -1))
(check (nth {1 2} 0))
(check (nth #{1} 0 :none))
(check (nth 1 0))
(check-class (nth [1] nil))
(check-class (nth [1] :a))
(check (nth [1] 10000000000))
(check (nth [1] 10000000000 :none))
(check (let [m (re-matcher #"(a)(b)" "ab")] (re-find m) [(nth m 1) (nth m 2 :none) (nth m 3 :none)]))
(check (let [l (doto (java.util.ArrayList.) (.add 7))] [(nth l 0) (nth l 1 :none) (count l)]))

;;; Laziness and chunks

(check (let [s (lazy-seq [1])] [(realized? s) (seq s) (realized? s)]))
(check (let [calls (atom 0) s (lazy-seq (swap! calls inc) nil)] (seq s) (seq s) (count s) @calls))
(check (let [inner (lazy-seq [1 2]) outer (lazy-seq inner)] [outer (realized? inner) inner]))
(check (first ((fn nest [n] (lazy-seq (if (zero? n) [:deep] (nest (dec n))))) 200000)))
(check (seq (lazy-seq 1)))
(check (let [s (lazy-seq (throw (ex-info "no" {})))] (try (seq s) (catch Exception _ (realized? s)))))
(check (let [tail (lazy-seq [2])] (rest (cons 1 tail)) (realized? tail)))
(check (map realised [(range 100) (next (range 100)) (nthnext (range 100) 32) (range 100.0) (next (range 100.0))]))
(check (map realised [(vec (range 100)) (next (vec (range 100))) (apply list (range 100)) (subvec (vec (range 99)) 1)]))
(check (map realised [(range) (repeat 50 1) (object-array 50) "abc" (rseq [1 2]) (java.util.ArrayList. (range 50))]))
(check (let [b (chunk-buffer 4)]
         (chunk-append b 1)
         (chunk-append b 2)
         (let [size (count b)
               c (chunk b)
               s (chunk-cons c (list 3))]
           [size (count c) (nth c 1) (nth c 2 :none) s (chunked-seq? s) (chunk-rest s) (chunk-next s)])))
(check (chunk-cons (chunk (chunk-buffer 4)) (list 3)))
(check (let [s (chunk-cons (chunk-first (seq [1 2])) nil)] [s (chunk-rest s) (chunk-next s) (rest (rest s))]))
(check-class (doto (chunk-buffer 1) (chunk-append 1) (chunk-append 2)))
(check (let [s (seq (vec (range 40)))] [(count (chunk-first s)) (chunk-rest s) (chunk-rest (chunk-next s))]))
(check (.reduce (.dropFirst (chunk-first (range 5))) + 100))

;;; Generated sequences

(check [(range 0) (range -1) (range 3) (range 2 5) (range 5 2) (range 0 10 3) (range 10 0 -3) (range 0 5 -1)])
(check [(take 3 (range 1 5 0)) (range 1 1 0) (take 2 (range 5 1 0)) (take 2 (range 1.0 2 0)) (range 1.0 1.0 0)])
(check [(range 2.5) (range 0 1 0.25) (range 0 1 1/3) (range 1N 3) (range 1 0 -0.5) (range (int 1) (int 3))])
(check (range 0 1 0.1))
(check (take 3 (range 0 ##Inf)))
(check (take 3 (range 0 ##NaN)))
(check (range 9223372036854775805 9223372036854775807))
(check (range 9223372036854775800 9223372036854775807 5))
(check (range -9223372036854775800 -9223372036854775808 -5))
(check (take 2 (range -9223372036854775808 9223372036854775807)))
(check-class (range nil))
(check-class (range :a))
(check [(count (range 0 100 7)) (count (range 100 0 -7)) (last (range 100)) (last (range 100.0))])
(check [(repeat 0 1) (repeat -1 1) (repeat 2 nil) (repeat 2.7 1) (take 2 (repeat :a)) (next (repeat 1 1))])
(check [(cycle nil) (take 5 (cycle [1 2])) (take 3 (cycle "a")) (take 3 (next (cycle (range))))])
(check (let [calls (atom 0) s (iterate #(do (swap! calls inc) (inc %)) 0)]
         [(first s) @calls (realized? (rest s)) @calls (second s) (second s) @calls (nth s 3) @calls]))
(check (take 3 (iterate not nil)))

;;; reduce

(def sources
  [(range 10) (range 10N) (vec (range 10)) (apply list (range 10)) (map identity (range 10)) (take 10 (range))
   (object-array (range 10)) (long-array (range 10)) (seq (vec (range 10))) (cons 0 (range 1 10))
   (subvec (vec (range -1 11)) 1 11) (rseq (vec (range 9 -1 -1))) (java.util.ArrayList. (range 10))
   (into clojure.lang.PersistentQueue/EMPTY (range 10)) (eduction (map identity) (range 10))])

(check (map #(reduce + %) sources))
(check (map #(reduce + 100 %) sources))
(check (map #(reduce (stop-at 4) %) sources))
(check (map #(reduce (stop-at 4) 100 %) sources))
(check (map vec sources))
(check (map #(reduce (stop-at 40) %) [(range) (iterate inc 1) (cycle (range 50)) (repeat 50) (vec (range 99))]))
(check (map #(reduce + %) [nil [] () "" (range 0) (lazy-seq nil) [:only] '(:only) (range 1) (repeat 1 :only)]))
(check [(reduce + 1 nil) (reduce str "abc") (reduce conj [] {1 2}) (reduce + (repeat 5 2)) (reduce + #{1 2})])
(check (reduce + 1 2))
(check (reduced? (reduce (fn [a _] a) (reduced 1) [])))
(check [(reduced? 1) @(reduced 1) (unreduced 1) (unreduced (reduced 2)) @(ensure-reduced (reduced 3))
        @(ensure-reduced 4)])
(check [(into) (into nil) (into nil [1 2]) (into [1] nil) (into () [1 2]) (into {} [[1 2]]) (into #{} "aa")])
(check [(into [] (map inc) [1 2]) (into () (take 2) (range)) (into [] (partition-all 2) (range 3))])
(check (into [] (halt-when even?) [1 2 3]))
(check (map meta [(into (with-meta [] tag) [1]) (into (with-meta #{} tag) (map inc) [1])
                  (into (with-meta () tag) [1])]))

;;; Equality, hashes and the Java view

(def same [[1 2] '(1 2) (range 1 3) (map inc [0 1]) (cons 1 [2]) (rseq [2 1]) (first {1 2}) (subvec [0 1 2] 1)
           (conj clojure.lang.PersistentQueue/EMPTY 1 2)])

(check (every? true? (for [a same b same] (= a b))))
(check (every? true? (for [a same b same] (.equals ^Object a b))))
(check (for [other [[1] [1 2 3] '(1 3) #{1 2} nil "a" (range)]] (some #(= % other) same)))
(check (map #(= % (java.util.ArrayList. [1 2])) same))
(check (map #(.equals ^Object % [1N 2]) same))
(check [(= () []) (= () nil) (= (lazy-seq nil) ()) (= () (lazy-seq nil)) (= () {}) (= [nil] ()) (= () [nil])])
(check (map hash same))
(check (map #(.hashCode ^Object %) same))
(check (map hash [() [] (lazy-seq nil) (range 100) (vec (range 100))]))
(check (map str same))
(check (map #(.indexOf ^java.util.List % 2) (butlast same)))
(check (let [^java.util.List s '(1 2 1)]
         [(.size s) (.isEmpty s) (.contains s 2) (.get s 1) (.lastIndexOf s 1) (.indexOf s 9) (vec (.subList s 1 3))
          (vec (.toArray s)) (.containsAll s [1 2]) (.containsAll s [3])]))
(check (.add ^java.util.List '(1) 2))
(check (map #(iterator-seq (.iterator ^Iterable %)) same))
(check (iterator-seq (.iterator [])))
(check (.next (.iterator [])))
(check (.next (.iterator ())))
(check (let [i (.listIterator [1 2 3] 1)] [(.next i) (.previous i) (.previous i) (.hasPrevious i) (.nextIndex i)]))
(check (let [left (atom 3)]
         (doall (enumeration-seq (reify java.util.Enumeration
                                   (hasMoreElements [_] (pos? @left))
                                   (nextElement [_] (swap! left dec)))))))

;;; Predicates

(check (for [x [nil "" () '(1) [] {} #{} (sorted-map) (range 2) (lazy-seq nil) (cons 1 [2]) (seq [1]) (seq "a")
                (first {1 2}) (repeat 1 1) (rseq [1]) clojure.lang.PersistentQueue/EMPTY (transient [])]]
         (apply str (for [is? [seq? coll? list? vector? map? set? sequential? associative? counted? sorted?
                               reversible? indexed? map-entry? chunked-seq?]]
                      (if (is? x) 1 0)))))

;;; Users' types

(deftype Countdown [n]
  clojure.lang.Sequential
  clojure.lang.ISeq
  (seq [this] this)
  (first [_] n)
  (next [_] (when (> n 1) (Countdown. (dec n))))
  (more [this] (or (.next this) ()))
  (cons [_ x] (list :consed x))
  (empty [_] [:emptied]))

(check (let [s (Countdown. 3)]
         [(first s) (count s) (nth s 2) (vec s) (reduce + s) (conj s 1) (empty s) (= [3 2 1] s) (cons 4 s)]))
(check (let [c (reify clojure.lang.Indexed (count [_] 7) (nth [_ i] (* i 2)) (nth [_ i other] other))]
         [(count c) (nth c 4) (nth c 4 :other)]))
(check (let [c (reify clojure.lang.IReduceInit (reduce [_ f init] (f (f init 1) 2)))]
         [(reduce + 10 c) (into [] c) (vec c) (into #{} (map inc) c)]))
(check (let [c (reify Iterable (iterator [_] (.iterator [1 2 3])))]
         [(seq c) (reduce + c) (vec c) (first c) (seqable? c)]))
(check (let [c (reify clojure.lang.Seqable (seq [_] (seq [1 2])))]
         [(first c) (rest c) (reduce + c) (empty? c) (into [] c)]))
(check (let [c (reify clojure.lang.IPersistentStack (peek [_] :top) (pop [_] [:below]))] [(peek c) (pop c)]))
(check (rseq (reify clojure.lang.Reversible (rseq [_] '(:back)))))
