(in-ns 'clojure.core)

;; A reference gets its RefHooks with its first watch or validator, so builds with neither leave this code out.
(defclass clove.lang.RefHooks [^:mutable validator ^:mutable watches])

(defn- hooks-or-new ^RefHooks [^RefHooks? hooks]
  (or hooks (wasm/new RefHooks)))

(defn- hooks-run-validator [validator value]
  (when (some? validator)
    (when-not (try
                (validator value)
                (catch RuntimeException error (throw error))
                (catch Exception error (throw (IllegalStateException. "Invalid reference state" error))))
      (throw (IllegalStateException. "Invalid reference state")))))

(defn- hooks-run-watches [watches reference old-value new-value]
  (loop [entries (seq watches)]
    (when entries
      (let [entry (first entries)]
        (when-let [watch (val entry)]
          (watch (key entry) reference old-value new-value)))
      (recur (next entries)))))

(defn- ^:inline hooks-validate [hooks value]
  (when (instance? RefHooks hooks)
    (hooks-run-validator (.-validator hooks) value)))

(defn- ^:inline hooks-notify [hooks reference old-value new-value]
  (when (instance? RefHooks hooks)
    (hooks-run-watches (.-watches hooks) reference old-value new-value)))

(defn- hooks-validator [hooks]
  (when (instance? RefHooks hooks) (.-validator hooks)))

(defn- hooks-watches
  "The watches as a hash map, whose order is the order in which they run."
  [hooks]
  (or (when (instance? RefHooks hooks) (.-watches hooks))
      PersistentHashMap/EMPTY))

(defn- hooks-with-validator ^RefHooks [hooks validator]
  (let [changed (hooks-or-new hooks)]
    (set! (.-validator changed) validator)
    changed))

(defn- hooks-with-watches ^RefHooks [hooks watches]
  (let [changed (hooks-or-new hooks)]
    (set! (.-watches changed) watches)
    changed))

(defclass ^:abstract clojure.lang.AReference :implements [IReference]
  [^:mutable meta]
  (meta [this] meta)
  (alterMeta [this f arguments] (.resetMeta this (metadata-checked (apply f meta arguments))))
  (resetMeta [this new-meta]
    (set! meta new-meta)
    new-meta))

(defclass ^:abstract clojure.lang.ARef :extends AReference :implements [IRef]
  [^:mutable ^RefHooks? hooks]
  (getValidator [this] (hooks-validator hooks))
  (setValidator [this f]
    (hooks-run-validator f (.deref this))
    (set! hooks (hooks-with-validator hooks f))
    nil)
  (getWatches [this] (hooks-watches hooks))
  (addWatch [this key f]
    (set! hooks (hooks-with-watches hooks (assoc (hooks-watches hooks) key f)))
    this)
  (removeWatch [this key]
    (set! hooks (hooks-with-watches hooks (dissoc (hooks-watches hooks) key)))
    this)
  (notifyWatches [this old-value new-value] (hooks-notify hooks this old-value new-value)))

(defn- reference-configure
  "Applies the :meta and :validator options, given as a seq of keys and values, to a new reference."
  [^ARef reference options]
  (loop [options (seq options)]
    (when options
      (let [option (first options)
            value (second options)]
        (cond
          (nil? (next options)) (throw (IllegalArgumentException. (str "No value supplied for key: " option)))
          (nil? value) nil
          (identical? option :meta) (.resetMeta reference (metadata-checked value))
          (identical? option :validator) (.setValidator reference value)))
      (recur (next (next options)))))
  reference)

(defn deref
  "Returns the value that a reference, delay, promise or future holds; `@x` is short for (deref x).
  With a time limit, returns timeout-val if the value is not ready after timeout-ms."
  ([ref]
   (cond
     (instance? Atom ref) (.-state ref)
     (instance? Volatile ref) (.-value ref)
     (instance? IDeref ref) (.deref ref)
     (instance? Future ref) (.get ref)
     ;; Were a promise an IDeref, the printer would bring tasks into every program that uses JavaScript.
     (instance? JsPromise ref) (js-promise-value (.-js ref) ##Inf nil)
     :else (throw-cast ref "java.util.concurrent.Future")))
  ([ref timeout-ms timeout-val]
   (cond
     (instance? IBlockingDeref ref) (.deref ^IBlockingDeref ref (long timeout-ms) timeout-val)
     (instance? Future ref) (future-get-within ref (long timeout-ms) timeout-val)
     (instance? JsPromise ref) (js-promise-value (.-js ref) (double timeout-ms) timeout-val)
     :else (throw-cast ref "java.util.concurrent.Future"))))

(defoverload deref [^Atom a] (.-state a))
(defoverload deref [^Volatile v] (.-value v))

(defn realized?
  "Has this delay, lazy sequence, promise or future got its value yet?"
  ^boolean [x]
  (.isRealized ^IPending x))

(defn add-watch
  "Has (fn key reference old-value new-value) called after each change of reference. Replaces any watch
  with the same key. Returns reference."
  [reference key fn]
  (.addWatch ^IRef reference key fn))

(defn remove-watch
  "Removes the watch that was added to reference under key. Returns reference."
  [reference key]
  (.removeWatch ^IRef reference key))

(defn set-validator!
  "Has iref refuse any value, its present one too, for which validator-fn throws or returns false or nil.
  A nil validator-fn allows every value."
  [iref validator-fn]
  (.setValidator ^IRef iref validator-fn))

(defn get-validator
  "Returns the validator of iref, or nil."
  [iref]
  (.getValidator ^IRef iref))
