(require '[support.check :refer [check check-class]])
(defmacro effects
  "The values that body passes to `note`, and then its own."
  [& body]
  `(let [log# (atom [])
         ~'note (fn [x#] (swap! log# conj x#) x#)
         value# (do ~@body)]
     [@log# value#]))

(defn unchunked [n] (take n (iterate inc 0)))

;;; for
(check (for [x [1 2] y "ab"] [x y]))
(check [(for [x nil] x) (for [x [1] y nil] x) (for [x [nil false]] x)])
(check (for [[k v] {:a 1 :b 2} :let [w (inc v)] :when (odd? w)] [k w]))
(check (for [x (range 5) :while (< x 3) y (range 5) :while (< y x)] [x y]))
(check (for [x (range 4) :when (odd? x) y [1 2] z [3]] (+ x y z)))
(check [(for [x (range 100) :while (< x 34) :when (> x 30)] x) (for [x (unchunked 9) :when (odd? x) :while (< x 6)] x)])
(check (take 3 (for [x (range) y (range)] [x y])))
(check (first (for [x (range) :when (> x 100000) y [x]] y)))
(check (first (for [x (iterate inc 0) y (when (> x 100000) [x])] y)))
(check (map #(%) (for [x [1 2]] (fn [] x))))
(check (for [^long x [1 2] {:keys [a] :or {a 5}} [{}]] (+ x a)))
(check (count (first (effects (first (for [x (range 100)] (note x)))))))
(check (effects (first (for [x (unchunked 9)] (note x)))))
(check (effects (first (for [x [1 2] :let [_ (note x)] y [:a :b]] (note y)))))
(check (effects (class (for [x (note [1]) y (note [2])] (note y)))))

;;; doseq
(check (effects (doseq [x [1 2] y "ab"] (note [x y]))))
(check (effects (doseq [x nil] (note x))))
(check (effects (doseq [] (note 1))))
(check (effects (doseq [x [1]])))
(check (effects (doseq [[k v] {:a 1 :b 2} :let [w (inc v)] :when (odd? w)] (note k) (note w))))
(check (effects (doseq [x (range 5) :while (< x 3) y (range) :while (< y x)] (note [x y]))))
(check (effects (doseq [x (concat (range 33) (unchunked 2) [7]) :when (not (< 1 x 31))] (note x))))
(check (effects (doseq [x (map note (unchunked 3))] (note (- x)))))
(check (effects (doseq [x (map note [1 2])] (note (- x)))))
(check (effects (doseq [:let [n 2] x (range n)] (note x))))
(check (map #(%) (first (effects (doseq [x [1 2]] (note (fn [] x)))))))
(check (doseq [x 5] x))

;;; Threading
(check [(as-> 1 x) (as-> 1 x (inc x) [x x]) (as-> [1 2] [a b] [b a] (- a b))])
(check [(cond-> 1) (cond-> 1 true inc false (* 10) 0 (- 5)) (cond->> 1 true (- 5) nil inc)])
(check [(some-> nil inc) (some-> {:a 1} :a inc) (some-> {} :a inc) (some-> false not) (some->> [1] (map inc) first)])
(check (effects (some-> (note 1) note (do nil) note)))
(check [(.. "ab" toUpperCase) (.. " ab " trim (substring 1) (concat "c"))])
(check [((memfn toUpperCase) "a") ((memfn substring from to) "abc" 1 2)])

;;; Control
(check (comment (this is not evaluated)))
(check (for [x [1 2 3]] (condp = x 1 :one 2 :two :many)))
(check (condp some [1 2] #{5} :>> inc #{2} :>> - :none))
(check (condp instance? "s" Long :long String :string))
(check (effects (condp (do (note :pred) <) (note 2) (note 3) :a (note 1) :b (note 0) :c)))
(check (condp = 3 1 :one))
(check (condp = nil 1 :one))
(check [(when-first [x []] :body) (when-first [x [nil]] [x]) (when-first [[a] [[1]]] a)])
(check (effects (first (lazy-cat (note [1]) (note [2])))))
(check [(lazy-cat) (lazy-cat [1] nil [2])])
(check (assert true))
(check (assert (= 1 "a")))
(check (assert nil (str "a" 1)))
(check (effects (assert 1 (note :message))))
(check [(locking :lock 1 2) (locking :lock)])
(check-class (let [lock nil] (locking lock 1)))
(check (boolean (re-matches #"\"Elapsed time: [0-9.E-]+ msecs\"\n" (with-out-str (time 1)))))

(defn resource [note id]
  (reify java.io.Closeable
    (close [_] (note id))))
(check (effects (with-open [a (resource note :a) b (resource note :b)] (note :body) 1)))
(check (effects (try (with-open [a (resource note :a) b (throw (Exception. "no"))] 1) (catch Exception e (ex-message e)))))
(check (with-open [] 1))

;;; Definitions
(declare later unset)
(defn sooner [] (later))
(defn later [] :later)
(check [(sooner) (bound? #'unset) (:declared (meta #'unset))])
(defonce once 1)
(defonce once (throw (Exception. "evaluated twice")))
(check once)
(definline squared "Squares x." [x] `(* ~x ~x))
(check [(squared 3) (map squared [4]) (:doc (meta #'squared))])
(check (map special-symbol? '[if let* let & fn* catch nil import* clojure.core/import*]))
(check [(munge "a-b?") (munge '->x!) (munge "a.b/c*'") (namespace-munge 'a-b.c?)])

(defmacro my-let [bindings & body]
  `(let* ~(destructure bindings) ~@body))
(check (destructure '[a 1 b 2]))
(check (my-let [[a [b] & more :as all] [1 [2] 3 4]] [a b more all]))
(check (my-let [[a b :as all] "x"] [a b all]))
(check (my-let [{:keys [a n/b :c] :strs [d] :syms [e] :or {a 9} :as m} {:n/b 1 :c 2 "d" 3 'e 4}] [a b c d e (count m)]))
(check (my-let [{[x] :v {y :y} :m :n/keys [z]} {:v [1] :m {:y 2} :n/z 3}] [x y z]))
(check (my-let [[& {:keys [k]}] [:k 1]] k))
(check (destructure '[1 2]))
