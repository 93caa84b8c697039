(in-ns 'clojure.core)

;; `for` and `doseq`. Each has the user's code once in its expansion: walking and chunking are left to functions.

(defn- comprehension-levels
  "Splits the bindings into levels, each a vector of a pattern, a collection and the modifiers that follow them."
  [form bindings]
  (reduce (fn [levels [left right]]
            (cond
              (not (keyword? left))
              (conj levels [left right []])

              (not (contains? #{:let :when :while} left))
              (throw (IllegalArgumentException. (str "Invalid '" (name (first form)) "' keyword " left)))

              :else
              (do
                (check-syntax form (seq levels) (str "a binding before " left))
                (update-in levels [(dec (count levels)) 2] conj [left right]))))
          []
          (partition 2 bindings)))

(defn- under-modifiers
  "Wraps body in the modifiers. `skip` and `stop` are the forms to evaluate when a :when or a :while fails."
  [modifiers body skip stop]
  (reduce (fn [inner [modifier argument]]
            (case modifier
              :let `(let ~argument ~inner)
              :when `(if ~argument ~inner ~skip)
              :while `(if ~argument ~inner ~stop)))
          body
          (reverse modifiers)))

(defn- for-level [walker [pattern coll modifiers] body]
  `(~walker (fn [item#]
              (let [~pattern item#]
                ~(under-modifiers modifiers body `for-skip `for-stop)))
            ~coll))

(defmacro for
  "Gives a lazy seq of the values of body-expr for every combination of the bindings, the last varying fastest. After
  a binding, :let [...] adds locals, :when test skips an item, and :while test ends that binding's collection."
  [seq-exprs body-expr]
  (check-binding-vector &form seq-exprs)
  (check-syntax &form (seq seq-exprs) "at least one binding")
  (let [[innermost & outer] (reverse (comprehension-levels &form seq-exprs))]
    (reduce (fn [inner level] (for-level `for-outer level inner))
            (for-level `for-innermost innermost body-expr)
            outer)))

(defn- doseq-level [body [pattern coll modifiers]]
  `(let [cursor# (cursor-over ~coll)]
     (loop []
       (when (cursor-advance cursor#)
         (let [~pattern (cursor-item cursor#)]
           ~(under-modifiers modifiers `(do ~body (recur)) `(recur) nil))))))

(defmacro doseq
  "Evaluates body, for its side effects, for every combination of the bindings, which are as in `for`. Gives nil, and
  does not keep the items that it has passed."
  [seq-exprs & body]
  (check-binding-vector &form seq-exprs)
  ;; Modifiers may come before the first binding, where they apply once.
  (let [[leading bindings] (split-with (fn [pair] (keyword? (first pair))) (partition 2 seq-exprs))
        [[_ _ modifiers]] (comprehension-levels &form (apply concat '[_ nil] leading))
        levels (comprehension-levels &form (apply concat bindings))]
    (under-modifiers modifiers (reduce doseq-level `(do ~@body) (reverse levels)) nil nil)))
