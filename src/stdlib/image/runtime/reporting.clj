(in-ns 'clojure.core)

;; Reporting an exception that nothing caught. A release build has only the plain report.

(defhost host-write-report "output/write" [i32 String] void)
(defhost host-report-failure "traces/report" [extern String? extern] void)

(defn- report-text [^String text]
  (host-write-report 2 text))

(defn- report-data
  "The data may hold a lazy sequence that fails only now."
  ^String [exception]
  (try
    (if tracing?
      (binding [*print-length* 100]
        (print-to-string (.getData exception)))
      (print-to-string (.getData exception)))
    (catch Throwable _ "(printing it failed)")))

(defn- report-exception [^Throwable exception]
  (report-text (class-name-of exception))
  (when-let [message (.getMessage exception)]
    (report-text ": ")
    (report-text message))
  (report-text "\n")
  (when (instance? IExceptionInfo exception)
    (report-text (str "  data: " (report-data exception) "\n")))
  (when-let [cause (.getCause exception)]
    (report-text "caused by ")
    (recur cause)))

(defn- report-traced
  "`outer` describes the exception that this one caused."
  [^Throwable exception ^extern outer ^long depth]
  (let [failure (trace-describe exception)
        cause (.getCause exception)]
    (host-report-failure failure (when (instance? IExceptionInfo exception) (report-data exception)) outer)
    ;; initCause can make a ring.
    (when (and cause (< depth 100))
      (recur cause failure (inc depth)))))

(defn- without-load-wrapper
  "What a form throws as it is loaded gets a wrapper that speaks of a syntax error, which would only mislead."
  [exception]
  (if (and (instance? Compiler$CompilerException exception)
           (identical? (:clojure.error/phase (.getData exception)) :execution))
    (or (.getCause exception) exception)
    exception))

(defn- report-uncaught [^extern thrown]
  (if tracing?
    (report-traced (without-load-wrapper (wasm/caught-value thrown)) nil 0)
    (do (report-text "error: uncaught ")
        (report-exception (wasm/caught-value thrown)))))
