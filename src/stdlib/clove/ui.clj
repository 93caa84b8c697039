(ns clove.ui
  "User interfaces as hiccup, in Reagent's style, drawn by Preact."
  (:refer-clojure :exclude [atom])
  (:require ["preact" :as preact]
            ["preact/hooks" :as hooks]
            [clove.ui.props :as props]
            [clove.ui.reactive :as reactive]))

(declare as-element)

(defn atom
  "An atom that draws again each component that has read it, when its value changes."
  [value]
  (reactive/reactive-atom value))

;;; Components

(defn- new-instance []
  (volatile! {:stale? true}))

(defn- call-component
  "A component that returns a function is set up once, and that function draws it from then on."
  [instance f args]
  (let [result (apply f args)]
    (if (fn? result)
      (do (vswap! instance assoc :draw result)
          (recur instance result args))
      (as-element result))))

(defn- draw! [instance f args redraw]
  (vswap! instance assoc :stale? false)
  (let [{:keys [draw sources]} @instance
        on-change (fn []
                    (vswap! instance assoc :stale? true)
                    (redraw))
        [element read] (reactive/track instance sources on-change #(call-component instance (or draw f) args))]
    (vswap! instance assoc :args args :element element :sources read)))

(defn- preact-component [f]
  (fn [js-props]
    (let [[instance] (hooks/useState new-instance)
          [_ redraw] (hooks/useReducer inc 0)
          args (.-args js-props)]
      (hooks/useLayoutEffect (fn [] #(reactive/release instance (:sources @instance))) #js [])
      (when (or (:stale? @instance) (not= args (:args @instance)))
        (draw! instance f args redraw))
      ;; Preact leaves alone an element that it has seen before.
      (:element @instance))))

(def ^:private components (js/WeakMap.))

(defn- component-of [f]
  (when-not (.has components f)
    (.set components f (preact-component f)))
  (.get components f))

;;; Hiccup

(defn- key-of [form attributes]
  (let [k (:key (meta form) (:key attributes))]
    (when (some? k) (str k))))

(defn- split-attributes [parts]
  (if (map? (first parts))
    [(first parts) (rest parts)]
    [nil parts]))

(defn- create [kind form make-props parts]
  (let [[attributes children] (split-attributes parts)
        js-props (make-props (dissoc attributes :key))]
    (when-some [k (key-of form attributes)]
      (set! (.-key js-props) k))
    (apply preact/h kind js-props (map as-element children))))

(defn- vector->element [[head & parts :as form]]
  (cond
    (= head :<>) (create preact/Fragment form props/component-props parts)
    (= head :>) (create (first parts) form props/component-props (rest parts))

    (or (keyword? head) (string? head))
    (let [tag (props/parse-tag (name head))]
      (create (:name tag) form #(props/element-props tag %) parts))

    (or (fn? head) (var? head) (instance? clojure.lang.MultiFn head))
    (preact/h (component-of head) #js {:args parts :key (key-of form (first (split-attributes parts)))})

    :else (throw (ex-info (str "Hiccup starts with a keyword or a function, not " (pr-str head)) {:form form}))))

(defn as-element
  "Turns hiccup into something that Preact can draw. A string is always text, never markup."
  [form]
  (cond
    (or (nil? form) (boolean? form)) nil
    (vector? form) (vector->element form)
    (seq? form) (js/Array.from (map as-element form))
    (keyword? form) (name form)
    (instance? clove.lang.JsObject form) form
    :else (str form)))

(defn render
  "Draws hiccup inside a DOM element, and keeps it up to date."
  [form container]
  (when (nil? container)
    (throw (IllegalArgumentException. "render needs a DOM element to draw in, but got nil")))
  (preact/render (as-element form) container)
  nil)

(defn unmount
  "Removes what `render` drew in a DOM element."
  [container]
  (render nil container))
