(in-ns 'clojure.core)

;; Printing under *print-dup*: what has no literal of its own is written as a #=(...) call.

(defn print-ctor
  "Writes to w a #= form that constructs the class of o, calling (print-args o w) for the arguments."
  [o print-args w]
  (print-between "#=(" (class-name-of o) ". " w)
  (print-args o w)
  (.write ^Writer w ")")
  nil)

(defn- print-typed-literal? ^boolean [x]
  (or (wasm/nil? x) (instance? String x) (instance? Keyword x) (instance? Long x) (instance? Double x)
      (instance? Boolean x) (instance? Character x) (instance? Symbol x) (instance? BigInt x)
      (instance? Ratio x) (instance? BigDecimal x) (instance? Pattern x) (instance? UUID x) (instance? Date x)
      (instance? ISeq x) (instance? PersistentVector x) (instance? PersistentHashSet x)))

(defn- print-typed-contents [^String factory coll ^Writer w]
  (print-metadata coll w)
  (print-between "#=(" (class-name-of coll) factory w)
  (if (or (instance? IPersistentMap coll) (instance? Map coll))
    (print-entries coll w)
    (print-items "[" coll print-value " " "]" w))
  (.write w ")"))

(defn- print-entry-value [entry ^Writer w]
  (print-value (val entry) w))

(defn- print-typed-record [record ^Writer w]
  (if *verbose-defrecords*
    (print-record record w)
    (do (print-metadata record w)
        (print-between "#" (class-name-of record) "" w)
        (print-items "[" record print-entry-value ", " "]" w))))

(defn- print-typed-class [^Class c ^Writer w]
  (if (.isArray c)
    (print-between "#=(java.lang.Class/forName \"" (.getName c) "\")" w)
    (print-between "#=" (.getName c) "" w)))

(defn- print-with-type [x ^Writer w]
  (cond
    (print-typed-literal? x) (print-plain x w)
    (instance? IRecord x) (print-typed-record x w)
    (instance? PersistentHashMap x) (do (print-metadata x w)
                                        (print-entries x w))
    (instance? IPersistentList x) (print-list x w)
    (instance? IPersistentCollection x) (print-typed-contents "/create " x w)
    (or (instance? Collection x) (instance? Map x)) (print-typed-contents ". " x w)
    (instance? Number x) (do (print-between "#=(" (class-name-of x) ". " w)
                             (print-between "\"" (.toString x) "\")" w))
    (instance? Class x) (print-typed-class x w)
    (instance? Var x) (print-between "#=(var " (ident-text (.-ns-name x) (.-name x)) ")" w)
    (instance? Namespace x) (print-between "#=(find-ns " (.toString x) ")" w)
    (instance? Fn x) (print-between "#=(" (class-name-of x) ". )" w)
    :else (throw (IllegalArgumentException.
                  (string-concat "No method in multimethod 'print-dup' for dispatch value: class "
                                 (class-name-of x))))))
