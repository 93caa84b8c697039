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
