(in-ns 'clojure.core)

;; What compiled code throws. Nearly every build holds these, so they use neither `str` nor the printer.

(defhost host-cast-message "errors/castMessage" [String String] String)
(defhost host-arity-message "errors/arityMessage" [i32 String] String)
(defhost host-no-method-message "errors/noMethodMessage" [String String i32] String)
(defhost host-abstract-method-message "errors/abstractMethodMessage" [String String] String)
(defhost host-stack-overflow? "errors/isStackOverflow" [extern] boolean)

(defclass clojure.lang.ArityException :extends IllegalArgumentException
  [^long actual ^String name]
  (actual ^long [this] actual)
  (name [this] name))

(defn ArityException/new
  ([actual name] (ArityException. actual name nil))
  ([^long actual ^String name cause]
   (wasm/new ArityException (host-arity-message actual (Compiler/demunge name)) cause true nil nil actual name)))

(defclass ^:open clove.lang.JsError :extends RuntimeException [^extern js]
  (getValue [this] js))

(defn- throw-nil ^never []
  (throw (wasm/new NullPointerException)))

(defn- throw-cast ^never [x ^String class-name]
  (blame x class-name)
  (if (wasm/nil? x)
    (throw-nil)
    (throw (wasm/new ClassCastException (host-cast-message (class-name-of x) class-name)))))

(defn- throw-overflow ^never []
  (throw (wasm/new ArithmeticException "long overflow")))

(defn- throw-arity ^never [^long count ^String name]
  (throw (wasm/new ArityException (host-arity-message count name) nil true nil nil count name)))

(defn- throw-no-method ^never [x ^String name ^long count]
  (if (wasm/nil? x)
    (throw-nil)
    (throw (wasm/new IllegalArgumentException (host-no-method-message (class-name-of x) name count)))))

(defn- throw-abstract-method ^never [x ^String name]
  (throw (wasm/new AbstractMethodError (host-abstract-method-message (class-name-of x) name))))

(defn- throw-no-matching-clause ^never [x]
  (throw (wasm/new IllegalArgumentException (string-concat "No matching clause: " (to-string x)))))

(defn- throwable-from-js ^Throwable [^extern error]
  (trace-adopt error)
  (cond
    (host-stack-overflow? error) (wasm/new StackOverflowError)
    (wasm/constructs? JsObject) (js-error->throwable error 0)
    :else (wasm/new JsError (host-js-describe error) nil false nil nil error)))

(defn- throw-lacks ^never [^String what]
  (throw (UnsupportedOperationException. (string-concat "Clove lacks " what))))
