(ns clove.js "What Clove has for JavaScript beyond ClojureScript's own forms.")

(defhost host-opaque-handle "js-values/opaqueHandle" [Object JsFn] extern)
(defhost host-undefined "js-values/undefinedValue" [] extern)
(defhost host-type-of "js-values/typeOf" [extern] String)

(defn opaque
  "Wraps x so that it leaves an exported function unconverted. When JavaScript passes it back, it is x again."
  [x]
  (wasm/new JsObject (host-opaque-handle x js-handle-answer)))

(def undefined
  "JavaScript's undefined, for the functions that tell it from null, which is what nil leaves as."
  (wasm/new JsObject (host-undefined)))

(defn type-of
  "What JavaScript's typeof says of x."
  [x]
  (host-type-of (to-js x)))
