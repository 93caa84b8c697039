(in-ns 'clojure.core)

;; JavaScript's objects as Clojure values, and what the interop forms compile to.

(defhost js-new-array "js-objects/newArray" [] extern)
(defhost js-new-object "js-objects/newObject" [] extern)
(defhost js-push "js-objects/push" [extern extern] void)
(defhost js-length "js-objects/lengthOf" [extern] i32)
(defhost js-item "js-objects/get" [extern i32] extern)
(defhost js-get "js-objects/get" [extern extern] extern)
(defhost js-get-named "js-objects/get" [extern String] extern)
(defhost js-set "js-objects/set" [extern extern extern] void)
(defhost js-define "js-objects/define" [extern extern extern] void)
(defhost js-own-keys "js-objects/keysOf" [extern] extern)
(defhost js-class-name "js-objects/className" [extern] String)
(defhost js-iterable? "js-objects/isIterable" [extern] boolean)
(defhost js-iterator "js-objects/iteratorOf" [extern] extern)
(defhost js-advance "js-objects/advance" [extern] extern)
(defhost host-js-global-owner "js-objects/globalOwner" [String] extern)
(defhost host-js-call-method "js-objects/callMethod" [extern extern extern] extern)
(defhost host-js-call "js-objects/call" [extern extern] extern)
(defhost host-js-construct "js-objects/construct" [extern extern] extern)
(defhost host-js-instance? "js-objects/isInstance" [extern extern] boolean)

;; Catching what JavaScript throws and throwing it again makes it a Throwable, which marks it as the program's
;; failure rather than Clove's.

(defn- js-arguments ^extern [^objects arguments]
  (let [array (js-new-array)]
    (dotimes [i (wasm/array-length arguments)]
      (js-push array (to-js (wasm/array-get arguments i))))
    array))

(defn- js-key ^extern [k]
  (to-js (if (instance? Named k) (.getName k) k)))

(defn- js-global-owner [^String name]
  (try
    (from-js (host-js-global-owner name))
    (catch Throwable error (throw error))))

(defn- js-property [object k]
  (try
    (from-js (js-get (to-js object) (js-key k)))
    (catch Throwable error (throw error))))

(defn- js-set-property [object k value]
  (try
    (js-set (to-js object) (js-key k) (to-js value))
    value
    (catch Throwable error (throw error))))

(defn- js-call-method [object k ^objects arguments]
  (try
    (from-js (host-js-call-method (to-js object) (js-key k) (js-arguments arguments)))
    (catch Throwable error (throw error))))

(defn- js-call ^extern [^extern f ^extern arguments]
  (try
    (host-js-call f arguments)
    (catch Throwable error (throw error))))

(defn- js-construct [constructor ^objects arguments]
  (try
    (from-js (host-js-construct (to-js constructor) (js-arguments arguments)))
    (catch Throwable error (throw error))))

(defn- js-instance? ^boolean [constructor x]
  (try
    (host-js-instance? (to-js constructor) (to-js x))
    (catch Throwable error (throw error))))

(defn- js-array-literal [^objects items]
  (from-js (js-arguments items)))

(defn- js-object-literal [^objects keys-and-values]
  (let [object (js-new-object)]
    (loop [i 0]
      (when (< i (wasm/array-length keys-and-values))
        (js-define object
                   (js-key (wasm/array-get keys-and-values i))
                   (to-js (wasm/array-get keys-and-values (inc i))))
        (recur (+ i 2))))
    (from-js object)))

(defn- ^:inline js-object? ^boolean [x]
  (instance? JsObject x))

;; Every build can make a JsError, but only one that has JS objects should carry the code that reads its members.
(defn- ^:inline js-object-or-error? ^boolean [x]
  (or (instance? JsObject x)
      (and (wasm/constructs? JsObject) (instance? JsError x))))

(defn- js-iterator-seq [iterator]
  (when-let [step (try
                    (js-advance iterator)
                    (catch Throwable error (throw error)))]
    (cons (from-js (js-get-named step "value")) (lazy-seq (js-iterator-seq iterator)))))

(defn- js-count ^long [object]
  (let [size (or (js-property object "length") (js-property object "size"))]
    (if (instance? Long size) (long size) (throw-unsupported-on "count" object))))

(extend-class JsObject
  (foreignSeq [this]
    (if-let [iterator (js-iterator js)]
      (js-iterator-seq iterator)
      (throw (IllegalArgumentException.
              (str "Don't know how to create ISeq from: a JavaScript " (js-class-name js)))))))

;; Arrays and typed arrays.
(defclass clove.lang.JsArray :extends JsObject :implements [Indexed ILookup] []
  (count [this] (js-length js))
  (nth [this i]
    (if (index-within? i (js-length js)) (from-js (js-item js i)) (throw-out-of-bounds)))
  (nth [this i not-found]
    (if (index-within? i (js-length js)) (from-js (js-item js i)) not-found))
  (valAt [this k] (.valAt this k nil))
  (valAt [this k not-found]
    (if (instance? Long k) (.nth this (long k) not-found) not-found)))

(defclass ^:open clove.lang.JsFunction :extends JsObject :implements [Fn IFn Comparator] []
  (applyTo [this arguments] (from-js (js-call js (js-array-of to-js arguments))))
  (invokeWith [this ^objects arguments] (.applyTo this (array-seq-from arguments 0)))
  (invoke [this] (.applyTo this nil))
  (invoke [this a] (.invokeWith this (wasm/array-of objects a)))
  (invoke [this a b] (.invokeWith this (wasm/array-of objects a b)))
  (invoke [this a b c] (.invokeWith this (wasm/array-of objects a b c)))
  (invoke [this a b c d] (.invokeWith this (wasm/array-of objects a b c d)))
  (invoke [this a b c d e] (.invokeWith this (wasm/array-of objects a b c d e)))
  (call [this] (.applyTo this nil))
  (run [this]
    (.applyTo this nil)
    nil)
  (compare [this a b] (compare-with this a b)))

(defclass clove.lang.JsPromise :extends JsObject [])

;;; Printing

(def ^:private js-print-depth-limit 12)

(defn- js-print-part [^extern js ^long depth ^Writer w]
  (cond
    (not (or (js-array? js) (js-plain-object? js))) (print-value (from-js js) w)
    (> depth js-print-depth-limit) (.write w "#")

    (js-array? js)
    (do (.write w "#js [")
        (dotimes [i (js-length js)]
          (when (pos? i) (.write w " "))
          (js-print-part (js-item js i) (inc depth) w))
        (.write w "]"))

    :else
    (let [names (js-own-keys js)]
      (.write w "#js {")
      (dotimes [i (js-length names)]
        (let [key (wasm/new String (js-item names i))]
          (print-between (if (pos? i) ", :" ":") key " " w)
          (js-print-part (js-get-named js key) (inc depth) w)))
      (.write w "}"))))

(extend-class JsObject
  (printOn [this ^Writer w]
    (if (or (js-array? js) (js-plain-object? js))
      (js-print-part js 0 w)
      (do (print-between "#object[" (js-class-name js) " " w)
          (print-undup (if (instance? JsFunction this) (js-property this "name") (host-js-describe js)) w)
          (.write w "]")))))
