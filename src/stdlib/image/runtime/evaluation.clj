(in-ns 'clojure.core)

;; Code as data. These need the compiler, so a build that reaches them is linked open: see src/link/reflection.

(defhost host-begin-job "compiler/begin" [String extern] extern)
(defhost host-advance-job "compiler/advance" [extern String] Object)
(defhost host-abandon-job "compiler/abandon" [extern Object String] Object)

(defn- throw-not-in-build ^never [^String lack]
  (throw (UnsupportedOperationException.
          (string-concat lack ", as nothing in the program seemed to need it. Build it with --open."))))

(defn- throw-no-compiler ^never []
  (throw-not-in-build "This build does not carry the compiler"))

(defn- run-compiler-job
  "Runs the forms of a job of src/link/compiler-jobs.ts, and gives the value of the last."
  [^String request arguments]
  (if (wasm/open?)
    (let [job (host-begin-job request (value->form (vec arguments)))]
      (loop [value nil]
        (if-let [run-form (host-advance-job job (to-string *ns*))]
          (recur (try
                   (run-form)
                   (catch Throwable thrown
                     (throw (host-abandon-job job thrown (to-string *ns*))))))
          value)))
    (throw-no-compiler)))

(defn- set-file [^String? path]
  (set! *file* path)
  (set! *source-path* (if (and path (not (string-equals path "NO_SOURCE_PATH")))
                        (subs path (inc (.lastIndexOf path "/")))
                        "NO_SOURCE_FILE"))
  nil)

(defn- set-file-from-js [^extern path]
  (set-file (string-from-js path)))

(defn- blames-macro-call?
  "Whether a macro that throws this is rejecting its operands, rather than failing itself."
  ^boolean [thrown]
  (or (instance? IllegalArgumentException thrown)
      (instance? IllegalStateException thrown)
      (instance? ExceptionInfo thrown)
      (identical? (class thrown) Exception)))

(defn- compiler-exception-from-js
  [^extern thrown ^extern phase-name ^extern symbol-name ^extern file ^long line ^long column]
  (let [cause (wasm/caught-value thrown)
        phase (keyword (string-from-js phase-name))
        in-macro? (identical? phase :macro-syntax-check)]
    (if (or (instance? Compiler$CompilerException cause) (and in-macro? (instance? ArityException cause)))
      cause
      (Compiler$CompilerException. (string-from-js file) (int line) (int column)
                                   (when symbol-name (symbol (string-from-js symbol-name)))
                                   (if (and in-macro? (not (blames-macro-call? cause))) :macroexpansion phase)
                                   cause))))

(defhost host-quoted-list "compiler/quotedList" [i32] extern)

(defn- with-quoted-position [items ^long number]
  (form-position-list (host-quoted-list number) items))

(defn- deferred-function
  "Stands for the function in v while a build runs macros, and has the real one defined if it is called."
  [^Var v]
  (fn [& arguments]
    (ask-compiler "define-var" [(.toSymbol v)])
    (apply v arguments)))

(defn eval
  "Compiles and runs form in the current namespace, and returns its value. The form sees vars, but no locals."
  [form]
  (run-compiler-job "eval" [form]))

(defn- load-text [text path]
  (binding [*warn-on-reflection* *warn-on-reflection*
            *unchecked-math* *unchecked-math*
            *data-readers* *data-readers*]
    (run-compiler-job "load-text" [text path])))

(defn load-string
  "Evaluates the forms in the string s one after another, and returns the value of the last."
  [^String s]
  (load-text s nil))

(defn load-reader
  "Evaluates the forms that rdr holds one after another, and returns the value of the last."
  [rdr]
  (let [text (StringBuilder.)]
    (loop []
      (let [code (long (.read rdr))]
        (when (>= code 0)
          (.append text (char code))
          (recur))))
    (load-text (str text) nil)))

(defn load-file
  "Evaluates the forms in the file at the path name one after another, and returns the value of the last."
  [^String name]
  (load-text (slurp name) (.getAbsolutePath (File. name))))

(defn macroexpand-1
  "Returns the expansion of form if it is a call of a macro, and otherwise form itself."
  [form]
  (cond
    (not (and (seq? form) (symbol? (first form)))) form
    (wasm/open?) (nth (ask-compiler "macroexpand-1" [form]) 0 form)
    :else (throw-no-compiler)))

(defn macroexpand
  "Expands form until it is no longer a call of a macro. The forms inside it stay as they are."
  [form]
  (let [expansion (macroexpand-1 form)]
    (if (identical? expansion form)
      form
      (recur expansion))))

(defn Compiler/eval [form] (eval form))
(defn Compiler/load [rdr] (load-reader rdr))
(defn Compiler/loadFile [path] (load-file path))
