;; Calls that differential testing found to differ from the JVM.
(require '[clojure.math :as math])

(defmacro check [& forms]
  `(do ~@(for [form forms]
           `(prn '~form (try ~form (catch Throwable e# (class e#)))))))

(check (abs (biginteger 2))
       (math/scalb 1 4294967297)
       (int (apply unchecked-char [1.0E10]))
       (int (unchecked-char 1.0E10))
       (vec (long-array (eduction (map inc) [1])))
       (long-array :a)
       (let [calls (atom 0)]
         (dorun (drop 1 (eduction (remove (fn [n] (swap! calls + n))) [1 2])))
         @calls))

(defn truncate [x] (int x))

(check (apply + [[] nil])
       (apply > [[] nil])
       (apply rem [[] 0])
       (apply quot [nil []])
       (apply bit-set [1.5 nil])
       (apply bit-test [nil 1.5])
       (sorted-set nil {})
       (class (max (float 1) 0))
       (class (min (int 0) 0.5))
       (class (max (first [(float 1)]) 0))
       (truncate 1.0E15)
       (int 1.0E15)
       (sequence (map vector) [] 1)
       (set-validator! (atom 1) false)
       (range 128 9223372036854775808N 9223372036854775807))

(def negative-zero -0.0)

(check (max (- negative-zero) negative-zero)
       (min negative-zero (- negative-zero))
       (max 0.0 -0.0)
       (subs [] (/ 1 0))
       (distinct? {:a 1} (java.util.HashMap. {:a 1}) 2)
       (Class/forName ""))

(check (apply min [##NaN [1]])
       (apply max [[1] ##NaN])
       (let [^String text (list "b")] (.indexOf text "b"))
       (let [buffer (java.nio.ByteBuffer/allocate 1)]
         [(try (.get buffer (byte-array 1) 0 -5) (catch Exception e (class e))) (.position buffer)]))

(check (apply / [false 0M]) (apply / [##NaN 0]) (mod "s" -0.0))

(check (/ (case (count [1]) 0 3.0 1 2.0) (count [])))
