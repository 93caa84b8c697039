(in-ns 'clojure.core)

;; Destructuring as a function, for users' macros. `let` and `fn` have their own, which works before this can load.

(defn- sequential-pattern-bindings [pattern value]
  (let [whole (gensym "vec__")
        remaining (gensym "seq__")
        has-rest? (some (fn [part] (= part '&)) pattern)]
    (loop [bindings (if has-rest? [whole value remaining `(seq ~whole)] [whole value])
           parts (seq pattern)
           index 0]
      (let [[part argument] parts]
        (cond
          (nil? parts)
          bindings

          (= part :as)
          (into bindings (pattern-bindings argument whole))

          (= part '&)
          (let [after (nnext parts)]
            (when (and after (not= :as (first after)))
              (throw (Exception. "Unsupported binding form, only :as can follow & parameter")))
            (recur (into bindings (pattern-bindings argument remaining)) after index))

          has-rest?
          (let [head (gensym "first__")]
            (recur (-> bindings
                       (conj head `(first ~remaining) remaining `(next ~remaining))
                       (into (pattern-bindings part head)))
                   (next parts)
                   (inc index)))

          :else
          (recur (into bindings (pattern-bindings part `(nth ~whole ~index nil))) (next parts) (inc index)))))))

(defn- shorthand-lookups
  "Returns a [local key] pair for each of the names that follow a directive such as :keys or :person/syms."
  [directive names]
  (map (fn [named]
         (let [key-ns (or (namespace directive) (namespace named))
               key (case (name directive)
                     "keys" (keyword key-ns (name named))
                     "syms" (list 'quote (symbol key-ns (name named)))
                     "strs" (str named)
                     (throw (Exception. (str "Unsupported binding key: " directive))))]
           [(with-meta (symbol (name named)) (meta named)) key]))
       names))

(defn- map-pattern-bindings [pattern value]
  (let [whole (gensym "map__")
        defaults (:or pattern)
        entries (dissoc pattern :as :or)
        shorthand? (fn [entry] (keyword? (key entry)))
        lookups (concat (remove shorthand? entries)
                        (mapcat (fn [[directive names]] (shorthand-lookups directive names))
                                (filter shorthand? entries)))]
    (into (into [whole value whole `(destructure-map ~whole)]
                (when-let [alias (:as pattern)] [alias whole]))
          (mapcat (fn [[target key]]
                    (pattern-bindings target
                                      (if (contains? defaults target)
                                        `(get ~whole ~key ~(get defaults target))
                                        `(get ~whole ~key))))
                  lookups))))

(defn- pattern-bindings [pattern value]
  (cond
    (symbol? pattern) [pattern value]
    (vector? pattern) (sequential-pattern-bindings pattern value)
    (map? pattern) (map-pattern-bindings pattern value)
    :else (throw (Exception. (str "Unsupported binding form: " pattern)))))

(defn destructure
  "Rewrites a binding vector with destructuring patterns as one that binds only symbols."
  [bindings]
  (let [pairs (partition 2 bindings)]
    (if (every? (fn [pair] (symbol? (first pair))) pairs)
      bindings
      (into [] (mapcat (fn [[pattern value]] (pattern-bindings pattern value))) pairs))))
