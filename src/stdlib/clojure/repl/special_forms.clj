(ns clojure.repl.special-forms
  "What `doc` says of the forms that the compiler itself knows, which have no vars.")

(def owners
  "The symbols that mean something only inside another form, and that form."
  '{catch try, finally try, & fn})

(def descriptions
  "By name, the ways to write each special form, and what it does."
  '{. [[(.method target args*) (.-field target) (Class/method args*) Class/FIELD]
       "Calls a method or reads a field. The shapes above are short for (. target member args*)."]
    def [[(def name doc-string? value?)]
         "Makes the var name in the current namespace, if it is new, and gives it value. Returns the var."]
    do [[(do exprs*)]
        "Evaluates exprs one after another, and returns the last one's value, or nil."]
    if [[(if test then else?)]
        "Evaluates else when test is nil or false, and then when it is anything else. A missing else is nil."]
    new [[(Class. args*) (new Class args*)]
         "Makes an instance of Class from args."]
    quote [[(quote form)]
           "Returns form as data, without evaluating it. 'form is short for it."]
    recur [[(recur exprs*)]
           "Starts the nearest loop or function again with new values, using no stack. It must be in tail position."]
    set! [[(set! var-name value) (set! (.-field target) value)]
          "Changes the current binding of a dynamic var, or a mutable field. Returns value."]
    throw [[(throw exception)]
           "Throws exception, which must be a Throwable."]
    try [[(try exprs* catch-clause* finally-clause?)]
         "Evaluates exprs. If they throw, the first (catch Class name exprs*) that fits gives the value instead.
  (finally exprs*) is evaluated last in either case, only for its effects."]
    var [[(var name)]
         "Returns the var itself rather than its value. #'name is short for it."]})
