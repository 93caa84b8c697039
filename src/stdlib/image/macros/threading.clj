(in-ns 'clojure.core)

(defn- thread-through-local
  "Returns a `let` that binds local to expr and then to each of the steps, the last of which is its body."
  [local expr steps]
  (let [rebindings (mapcat (fn [step] [local step]) (butlast steps))]
    `(let [~local ~expr ~@rebindings]
       ~(if (seq steps) (last steps) local))))

(defmacro as->
  "Binds name to expr, then to the value of each form in turn, and gives the last value."
  [expr name & forms]
  (thread-through-local name expr forms))

(defn- thread-when-tests-pass [arrow expr clauses]
  (when (odd? (count clauses))
    (throw (AssertionError. "Assert failed: (even? (count clauses))")))
  (let [local (gensym)]
    (thread-through-local local
                          expr
                          (map (fn [[test step]] `(if ~test (~arrow ~local ~step) ~local))
                               (partition 2 clauses)))))

(defmacro cond->
  "Takes pairs of a test and a form. Threads expr, as `->` does, through each form whose test is truthy."
  [expr & clauses]
  (thread-when-tests-pass `-> expr clauses))

(defmacro cond->>
  "Takes pairs of a test and a form. Threads expr, as `->>` does, through each form whose test is truthy."
  [expr & clauses]
  (thread-when-tests-pass `->> expr clauses))

(defn- thread-until-nil [arrow expr forms]
  (let [local (gensym)]
    (thread-through-local local expr (map (fn [step] `(if (nil? ~local) nil (~arrow ~local ~step))) forms))))

(defmacro some->
  "Threads expr through the forms as `->` does, but gives nil as soon as a value is nil."
  [expr & forms]
  (thread-until-nil `-> expr forms))

(defmacro some->>
  "Threads expr through the forms as `->>` does, but gives nil as soon as a value is nil."
  [expr & forms]
  (thread-until-nil `->> expr forms))

(defmacro ..
  "Chains member accesses: (.. x (a 1) b) calls a on x, and b on the result."
  ([x form] (list '. x form))
  ([x form & more] (list* `.. (list '. x form) more)))

(defmacro memfn
  "Gives a function that calls the method `name` on its first argument. args name the method's own arguments."
  [name & args]
  (let [target (with-meta (gensym "target") (meta name))]
    `(fn [~target ~@args]
       (. ~target (~name ~@args)))))
