(in-ns 'clojure.core)

;; The vars of the macros in src/expand/macros.

(defmacro fn
  "Makes a function. Its name, if given, is visible in its own body. Parameters may be patterns, and a map
  before the body may hold :pre and :post conditions."
  {:arglists '([& sigs]), :forms '[(fn name? [params*] exprs*) (fn name? ([params*] exprs*) +)]}
  [& operands]
  (expand-builtin &form 'fn))

(defmacro defn
  "Defines a var that holds a function, with the docstring and attribute maps as its metadata."
  {:arglists '([name doc-string? attr-map? [params*] prepost-map? body]
               [name doc-string? attr-map? ([params*] prepost-map? body) + attr-map?])}
  [& operands]
  (expand-builtin &form 'defn))

(defmacro defn-
  "Like defn, for a var that is private to its namespace."
  {:arglists '([name & decls])}
  [& operands]
  (expand-builtin &form 'defn-))

(defmacro defmacro
  "Defines a macro: a function from unevaluated forms to the form that replaces its call. The body sees
  the whole call as &form and the locals around it as &env."
  {:arglists '([name doc-string? attr-map? [params*] body]
               [name doc-string? attr-map? ([params*] body) + attr-map?])}
  [& operands]
  (expand-builtin &form 'defmacro))

(defmacro declare
  "Creates unbound vars, so that code can name them before they are defined."
  {:arglists '([& names])}
  [& operands]
  (expand-builtin &form 'declare))

(defmacro let
  "Evaluates body with each name or pattern bound to its value. A value sees the names before it."
  {:arglists '([bindings & body])}
  [& operands]
  (expand-builtin &form 'let))

(defmacro loop
  "Like let, and also the place that recur jumps back to with new values."
  {:arglists '([bindings & body])}
  [& operands]
  (expand-builtin &form 'loop))

(defmacro letfn
  "Evaluates body with local functions, each written (name [params] body), that can all call each other."
  {:arglists '([fnspecs & body])}
  [& operands]
  (expand-builtin &form 'letfn))

(defmacro if-let
  "Evaluates then with the name bound if its value is truthy, and otherwise else, without it."
  {:arglists '([bindings then] [bindings then else & oldform])}
  [& operands]
  (expand-builtin &form 'if-let))

(defmacro when-let
  "Evaluates body with the name bound if its value is truthy. Otherwise gives nil."
  {:arglists '([bindings & body])}
  [& operands]
  (expand-builtin &form 'when-let))

(defmacro if-some
  "Like if-let, but only nil selects else: false does not."
  {:arglists '([bindings then] [bindings then else & oldform])}
  [& operands]
  (expand-builtin &form 'if-some))

(defmacro when-some
  "Like when-let, but only nil skips the body: false does not."
  {:arglists '([bindings & body])}
  [& operands]
  (expand-builtin &form 'when-some))

(defmacro dotimes
  "With bindings [i n], runs body for each i from 0 up to n - 1. Gives nil."
  {:arglists '([bindings & body])}
  [& operands]
  (expand-builtin &form 'dotimes))

(defmacro binding
  "Gives dynamic vars new values while body runs. All the values are computed before any takes effect."
  {:arglists '([bindings & body])}
  [& operands]
  (expand-builtin &form 'binding))

(defmacro when
  "Evaluates body if test is truthy. Otherwise gives nil."
  {:arglists '([test & body])}
  [& operands]
  (expand-builtin &form 'when))

(defmacro when-not
  "Evaluates body if test is nil or false. Otherwise gives nil."
  {:arglists '([test & body])}
  [& operands]
  (expand-builtin &form 'when-not))

(defmacro if-not
  "Like if, with the test reversed."
  {:arglists '([test then] [test then else])}
  [& operands]
  (expand-builtin &form 'if-not))

(defmacro while
  "Runs body again and again for as long as test is truthy. Gives nil."
  {:arglists '([test & body])}
  [& operands]
  (expand-builtin &form 'while))

(defmacro cond
  "Takes tests and results in turn, and gives the result after the first truthy test, or nil."
  {:arglists '([& clauses])}
  [& operands]
  (expand-builtin &form 'cond))

(defmacro and
  "Gives the first value that is nil or false, without evaluating the rest, or else the last. (and) is true."
  {:arglists '([] [x] [x & next])}
  [& operands]
  (expand-builtin &form 'and))

(defmacro or
  "Gives the first truthy value, without evaluating the rest, or else the last. (or) is nil."
  {:arglists '([] [x] [x & next])}
  [& operands]
  (expand-builtin &form 'or))

(defmacro case
  "Gives the result after the constant that equals e. Constants are not evaluated, and a list of them
  matches any. An odd last form is the default; without one, no match is an IllegalArgumentException."
  {:arglists '([e & clauses])}
  [& operands]
  (expand-builtin &form 'case))

(defmacro lazy-seq
  "A sequence whose body is evaluated once, when its contents are first needed."
  {:arglists '([& body])}
  [& operands]
  (expand-builtin &form 'lazy-seq))

(defmacro comment
  "Gives nil without evaluating its body."
  {:arglists '([& body])}
  [& operands]
  (expand-builtin &form 'comment))

(defmacro ->
  "Passes x through the forms, as the first argument of each."
  {:arglists '([x & forms])}
  [& operands]
  (expand-builtin &form '->))

(defmacro ->>
  "Passes x through the forms, as the last argument of each."
  {:arglists '([x & forms])}
  [& operands]
  (expand-builtin &form '->>))

(defmacro doto
  "Evaluates x, runs each form with it as the first argument, and gives x."
  {:arglists '([x & forms])}
  [& operands]
  (expand-builtin &form 'doto))

(defmacro ns
  "Switches to the namespace called name, creating it if need be, and sets it up by its :require, :use,
  :import and :refer-clojure clauses."
  {:arglists '([name docstring? attr-map? references*])}
  [& operands]
  (expand-builtin &form 'ns))

(defmacro import
  "Lets classes be called by their simple names. Takes full names, or lists of a package and names in it."
  {:arglists '([& import-symbols-or-lists])}
  [& operands]
  (expand-builtin &form 'import))

(defmacro refer-clojure
  "Refers the vars of clojure.core, with the filters that refer takes."
  {:arglists '([& filters])}
  [& operands]
  (expand-builtin &form 'refer-clojure))
