(in-ns 'clojure.core)

(defclass ^:open java.lang.Error :extends Throwable [])
(defn Error/new
  ([] (wasm/new Error))
  ([detail] (throwable-init (wasm/new Error) detail))
  ([message cause] (wasm/new Error message cause true)))

(defclass ^:open java.lang.AssertionError :extends Error [])
(defn AssertionError/new
  ([] (wasm/new AssertionError))
  ([detail]
   (throwable-init (wasm/new AssertionError)
                   (cond
                     (instance? Throwable detail) detail
                     (nil? detail) "null"
                     :else (to-string detail))))
  ([message cause] (wasm/new AssertionError message cause true)))

(defclass ^:open java.lang.LinkageError :extends Error [])
(defn LinkageError/new
  ([] (wasm/new LinkageError))
  ([detail] (throwable-init (wasm/new LinkageError) detail))
  ([message cause] (wasm/new LinkageError message cause true)))

(defclass ^:open java.lang.NoClassDefFoundError :extends LinkageError [])
(defn NoClassDefFoundError/new
  ([] (wasm/new NoClassDefFoundError))
  ([message] (wasm/new NoClassDefFoundError message)))

(defclass ^:open java.lang.ExceptionInInitializerError :extends LinkageError [])
(defn ExceptionInInitializerError/new
  ([] (wasm/new ExceptionInInitializerError))
  ([message] (wasm/new ExceptionInInitializerError message)))

(defclass ^:open java.lang.IncompatibleClassChangeError :extends LinkageError [])
(defn IncompatibleClassChangeError/new
  ([] (wasm/new IncompatibleClassChangeError))
  ([message] (wasm/new IncompatibleClassChangeError message)))

(defclass ^:open java.lang.AbstractMethodError :extends IncompatibleClassChangeError [])
(defn AbstractMethodError/new
  ([] (wasm/new AbstractMethodError))
  ([message] (wasm/new AbstractMethodError message)))

(defclass ^:open java.lang.IllegalAccessError :extends IncompatibleClassChangeError [])
(defn IllegalAccessError/new
  ([] (wasm/new IllegalAccessError))
  ([message] (wasm/new IllegalAccessError message)))

(defclass ^:open java.lang.NoSuchFieldError :extends IncompatibleClassChangeError [])
(defn NoSuchFieldError/new
  ([] (wasm/new NoSuchFieldError))
  ([message] (wasm/new NoSuchFieldError message)))

(defclass ^:open java.lang.NoSuchMethodError :extends IncompatibleClassChangeError [])
(defn NoSuchMethodError/new
  ([] (wasm/new NoSuchMethodError))
  ([message] (wasm/new NoSuchMethodError message)))

(defclass ^:open java.lang.VirtualMachineError :extends Error [])
(defn VirtualMachineError/new
  ([] (wasm/new VirtualMachineError))
  ([detail] (throwable-init (wasm/new VirtualMachineError) detail))
  ([message cause] (wasm/new VirtualMachineError message cause true)))

(defclass ^:open java.lang.InternalError :extends VirtualMachineError [])
(defn InternalError/new
  ([] (wasm/new InternalError))
  ([detail] (throwable-init (wasm/new InternalError) detail))
  ([message cause] (wasm/new InternalError message cause true)))

(defclass ^:open java.lang.OutOfMemoryError :extends VirtualMachineError [])
(defn OutOfMemoryError/new
  ([] (wasm/new OutOfMemoryError))
  ([message] (wasm/new OutOfMemoryError message)))

(defclass ^:open java.lang.StackOverflowError :extends VirtualMachineError [])
(defn StackOverflowError/new
  ([] (wasm/new StackOverflowError))
  ([message] (wasm/new StackOverflowError message)))

(defclass ^:open java.lang.ThreadDeath :extends Error [])
(defn ThreadDeath/new
  ([] (wasm/new ThreadDeath))
  ([message] (wasm/new ThreadDeath message)))
