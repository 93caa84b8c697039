(in-ns 'clojure.core)

(defclass ^:open java.lang.Throwable :implements [Serializable]
  [^:mutable ^String? message
   ^:mutable ^Throwable? cause
   ^:mutable ^boolean cause-given
   ^:mutable ^objects? trace
   ^:mutable ^objects? suppressed]
  (getMessage [this] message)
  (getLocalizedMessage [this] (.getMessage this))
  (getCause [this] cause)
  (initCause [this ^Throwable? new-cause]
    (when cause-given
      (throw (IllegalStateException. (str "Can't overwrite cause with " (or new-cause "a null")) this)))
    (when (wasm/eq new-cause this)
      (throw (IllegalArgumentException. "Self-causation not permitted" this)))
    (set! cause new-cause)
    (set! cause-given true)
    this)
  (getStackTrace ^objects [this]
    (cond
      trace (array-clone trace)
      tracing? (trace-elements this)
      :else (wasm/array-new objects 0)))
  (setStackTrace [this ^objects elements]
    (set! trace (array-clone elements))
    nil)
  (fillInStackTrace [this] this)
  (getSuppressed ^objects [this]
    (if suppressed (array-clone suppressed) (wasm/array-new objects 0)))
  (addSuppressed [this ^Throwable other]
    (when (wasm/eq other this)
      (throw (IllegalArgumentException. "Self-suppression not permitted" other)))
    (let [earlier (.getSuppressed this)
          ^objects all (array-copy-of earlier (inc (wasm/array-length earlier)))]
      (wasm/array-set all (wasm/array-length earlier) other)
      (set! suppressed all)
      nil))
  (printStackTrace [this] (.printStackTrace this System/err))
  (printStackTrace [this out]
    (loop [error this
           heading ""]
      (when error
        (.println out (str heading error))
        (let [elements (.getStackTrace ^Throwable error)]
          (dotimes [i (wasm/array-length elements)]
            (.println out (str "\tat " (wasm/array-get elements i)))))
        (recur (.getCause ^Throwable error) "Caused by: "))))
  ;; Apart from toString, so that wrapping a cause does not keep every class's toString in a build.
  (summary ^String [this]
    (if-let [text (.getMessage this)]
      (string-concat (string-concat (class-name-of this) ": ") text)
      (class-name-of this)))
  (toString [this] (.summary this)))

(defn- throwable-init
  "Completes a new exception from the single argument of its constructor: a message or a cause."
  ^Throwable [^Throwable error detail]
  (if (instance? Throwable detail)
    (do (set! (.-message error) (.summary detail))
        (set! (.-cause error) detail)
        (set! (.-cause-given error) true))
    (set! (.-message error) detail))
  error)

(defn Throwable/new
  ([] (wasm/new Throwable))
  ([detail] (throwable-init (wasm/new Throwable) detail))
  ([message cause] (wasm/new Throwable message cause true)))

(defclass java.lang.StackTraceElement :implements [Serializable]
  [^String class-name ^String method-name ^String? file-name ^long line]
  (getClassName [this] class-name)
  (getMethodName [this] method-name)
  (getFileName [this] file-name)
  (getLineNumber ^long [this] line)
  (isNativeMethod ^boolean [this] (== line -2))
  (equals [this other]
    (and (instance? StackTraceElement other) (string-equals (.toString this) (.toString other))))
  (hashCode [this] (string-hash (.toString this)))
  (toString [this]
    (let [place (cond
                  (.isNativeMethod this) "Native Method"
                  (nil? file-name) "Unknown Source"
                  (< line 0) file-name
                  :else (str file-name ":" line))]
      (str (str class-name "." method-name) "(" place ")"))))
