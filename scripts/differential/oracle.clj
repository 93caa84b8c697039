;; The JVM's side. It reads requests from standard input, one a line, and answers each with a line.
(def started (atom nil))

(defn watch
  "Stops a case that has run for too long."
  [^Thread worker]
  (loop []
    (Thread/sleep 500)
    (when-let [start @started]
      (when (> (- (System/currentTimeMillis) start) 8000)
        (reset! started nil)
        (.stop worker)))
    (recur)))

(defn thunk-of [form]
  (eval (list 'fn* [] form)))

(def cached-thunk-of (memoize (fn [text] (thunk-of (read-string text)))))

(defn prepare [[kind & texts]]
  (case kind
    "apply" (let [[f & args] (mapv cached-thunk-of texts)]
              #(apply (f) (mapv (fn [arg] (arg)) args)))
    "forms" (let [forms (read-string (str "[" (first texts) "]"))]
              (run! eval (pop forms))
              (thunk-of (peek forms)))))

(defn answer [request]
  (if-let [thunk (try (prepare request) (catch Throwable _ nil))]
    (try
      (reset! started (System/currentTimeMillis))
      (outcome thunk)
      (finally (reset! started nil)))
    "!rejected"))

(defn signatures
  "The public functions of some namespaces, as `name params|params` with commas between."
  [namespaces]
  (clojure.string/join
   ","
   (for [space namespaces
         [short-name v] (sort (ns-publics (symbol space)))
         :when (and (bound? v) (fn? @v) (not (:macro (meta v))))]
     (str (when (not= space "clojure.core") (str space "/")) short-name " "
          (clojure.string/join "|" (for [params (:arglists (meta v))]
                                     (clojure.string/join " " (map #(if (symbol? %) % "x") params))))))))

(let [worker (Thread/currentThread)]
  (doto (Thread. #(watch worker)) (.setDaemon true) (.start)))

(binding [*flush-on-newline* false
          *err* (java.io.Writer/nullWriter)]
  (doseq [line (line-seq (java.io.BufferedReader. *in*))]
    (let [request (read-string line)]
      (case (first request)
        "flush" (flush)
        "signatures" (println (signatures (rest request)))
        (println (answer request))))))
