(in-ns 'clojure.core)

;; java.util.logging as the JVM configures it by default: each record goes to standard error. There are no handlers.

(defclass java.util.logging.Level :implements [Serializable] [^String name ^long value]
  (getName [this] name)
  (intValue ^long [this] value)
  (toString [this] name))

(def Level/OFF (wasm/new Level "OFF" 2147483647))
(def Level/SEVERE (wasm/new Level "SEVERE" 1000))
(def Level/WARNING (wasm/new Level "WARNING" 900))
(def Level/INFO (wasm/new Level "INFO" 800))
(def Level/CONFIG (wasm/new Level "CONFIG" 700))
(def Level/FINE (wasm/new Level "FINE" 500))
(def Level/FINER (wasm/new Level "FINER" 400))
(def Level/FINEST (wasm/new Level "FINEST" 300))
(def Level/ALL (wasm/new Level "ALL" -2147483648))

(defn- log-threshold
  "The level of a logger, or else of the nearest one whose name its own extends."
  ^Level [^String name]
  (let [logger (get loggers name)]
    (cond
      (and (instance? Logger logger) (.-level logger)) (.-level logger)
      (= name "") Level/INFO
      :else (recur (subs name 0 (max 0 (long (.lastIndexOf name "."))))))))

(defn- log-record [^Logger logger ^Level level message thrown]
  ;; The console's own level stays at INFO, whatever the logger's.
  (when (and (.isLoggable logger level) (>= (.-value level) 800))
    (let [time (format "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp" (Date.))]
      (.println System/err (str time " " (.-name logger) "\n" level ": " message))
      (when thrown
        (.printStackTrace ^Throwable thrown)))))

(defclass java.util.logging.Logger [^String name ^:mutable ^Level? level]
  (getName [this] name)
  (getLevel [this] level)
  (setLevel [this new-level] (set! level new-level) nil)
  (isLoggable ^boolean [this ^Level wanted]
    (let [threshold (log-threshold name)]
      (and (not (identical? threshold Level/OFF)) (>= (.-value wanted) (.-value threshold)))))
  (log [this wanted message] (log-record this wanted message nil))
  (log [this wanted message ^Throwable? thrown] (log-record this wanted message thrown))
  (severe [this message] (.log this Level/SEVERE message))
  (warning [this message] (.log this Level/WARNING message))
  (info [this message] (.log this Level/INFO message))
  (fine [this message] (.log this Level/FINE message)))

(def ^:private ^:mutable loggers nil)

(defn Logger/getLogger [^String name]
  (when-not (contains? loggers name)
    (set! loggers (assoc loggers name (wasm/new Logger name nil))))
  (get loggers name))
