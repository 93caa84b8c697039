(in-ns 'clojure.core)

;; java.util.function. The library calls what it is given as a function, so an object that implements one of these
;; interfaces is one.

(definterface java.util.function.Supplier :extends [IFn] (get []))
(definterface java.util.function.Function :extends [IFn] (apply [x]))
(definterface java.util.function.BiFunction :extends [IFn] (apply [x y]))
(definterface java.util.function.UnaryOperator :extends [Function])
(definterface java.util.function.BinaryOperator :extends [BiFunction])
(definterface java.util.function.Predicate :extends [IFn] (test [x]))
(definterface java.util.function.Consumer :extends [IFn] (accept [x]))
(definterface java.util.function.BiConsumer :extends [IFn] (accept [x y]))

(extend-class Supplier (invoke [this] (.get this)))
(extend-class Function (invoke [this x] (.apply this x)))
(extend-class BiFunction (invoke [this x y] (.apply this x y)))
(extend-class Predicate (invoke [this x] (.test this x)))
(extend-class Consumer (invoke [this x] (.accept this x)))
(extend-class BiConsumer (invoke [this x y] (.accept this x y)))

(defclass java.util.Optional [value]
  (isPresent ^boolean [this] (some? value))
  (isEmpty ^boolean [this] (nil? value))
  (get [this] (if (some? value) value (throw (NoSuchElementException. "No value present"))))
  (orElse [this other] (if (some? value) value other))
  (orElseGet [this f] (if (some? value) value (f)))
  (orElseThrow [this] (.get this))
  (map [this f] (if (some? value) (Optional/ofNullable (f value)) this))
  (flatMap [this f] (if (some? value) (f value) this))
  (filter [this pred] (if (and (some? value) (pred value)) this (Optional/empty)))
  (ifPresent [this f] (when (some? value) (f value) nil))
  (equals [this other] (and (instance? Optional other) (java-equals value (.-value other))))
  (hashCode [this] (java-hash value))
  (toString [this] (if (some? value) (str "Optional[" value "]") "Optional.empty")))

(defn Optional/empty [] (wasm/new Optional nil))
(defn Optional/of [value] (wasm/new Optional (Objects/requireNonNull value)))
(defn Optional/ofNullable [value] (wasm/new Optional value))
