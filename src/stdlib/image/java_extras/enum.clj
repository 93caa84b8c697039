(in-ns 'clojure.core)

(defclass ^:abstract java.lang.Enum :implements [Comparable Serializable]
  [^String label ^long position]
  (name [this] label)
  (ordinal ^long [this] position)
  (toString [this] label)
  (compareTo [this ^Enum other] (- position (.-position other))))
