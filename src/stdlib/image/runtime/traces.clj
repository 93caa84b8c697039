(in-ns 'clojure.core)

;; Where an exception was made, and the value that caused it. src/host/traces.ts keeps both.

(def ^:private tracing?
  "The linker gives this its value, which is false in a release build."
  false)

(defhost host-trace-capture "traces/capture" [Object] void)
(defhost host-trace-adopt "traces/adopt" [extern] void)
(defhost host-trace-blame "traces/blame" [Object String] void)
(defhost host-trace-culprit "traces/culpritOf" [Object] Object)
(defhost host-trace-describe "traces/describe" [Object String String? String String i32 i32] extern)
(defhost host-trace-elements "traces/elementsOf" [Object] extern)
(defhost host-trace-element-count "traces/elementCount" [extern] i32)
(defhost host-trace-element-text "traces/elementPart" [extern i32 i32] String?)
(defhost host-trace-element-line "traces/elementPart" [extern i32 i32] i32)

(defn- trace-capture
  "The compiler passes each new Throwable through this."
  [exception]
  (host-trace-capture exception)
  exception)

(defn- ^:inline blame
  "Says that the next exception is about value. role is \"arity\", \"seq\", or the class that was needed."
  [value ^String role]
  (when tracing? (host-trace-blame value role)))

(defn- ^:inline trace-adopt
  "Gives the next exception the stack of a JavaScript error."
  [^extern error]
  (when tracing? (host-trace-adopt error)))

(defn- trace-elements ^objects [exception]
  (let [found (host-trace-elements exception)
        elements (wasm/array-new objects (host-trace-element-count found))]
    (dotimes [i (wasm/array-length elements)]
      (wasm/array-set elements i (wasm/new StackTraceElement
                                           (host-trace-element-text found i 0)
                                           (host-trace-element-text found i 1)
                                           (host-trace-element-text found i 2)
                                           (host-trace-element-line found i 3))))
    elements))

(defn- preview-pending? ^boolean [x]
  (and (instance? IPending x) (not (.isRealized x))))

(defn- preview-items ^String [items show ^String separator]
  (loop [items items
         text ""
         n 0]
    (let [gap (if (== n 0) "" separator)]
      (cond
        (preview-pending? items) (string-concat text (string-concat gap "..."))
        (nil? (seq items)) text
        (== n 5) (string-concat text (string-concat gap "..."))
        :else (recur (rest items) (string-concat text (string-concat gap (show (first items)))) (inc n))))))

(defn- preview-enclose ^String [^String open ^String text ^String close]
  (string-concat open (string-concat text close)))

(defn- preview
  "The start of x as text. It runs none of the program's code, so it realises no lazy sequence."
  ^String [x ^long depth]
  (let [show (fn [item] (preview item (inc depth)))
        show-entry (fn [entry] (preview-enclose (show (.key entry)) " " (show (.val entry))))]
    (cond
      (nil? x) "nil"
      (instance? String x) (preview-enclose "\"" x "\"")
      (instance? Character x) (string-concat "\\" (to-string x))
      (or (number? x) (boolean? x) (keyword? x) (symbol? x)) (to-string x)
      (instance? AFunction x) (fn-name x)
      (> depth 2) "..."
      (instance? APersistentVector x) (preview-enclose "[" (preview-items (seq x) show " ") "]")
      (instance? APersistentMap x) (preview-enclose "{" (preview-items (seq x) show-entry ", ") "}")
      (instance? APersistentSet x) (preview-enclose "#{" (preview-items (seq x) show " ") "}")
      (and (instance? ASequential x) (seq? x)) (preview-enclose "(" (preview-items x show " ") ")")
      :else (preview-enclose "#object[" (class-name-of x) "]"))))

(defn- trace-kind
  "One of the kinds of src/diagnostics/explanations.ts."
  ^String [x]
  (cond
    (nil? x) "nil"
    (number? x) "number"
    (string? x) "string"
    (char? x) "character"
    (boolean? x) "boolean"
    (keyword? x) "keyword"
    (symbol? x) "symbol"
    (instance? AFunction x) "function"
    (vector? x) "vector"
    (map? x) "map"
    (set? x) "set"
    (seq? x) "list"
    (instance? IDeref x) "reference"
    (instance? Var$Unbound x) "unbound"
    :else "object"))

(defn- trace-describe
  "A Failure, of src/diagnostics/explanations.ts."
  ^extern [^Throwable exception]
  (let [culprit (host-trace-culprit exception)
        function? (instance? AFunction culprit)]
    (host-trace-describe exception
                         (class-name-of exception)
                         (try (.getMessage exception) (catch Throwable _ "(getMessage failed)"))
                         (trace-kind culprit)
                         (preview culprit 0)
                         (if function? (wasm/fn-arities culprit) 0)
                         (if function? (wasm/fn-required culprit) -1))))

(defn- failure-to-js ^extern [^extern thrown]
  (trace-describe (wasm/caught-value thrown)))
