;; jars: data.priority-map
(ns app (:require [clojure.data.priority-map :as pm :refer [priority-map]] [clojure.walk :as walk] [show :refer [show]]))

(def p (priority-map :a 2 :b 1 :c 3 :d 3 :e 0))
(show p (str p) (rseq p) (peek p) (pop p) (p :a) (p :z 1) (find p :c) (keys p) (vals p) (count p) (conj p [:f -1] {:g 9})
      (= p (into {} p)) (= (into {} p) p) (= (hash p) (hash (into {} p))) (.hashCode p) (.equals p (into {} p))
      (meta (assoc (with-meta p {:m 1}) :z 1)) (empty p) (update p :e + 10) (merge-with min p {:a -5}) (select-keys p [:a])
      (reduce-kv (fn [all k v] (conj all k)) [] p) (pm/subseq p < 3) (pm/rsubseq p >= 1 < 3) (pop (priority-map))
      (pm/priority-map-by > :a 1 :b 2) (pm/priority-map-keyfn first :a [2 :x] :b [1 :y]) (pm/priority->set-of-items p)
      (let [{:keys [a z] :or {z 7}} p] [a z]) (map? p) (sorted? p) (walk/postwalk #(if (number? %) (- %) %) p)
      (.size p) (.containsValue p 3) (set (.keySet p)) (java.util.TreeMap. p) (apply p [:b]) (map p [:a :b]) (get {p 1} p))
