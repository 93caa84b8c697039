(in-ns 'clojure.core)

(defhost host-now "Date/now" [] double)
(defhost host-elapsed-milliseconds "system/elapsedMilliseconds" [] double)
(defhost host-exit "system/exit" [i32] void)
(defhost host-arguments "system/programArguments" [] extern)
(defhost host-variable "system/variable" [String] String?)
(defhost host-variable-names "system/variableNames" [] extern)
(defhost host-property "system/property" [String] String?)
(defhost host-set-property "system/setProperty" [String String?] void)
(defhost host-property-names "system/propertyNames" [] extern)
(defhost host-processor-count "system/processorCount" [] i32)
(defhost host-heap-bytes "system/heapBytes" [String] double)

(defhost host-strings-new "string-lists/create" [] extern)
(defhost host-strings-add "string-lists/add" [extern String] void)
(defhost host-strings-count "string-lists/count" [extern] i32)
(defhost host-strings-item "string-lists/item" [extern i32] String)

(defn- host-strings->array ^objects [^extern strings]
  (let [array (wasm/array-new objects (host-strings-count strings))]
    (dotimes [i (wasm/array-length array)]
      (wasm/array-set array i (host-strings-item strings i)))
    array))

(defn- host-strings-from ^extern [coll]
  (let [strings (host-strings-new)]
    (loop [items (seq coll)]
      (when items
        (host-strings-add strings (first items))
        (recur (next items))))
    strings))

(defclass java.lang.System [])

(defn System/currentTimeMillis ^long []
  (wasm/i64.trunc_sat_f64_s (host-now)))

(defn System/nanoTime ^long []
  (wasm/i64.trunc_sat_f64_s (wasm/f64.mul (host-elapsed-milliseconds) 1000000.0)))

(defn System/identityHashCode ^long [x] (identity-hash x))

(defn System/lineSeparator [] "\n")

;; Like the JVM's, this is only a hint, and JavaScript offers no way to act on it.
(defn System/gc [] nil)

(defn System/exit [^long status]
  (host-exit status)
  (throw (UnsupportedOperationException. "System/exit needs Node: there is no process to end here")))

(defn- system-table [^extern names lookup]
  (reduce (fn [table name] (assoc table name (lookup name))) {} (host-strings->array names)))

(defn System/getenv
  ([] (system-table (host-variable-names) (fn [name] (host-variable name))))
  ([^String name] (host-variable name)))

(defn System/getProperty
  ([^String name]
   (when (== (string-length name) 0)
     (throw (IllegalArgumentException. "key can't be empty")))
   (host-property name))
  ([name default] (or (System/getProperty name) default)))

(defn System/getProperties []
  (system-table (host-property-names) (fn [name] (host-property name))))

(defn System/setProperty [name ^String value]
  (let [old (System/getProperty name)]
    (host-set-property name value)
    old))

(defn System/clearProperty [name]
  (let [old (System/getProperty name)]
    (host-set-property name nil)
    old))

(defn- system-heap-bytes ^long [^String figure]
  (let [size (long (host-heap-bytes figure))]
    (when (< size 0)
      (throw (UnsupportedOperationException. "Clove lacks the sizes of the heap outside Node")))
    size))

(defclass java.lang.Runtime []
  (totalMemory ^long [this] (system-heap-bytes "total_heap_size"))
  (freeMemory ^long [this] (max 0 (- (.totalMemory this) (system-heap-bytes "used_heap_size"))))
  (maxMemory ^long [this] (system-heap-bytes "heap_size_limit"))
  (availableProcessors ^long [this] (host-processor-count))
  (gc [this] (System/gc))
  (exit [this status] (System/exit status)))

(def ^:private system-runtime (wasm/new Runtime))

(defn Runtime/getRuntime ^Runtime [] system-runtime)
