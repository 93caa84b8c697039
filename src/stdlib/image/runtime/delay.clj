(in-ns 'clojure.core)

(defclass clojure.lang.Delay :implements [IDeref IPending]
  [^:mutable thunk ^:mutable value ^:mutable ^Throwable? failure]
  (deref [this]
    (when thunk
      (try
        (set! value (thunk))
        (catch Throwable error (set! failure error)))
      (set! thunk nil))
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
