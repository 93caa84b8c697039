(ns clojure.datafy
  "Turns objects into data, and follows links out of that data. Extend the protocols of clojure.core.protocols."
  (:require [clojure.core.protocols :as protocols]))

(defn datafy
  "Returns x as data. If that is a different value that takes metadata, it has x under :clojure.datafy/obj and the name
  of its class under :clojure.datafy/class."
  [x]
  (let [data (protocols/datafy x)]
    (cond-> data
      (and (not (identical? data x)) (instance? clojure.lang.IObj data))
      (vary-meta assoc ::obj x ::class (symbol (.getName (class x)))))))

(defn nav
  "Returns what v leads to, given that it was found in coll under k, which may be nil. By default that is v."
  [coll k v]
  (protocols/nav coll k v))

(defn- describe-namespace [ns]
  (let [by-name #(into (sorted-map) (% ns))]
    (with-meta {:name (ns-name ns)
                :publics (by-name ns-publics)
                :imports (by-name ns-imports)
                :interns (by-name ns-interns)}
               (meta ns))))

(defn- describe-class
  "Without reflection there are no :flags and no :members."
  [c]
  (let [class-symbol #(symbol (.getName ^Class %))]
    {:bases (not-empty (set (map class-symbol (bases c))))
     :name (class-symbol c)}))

(extend Throwable protocols/Datafiable {:datafy Throwable->map})
(extend clojure.lang.IRef protocols/Datafiable {:datafy #(with-meta [@%] (meta %))})
(extend clojure.lang.Namespace protocols/Datafiable {:datafy describe-namespace})
(extend Class protocols/Datafiable {:datafy describe-class})
