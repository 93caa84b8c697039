(in-ns 'clojure.core)

;; There is one class loader, which finds the classes that the program has. Libraries ask it for optional ones.

(defclass java.lang.ClassLoader []
  (loadClass [this class-name] (Class/forName class-name))
  (getParent [this] nil))

(def ^:private only-class-loader (wasm/new ClassLoader))

(defn ClassLoader/getSystemClassLoader [] only-class-loader)

(extend-class Thread
  (getContextClassLoader [this] only-class-loader))
