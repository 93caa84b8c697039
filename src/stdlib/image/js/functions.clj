(in-ns 'clojure.core)

;; The functions for JavaScript that ClojureScript has in its core.

(defhost host-js-delete "js-objects/remove" [extern extern] boolean)
(defhost js-global? "js-objects/hasGlobal" [String] boolean)

(defn js-obj
  "Makes a JavaScript object of alternating keys and values, which are not converted further."
  [& keyvals]
  (let [items (to-array keyvals)]
    (when (odd? (alength items))
      (throw (IllegalArgumentException. (str "No value supplied for key: " (last keyvals)))))
    (js-object-literal items)))

(defn js-keys
  "Returns a JavaScript array of the names of obj's own enumerable properties."
  [obj]
  (from-js (js-own-keys (to-js (or obj "")))))

(defn js-delete
  "Deletes a property of a JavaScript object."
  [obj key]
  (try
    (host-js-delete (to-js obj) (js-key key))
    (catch Throwable error (throw error))))

(defn js-invoke
  "Calls the method of obj that has this name, which may be computed."
  [obj name & args]
  (js-call-method obj name (to-array args)))

(defn array?
  "Is x a JavaScript array?"
  ^boolean [x]
  (and (instance? JsArray x) (js-array? (.-js x))))

(defmacro exists?
  "Whether a JavaScript global is defined, as in (exists? js/document)."
  [global]
  (when-not (and (symbol? global) (= (namespace global) "js"))
    (throw (IllegalArgumentException. "exists? takes the name of a JavaScript global, such as js/document")))
  `(js-global? ~(name global)))

(defmacro this-as
  "Binds name to JavaScript's `this`. It must come first in a function that JavaScript calls."
  [name & body]
  `(let [~name (js-this)] ~@body))

;; Methods that JavaScript's strings and numbers have and Java's lack.

(extend-class String
  (.length [this] (string-length this))
  (at [this i] (js-call-method this "at" (wasm/array-of objects i)))
  (charCodeAt [this i] (js-call-method this "charCodeAt" (wasm/array-of objects i)))
  (includes [this part] (js-call-method this "includes" (wasm/array-of objects part)))
  (localeCompare [this other] (js-call-method this "localeCompare" (wasm/array-of objects other)))
  (match [this pattern] (js-call-method this "match" (wasm/array-of objects pattern)))
  (matchAll [this pattern] (js-call-method this "matchAll" (wasm/array-of objects pattern)))
  (normalize [this] (js-call-method this "normalize" (wasm/array-of objects)))
  (normalize [this form] (js-call-method this "normalize" (wasm/array-of objects form)))
  (padEnd [this n] (js-call-method this "padEnd" (wasm/array-of objects n)))
  (padEnd [this n filler] (js-call-method this "padEnd" (wasm/array-of objects n filler)))
  (padStart [this n] (js-call-method this "padStart" (wasm/array-of objects n)))
  (padStart [this n filler] (js-call-method this "padStart" (wasm/array-of objects n filler)))
  (slice [this start] (js-call-method this "slice" (wasm/array-of objects start)))
  (slice [this start end] (js-call-method this "slice" (wasm/array-of objects start end)))
  (trimEnd [this] (js-call-method this "trimEnd" (wasm/array-of objects)))
  (trimStart [this] (js-call-method this "trimStart" (wasm/array-of objects))))

(extend-class Number
  (toFixed [this] (js-call-method this "toFixed" (wasm/array-of objects)))
  (toFixed [this digits] (js-call-method this "toFixed" (wasm/array-of objects digits)))
  (toLocaleString [this] (js-call-method this "toLocaleString" (wasm/array-of objects)))
  (toLocaleString [this locale] (js-call-method this "toLocaleString" (wasm/array-of objects locale)))
  (toPrecision [this digits] (js-call-method this "toPrecision" (wasm/array-of objects digits))))
