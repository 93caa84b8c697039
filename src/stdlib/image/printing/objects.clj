(in-ns 'clojure.core)

;; One chain, and not a default method on each interface, because a class may implement several of them.
(extend-class Object
  (printOn [this ^Writer w]
    (cond
      (instance? IPersistentVector this) (print-vector this w)
      (instance? ISeq this) (print-list this w)
      (instance? IRecord this) (print-record this w)
      (instance? IPersistentMap this) (print-map this w)
      (instance? IPersistentSet this) (print-set this w)
      (instance? List this) (print-java-collection this w)
      (instance? Map this) (print-java-collection this w)
      (instance? Set this) (print-java-collection this w)
      (instance? IDeref this) (print-reference this w)
      :else (print-object this w))))

(defn- print-object-start [x ^Writer w]
  (print-metadata x w)
  (.write w "#object[")
  (let [class-name (class-name-of x)]
    (if (== (string-code-at class-name 0) 91)
      (print-undup class-name w)
      (.write w class-name)))
  (print-between " 0x" (hash->hex (identity-hash x)) " " w))

(defn- print-object [x ^Writer w]
  (print-object-start x w)
  (print-undup (to-string x) w)
  (.write w "]"))

(defn- print-reference-state [^String status value ^Writer w]
  (let [saved (save-bindings)]
    (try
      (cond
        (not (print-descend)) (.write w "#")
        (== (print-length-limit) 0) (.write w "{...}")
        (== (print-length-limit) 1) (print-between "{:status " status ", ...}" w)
        :else (do (print-between "{:status " status ", :val " w)
                  (print-value value w)
                  (.write w "}")))
      (finally (restore-bindings saved)))))

(defn- print-reference [^IDeref reference ^Writer w]
  (print-object-start reference w)
  (if (and (instance? IPending reference) (not (.isRealized ^IPending reference)))
    (print-reference-state ":pending" nil w)
    (let [outcome (wasm/array-new objects 1)
          status (try
                   (wasm/array-set outcome 0 (.deref ^IDeref reference))
                   ":ready"
                   (catch Throwable error
                     (wasm/array-set outcome 0 error)
                     ":failed"))]
      (print-reference-state status (wasm/array-get outcome 0) w)))
  (.write w "]"))

(defn- print-labelled [^String label x ^Writer w]
  (.write w label)
  (print-undup x w))

(extend-class StackTraceElement
  (printOn [this ^Writer w]
    (print-between "[" (.getClassName this) " " w)
    (.write w (.getMethodName this))
    (print-labelled " " (.getFileName this) w)
    (print-between " " (long->string (.getLineNumber this)) "]" w)))

(defn- print-causes [^Throwable error ^Writer w]
  (print-between "{:type " (class-name-of error) "" w)
  (print-labelled "\n   :message " (.getLocalizedMessage error) w)
  (when-let [data (ex-data error)]
    (print-labelled "\n   :data " data w))
  (let [frames (.getStackTrace error)]
    (when (> (wasm/array-length frames) 0)
      (print-labelled "\n   :at " (wasm/array-get frames 0) w)))
  (.write w "}")
  (when-let [cause (.getCause error)]
    (.write w "\n  ")
    (recur cause w)))

(extend-class Throwable
  (printOn [this ^Writer w]
    (let [root (throwable-root-cause this)
          frames (.getStackTrace root)]
      (print-labelled "#error {\n :cause " (.getLocalizedMessage root) w)
      (when-let [data (ex-data root)]
        (print-labelled "\n :data " data w))
      (.write w "\n :via\n [")
      (print-causes this w)
      (.write w "]\n :trace\n [")
      (dotimes [i (wasm/array-length frames)]
        (print-labelled (if (== i 0) "" "\n  ") (wasm/array-get frames i) w))
      (.write w "]}"))))
