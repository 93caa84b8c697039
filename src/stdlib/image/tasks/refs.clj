(in-ns 'clojure.core)

(defclass clove.lang.RefVersion [value ^long point ^:mutable ^RefVersion? earlier])

(defclass clojure.lang.Ref :extends ARef :implements [IFn Comparable]
  [^:mutable ^RefVersion latest
   ^long serial
   ^:mutable ^long min-history
   ^:mutable ^long max-history
   ^:mutable ^long history-count
   ^:mutable ^boolean history-fell-short
   ^:mutable ^RefDraft? drafts]
  (deref [this]
    (if (running-transaction)
      (transaction-read (live-transaction) this)
      (.-value latest)))
  (set [this value] (transaction-write this value))
  (compareTo [this other] (compare serial (.-serial ^Ref other)))
  (call [this] ((.deref this)))
  (run [this]
    ((.deref this))
    nil)
  (applyTo [this arguments] (apply (.deref this) arguments))
  (invoke [this] ((.deref this)))
  (invoke [this a] ((.deref this) a))
  (invoke [this a b] ((.deref this) a b))
  (invoke [this a b c] ((.deref this) a b c))
  (invoke [this a b c d] ((.deref this) a b c d))
  (invoke [this a b c d e] ((.deref this) a b c d e))
  (invoke [this a b c d e f] ((.deref this) a b c d e f)))

(defn- ref-store
  "Adds a version. The history grows while it is under its minimum, or when a transaction has found it too short."
  [^Ref target value ^long point]
  (let [kept (.-history-count target)]
    (when (or (< kept (.-min-history target))
              (and (.-history-fell-short target) (< kept (.-max-history target))))
      (set! (.-history-count target) (inc kept))
      (set! (.-history-fell-short target) false)))
  (set! (.-latest target) (wasm/new RefVersion value point (.-latest target)))
  (loop [^RefVersion version (.-latest target)
         left (.-history-count target)]
    (if (== left 0)
      (set! (.-earlier version) nil)
      (recur (.-earlier version) (dec left)))))

(defn ref
  "Returns a ref that holds x, and changes only in a `dosync`. The options are :meta, :validator, :min-history and
  :max-history."
  ([x] (wasm/new Ref nil nil (wasm/new RefVersion x 0) (clock-tick) 0 10))
  ([x & options]
   (let [{:keys [min-history max-history]} (apply hash-map options)]
     (doto (reference-configure (ref x) options)
       (ref-min-history (or min-history 0))
       (ref-max-history (or max-history 10))))))

(defn ref-set
  "In a transaction, sets ref to val and returns val."
  [^Ref ref val]
  (transaction-write ref val))

(defn alter
  "In a transaction, sets ref to (apply fun its-value args) and returns the new value."
  [^Ref ref fun & args]
  (transaction-write ref (apply fun (transaction-read (live-transaction) ref) args)))

(defn commute
  "Like `alter`, but fun is applied again at the commit, to the value that ref has then. So changes by other
  transactions cause no retry."
  [^Ref ref fun & args]
  (transaction-commute ref (fn [value] (apply fun value args))))

(defn ensure
  "In a transaction, returns the value of ref and keeps other transactions from changing it."
  [^Ref ref]
  (transaction-ensure ref))

(defn ref-history-count
  "Returns how many earlier values ref keeps for transactions that are still running."
  [^Ref ref]
  (int (.-history-count ref)))

(defn ref-min-history
  "Returns the number of earlier values that ref always keeps. With n, sets it and returns ref."
  ([^Ref ref] (int (.-min-history ref)))
  ([^Ref ref n]
   (set! (.-min-history ref) (long n))
   ref))

(defn ref-max-history
  "Returns the number of earlier values that ref keeps at most. With n, sets it and returns ref."
  ([^Ref ref] (int (.-max-history ref)))
  ([^Ref ref n]
   (set! (.-max-history ref) (long n))
   ref))
