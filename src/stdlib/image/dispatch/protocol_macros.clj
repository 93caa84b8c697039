(in-ns 'clojure.core)

(defn- protocol-options
  "Splits what follows a protocol's name into a map of its options, with :doc, and its method signatures."
  [forms]
  (loop [options {}
         forms forms]
    (let [[head value] forms]
      (cond
        (string? head) (recur (assoc options :doc head) (next forms))
        (keyword? head) (recur (assoc options head value) (nnext forms))
        :else [options forms]))))

(defn- protocol-signature [protocol-name [method-name & tail]]
  (let [[arglists [doc]] (split-with vector? tail)]
    (when (or (empty? arglists) (some empty? arglists))
      (throw (IllegalArgumentException.
              (str "Definition of function " method-name " in protocol " protocol-name
                   " must take at least one arg."))))
    (merge {:tag nil}
           (meta method-name)
           {:name (with-meta method-name nil) :arglists (apply list arglists) :doc doc})))

(defn- check-distinct-signatures [protocol-name signatures]
  (reduce (fn [seen {:keys [name]}]
            (when (contains? seen name)
              (throw (IllegalArgumentException.
                      (str "Function " name " in protocol " protocol-name
                           " was redefined. Specify all arities in single definition."))))
            (conj seen name))
          #{}
          signatures))

(defn- signature-params
  "Returns plain parameter names for each arity: a signature's own may repeat, or be patterns."
  [signature]
  (map (fn [size] (vec (repeatedly size (fn [] (gensym "arg")))))
       (distinct (map count (:arglists signature)))))

(defn- signature-method-name
  "Without its hyphens, a name such as -lookup cannot be taken for a field access."
  [signature]
  (symbol (.replace ^String (name (:name signature)) "-" "_")))

(defn- interface-declarations [signature]
  (map (fn [params] (list (signature-method-name signature) (subvec params 1)))
       (signature-params signature)))

(defn- protocol-function-definition [protocol interface via-metadata? index signature]
  (let [function-name (:name signature)
        arity (fn [[target & others :as params]]
                (let [extension `(protocol-method ~protocol ~index ~(keyword function-name) ~target)
                      metadata-key (symbol (namespace protocol) (name function-name))]
                  `(~params
                    (if (instance? ~interface ~target)
                      (. ~target (~(signature-method-name signature) ~@others))
                      (~(if via-metadata? `(or (get (meta ~target) '~metadata-key) ~extension) extension)
                       ~@params)))))
        metadata (assoc (dissoc signature :name :tag)
                        :arglists (list 'quote (:arglists signature))
                        :protocol (list 'var protocol))]
    `(defn ~function-name ~metadata ~@(map arity (signature-params signature)))))

(defmacro defprotocol
  "Defines a protocol, and a function for each of its signatures, written (name [this args] ... \"doc\"). These
  dispatch on the class of their first argument. A docstring may come first, and :extend-via-metadata true lets a value
  carry implementations in its metadata, under the functions' qualified symbols."
  [name & opts+sigs]
  (let [[options forms] (protocol-options opts+sigs)
        signatures (map (fn [form] (protocol-signature name form)) forms)
        protocol (symbol (str (ns-name *ns*)) (clojure.core/name name))
        interface (type-class-name (munge name))
        via-metadata? (:extend-via-metadata options)
        by-keyword (fn [f] (into {} (map (fn [signature] [(keyword (:name signature)) (f signature)])) signatures))
        description (assoc options
                           :on (list 'quote interface)
                           :on-interface interface
                           :sigs (list 'quote (not-empty (by-keyword identity)))
                           :var (list 'var protocol)
                           :method-map (by-keyword (fn [signature] (keyword (:name signature)))))]
    (check-distinct-signatures name signatures)
    `(do
       (definterface* ~interface ~@(mapcat interface-declarations signatures))
       (def ~(if-let [doc (:doc options)] (vary-meta name assoc :doc doc) name)
         (make-protocol ~(str protocol) ~(count signatures) (fn [] ~description)))
       ~@(map-indexed (fn [index signature]
                        (protocol-function-definition protocol interface via-metadata? index signature))
                      signatures)
       '~name)))

(defn- group-under-headings
  "Splits specs into seqs that each have a heading, such as a class, and the method forms that follow it."
  [specs]
  (when (seq specs)
    (let [[methods others] (split-with seq? (rest specs))]
      (cons (cons (first specs) methods) (group-under-headings others)))))

(defn- extension-map [methods]
  (into {}
        (map (fn [[method-name & tail :as form]]
               [(keyword (name method-name))
                (with-meta (cons `fn (if (vector? (first tail)) (list tail) tail)) (meta form))]))
        methods))

(defmacro extend-type
  "Implements protocols for the class t, or for nil. Each protocol is followed by its methods, written as
  (name [this args] body) or (name ([this args] body) ...)."
  [t & specs]
  `(extend ~t ~@(mapcat (fn [[protocol & methods]] [protocol (extension-map methods)])
                        (group-under-headings specs))))

(defmacro extend-protocol
  "Implements the protocol p for several classes. Each is followed by its methods, as in `extend-type`."
  [p & specs]
  `(do
     ~@(map (fn [[t & methods]] `(extend-type ~t ~p ~@methods))
            (group-under-headings specs))))
