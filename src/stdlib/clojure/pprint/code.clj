(in-ns 'clojure.pprint)

;; The layout of code. Most forms differ only in how many items stay on the first line.

(def ^:private ^:dynamic *parameter-names* "Inside #(...), a map from its parameters to %, %1 and so on." nil)

(defn- write-following [items kind]
  (when (seq items)
    (gap kind)
    (write-spaced items kind)))

(defn- in-form [body]
  (in-block "(" ")" #(do (pprint-indent :block 1) (body))))

(defn- write-head-line
  "Writes the first n items of form, which break only near the margin. Returns the others."
  [form n]
  (write-spaced (take n form) :miser)
  (drop n form))

(defn- write-with-head-line [n form]
  (in-form #(write-following (write-head-line form n) :linear)))

(defn- write-call [form]
  (write-with-head-line 1 form))

(defn- write-unindented [form]
  (in-block "(" ")" #(write-following (write-head-line form 2) :linear)))

(defn- write-pairs [items]
  (write-separated (partition-all 2 items)
                   (fn [pair] (in-block nil nil #(write-spaced pair :miser)))
                   #(gap :linear)))

(defn- write-clauses [head-size form]
  (in-form (fn []
             (when-let [clauses (seq (write-head-line form head-size))]
               (gap :linear)
               (write-pairs clauses)))))

(defn- write-binding-form [[head bindings & body :as form]]
  (if (vector? bindings)
    (in-form (fn []
               (write-out head)
               (gap :miser)
               (in-block "[" "]" #(write-pairs bindings))
               (write-following body :linear)))
    (write-call form)))

(defn- write-function [[_ _ after-name :as form]]
  (write-with-head-line (if (vector? after-name) 3 2) form))

(defn- write-function-literal [[_ parameters body :as form]]
  (if (and (vector? parameters) (seq? body) (= 3 (count form)))
    (binding [*parameter-names* (if (next parameters)
                                  (zipmap parameters (map #(str "%" (inc %)) (range)))
                                  (zipmap parameters ["%"]))]
      (in-block "#(" ")" #(write-spaced body :linear)))
    (write-call form)))

;;; ns

(defn- in-brackets-of [coll body]
  (if (vector? coll) (in-block "[" "]" body) (in-block "(" ")" body)))

(defn- write-hanging
  "Writes the first item, and has write-others write the others under the second."
  [coll write-others]
  (in-brackets-of coll (fn []
                         (when (seq coll)
                           (write-out (first coll)))
                         (when-let [others (next coll)]
                           (emit " ")
                           (pprint-indent :current 0)
                           (write-others others)))))

(defn- write-libspec [[library option value :as spec]]
  (if (and (= 3 (count spec)) (keyword? option))
    (in-brackets-of spec (fn []
                           (doseq [item [library option]]
                             (write-out item)
                             (emit " "))
                           (if (sequential? value)
                             (in-brackets-of value #(write-spaced value :fill))
                             (write-out value))))
    (write-hanging spec #(write-spaced % :fill))))

(defn- write-libspecs [[spec & others]]
  (if (sequential? spec) (write-libspec spec) (write-out spec))
  (when others
    (gap (if (sequential? spec) :linear :fill))
    (recur others)))

(defn- write-ns [form]
  (in-form (fn []
             (doseq [part (write-head-line form 2)]
               (add-break :mandatory)
               (cond
                 (string? part) (emit (str \" part \"))
                 (sequential? part) (write-hanging part write-libspecs)
                 :else (write-out part))))))

;;; Dispatch

(defn- write-code-list [[head :as form]]
  (when-not (write-abbreviation form)
    (case (when (and (symbol? head) (contains? #{nil "clojure.core"} (namespace head)))
            (name head))
      ("def" "defonce" "." ".." "->" "locking" "struct" "struct-map") (write-unindented form)
      ("if" "if-not" "when" "when-not") (write-with-head-line 2 form)
      ("defn" "defn-" "defmacro" "fn") (write-function form)
      ("let" "loop" "binding" "doseq" "dotimes" "if-let" "when-let" "when-first" "with-open" "with-local-vars")
      (write-binding-form form)
      "cond" (write-clauses 1 form)
      "condp" (if (> (count form) 3) (write-clauses 3 form) (write-call form))
      "fn*" (write-function-literal form)
      "ns" (write-ns form)
      (write-call form))))

(defmulti code-dispatch
  "The dispatch function for Clojure code: (with-pprint-dispatch code-dispatch (pprint form))."
  {:arglists '[[object]]}
  class)

(add-data-methods code-dispatch)
(defmethod code-dispatch clojure.lang.ISeq [form] (write-code-list form))

(defmethod code-dispatch clojure.lang.Symbol [sym]
  (if-let [parameter-name (get *parameter-names* sym)]
    (emit parameter-name)
    (write-other sym)))
