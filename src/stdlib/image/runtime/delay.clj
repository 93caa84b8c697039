(in-ns 'clojure.core)

(defclass clojure.lang.Delay :implements [IDeref IPending]
  [^:mutable thunk ^:mutable value ^:mutable ^Throwable? failure]
  (compute [this]
    (when thunk
      (try
        (set! value (thunk))
        (catch Throwable error (set! failure error)))
      (set! thunk nil)))
  (deref [this]
    (when thunk
      ;; The thunk may block, and must still run only once.
      (if (instance? Task current-task) (call-locked this (fn [] (.compute this))) (.compute this)))
    (if failure (throw failure) value))
  (isRealized [this] (nil? thunk)))

(defn Delay/new ^Delay [thunk]
  (wasm/new Delay thunk))

(defn delay?
  "Is x a delay?"
  ^boolean [x]
  (instance? Delay x))

(defn force
  "Returns the value of x if it is a delay, else x."
  [x]
  (if (instance? Delay x) (.deref x) x))
