(in-ns 'clojure.core)

;; Exceptions cross with their message, cause and data, and are themselves again when they come back.

(defhost js-error? "js-values/isError" [extern] boolean)
(defhost js-message "js-values/messageOf" [extern] String)
(defhost js-error-of "js-values/errorOf" [Object String String? extern String] extern)

(def ^:private js-cause-limit 20)

(defclass clove.lang.JsErrorInfo :extends JsError :implements [IExceptionInfo] [data]
  (getData [this] data))

;; A method whose name starts with a dot is what (.-name x) reads.
(extend-class Throwable
  (.message [this] (.getMessage this))
  (.cause [this] (.getCause this))
  (.stack [this] (js-property this "stack")))

(defn- js-error-cause ^Throwable? [^extern error ^long depth]
  (let [cause (js-get-named error "cause")]
    (when (and (< depth js-cause-limit) (pos? (js-kind cause)))
      (js-error->throwable cause (inc depth)))))

(defn- js-error->throwable
  "The exception for anything that JavaScript can throw."
  ^Throwable [^extern error ^long depth]
  (let [known (js-counterpart error)]
    (cond
      (instance? Throwable known) known
      (not (js-error? error)) (wasm/new JsError (js-message error) nil false nil nil error)
      :else (let [message (js-message error)
                  cause (js-error-cause error depth)
                  data (js-get-named error "data")]
              (js-boxed error
                        (if (js-plain-object? data)
                          (wasm/new JsErrorInfo message cause true nil nil error (js-import-value data))
                          (wasm/new JsError message cause true nil nil error)))))))

(defn- js-stack-lines ^String [^Throwable exception]
  (let [frames (.getStackTrace exception)]
    (loop [i 0
           text ""]
      (if (< i (wasm/array-length frames))
        (recur (inc i) (string-concat (string-concat text "\n    at ") (to-string (wasm/array-get frames i))))
        text))))

(defn- throwable-to-js ^extern [^Throwable exception]
  (if (instance? JsError exception)
    (.-js exception)
    (let [details (js-new-object)]
      (when-let [cause (.getCause exception)]
        (js-define details (to-js "cause") (throwable-to-js cause)))
      (when (instance? IExceptionInfo exception)
        (js-define details (to-js "data") (js-export-value (.getData exception))))
      (js-error-of exception (class-name-of exception) (.getMessage exception) details (js-stack-lines exception)))))

(defn- thrown-to-js ^extern [^extern thrown]
  (if (js-error? thrown)
    thrown
    (throwable-to-js (wasm/caught-value thrown))))

(defn- js-thrown-value
  "What (catch :default e) binds: the value itself, where JavaScript threw something other than an Error."
  [exception]
  (if (and (instance? JsError exception) (not (js-error? (.-js exception))))
    (from-js (.-js exception))
    exception))
