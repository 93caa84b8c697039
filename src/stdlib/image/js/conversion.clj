(in-ns 'clojure.core)

;; Converting whole structures: for exports, clj->js and js->clj.

(defhost js-array? "js-values/isArray" [extern] boolean)
(defhost js-plain-object? "js-values/isPlainObject" [extern] boolean)
(defhost js-set-of "js-values/toSet" [extern] extern)
(defhost js-date-at "js-values/toDate" [double] extern)
(defhost js-converted-promise "js-values/convertedPromise" [extern JsFn] extern)

(def ^:private js-depth-limit 1000)

(defn- js-object-of
  "A JS object of the entries of m. The two functions give a key and a value as a JsObject or nil."
  ^extern [convert-key convert-value m]
  (let [object (js-new-object)]
    (loop [entries (seq m)]
      (when entries
        (let [entry (first entries)]
          (js-define object (convert-key (key entry)) (convert-value (val entry))))
        (recur (next entries))))
    object))

(defn- js-full-name ^String [x]
  (ident-text (.getNamespace ^Named x) (.getName ^Named x)))

(defn- js-text-key ^extern [k]
  (to-js (cond
           (instance? Named k) (js-full-name k)
           (nil? k) nil
           :else (to-string k))))

(defn- js-collection? ^boolean [x]
  (or (instance? IPersistentCollection x) (instance? Collection x) (instance? Sequential x) (any-array? x)))

(defn- js-export-value ^extern [x]
  (cond
    (instance? JsPromise x) (js-converted-promise (.-js x) js-export-value)
    (instance? JsObject x) (.-js x)
    (instance? Named x) (to-js (js-full-name x))
    (instance? Map x) (js-object-of js-text-key js-export-value x)
    (instance? Set x) (js-set-of (js-array-of js-export-value x))
    (js-collection? x) (js-array-of js-export-value x)
    (js-function-like? x) (js-wrap-function x true)
    (instance? Date x) (js-date-at (double (.getTime x)))
    (instance? UUID x) (to-js (.toString x))
    :else (to-js x)))

(defn- js-plain-data
  "What clj->js does. keyword-fn may be nil."
  ^extern [x keyword-fn]
  (let [convert (fn [part] (js-plain-data part keyword-fn))]
    (cond
      (instance? Keyword x) (to-js (if keyword-fn (keyword-fn x) (.getName x)))
      (instance? Symbol x) (to-js (js-full-name x))
      (instance? Map x) (js-object-of (fn [k] (if (instance? Keyword k) (convert k) (js-text-key k))) convert x)
      (js-collection? x) (js-array-of convert x)
      (instance? Date x) (js-date-at (double (.getTime x)))
      :else (to-js x))))

(defn- js-structure
  "Arrays as vectors and plain objects as maps, all the way down. convert-other gets the rest, as a JsObject or nil."
  [^extern js ^boolean keywordize convert-other ^long depth]
  (cond
    (> depth js-depth-limit)
    (throw (IllegalArgumentException. "Cannot convert a JavaScript value that holds itself, or is over 1000 deep"))

    (js-array? js)
    (let [items (wasm/array-new objects (js-length js))]
      (dotimes [i (wasm/array-length items)]
        (wasm/array-set items i (js-structure (js-item js i) keywordize convert-other (inc depth))))
      (vector-from-array items))

    (js-plain-object? js)
    (let [names (js-own-keys js)
          n (js-length names)]
      (loop [i 0
             m {}]
        (if (< i n)
          (let [k (wasm/new String (js-item names i))
                value (js-structure (js-get-named js k) keywordize convert-other (inc depth))]
            (recur (inc i) (assoc m (if keywordize (keyword k) k) value)))
          m)))

    :else (convert-other js)))

;; A function that came in through an export: its arguments and result are converted too.
(defclass clove.lang.JsConvertingFunction :extends JsFunction []
  (applyTo [this arguments] (js-import-value (js-call js (js-array-of js-export-value arguments)))))

(defn- js-import-other [^extern js]
  (let [value (from-js js)]
    (cond
      (instance? JsFunction value) (wasm/new JsConvertingFunction (.-js value))
      (instance? BigInt value) (if (big-fits-long? (.-js value)) (big->long (.-js value)) value)
      :else value)))

(defn- js-import-value [^extern js]
  (js-structure js true js-import-other 0))

(defn clj->js
  "Converts x for JavaScript, all the way down: maps to objects, other collections to arrays, and keywords and
  symbols to strings. The option :keyword-fn makes the string of a keyword, in place of `name`."
  ([x] (from-js (js-plain-data x nil)))
  ([x & {:keys [keyword-fn]}] (from-js (js-plain-data x keyword-fn))))

(defn js->clj
  "Converts JavaScript's arrays to vectors and its plain objects to maps, all the way down. Keys are strings,
  or keywords with the option :keywordize-keys."
  ([x] (if (instance? JsObject x) (js-structure (.-js x) false from-js 0) x))
  ([x & {:keys [keywordize-keys]}] (if (instance? JsObject x) (js-structure (.-js x) keywordize-keys from-js 0) x)))
