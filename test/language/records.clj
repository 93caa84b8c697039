(require '[support.check :refer [check check-class]])

(defprotocol Shape
  (area [shape]))
(defrecord Rect [w h]
  Shape
  (area [_] (* w h)))
(defrecord Twin [w h])
(defrecord Blank [])
(defrecord Sample [^long n ^double x])
(defrecord Named [meta key value this]
  Object
  (toString [_] (str meta key value this))
  clojure.lang.IFn
  (invoke [_ n] (+ n value)))
(def r (->Rect 2 3))

(check [r (Rect. 1 2) (->Blank) (area r) (.-w r) (class r) (record? r) (record? {}) (map? r) (ifn? r)])
(check [(:w r) (:z r) (:z r 1) (get r :h) (get r "h" 0) (contains? r :w) (contains? r :z) (find r :w) (find r :z)])
(check [(count r) (seq r) (keys r) (vals r) (seq (->Blank)) (into {} r) (reduce-kv conj [] r) (vec (assoc r 1 2))])
(check [(assoc r :w 5) (assoc r :z 1) (assoc r :z 1 :w 0 nil 2) (update r :h inc) (assoc (->Blank) :a 1)])
(check [(dissoc r :w) (class (dissoc r :w)) (dissoc r :z) (dissoc (assoc r :z 1) :z) (dissoc (assoc r :z 1) :h)])
(check [(conj r [:w 0]) (conj r {:h 0 :z 1}) (conj r nil) (merge r {:z 1}) (merge {:z 1} r) (select-keys r [:w])])
(check-class (conj r [1]))
(check (empty r))
(check [(= r (->Rect 2 3))
        (= r (->Rect 2N 3))
        (= r (->Rect 2 4))
        (= r (->Twin 2 3))
        (= r {:w 2 :h 3})
        (= {:w 2 :h 3} r)])
(check [(= r (assoc r :z 1))
        (= r (dissoc (assoc r :z 1) :z))
        (= (assoc r :z 1) (assoc r :z 1))
        (.equals r {:w 2 :h 3})])
(check [(hash r) (hash (assoc r :w 9)) (hash (assoc r :z 1)) (hash (->Blank)) (.hashCode r) (str r)])
(check (get {r :found} (->Rect 2 3)))
(check (let [m (with-meta r {:m 1})] (map meta [r m (assoc m :w 1) (assoc m :z 1) (dissoc m :w) (dissoc m :z)])))
(check [(map->Rect {:w 1}) (map->Rect {:z 0 :h 1}) (map->Rect nil) (map->Rect [[:w 1]]) (map->Rect (->Twin 1 2))])
(check [(Rect/create {:w 1 :h 2}) (Rect/getBasis) (= r (map->Rect {:w 2 :h 3})) (map->Blank {:a 1})])
(check [(->Sample 1 2) (assoc (->Sample 1 2.0) :x 3) (assoc (->Sample 1 2.0) :n 4) (map->Sample {:n 1 :x 2.0})])
(check-class (assoc (->Sample 1 2.0) :n "a"))
(check-class (map->Sample {}))
(check (let [named (->Named 1 2 3 4)] [(str named) (named 1) (assoc named :key 0) (:this named) (meta named)]))
(check (let [{:keys [w h]} r] [w h]))
(check [(.size r) (.get r :w) (.isEmpty r) (.containsValue r 3) (instance? java.util.Map r)])
(check-class (r :w))

(defrecord Doubling [side]
  Shape
  (area [_] [(->Doubling (* 2 side)) (map->Doubling {:side side}) (Doubling. 0)]))
(check (area (->Doubling 2)))
