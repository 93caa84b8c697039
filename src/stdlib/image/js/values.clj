(in-ns 'clojure.core)

;; Values as they cross in calls to JavaScript and in callbacks. Scalars and functions are converted. The rest goes
;; by reference: a JS object in a box, and a Clojure value behind a handle.

(defhost js-kind "js-values/kindOf" [extern] i32)
(defhost js-of-double "js-values/identity" [double] extern)
(defhost js-of-boolean "js-values/toBoolean" [boolean] extern)
(defhost js-to-double "js-values/identity" [extern] double)
(defhost js-counterpart "js-values/counterpartOf" [extern] Object)
(defhost js-remember "js-values/remember" [extern Object] void)
(defhost js-wrap-function "js-values/wrapFunction" [JsFn boolean] extern)
(defhost js-handle "js-values/handleOf" [Object JsFn] extern)

(def ^:private js-largest-whole 9007199254740991)

(defn- js-safe-whole? ^boolean [^long n]
  (and (<= n js-largest-whole) (>= n (- js-largest-whole))))

(defn- js-of-long ^extern [^long n]
  (if (js-safe-whole? n)
    (js-of-double (double n))
    (big-from-long n)))

(defn- js-array-of
  "A JS array of what convert, which gives a JsObject or nil, makes of each item."
  ^extern [convert items]
  (let [array (js-new-array)]
    (loop [items (seq items)]
      (when items
        (js-push array (convert (first items)))
        (recur (next items))))
    array))

(defn- js-items-reader
  "A function that gives the next item in an array of one, or nil at the end."
  [items]
  (let [remaining (wasm/array-of objects items)]
    (fn []
      (when-let [items (seq (wasm/array-get remaining 0))]
        (wasm/array-set remaining 0 (rest items))
        (js-array-literal (wasm/array-of objects (first items)))))))

(defn- js-handle-answer [value request]
  (case request
    "string" (to-string value)
    "items" (js-items-reader value)
    (js-plain-data value nil)))

(defn- js-function-like? ^boolean [x]
  (or (instance? Fn x) (instance? MultiFn x)))

(defn- to-js ^extern [x]
  (cond
    (nil? x) nil
    (instance? JsObject x) (.-js x)
    (instance? String x) (.-js x)
    (instance? Boolean x) (js-of-boolean (.-value x))
    (or (wasm/fixnum? x) (wasm/long-box? x)) (js-of-long (long x))
    (instance? BigWhole x) (.-js x)
    (instance? Number x) (js-of-double (.doubleValue x))
    (instance? Character x) (.-js (to-string x))
    (js-function-like? x) (js-wrap-function x false)
    (instance? Throwable x) (throwable-to-js x)
    (any-array? x) (js-array-of to-js x)
    :else (js-handle x js-handle-answer)))

(defn- js-boxed [^extern js box]
  (js-remember js box)
  box)

(defn- from-js-bigint
  "What left as a long comes back as one. A smaller BigInt stays a BigInt, for the JS functions that insist on one."
  [^extern js]
  (if (and (big-fits-long? js) (not (js-safe-whole? (big->long js))))
    (big->long js)
    (BigInt. js)))

(defn- from-js [^extern js]
  (case (js-kind js)
    0 nil
    1 false
    2 true
    3 (wasm/i64.trunc_f64_s (js-to-double js))
    4 (js-to-double js)
    5 (wasm/new String js)
    6 (from-js-bigint js)
    7 (js-counterpart js)
    8 (js-boxed js (wasm/new JsFunction js))
    9 (js-boxed js (wasm/new JsArray js))
    10 (js-boxed js (wasm/new JsPromise js))
    11 (js-error->throwable js 0)
    (js-boxed js (wasm/new JsObject js))))

;;; Callbacks

(def ^:private ^:mutable js-current-this nil)

(defn- js-this []
  (from-js js-current-this))

(defn- js-argument-count
  "How many arguments to give f when JavaScript passes n. It expects those left over to be ignored, and those
  that are missing to be nil."
  ^long [f ^long n]
  (cond
    (instance? FnWithMeta f) (recur (.-f f) n)
    (not (instance? AFunction f)) n
    (and (>= (wasm/fn-required f) 0) (>= n (wasm/fn-required f))) n
    :else (loop [candidate 0
                 best -1]
            (cond
              (and (>= best 0) (> candidate n)) best
              (> candidate 20) (if (>= best 0) best (wasm/fn-required f))
              :else (recur (inc candidate) (if (fn-has-arity? f candidate) candidate best))))))

(defn- call-from-js ^extern [f ^boolean converts ^extern self ^extern arguments]
  (let [n (js-argument-count f (js-length arguments))
        values (wasm/array-new objects n)]
    (dotimes [i n]
      (let [js (js-item arguments i)]
        (wasm/array-set values i (if converts (js-import-value js) (from-js js)))))
    (set! js-current-this self)
    (let [result (apply-seq f (array-seq-from values 0))]
      (if converts (js-export-value result) (to-js result)))))

(defhost js-rejecting-with-errors "js-values/rejectingWithErrors" [extern JsFn] extern)

(defn- js-async
  "Calls the body of an ^:async function."
  [body]
  (from-js (js-rejecting-with-errors (async-call (fn [] (to-js (body)))) body)))
