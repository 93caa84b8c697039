(in-ns 'clojure.core)

;; How src/tools/step looks into values without disturbing them.

(defn- step-kind-to-js ^extern [x]
  (string-to-js
   (cond
     (or (nil? x) (boolean? x) (number? x) (string? x) (char? x) (keyword? x) (instance? Pattern x)
         (instance? UUID x) (instance? Date x) (var? x))
     "scalar"
     (symbol? x) "symbol"
     (seq? x) (if (and (instance? IPending x) (not (realized? x))) "pending" "seq")
     (vector? x) "vector"
     (record? x) "record"
     (map? x) "map"
     (set? x) "set"
     (fn? x) "function"
     (instance? Atom x) "atom"
     (instance? Throwable x) "exception"
     :else "other")))

(defn- step-first [coll] (first coll))
(defn- step-rest [coll] (rest coll))
(defn- step-cons [x coll] (cons x coll))
(defn- step-deref [reference] (deref reference))
(defn- step-empty? ^boolean [coll] (nil? (seq coll)))
(defn- step-truthy? ^boolean [x] x)
(defn- step-caught [^extern thrown] (wasm/caught-value thrown))
(defn- step-class-to-js ^extern [x] (string-to-js (class-name-of x)))
(defn- step-message-to-js ^extern [x] (string-to-js (or (ex-message x) (class-name-of x))))
(defn- step-print-to-js ^extern [x] (string-to-js (pr-str x)))

(defn- step-result-printer
  "A function that gives the text of a result, cut short where it might have no end."
  []
  (fn [x]
    (binding [*print-length* (or *print-length* 100)
              *print-level* (or *print-level* 50)]
      (pr-str x))))
