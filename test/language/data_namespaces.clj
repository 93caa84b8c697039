(ns data-namespaces
  (:require [clojure.core.protocols :as protocols]
            [clojure.core.reducers :as r]
            [clojure.data :as data]
            [clojure.datafy :as datafy]
            [clojure.zip :as zip]
            [support.check :refer [check check-class]]))

;;; clojure.core.protocols

(deftype Countdown [n]
  protocols/CollReduce
  (coll-reduce [_ f] (reduce f (range n 0 -1)))
  (coll-reduce [_ f init] (reduce f init (range n 0 -1))))

(deftype Pair [a b])

(extend-type Pair
  protocols/CollReduce
  (coll-reduce
    ([pair f] (f (.-a pair) (.-b pair)))
    ([pair f init] (reduce f init [(.-a pair) (.-b pair)])))
  protocols/IKVReduce
  (kv-reduce [pair f init] (f init (.-a pair) (.-b pair))))

(check [(reduce + (Countdown. 3)) (into [] (Countdown. 3)) (into [] (take 2) (Countdown. 9)) (mapv inc (Countdown. 2))])
(check [(reduce - (Pair. 5 2)) (transduce (map inc) + (Pair. 1 2)) (reduce-kv assoc {} (Pair. :a 1))])
(check [(frequencies (Pair. 1 1)) (group-by odd? (Countdown. 3)) (filterv odd? (Pair. 1 2))])
(check (for [coll [nil "ab" [1] '(1 2) {1 2} #{1} (map inc [1]) (int-array [1]) (java.util.HashSet. [1])]]
         [(protocols/coll-reduce coll conj []) (reduce conj [] coll)]))
(check [(protocols/coll-reduce [] +) (protocols/coll-reduce "ab" str) (protocols/internal-reduce (seq [1 2]) + 1)])
(check (for [coll [nil [5] {1 2} (java.util.HashMap. {1 2})]] (protocols/kv-reduce coll conj [])))
(check (reduce + 1))

;;; clojure.zip

(def tree (zip/vector-zip [1 [2 3] [] 4]))
(def locations (take-while (complement zip/end?) (iterate zip/next tree)))

(doseq [move [identity zip/up zip/down zip/left zip/right zip/leftmost zip/rightmost zip/prev zip/next zip/path
              zip/lefts zip/rights zip/branch? zip/children zip/remove #(zip/insert-left % 0) #(zip/insert-right % 0)
              #(zip/root (zip/insert-child % 0)) #(zip/root (zip/append-child % 0)) #(zip/up (zip/edit % vector 0))]]
  (prn (for [loc locations] (try (move loc) (catch Exception e (ex-message e))))))
(check (let [end (zip/next (last locations))] [end (zip/next end) (zip/root end)]))
(check (-> (zip/xml-zip {:tag :a, :content ["x"]}) zip/down zip/remove zip/root))
(check (-> (zip/seq-zip '(1 (2))) zip/next zip/next (zip/append-child 3) zip/root))
(check (-> (zip/vector-zip ^:kept [1]) zip/down (zip/replace 2) zip/root meta))
(check [(zip/up nil) (zip/right nil) (zip/left nil)])
(check-class (zip/root nil))

;;; clojure.data

(def samples [nil 1 [] [nil] [1 2] '(1 3 4) [1 nil [2]] #{1} #{1 2} {} {:a nil} {:a false, :b 1} {:a {:b 1}}
              {:z 1, :b 2, :a {:b 2, :c 3}}])

(doseq [a samples]
  (prn (map #(data/diff a %) samples)))
(check (data/diff (int-array [1 2]) [1 3]))
(check (data/diff (java.util.HashSet. [1 2]) #{2 3}))
(check (map data/equality-partition [nil "a" () #{} {} (int-array 0)]))

;;; clojure.datafy

(check (let [data (datafy/datafy (atom 1 :meta {:a 1}))] [data (dissoc (meta data) :clojure.datafy/obj)]))
(check (select-keys (datafy/datafy (ex-info "m" {:a 1})) [:cause :data]))
(check (datafy/datafy (with-meta {} {`protocols/datafy (constantly [:custom])})))
(check [(datafy/datafy nil) (datafy/nav [] 1 2) (datafy/nav (with-meta [] {`protocols/nav vector}) 1 2)])
(check (:name (datafy/datafy String)))

;;; clojure.core.reducers

(defn shape
  ([] [])
  ([a b] [:join a b]))

(check [(r/reduce + [1 2]) (r/reduce conj {1 2}) (r/fold + nil) (r/fold + (r/map + {1 2})) (r/fold + (range 5))])
(check (for [view [identity (r/map inc) (r/filter odd?) (r/remove odd?) (r/take 5) (r/drop 2) (r/take-while #(< % 3))
                   (r/mapcat range) (r/flatten)]
             :let [coll (view (vec (range 7)))]]
         [(into [] coll) (r/fold 2 shape conj coll)]))
(check [(into [] (r/take 2 (r/mapcat range [3 4]))) (into [] (r/take 3 (r/flatten [[1 [2 [3 4]]] 5])))])
(check (reduce (r/monoid + (constantly 10)) (r/map inc [1])))
(check (let [all (r/foldcat (r/map inc (vec (range 2000))))] [(class all) (count all) (take 2 all) (r/fold + all)]))
(check [(r/cat [] [2]) (seq (r/cat [1] [2])) ((r/cat vector)) (r/fold shape conj (r/cat [1] [2]))])
(check-class (seq (r/map inc [1])))
