(in-ns 'clojure.core)

;; The fields of the image's classes are hidden from users' code. What (.-name x) calls is the method `.name`.

(extend-class Var
  (.sym [this] (.sym this))
  (.ns [this] (.ns this)))

(extend-class Keyword
  (.sym [this] (.sym this)))

(extend-class Namespace
  (name [this] name)
  (.name [this] name))

(extend-class Ratio
  (.numerator [this] (.numerator this))
  (.denominator [this] (.denominator this)))

(extend-class ArityException
  (.actual [this] actual)
  (.name [this] name))

(extend-class MultiFn
  (dispatchFn [this] dispatch-fn)
  (.dispatchFn [this] dispatch-fn))

(extend-class ExceptionInfo
  (.data [this] (.getData this)))

(extend-class Compiler$CompilerException
  (source [this] source)
  (.source [this] source)
  (line [this] line)
  (.line [this] line))
