(in-ns 'clojure.core)

(defclass ^:open clojure.lang.ExceptionInfo :extends RuntimeException :implements [IExceptionInfo]
  [data]
  (getData [this] data)
  (summary [this]
    (str "clojure.lang.ExceptionInfo: " (or (.getMessage this) "null") " " data)))

(defn ExceptionInfo/new
  ([message data] (ExceptionInfo. message data nil))
  ([message data cause]
   (cond
     (instance? IPersistentMap data) (wasm/new ExceptionInfo message cause true nil nil data)
     (nil? data) (throw (IllegalArgumentException. "Additional data must be non-nil."))
     :else (throw-cast data "clojure.lang.IPersistentMap"))))

(defn ex-info
  "Makes an exception that carries a map of data beside its message and optional cause."
  ([msg map] (ExceptionInfo. msg map nil))
  ([msg map cause] (ExceptionInfo. msg map cause)))

(defn ex-data
  "Returns the map that ex carries, or nil if it is not an exception with data."
  [ex]
  (when (instance? IExceptionInfo ex) (.getData ex)))

(defn ex-message
  "Returns the message of ex, or nil if it is not an exception."
  [ex]
  (when (instance? Throwable ex) (.getMessage ex)))

(defn ex-cause
  "Returns the exception that caused ex, or nil."
  [ex]
  (when (instance? Throwable ex) (.getCause ex)))

(defn- throwable-root-cause ^Throwable [^Throwable error]
  (if-let [cause (.getCause error)]
    (recur cause)
    error))

(defn StackTraceElement->vec
  "Returns a stack frame as [class method file line]."
  [o]
  (let [^StackTraceElement frame o]
    [(symbol (.getClassName frame)) (symbol (.getMethodName frame)) (.getFileName frame) (.getLineNumber frame)]))

(defn- throwable-put-present [m k v]
  (if v (assoc m k v) m))

(defn- throwable-link->map [^Throwable error]
  (-> {:type (symbol (class-name-of error))}
      (throwable-put-present :message (.getLocalizedMessage error))
      (throwable-put-present :data (ex-data error))
      (throwable-put-present :at (when-let [frame (first (.getStackTrace error))]
                                   (StackTraceElement->vec frame)))))

(defn Throwable->map
  "Describes an exception as data. :via lists it and its causes; :cause, :data and :trace are those of
  the innermost cause; :phase is the :clojure.error/phase in its own data."
  [o]
  (let [root (throwable-root-cause o)]
    (-> {:via (mapv throwable-link->map (take-while some? (iterate ex-cause o)))
         :trace (mapv StackTraceElement->vec (.getStackTrace root))}
        (throwable-put-present :cause (.getLocalizedMessage root))
        (throwable-put-present :data (ex-data root))
        (throwable-put-present :phase (:clojure.error/phase (ex-data o))))))
