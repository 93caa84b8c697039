(ns library
  (:require [clove.js :as cj]))

(println "loaded")

(defn ^:export describe-value
  "Prints x. A docstring may hold */ and </script>."
  ^String [x]
  (pr-str x))

(defn ^:export class-of [x] (.getSimpleName (class x)))
(defn ^:export echo [x] x)
(defn ^:export add (^long [^long a] a) (^long [^long a ^long b] (+ a b)))
(defn ^:export sum [& numbers] (reduce + numbers))
(defn ^:export blank? [text] (empty? text))
(defn ^{:export "a \"strange\" name"} strange [] :strange)
(defn ^{:export "default"} fallback [] :default)
(def ^:export settings {:levels [:low :high]})

(defrecord Point [x y])

(defn ^:export samples []
  {:vector [1 nil] :seq (map inc [1 2]) :set #{:a} :map {"text" 1 2 3 :n/k 4 "__proto__" 5} :record (->Point 1 2)
   :symbol 'a/b :char \c :ratio 1/4 :big 12N :date (java.util.Date. 5) :array (long-array [7])})

(defn ^:export call-with [f x] (pr-str (f x #{x})))
(defn ^:export adder [n] (fn [m] (update m :n + n)))
(defn ^:export double-in-place! [numbers] (aset numbers 0 (* 2 (aget numbers 0))) numbers)
(defn ^:export hide [x] (cj/opaque (sorted-set x)))
(defn ^:export say [text] (println text))

(defn ^:export fail []
  (throw (ex-info "outer" {:codes [1 2]} (IllegalStateException. "inner"))))

(defn ^:export catching [f]
  (try (f) (catch Exception e [(ex-message e) (ex-message (ex-cause e)) (ex-data e)])))

(defn ^:export recurse [n] (inc (recurse n)))

(defn ^:export ^:async later [promise]
  (if-let [n (await promise)]
    {:doubled [(* 2 n)]}
    (throw (ex-info "nothing came" {:n nil}))))

(defn -main [& args]
  (println "main" args))
