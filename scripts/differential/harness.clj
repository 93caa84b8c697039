;; What every case can call, and how its outcome is written. The same text runs on the JVM and in Clove.
(require 'clojure.math 'clojure.set 'clojure.string 'clojure.walk)

(defrecord Point [x y])
(defprotocol Measured (measure [x]))
(defprotocol Bumped (bump [x amount]))

(deftype Counter [^:unsynchronized-mutable ^long total ^double scale]
  Bumped
  (bump [_ amount] (set! total (long (+ total (* scale amount))))))

(extend-protocol Measured
  nil (measure [_] 0)
  Long (measure [n] (inc n))
  ;; Java's int results box as Long in Clove.
  Integer (measure [n] (inc n))
  Number (measure [n] (- n))
  Point (measure [point] (:x point))
  clojure.lang.Sequential (measure [items] (count items))
  Object (measure [_] 0.5))

(defmulti classify class)
(defmethod classify Number [n] n)
(defmethod classify Double [n] (* n 2))
(defmethod classify :default [_] -1)

(def ^:dynamic *depth* 0)
(def notes (atom []))
(def fuel (atom 0))

(defn note
  "Records that x was evaluated, so that the order of effects is part of the outcome."
  [x]
  (swap! notes conj x)
  x)

(defn opaque
  "Gives x back with nothing known of its type."
  [x]
  (first (list x)))

(defn step
  "Counts a loop's turn, and ends a loop that shrinking has made endless."
  ^long [^long turn]
  (when (neg? (swap! fuel dec))
    (throw (Error. "out of fuel")))
  (inc turn))

(defn history
  "Applies each update to an earlier version, and then describes every version: none may have changed since."
  [start & updates]
  (let [versions (reduce (fn [versions [back f]]
                           (let [old (nth versions (max 0 (- (count versions) back)))]
                             (conj versions (try (f old) (catch RuntimeException e (note (class e)) old)))))
                         [start]
                         updates)]
    (mapv (fn [version]
            [(count version) (hash version) (hash (vec (seq version))) (hash (reduce conj () version))
             (count (filter #(= % version) versions)) (meta version)])
          versions)))

(declare show)

(defn show-items [open items close depth]
  (str open (clojure.string/join " " (mapv #(show % (inc depth)) (take 40 items))) close))

(defn show-number [x]
  (cond
    (instance? Float x) (str x "f")
    (instance? Short x) (str x "s")
    (instance? Byte x) (str x "b")
    (instance? java.math.BigInteger x) (str x "big")
    :else (pr-str x)))

(defn show-thrown [e]
  (str "!" (.getName (class e)) (when (ex-data e) (str " " (ex-message e)))))

(defn attempt [thunk depth]
  (try
    (show (thunk) depth)
    (catch Throwable e (show-thrown e))))

(defn show-function
  "A function that is the whole result is tried, as a function and as a transducer."
  [f depth]
  (if (zero? depth)
    (str "#fn " (attempt #(f 1) 1) " " (attempt #(f [1 2] 0) 1) " " (attempt #(into [] f [1 1 nil [2 3] 4]) 1))
    "#fn"))

(defn show-collection [x depth]
  (str (when (seq (dissoc (meta x) :line :column)) (str "^" (show (meta x) (inc depth))))
       (cond (sorted? x) "#sorted" (record? x) "#record" (map-entry? x) "#entry")
       (cond
         (map? x) (show-items "{" (mapcat identity x) "}" depth)
         (set? x) (show-items "#{" x "}" depth)
         (vector? x) (show-items "[" x "]" depth)
         :else (show-items "(" x ")" depth))))

(defn show [x depth]
  (cond
    (> depth 4) "..."
    (number? x) (show-number x)
    (or (nil? x) (boolean? x) (string? x) (char? x) (ident? x) (uuid? x) (class? x)) (pr-str x)
    (coll? x) (show-collection x depth)
    (fn? x) (show-function x depth)
    (instance? Throwable x) (str "#error " (show-thrown x))
    (instance? java.util.regex.Pattern x) (pr-str x)
    (or (reduced? x) (delay? x) (volatile? x) (instance? clojure.lang.Atom x)) (show-items "#ref[" [@x] "]" depth)
    (.isArray (class x)) (show-items "#array[" x "]" depth)
    (sequential? x) (show-items "#sequential[" x "]" depth)
    :else "#object"))

(defn outcome
  "One line: the value or exception, then what was noted and printed."
  [thunk]
  (reset! notes [])
  (reset! fuel 500)
  (let [writer (java.io.StringWriter.)
        shown (binding [*out* writer] (attempt thunk 0))
        noted @notes
        printed (str writer)]
    (-> (str shown
             (when (seq noted) (str " noted " (attempt (fn [] noted) 1)))
             (when (seq printed) (str " printed " (pr-str printed))))
        (.replace "\n" "\\n")
        (.replace "\r" "\\r"))))
