(ns clove.ui.props
  "From hiccup's tags and attribute maps to Preact's props."
  (:require [clojure.string :as str]))

(def ^:private tag-parts (js/RegExp. "[#.]?[^#.]+" "g"))
(def ^:private words (js/RegExp. "[^-]+" "g"))

;; The attributes whose own names have dashes: the rest are written with dashes only in hiccup.
(def ^:private dashed-attribute
  (js/RegExp. (str "^(data|aria|stroke|fill|font|text|stop|clip|marker|flood|color|paint|shape|pointer|vector"
                   "|letter|word|dominant|alignment|baseline|transform|http|accept)-")))

(def ^:private unitless-style
  (js/RegExp. (str "^--|opacity|^(z-index|zoom|order|flex|flex-grow|flex-shrink|font-weight|line-height|scale"
                   "|columns|aspect-ratio|tab-size|orphans|widows)$|-count$|^grid-(area|row|column)(-start|-end)?$")))

(def parse-tag
  "Splits \"div#id.a.b\" into its :name, :id and :classes."
  (memoize
   (fn [text]
     (reduce (fn [tag part]
               (case (first part)
                 \# (assoc tag :id (subs part 1))
                 \. (update tag :classes conj (subs part 1))
                 (assoc tag :name part)))
             {:name "div" :classes []}
             (.match text tag-parts)))))

(def ^:private prop-name
  (memoize
   (fn [k]
     (let [text (name k)]
       (cond
         (or (string? k) (.test dashed-attribute text)) text
         (= k :on-double-click) "onDblClick"
         :else (let [[head & more] (.match text words)]
                 (apply str head (map str/capitalize more))))))))

(defn- plain [value]
  (if (keyword? value) (name value) value))

(defn- class-names [value]
  (if (coll? value)
    (mapcat class-names value)
    (when value [(plain value)])))

(defn- style-object [style]
  (let [object #js {}]
    (doseq [[k value] style
            :let [property (name k)
                  needs-unit? (and (number? value) (not (.test unitless-style property)))]]
      (aset object
            (if (str/starts-with? property "--") property (prop-name k))
            (if needs-unit? (str (if (ratio? value) (double value) value) "px") (plain value))))
    object))

(defn component-props
  "The props of a JavaScript component. Collections are converted as by clj->js."
  [attributes]
  (let [props #js {}]
    (doseq [[k value] attributes]
      (aset props (prop-name k) (if (and (= k :style) (map? value)) (style-object value) (clj->js value))))
    props))

(defn- change-as-input
  "The DOM's change event waits until a text field loses the focus. In Reagent's style it comes with each edit."
  [tag {:keys [on-change on-input] :as attributes}]
  (if (and on-change (not on-input) (#{"input" "textarea"} (:name tag)))
    (-> attributes (dissoc :on-change) (assoc :on-input on-change))
    attributes))

(defn element-props
  "The props of a DOM element, with the id and classes of its tag."
  [tag attributes]
  (let [classes (class-names [(:classes tag) (:class attributes)])]
    (component-props (cond-> (dissoc (change-as-input tag attributes) :class)
                       (seq classes) (assoc :class (str/join " " classes))
                       (:id tag) (update :id #(or % (:id tag)))))))
