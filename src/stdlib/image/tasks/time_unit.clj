(in-ns 'clojure.core)

(defn- time-convert
  "Changes the unit of a duration, each given by its nanoseconds. As in Java, it rounds towards zero and saturates."
  ^long [^long duration ^long from ^long to]
  (if (< from to)
    (quot duration (quot to from))
    (let [ratio (quot from to)
          limit (quot Long/MAX_VALUE ratio)]
      (cond
        (> duration limit) Long/MAX_VALUE
        (< duration (- limit)) Long/MIN_VALUE
        :else (* duration ratio)))))

(defclass java.util.concurrent.TimeUnit :implements [Comparable Serializable]
  [^String name ^long ordinal ^long nanoseconds]
  (name [this] name)
  (ordinal [this] ordinal)
  (toString [this] name)
  (compareTo [this other] (- ordinal (.-ordinal ^TimeUnit other)))
  (convert [this duration ^TimeUnit unit] (time-convert (long duration) (.-nanoseconds unit) nanoseconds))
  (toNanos [this duration] (.convert TimeUnit/NANOSECONDS duration this))
  (toMicros [this duration] (.convert TimeUnit/MICROSECONDS duration this))
  (toMillis [this duration] (.convert TimeUnit/MILLISECONDS duration this))
  (toSeconds [this duration] (.convert TimeUnit/SECONDS duration this))
  (toMinutes [this duration] (.convert TimeUnit/MINUTES duration this))
  (toHours [this duration] (.convert TimeUnit/HOURS duration this))
  (toDays [this duration] (.convert TimeUnit/DAYS duration this))
  (sleep [this duration]
    (when (pos? duration)
      (task-sleep "Thread/sleep" (in-milliseconds duration this)))))

(defn- in-milliseconds ^double [duration ^TimeUnit unit]
  (/ (* (double (long duration)) (double (.-nanoseconds unit))) 1e6))

(def TimeUnit/NANOSECONDS (wasm/new TimeUnit "NANOSECONDS" 0 1))
(def TimeUnit/MICROSECONDS (wasm/new TimeUnit "MICROSECONDS" 1 1000))
(def TimeUnit/MILLISECONDS (wasm/new TimeUnit "MILLISECONDS" 2 1000000))
(def TimeUnit/SECONDS (wasm/new TimeUnit "SECONDS" 3 1000000000))
(def TimeUnit/MINUTES (wasm/new TimeUnit "MINUTES" 4 60000000000))
(def TimeUnit/HOURS (wasm/new TimeUnit "HOURS" 5 3600000000000))
(def TimeUnit/DAYS (wasm/new TimeUnit "DAYS" 6 86400000000000))

(defn TimeUnit/values []
  (wasm/array-of objects TimeUnit/NANOSECONDS TimeUnit/MICROSECONDS TimeUnit/MILLISECONDS TimeUnit/SECONDS
                 TimeUnit/MINUTES TimeUnit/HOURS TimeUnit/DAYS))

(defn TimeUnit/valueOf [^String name]
  (or (some (fn [^TimeUnit unit] (when (= (.-name unit) name) unit)) (TimeUnit/values))
      (throw (IllegalArgumentException. (str "No enum constant java.util.concurrent.TimeUnit." name)))))
