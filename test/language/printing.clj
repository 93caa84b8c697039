(ns printing
  (:require [clojure.string :as string]
            [support.check :refer [check]]))

(defrecord Point [x y])
(deftype Opaque [] Object (toString [_] "opaque"))

(defn steady
  "What pr-str gives, less the identity hashes."
  [x]
  (string/replace (pr-str x) #"(0x|@)[0-9a-f]+" "$1"))

(defn untraced [error]
  (doto error (.setStackTrace (make-array StackTraceElement 0))))

(def scalars [nil true 1 -1.5 1/2 1N 1.50M (biginteger 1) (float 1.5) ##Inf ##-Inf ##NaN :a :a/b 'a 'a/b String #'map
              "a\"b\\c\n\t\r\f\bé" \a \space \newline \tab \return \backspace \formfeed \" \\])

(check (apply pr-str scalars))
(check (apply print-str scalars))
(check [#"a\d\"" (re-pattern "a\"b") (re-pattern "\\Q\"\\E\"") (print-str #"a")])
(check [#uuid "00000000-0000-0000-0000-000000000001" #inst "2020-01-02T03:04:05.006Z"])
(check [(tagged-literal 'a/b [1 "c"]) (reader-conditional '(:clj 1) true) (reader-conditional '(:clj 1) false)])

(println "text")
(println)
(println "a" 1 ["b" \c] nil)
(print "a" "b")
(print "c")
(newline)
(pr "a" \b)
(prn)
(prn "a" [1 "b"] {:c "d"})
(.write *out* "written\n")
(flush)
(.println System/out "direct")
(check [(pr) (print) (pr-str) (prn-str) (print-str) (println-str) (prn-str "a" 1) (println-str "a" 1)])
(check (with-out-str (print "a") (prn :b) (print (with-out-str (print "inner")))))
(check (with-out-str (println (map pr-str ["lazy"]))))
(check (pr-str (map #(do (print "effect") %) [1])))
(check (binding [*print-readably* false] (pr-str "a" \b)))
(check (with-out-str (print-simple "a" *out*)))

;; Collections
(check [() [] {} #{} '(1 (2)) [1 [2]] {:a 1 :b {:c 2}} #{1} (range 3) (map inc [1]) (first {1 2}) (sorted-set 2 1)])
(check [(->Point 1 "a") (print-str (->Point 1 "a")) (eduction (map inc) [1 2]) (lazy-seq)])
(check [{:a/b 1 'a/c 2} {:a/b 1 :c 2} {:a/b 1 :c/d 2} (sorted-map :a/b {:a/c 1})])
(check (binding [*print-namespace-maps* false] (pr-str {:a/b 1})))
(check [(java.util.ArrayList. [1 "a"]) (java.util.LinkedList. [1]) (java.util.HashMap. {:a/b 1})
        (java.util.HashSet. [1])])
(check [(str ["a" \b]) (str {:a "b"}) (print-str (str ["a"]))])
(check (for [n [0 1 2 3 -1]]
         (binding [*print-length* n] (pr-str [] [1 2] {1 2 3 4} (sorted-set 1 2) (->Point 1 2)))))
(check (binding [*print-length* 3] (pr-str (range) (iterate inc 0))))
(check (for [n [0 1 2]]
         (binding [*print-level* n] (pr-str 1 [] [1 [2 [3]] 4] {:a {:b 1}} {:a/b [1]} (->Point [1] 2)))))
(check (binding [*print-meta* true]
         (pr-str (with-meta [1] {:a 1}) (with-meta 'a {:tag 'String}) (with-meta {} {}) (with-meta #{} {:a 1})
                 (with-meta (list 1) {:a 1}) (with-meta (->Point 1 2) {:a 1}))))
(check (binding [*print-meta* true] (print-str (with-meta [1] {:a 1}))))
(check (do (set! *print-length* 1) (let [text (pr-str [1 2])] (set! *print-length* nil) text)))

;; Other objects
(check (map steady [(Object.) (Opaque.) (long-array 1) (StringBuilder. "a")]))
(check (map steady [(atom {:a "b"}) (volatile! 1) (reduced 1) (delay 1) (doto (delay 1) deref)]))
(check (binding [*print-level* 1] (steady (atom [1]))))
(check (binding [*print-length* 1] (steady (atom 1))))
(check (steady (doto (delay (throw (untraced (Exception. "a")))) (-> deref (try (catch Exception _))))))
(check (untraced (ex-info "a" {:b 1} (untraced (ex-info "c" {:d 2})))))
(check (doto (Exception.) (.setStackTrace (into-array [(StackTraceElement. "a.B" "c" "d.clj" 1)
                                                       (StackTraceElement. "e" "f" nil 2)]))))
(check [(char-name-string \space) (char-escape-string \newline) (char-name-string \a)])

;; *print-dup*
(check (binding [*print-dup* true]
         (pr-str nil 1 (int 1) 1.5 1/2 "a" \a :a 'a [1] (list 1) {:a 1} (hash-map :a 1) #{1} (sorted-set 1)
                 (->Point 1 2) String #'map (java.util.ArrayList. [1]))))
(check (binding [*print-dup* true *verbose-defrecords* true] (pr-str (->Point 1 2))))
(check (binding [*print-dup* true] (with-out-str (println "a"))))
(check (binding [*print-dup* true] (pr-str (atom 1))))
