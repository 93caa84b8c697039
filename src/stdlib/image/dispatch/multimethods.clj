(in-ns 'clojure.core)

;; Choices of method are cached twice over. `recent` has pairs of a dispatch value and its method, for the first few
;; keywords and classes, and is searched by identity. `resolved` is a map, for all the others.
(defclass clojure.lang.MultiFn :extends AFn
  [^String name
   dispatch-fn
   default-value
   hierarchy-ref
   ^:mutable table
   ^:mutable preferences
   ^:mutable cached-hierarchy
   ^:mutable ^objects recent
   ^:mutable resolved]

  (addMethod [this value method]
    (set! table (assoc table value method))
    (multi-forget-choices this))

  (removeMethod [this value]
    (set! table (dissoc table value))
    (multi-forget-choices this))

  (preferMethod [this winner loser]
    (when (multi-prefers? this loser winner)
      (throw (IllegalStateException.
              (str "Preference conflict in multimethod '" name "': " loser " is already preferred to " winner))))
    (set! preferences (assoc preferences winner (conj (get preferences winner #{}) loser)))
    (multi-forget-choices this))

  (reset [this]
    (set! table PersistentHashMap/EMPTY)
    (set! preferences PersistentHashMap/EMPTY)
    (multi-forget-choices this))

  (getMethod [this value] (multi-find-method this value))
  (getMethodTable [this] table)
  (getPreferTable [this] preferences)

  (invoke [this] ((multi-method-for this (dispatch-fn))))
  (invoke [this a] ((multi-method-for this (dispatch-fn a)) a))
  (invoke [this a b] ((multi-method-for this (dispatch-fn a b)) a b))
  (invoke [this a b c] ((multi-method-for this (dispatch-fn a b c)) a b c))
  (invoke [this a b c d] ((multi-method-for this (dispatch-fn a b c d)) a b c d))
  (invoke [this a b c d e] ((multi-method-for this (dispatch-fn a b c d e)) a b c d e))
  (invoke [this a b c d e f] ((multi-method-for this (dispatch-fn a b c d e f)) a b c d e f))
  (invoke [this a b c d e f g]
    ((multi-method-for this (dispatch-fn a b c d e f g)) a b c d e f g))
  (invoke [this a b c d e f g h]
    ((multi-method-for this (dispatch-fn a b c d e f g h)) a b c d e f g h))
  (invoke [this a b c d e f g h i]
    ((multi-method-for this (dispatch-fn a b c d e f g h i)) a b c d e f g h i))
  (invoke [this a b c d e f g h i j]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j)) a b c d e f g h i j))
  (invoke [this a b c d e f g h i j k]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k)) a b c d e f g h i j k))
  (invoke [this a b c d e f g h i j k l]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l)) a b c d e f g h i j k l))
  (invoke [this a b c d e f g h i j k l m]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m)) a b c d e f g h i j k l m))
  (invoke [this a b c d e f g h i j k l m n]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m n)) a b c d e f g h i j k l m n))
  (invoke [this a b c d e f g h i j k l m n o]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m n o)) a b c d e f g h i j k l m n o))
  (invoke [this a b c d e f g h i j k l m n o p]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m n o p)) a b c d e f g h i j k l m n o p))
  (invoke [this a b c d e f g h i j k l m n o p q]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m n o p q)) a b c d e f g h i j k l m n o p q))
  (invoke [this a b c d e f g h i j k l m n o p q r]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m n o p q r)) a b c d e f g h i j k l m n o p q r))
  (invoke [this a b c d e f g h i j k l m n o p q r s]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m n o p q r s)) a b c d e f g h i j k l m n o p q r s))
  (invoke [this a b c d e f g h i j k l m n o p q r s t]
    ((multi-method-for this (dispatch-fn a b c d e f g h i j k l m n o p q r s t)) a b c d e f g h i j k l m n o p q r s t))

  (applyTo [this arguments]
    (apply (multi-method-for this (apply dispatch-fn arguments)) arguments)))

(defn MultiFn/new
  "hierarchy-ref is a reference to a hierarchy, or nil for the global one."
  [name dispatch-fn default-value hierarchy-ref]
  (when-not (or (nil? hierarchy-ref) (instance? IRef hierarchy-ref))
    (throw-cast hierarchy-ref "clojure.lang.IRef"))
  (.reset (wasm/new MultiFn name dispatch-fn default-value hierarchy-ref nil nil nil (wasm/array-of objects) nil)))

(defn- multi-forget-choices [^MultiFn multi]
  (set! (.-recent multi) (wasm/array-of objects))
  (set! (.-resolved multi) {})
  multi)

(defn- ^:inline multi-hierarchy [^MultiFn multi]
  (if-some [^IDeref reference (.-hierarchy-ref multi)]
    (.deref reference)
    global-hierarchy))

(defn- multi-prefers?
  "Tells whether winner, or a parent of it, has been preferred to loser, or a parent of that."
  ^boolean [^MultiFn multi winner loser]
  (let [h (multi-hierarchy multi)]
    (or (contains? (get (.-preferences multi) winner) loser)
        (any-parent-tag? (fn [parent] (multi-prefers? multi winner parent)) h loser)
        (any-parent-tag? (fn [parent] (multi-prefers? multi parent loser)) h winner))))

(defn- multi-dominates? ^boolean [^MultiFn multi a b]
  (or (hierarchy-isa? (.-cached-hierarchy multi) a b)
      (and (pos? (count (.-preferences multi))) (multi-prefers? multi a b))))

(defn- multi-best-method
  "Returns the method for the most specific match of value, or the default method, or nil."
  [^MultiFn multi value]
  (let [table (.-table multi)
        consider (fn [best candidate _]
                   (cond
                     (not (hierarchy-isa? (.-cached-hierarchy multi) value candidate)) best
                     (or (identical? best multi) (multi-dominates? multi candidate best)) candidate
                     (multi-dominates? multi best candidate) best
                     :else (throw-ambiguous-methods multi value candidate best)))
        best (if (contains? table value) value (reduce-kv consider multi table))]
    (get table (if (identical? best multi) (.-default-value multi) best))))

(defn- throw-ambiguous-methods ^never [^MultiFn multi value a b]
  (throw (IllegalArgumentException.
          (str (str "Multiple methods in multimethod '" (.-name multi) "' match dispatch value: " (multi-show value))
               (str " -> " (multi-show a) " and " (multi-show b))
               ", and neither is preferred"))))

(defn- multi-show [value]
  (if (nil? value) "null" (str value)))

(defn- multi-resolve-method [^MultiFn multi value]
  (or (get (.-resolved multi) value)
      (when-let [method (multi-best-method multi value)]
        (let [size (wasm/array-length (.-recent multi))]
          (if (and (< size 32) (or (keyword? value) (instance? Class value)))
            (let [^objects recent (array-copy-of (.-recent multi) (+ size 2))]
              (wasm/array-set recent size value)
              (wasm/array-set recent (inc size) method)
              (set! (.-recent multi) recent))
            (set! (.-resolved multi) (assoc (.-resolved multi) value method))))
        method)))

(defn- multi-find-method [^MultiFn multi value]
  (let [h (multi-hierarchy multi)]
    (when-not (identical? h (.-cached-hierarchy multi))
      (set! (.-cached-hierarchy multi) h)
      (multi-forget-choices multi)))
  (let [recent (.-recent multi)]
    (loop [i 0]
      (cond
        (>= i (wasm/array-length recent)) (multi-resolve-method multi value)
        (identical? value (wasm/array-get recent i)) (wasm/array-get recent (unchecked-inc i))
        :else (recur (unchecked-add i 2))))))

(defn- multi-method-for [^MultiFn multi value]
  (or (multi-find-method multi value)
      (throw (IllegalArgumentException.
              (str "No method in multimethod '" (.-name multi) "' for dispatch value: " (multi-show value))))))

(defn methods
  "Returns the map from dispatch values to methods of the multimethod."
  [^MultiFn multifn]
  (.-table multifn))

(defn get-method
  "Returns the method that the multimethod would use for dispatch-val, which may be its default one, or nil."
  [^MultiFn multifn dispatch-val]
  (multi-find-method multifn dispatch-val))

(defn remove-method
  "Removes the method for dispatch-val, and returns the multimethod."
  [^MultiFn multifn dispatch-val]
  (.removeMethod multifn dispatch-val))

(defn remove-all-methods
  "Removes all the methods and preferences of the multimethod, and returns it."
  [^MultiFn multifn]
  (.reset multifn))

(defn prefer-method
  "Makes the multimethod choose dispatch-val-x over dispatch-val-y when both match, and returns it."
  [^MultiFn multifn dispatch-val-x dispatch-val-y]
  (.preferMethod multifn dispatch-val-x dispatch-val-y))

(defn prefers
  "Returns the map from each preferred dispatch value of the multimethod to the set of those that it is preferred to."
  [^MultiFn multifn]
  (.-preferences multifn))

(defn- multi-add-method [^MultiFn multi value method]
  (.addMethod multi value method))

(defn- multi-options [forms]
  (when (odd? (count forms))
    (throw (Exception. (str "The syntax for defmulti has changed. "
                            "Example: (defmulti name dispatch-fn :default dispatch-value)"))))
  (let [options (apply hash-map forms)]
    (when (seq (dissoc options :default :hierarchy))
      (throw (IllegalArgumentException. "Only these options are valid: :default, :hierarchy")))
    options))

(defmacro defmulti
  "Defines a multimethod, unless the name already has one. It calls dispatch-fn with its arguments, and then the method
  whose dispatch value the result `isa?`. A docstring and an attribute map may come before dispatch-fn. The options are
  :default, the dispatch value of the fallback method, and :hierarchy, a reference to the hierarchy to use."
  {:arglists '([name docstring? attr-map? dispatch-fn & options])}
  [mm-name & options]
  (let [[doc forms] (if (string? (first options)) [(first options) (next options)] [nil options])
        [attributes [dispatch-fn & forms]] (if (map? (first forms)) [(first forms) (next forms)] [nil forms])
        {:keys [default hierarchy] :or {default :default}} (multi-options forms)
        var-name (vary-meta mm-name merge attributes (when doc {:doc doc}))
        definition `(def ~var-name (new clojure.lang.MultiFn ~(name mm-name) ~dispatch-fn ~default ~hierarchy))]
    ;; A name that is new needs no test, and a plain `def` lets a build call it directly.
    (if (and (empty? &env) (not= (resolve-name mm-name) (symbol (str (ns-name *ns*)) (name mm-name))))
      definition
      `(let [v# (def ~var-name)]
         (when-not (and (.hasRoot v#) (instance? clojure.lang.MultiFn (deref v#)))
           ~definition)))))

(defmacro defmethod
  "Gives the multimethod a method for dispatch-val. fn-tail is what would follow `fn`."
  [multifn dispatch-val & fn-tail]
  `(multi-add-method ~multifn ~dispatch-val ~(with-meta (cons `fn fn-tail) (meta &form))))
