;; tags: release
;; The edge cases of each optimisation. The two link modes optimise differently, and both must print what the JVM does.

(def notes (atom []))
(defn note [x] (swap! notes conj x) x)
(defn opaque [x] (first (list x)))

(defn outcome [thunk]
  (reset! notes [])
  (let [result (try (thunk) (catch Throwable e (symbol (.getSimpleName (class e)))))]
    (if (seq @notes) [result :after @notes] result)))

(defmacro check [label & forms]
  `(prn ~label (mapv outcome ~(mapv (fn [form] `(fn [] ~form)) forms))))

;; Overloads, and the edges of a small long.
(check :overflow
       (+ Long/MAX_VALUE 1) (- Long/MIN_VALUE 1) (* 4294967296 4294967296) (- Long/MIN_VALUE) (* -1 Long/MIN_VALUE)
       (inc (opaque Long/MAX_VALUE)) (+ Long/MAX_VALUE 1 -1) (+ 1.0 Long/MAX_VALUE 1) (inc' Long/MAX_VALUE))
(check :small-longs
       (inc (opaque 1073741823)) (dec (opaque -1073741824)) (quot (opaque -1073741824) (opaque -1))
       (= (opaque 1073741824) (inc (opaque 1073741823))) (get {1073741823 :found} (dec (opaque 1073741824))))
(check :division
       (quot Long/MIN_VALUE -1) (rem Long/MIN_VALUE -1) (quot 1 0) (mod -7 2) (mod 7.5 -2) (/ 6 4) (/ 6 3))
(check :doubles
       (< ##NaN 1) (>= ##NaN 1) (not (< ##NaN 1)) (= 0.0 -0.0) (= 1 1.0) (== 1 1.0) (- 0.0) (max 1 1.0) (min 0.0 -0.0)
       (long ##NaN) (long 1.0E19) (int 2147483648) (== 9007199254740993 9.007199254740992E15))

;; A zero divisor throws unless the JVM sees a primitive double, whatever Clove infers.
(def ^:const zero 0.0)
(def boxed-zero 0.0)
(defn divide [a b] (/ a b))
(defn divide-hinted [^double a b] (/ a b))
(check :zero-divisor
       (/ 1.0 0) (divide 1.0 0.0) (divide-hinted 1.0 0) (/ 1 zero) (/ 1 boxed-zero) (/ (do (note 1) 1.0) 0)
       (/ ^double (opaque 1.0) 0) (/ (.doubleValue ^Number (opaque 1)) 0)
       (loop [i 0 x 1.0] (if (< i 1) (recur (inc i) (* x 2)) (/ x 0)))
       (loop [i 0 x 1.0] (if (< i 1) (recur (inc i) (divide x 2.0)) (/ x 0)))
       (/ (loop [i 0] (if (< i 1) (recur (inc i)) 1.0)) 0))

;; Inference of loops.
(check :loops
       (loop [i 0 x 1] (if (< i 2) (recur (inc i) (/ x 2)) x))
       (loop [i 0 x 1] (if (< i 2) (recur (inc i) (if (zero? i) (* x 1.5) (str x))) x))
       (loop [i 0 x 1.5] (if (< i 1) (recur (inc i) 2) x))
       (loop [i 0 a 1 b 2.5 c nil] (if (< i 4) (recur (inc i) b c a) [a b c]))
       (loop [i 0 a 1 b 2] (let [old a] (if (< i 3) (recur (inc i) b old) [a b])))
       (loop [i 0 x 1] (if (< i 2) (recur (inc i) (loop [j 0 y x] (if (< j i) (recur (inc j) (+ y 0.5)) y))) x))
       (loop [i 0 x 3037000500] (if (< i 1) (recur (inc i) (* x x)) x))
       (loop [i 0 found false] (if (< i 1) (recur (inc i) nil) found)))

;; Specialisation, with more mixes of arguments than get an instance, and inference of results.
(defn add [a b] (+ a b))
(defn halve [n steps] (if (zero? steps) n (halve (/ n 2) (dec steps))))
(defn power [x n] (if (zero? n) 1 (* x (power x (dec n)))))
(declare pong)
(defn ping [n] (if (zero? n) 0 (pong (dec n))))
(defn pong [n] (if (zero? n) 0.5 (ping (dec n))))
(defn fail [x] (throw (ex-info "no" {:x x})))
(defn truncate ^long [^long x ^double y] (+ x (long y)))
(check :specialisation
       (add 1 2) (add 1.5 2) (add 1 2.5) (add 1.5 2.5) (add 1N 2) (add 1 1/2) (add (float 0.5) 1) (add nil 1)
       (add Long/MAX_VALUE 1) (apply add [1 2]) (halve 8 2) (halve 3 1) (halve 3.0 1) (power 2.0 0) (power 2.0 2)
       (power 2 64) (ping 2) (ping 3) (+ (note 1) (fail 2) (note 3)))
(defn tenth [] (float 0.1))
(check :floats
       (loop [i 0 x (tenth)] (if (< i 1) (recur (inc i) x) x))
       (loop [i 0 x 1.0] (if (< i 1) (recur (inc i) (tenth)) x)))
(check :hints (truncate 1.9 2) (truncate (opaque 1/2) 2.9) (truncate nil 1) (truncate "1" 1) (apply truncate [1.9 2]))

(defn size [^String text] (.length text))
(check :wrong-hints (size "ab") (size 1.5) (size 1) (size :a) (size nil) (let [^String text (add 1 2)] (.length text)))

;; Inlining keeps the order of effects, and evaluates each argument once.
(check :inlining
       (> (note 1) (note 2)) (max (note 1) (note 2)) (nth (note [1]) (note 5) (note :none)) (nil? (note 1))
       (if (note 0) :yes :no) (instance? String (note 1)) (:a (note {:a 1}) (note 2)) (first [(note 1) (note 2)])
       (let [[a] [(note 1) (note 2)]] a) (let [unused (+ (opaque nil) 1)] :done) (do (quot 1 (opaque 0)) :done))
(check :higher-order
       (reduce (fn [total x] (if (> x 1) (reduced total) (+ total x 0.5))) 0 [1 2 3]) (reduce + []) (reduce + 0 [1 nil])
       (reduce (fn [_ x] (reduced (reduced x))) 0 []) (first (map note [1 2 3])) (first (map note (list 1 2 3)))
       (reduce + 0 (filter note (map inc [1 2]))) (reduce * 1 (range 1 30)) (mapv (fn [a b] a) [1]))

;; Closures over unboxed locals.
(check :closures
       (mapv #(%) (loop [i 0 x 0.5 fs []] (if (< i 3) (recur (inc i) (* x 2) (conj fs (fn [] [i x]))) fs)))
       (let [big 4294967296]
         (letfn [(up [n] (if (< n big) (down (* n 65536)) n))
                 (down [n] (up (- n 0.5)))]
           (up 1))))

;; Narrowing by tests, case, and exceptions.
(defn describe [x]
  (cond (instance? Long x) (inc x) (instance? Double x) (- x) (string? x) (count x) x :other :else x))
(check :narrowing (describe 1) (describe 4294967296) (describe 1.5) (describe "ab") (describe false) (describe 1N))
(defn choose [x] (case x 1 :one 4294967297 :big 1.0 :double \a :char nil :nil [1] :vector :other))
(check :case (choose 1) (choose 4294967297) (choose 1.0) (choose 97) (choose 1N) (choose nil) (choose '(1)) (choose \a))
(check :try
       (+ 1 (try (quot 1 0) (catch ArithmeticException _ 0.5) (finally (note :cleaned))))
       (let [x (try (inc Long/MAX_VALUE) (catch ArithmeticException _ nil))] x)
       (try (note 1) (finally (fail 2))))

;; Direct calls give way to redefinition.
(defn rate [] 2)
(defn price [n] (* n (rate)))
(def first-price (price 3))
(defn rate [] 2.5)
(def ^:dynamic *scale* 1)
(check :redefinition
       first-price (price 3) (with-redefs [rate (constantly 1/2)] (price 3)) (price 3)
       (binding [*scale* 0.5] (* 3 *scale*)) (with-redefs [odd? even?] (odd? 2)))

;; Arithmetic on values of unknown type is also compiled for longs, behind a test.
(defn scaled [x k] (let [y (* x k)] [(inc y) (class x) (class (max x k))]))
(defn stepped [start step end]
  (loop [at start, seen []]
    (if (< (count seen) end) (recur (+ at step) (conj seen (fn [] at))) (mapv #(%) seen))))
(defn halved [n] (loop [n n, turns 0] (if (< turns 2) (recur (/ (inc n) 2) (inc turns)) n)))
(defn only-if [flag x] (if flag (* 2 (inc x)) x))
(defn grid [rows columns]
  (loop [row rows, total 0]
    (if (pos? row)
      (recur (dec row) (loop [column (opaque columns), total total]
                         (if (pos? column) (recur (dec column) (+ total (* row column))) total)))
      total)))
(check :guessed-longs
       (apply scaled [2 3]) (apply scaled [(int 5) 3]) (apply scaled [2.5 3]) (apply scaled [1/2 4])
       (apply scaled [4294967296 3]) (apply scaled [4294967296 4294967296]) (apply scaled [4294967296N 4294967296])
       (apply scaled [nil 1]) (apply stepped [1073741823 1 3]) (apply stepped [(short 1) 0.5 3])
       (apply stepped [Long/MAX_VALUE 1 2]) (apply halved [4]) (apply halved [5]) (apply only-if [false "text"])
       (apply only-if [true 3]) (apply grid [3 4]) (apply grid [3 2.5]) (apply grid [1.5 4]))

;; A var that is defined once has the type of its value.
(def side (* 3 (count [1 2])))
(def area (* side side))
(def nothing (* 0.0 area))
(def cells (long-array area))
(def narrow (int area))
(def maybe (when (odd? area) area))
(check :typed-globals
       (+ area side) (* area Long/MAX_VALUE) (/ 1.0 nothing) (/ area nothing) (aget cells (dec area)) (aget cells area)
       (class narrow) (inc maybe) (= cells cells))

;; `apply` walks its arguments once, and no further than it must.
(defn after-two ([] :none) ([a] :one) ([a b & more] [a b (first more)]))
(check :apply
       (mapv #(apply after-two (range %)) (range 5))
       (apply after-two (map note (list 1 2 3 4 5 6)))
       (mapv #(apply vector (range %)) [3 4 5 6 7])
       (apply (fn [a b c d e f] f) (range 6)) (apply (fn [a b c d e f & more] more) (range 6))
       (apply (fn [a b c d e f & more] more) (range 5)) (apply (fn [a] a) (range 30)) (apply {} (range 6)))

;; A long loop starts again as a call, and must take all its values along.
(defn churn [limit label]
  (loop [i 0, x 0.5, c \a, flag false, closures [], text nil]
    (if (< i limit)
      (recur (inc i) (+ x 1) (char (+ 97 (mod i 26))) (not flag)
             (if (== 4095 (mod i 4096)) (conj closures (fn [] [i label])) closures)
             (if (== i 4000) (str label i) text))
      [i x c flag (mapv #(%) closures) text])))
(check :long-loops
       (churn 4096 :a) (churn 9000 :b) (apply churn [9000.5 :c])
       (let [cells (long-array 3)] (dotimes [i 10] (dotimes [j 3] (aset cells j (+ (aget cells j) i j)))) (vec cells)))
(prn (try (loop [i 5000] (recur (+ (dec i) (* 0 (quot 1 i))))) (catch ArithmeticException e (class e))))
