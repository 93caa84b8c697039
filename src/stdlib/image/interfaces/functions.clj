(in-ns 'clojure.core)

(definterface java.lang.Runnable
  (run []))

(definterface java.util.concurrent.Callable
  (call []))

(definterface clojure.lang.Fn)

(definterface clojure.lang.IFn :extends [Callable Runnable]
  (invoke [])
  (invoke [a])
  (invoke [a b])
  (invoke [a b c])
  (invoke [a b c d])
  (invoke [a b c d e])
  (invoke [a b c d e f])
  (invoke [a b c d e f g])
  (invoke [a b c d e f g h])
  (invoke [a b c d e f g h i])
  (invoke [a b c d e f g h i j])
  (invoke [a b c d e f g h i j k])
  (invoke [a b c d e f g h i j k l])
  (invoke [a b c d e f g h i j k l m])
  (invoke [a b c d e f g h i j k l m n])
  (invoke [a b c d e f g h i j k l m n o])
  (invoke [a b c d e f g h i j k l m n o p])
  (invoke [a b c d e f g h i j k l m n o p q])
  (invoke [a b c d e f g h i j k l m n o p q r])
  (invoke [a b c d e f g h i j k l m n o p q r s])
  (invoke [a b c d e f g h i j k l m n o p q r s t])
  (applyTo [arguments]))
