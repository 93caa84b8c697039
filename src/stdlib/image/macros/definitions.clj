(in-ns 'clojure.core)

(defmacro defonce
  "Defines name as the value of expr, unless it already has a value. In that case expr is not evaluated."
  [name expr]
  `(let [v# (def ~name)]
     (when-not (.hasRoot v#)
       (def ~name ~expr))))

(defmacro definline
  "Defines a function whose body is written as a macro's is: a template over its parameters."
  [name & decl]
  (let [[preamble [params template]] (split-with (fn [form] (not (vector? form))) decl)
        expander (with-meta (gensym (str name "__template")) {:private true})]
    `(do
       (defmacro ~expander ~params ~template)
       (defn ~(vary-meta name assoc :inline `(fn ~params ~template)) ~@preamble ~params (~expander ~@params)))))

(defn special-symbol?
  "Tells whether s names a special form."
  ^boolean [s]
  (contains? '#{& . case* catch clojure.core/import* def deftype* do finally fn* if let* letfn* loop* monitor-enter
                monitor-exit new quote recur reify* set! throw try var}
             s))

(def ^:private munged-characters
  {\- "_" \: "_COLON_" \+ "_PLUS_" \> "_GT_" \< "_LT_" \= "_EQ_" \~ "_TILDE_" \! "_BANG_" \@ "_CIRCA_" \# "_SHARP_"
   \' "_SINGLEQUOTE_" \" "_DOUBLEQUOTE_" \% "_PERCENT_" \^ "_CARET_" \& "_AMPERSAND_" \* "_STAR_" \| "_BAR_"
   \{ "_LBRACE_" \} "_RBRACE_" \[ "_LBRACK_" \] "_RBRACK_" \/ "_SLASH_" \\ "_BSLASH_" \? "_QMARK_"})

(defn munge
  "Spells out the characters of s that a Java name cannot have. Returns a symbol for a symbol, and otherwise a string."
  [s]
  (let [text (apply str (map (fn [c] (get munged-characters c c)) (str s)))]
    (if (symbol? s) (symbol text) text)))

(defn namespace-munge
  "Returns the name of the namespace ns as the name of a Java package."
  [ns]
  (.replace ^String (str ns) "-" "_"))

(def unquote
  "What the reader makes of ~ outside a syntax-quote. It has no meaning of its own."
  (wasm/new Var$Unbound (wasm/new Var "clojure.core" "unquote")))

(def unquote-splicing
  "What the reader makes of ~@ outside a syntax-quote. It has no meaning of its own."
  (wasm/new Var$Unbound (wasm/new Var "clojure.core" "unquote-splicing")))

(defn test
  "Calls the function under :test in the metadata of the var v and returns :ok, or returns :no-test if there is none."
  [v]
  (if-let [check (:test (meta v))]
    (do (check) :ok)
    :no-test))
