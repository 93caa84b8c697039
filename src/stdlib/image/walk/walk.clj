(ns clojure.walk
  "Rebuilds nested data, whatever its kinds of collection, with a function applied to each part.")

(defn walk
  "Applies inner to each element of form, collects the results in the same kind of collection, and applies outer to
  that. What is not a collection goes straight to outer."
  [inner outer form]
  (outer
   (cond
     (not (coll? form)) form
     (list? form) (apply list (map inner form))
     (map-entry? form) (map-entry (inner (key form)) (inner (val form)))
     (seq? form) (doall (map inner form))
     (record? form) (reduce (fn [record entry] (conj record (inner entry))) form form)
     :else (into (empty form) (map inner form)))))

(defn postwalk
  "Replaces each part of form with the result of f, children before their parent."
  [f form]
  (walk (fn [child] (postwalk f child)) f form))

(defn prewalk
  "Replaces each part of form with the result of f, and then goes on into that result."
  [f form]
  (walk (fn [child] (prewalk f child)) identity (f form)))

(defn- print-visit [form]
  (print "Walked: ")
  (prn form)
  form)

(defn postwalk-demo
  "Prints each part of form in the order that `postwalk` visits them, and returns form."
  [form]
  (postwalk print-visit form))

(defn prewalk-demo
  "Prints each part of form in the order that `prewalk` visits them, and returns form."
  [form]
  (prewalk print-visit form))

(defn- convert-keys [convert? convert form]
  (let [convert-entry (fn [[k v]] [(if (convert? k) (convert k) k) v])]
    (postwalk (fn [part] (if (map? part) (into {} (map convert-entry part)) part))
              form)))

(defn keywordize-keys
  "Turns the string keys of all the maps in m into keywords."
  [m]
  (convert-keys string? keyword m))

(defn stringify-keys
  "Turns the keyword keys of all the maps in m into their names."
  [m]
  (convert-keys keyword? name m))

(defn- replacer [smap]
  (fn [part]
    (if (contains? smap part) (smap part) part)))

(defn prewalk-replace
  "Swaps each part of form that is a key of smap for its value there, from the root down."
  [smap form]
  (prewalk (replacer smap) form))

(defn postwalk-replace
  "Swaps each part of form that is a key of smap for its value there, from the leaves up."
  [smap form]
  (postwalk (replacer smap) form))

(defn macroexpand-all
  "Expands every macro call in form, at any depth."
  [form]
  (walk macroexpand-all identity (macroexpand form)))
