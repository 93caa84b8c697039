(in-ns 'clojure.core)

(definterface java.io.Serializable)

(definterface java.lang.Cloneable)

(definterface java.lang.Comparable
  (compareTo ^long [other]))

(definterface java.util.Comparator
  (compare ^long [a b]))

(definterface java.lang.CharSequence
  (length ^long [])
  (charAt ^char [^long index])
  (subSequence [^long start ^long end]))

(definterface java.lang.Appendable
  (append [text])
  (append [text start end]))

(definterface java.lang.AutoCloseable
  (close []))

(definterface java.io.Closeable :extends [AutoCloseable]
  (close []))

(definterface java.io.Flushable
  (flush []))
