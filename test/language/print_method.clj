(ns print-method
  (:require [support.check :refer [check]]))

(deftype Money [amount])
(defrecord Label [text])
(defrecord Plain [a])
(defrecord Cell [value] clojure.lang.IDeref (deref [_] value))

(defmethod print-method Money [money ^java.io.Writer w]
  (.write w "$")
  (print-method (.-amount money) w))

(defmethod print-method Label [label w]
  (.write w (if *print-readably* (str "#label " (pr-str (:text label))) (:text label))))

(defmethod print-method ::secret [_ w]
  (.append w \*)
  (.write w "hidden text" 0 6))

(defmethod print-method clojure.lang.PersistentQueue [queue w]
  (print-method '<- w)
  (print-method (seq queue) w))

(defmethod print-dup Money [money w]
  (print-ctor money (fn [money w] (print-dup (.-amount money) w)) w))

(check [(Money. 5) {:price [(Money. 1/2)]} (str [(Money. 1)])])
(check [(->Label "a") (print-str (->Label "a")) (->Plain (->Label "b"))])
(check [(with-meta [1] {:type ::secret}) (with-meta [1] {:type ::unknown}) (with-meta [1] {:type 'symbol})])
(check (conj clojure.lang.PersistentQueue/EMPTY 1 2))
(check [nil 1 1.5 1N "a" \a :a 'a [1] '(1) (range 2) (map inc [1]) {:a 1} #{1} (first {1 2}) (sorted-map 1 2) String
        (java.util.ArrayList. [1]) (java.util.HashMap. {1 2}) (subvec [1 2] 1) () (seq "a") (seq [1])])
(check (binding [*print-dup* true] (pr-str [(Money. 5)])))
(check (with-out-str ((get-method print-method clojure.lang.IPersistentMap) (->Plain 1) *out*)))

(prefer-method print-method clojure.lang.IRecord clojure.lang.IDeref)
(prefer-method print-method clojure.lang.IPersistentMap clojure.lang.IDeref)
(prefer-method print-method java.util.Map clojure.lang.IDeref)
(check (->Cell 1))

(remove-method print-method Label)
(check (->Label "a"))

(defmethod print-method String [text w]
  (.write w (.toUpperCase text)))
(println "even a literal string")
