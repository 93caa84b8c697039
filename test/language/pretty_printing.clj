(ns pretty-printing
  (:require [clojure.pprint :as pp :refer [pprint]]
            [clojure.string :as string]
            [support.check :refer [check]]))

(defmacro printed [& body]
  `(string/replace (with-out-str ~@body) #"@[0-9a-f]+:" "@:"))

(defrecord Point [x y])

(check (printed (pprint [(atom 1) (delay 1) (volatile! [1]) #'inc (->Point 1 2) (int-array [1 2]) 5N 1/2 "a\n" nil])))
(check (printed (pprint (into clojure.lang.PersistentQueue/EMPTY (range 30))) (pprint (long-array (range 30)))))
(check (printed (pprint [(promise) (ref 1) (agent 2)])))
(check (printed (pprint '['a @b #'c ~d (quote a b)]) (pprint {:a/b 1, :a/c 2})))
(check (printed (binding [*print-meta* true] (pprint (with-meta [(with-meta {} {:tag 'x})] {:a 1})))))
(doseq [limit [0 1 2]]
  (check (printed (binding [*print-length* limit] (run! pprint [[(range) 1 2] {1 [2 3], 3 4} #{1 2} [] '['a 'b]]))))
  (check (printed (binding [*print-level* limit] (run! pprint [[[1] {1 2} ''a] {1 {2 3}} 1])))))
(check (printed (binding [pp/*print-base* 16 pp/*print-radix* true] (pprint [255 1/17 1.5 10N]))))
(check (printed (binding [pp/*print-radix* true] (pprint [255 1/2]))))
(check (printed (binding [pp/*print-suppress-namespaces* true] (pprint '[a/b :a/b]))))
(check [(pp/write [1 2] :stream nil :right-margin 4) (pp/write [1 2] :stream nil :pretty false :length 1)])
(check (printed (binding [pp/*print-right-margin* nil] (pprint (range 40)))))
(check (pp/pprint-newline :sometimes))

(pp/print-table [{:a 1, :b "xyz"} {:a nil, :b [1 "s"], :c 2}])
(pp/print-table [:b "k"] [{:b 1}])
(pp/print-table [])

;;; Seeded data, at many widths

(def random (java.util.Random. 7))
(defn below [n] (.nextInt ^java.util.Random random (int n)))

(defn random-value [depth]
  (let [items (fn [] (vec (repeatedly (below 6) #(random-value (dec depth)))))]
    (case (if (pos? depth) (below 7) 0)
      (0 1) (symbol (subs "abcdefghijkl" (below 12)))
      2 (items)
      3 (apply list (items))
      4 (set (items))
      5 (apply array-map (mapcat vector (range) (items)))
      6 (list 'quote (items)))))

(defn random-layout
  "A program for `write-layout`: blocks with every kind of newline and indent."
  [depth]
  (case (if (pos? depth) (below 3) 0)
    0 (subs "abcdefgh" (below 8))
    (vec (repeatedly (inc (below 5))
                     #(vector (random-layout (dec depth))
                              ([:linear :fill :fill :miser :mandatory :block :current :linear] (below 8)))))))

(defn write-layout [layout]
  (if (string? layout)
    (print layout)
    (pp/pprint-logical-block :prefix "<" :suffix ">"
      (doseq [[part kind] layout]
        (pp/write-out part)
        (print " ")
        (if (#{:block :current} kind) (pp/pprint-indent kind 1) (pp/pprint-newline kind))))))

(def rounds (or (some-> (first *command-line-args*) parse-long) 12))

(dotimes [_ rounds]
  (pp/write (random-value 3) :right-margin (+ 10 (below 60)))
  (newline)
  (pp/write (random-layout 3) :dispatch write-layout :right-margin (+ 10 (below 60)) :miser-width (below 40))
  (newline))

;;; Custom dispatch

(deftype Bag [items])

(defmethod pp/simple-dispatch Bag [bag]
  (pp/pprint-logical-block :prefix "#bag[" :suffix "]"
    (pp/print-length-loop [items (.-items bag)]
      (pp/write-out (first items))
      (when (next items)
        (print " ")
        (pp/pprint-newline :fill)
        (recur (next items))))))

(deftype Comment [words])

(defmethod pp/simple-dispatch Comment [comment]
  (pp/pprint-logical-block :prefix ";; " :per-line-prefix ";; "
    ((pp/formatter-out "~{~A~^ ~:_~}") (.-words comment))))

(pprint {:bag (Bag. (range 40))})
(binding [*print-length* 3] (pprint (Bag. (range))))
(pprint (Comment. (range 40)))

;;; Code

(def forms
  '[(ns foo.bar "two\nlines" {:a 1} (:require [a.b :as c] [d.e :refer [f g] :as h] i.j [k :refer [lll mmm nnn]])
      (:import (a.b C D) [e F G]) (:refer-clojure :exclude [a b]))
    (defn walk "Goes down." [inner outer form]
      (let [items (map inner form) size (count items)]
        (cond (zero? size) nil (list? form) (outer (apply list items)) :else (when-not outer (recur 'a @b)))))
    (def handler (fn ([x] (if (pos? x) (-> x inc str) (. Math abs x))) ([x y] (condp = x 1 :one 2 :two y))))
    (map (fn* [a] (* a a 1000000)) (clojure.core/loop [] (fn* [a b] (+ a b))))])

(doseq [[margin miser-width] (take (quot rounds 4) (concat [[72 40] [50 40] [30 nil]] (for [m (range 12 90)] [m 20])))
        form forms]
  (pp/write form :dispatch pp/code-dispatch :right-margin margin :miser-width miser-width)
  (newline))
