(in-ns 'clojure.core)

(defn- print-metadata [x ^Writer w]
  (when (or *print-dup* (and *print-meta* *print-readably*))
    (let [m (meta x)]
      (when (and (instance? IPersistentMap m) (> (.count m) 0))
        (.write w "^")
        (print-value (or (when (== (.count m) 1) (.valAt m :tag)) m) w)
        (.write w " ")))))

(defn- print-length-limit
  "How many items of a collection to print. Negative means all."
  ^long []
  (let [limit *print-length*]
    (if (and limit (not *print-dup*)) (long limit) -1)))

(defn- print-descend
  "Goes one level deeper, if *print-level* allows, by a binding that the caller must undo."
  ^boolean []
  (let [level *print-level*]
    (cond
      (or (not level) *print-dup*) true
      (<= (long level) 0) false
      :else (do (bindings-push #'*print-level* (dec (long level)))
                true))))

(defn- print-separated [items print-item ^String separator ^long limit ^Writer w]
  (cond
    (nil? items) nil
    (== limit 0) (.write w "...")
    :else (let [item (first items)
                more (next items)]
            (print-item item w)
            (when more (.write w separator))
            (recur more print-item separator (dec limit) w))))

(defn- print-items [^String open coll print-item ^String separator ^String close ^Writer w]
  (let [saved (save-bindings)]
    (try
      (if (print-descend)
        (do (.write w open)
            (print-separated (seq coll) print-item separator (print-length-limit) w)
            (.write w close))
        (.write w "#"))
      (finally (restore-bindings saved)))))

(defn- print-list [coll ^Writer w]
  (print-metadata coll w)
  (print-items "(" coll print-value " " ")" w))

(defn- print-vector [coll ^Writer w]
  (print-metadata coll w)
  (print-items "[" coll print-value " " "]" w))

(defn- print-set [coll ^Writer w]
  (print-metadata coll w)
  (print-items "#{" coll print-value " " "}" w))

(defn- print-entry [entry ^Writer w]
  (print-value (key entry) w)
  (.write w " ")
  (print-value (val entry) w))

(defn- print-entry-without-namespace [entry ^Writer w]
  (let [k (key entry)]
    (print-between (if (instance? Keyword k) ":" "") (name k) " " w))
  (print-value (val entry) w))

(defn- print-entries [coll ^Writer w]
  (print-items "{" coll print-entry ", " "}" w))

(defn- print-shared-namespace
  "The namespace of the keys of m, if they all have the same."
  ^String? [m]
  (loop [entries (seq m)
         shared nil]
    (if entries
      (let [k (key (first entries))
            ns (when (ident? k) (namespace k))]
        (when (and ns (or (nil? shared) (string-equals shared ns)))
          (recur (next entries) ns)))
      shared)))

(defn- print-map [m ^Writer w]
  (print-metadata m w)
  (if-let [ns (when *print-namespace-maps* (print-shared-namespace m))]
    (print-items (string-concat (string-concat "#:" ns) "{") m print-entry-without-namespace ", " "}" w)
    (print-entries m w)))

(defn- print-record [record ^Writer w]
  (print-metadata record w)
  (print-between "#" (class-name-of record) "" w)
  (print-entries record w))

(defn- print-java-collection [coll ^Writer w]
  (cond
    (not *print-readably*) (print-object coll w)
    (instance? Map coll) (print-entries coll w)
    (instance? RandomAccess coll) (print-vector coll w)
    (instance? Set coll) (print-set coll w)
    :else (print-list coll w)))

(extend-class Eduction
  (printOn [this ^Writer w]
    (if *print-readably* (print-list this w) (print-object this w))))
