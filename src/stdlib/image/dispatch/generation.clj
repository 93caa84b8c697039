(in-ns 'clojure.core)

;; What remains of class generation and class loading without a JVM.

(defmacro gen-class
  "Does nothing. On the JVM it has an effect only while class files are being written, which Clove never does."
  [& options]
  nil)

(defmacro gen-interface
  "Defines the interface whose full name is the option :name. Each of :methods is [name [parameter-types] result-type]."
  [& options]
  (let [{interface :name, :keys [methods extends]} (apply hash-map options)
        declaration (fn [[method-name parameter-types result-type]]
                      (list (symbol (name method-name))
                            (with-meta (mapv (fn [type] (with-meta (gensym "arg") {:tag type})) parameter-types)
                              {:tag result-type})))]
    (when (seq extends)
      (throw (UnsupportedOperationException. "Clove's gen-interface does not support :extends")))
    `(definterface* ~(symbol (str interface)) ~@(map declaration methods))))

(defmacro with-loading-context
  "Evaluates body. On the JVM it also sets a class loader."
  [& body]
  `(do ~@body))

(def primitives-classnames
  "A map from the class of each primitive type to the name of the static field that holds it."
  {Float/TYPE "Float/TYPE", Integer/TYPE "Integer/TYPE", Long/TYPE "Long/TYPE", Boolean/TYPE "Boolean/TYPE"
   Character/TYPE "Character/TYPE", Double/TYPE "Double/TYPE", Byte/TYPE "Byte/TYPE", Short/TYPE "Short/TYPE"})

(defn -reset-methods
  "Empties the caches in which the functions of the protocol remember their implementations."
  [protocol]
  (let [caches (.-caches (as-protocol protocol))]
    (dotimes [index (wasm/array-length caches)]
      (wasm/array-set caches index nil))))
