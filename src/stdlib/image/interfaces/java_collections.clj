(in-ns 'clojure.core)

;; `get`, `remove` and `add` have no hints: Java overloads them by type, and here they differ only by count.

(definterface java.lang.Iterable
  (iterator []))

(definterface java.util.Iterator
  (hasNext ^boolean [])
  (next [])
  (remove []))

(definterface java.util.ListIterator :extends [Iterator]
  (hasPrevious ^boolean [])
  (previous [])
  (nextIndex ^long [])
  (previousIndex ^long [])
  (set [item])
  (add [item]))

(definterface java.util.Enumeration
  (hasMoreElements ^boolean [])
  (nextElement []))

(definterface java.util.Collection :extends [Iterable]
  (size ^long [])
  (isEmpty ^boolean [])
  (contains ^boolean [item])
  (containsAll ^boolean [items])
  (toArray [])
  (toArray [array])
  (add [item])
  (addAll [items])
  (remove [item])
  (removeAll [items])
  (retainAll [items])
  (clear []))

(definterface java.util.List :extends [Collection]
  (get [index])
  (set [index item])
  (add [index item])
  (addAll [index items])
  (indexOf ^long [item])
  (lastIndexOf ^long [item])
  (subList [^long start ^long end])
  (listIterator [])
  (listIterator [^long index]))

(definterface java.util.RandomAccess)

(definterface java.util.Set :extends [Collection])

(definterface java.util.Map
  (size ^long [])
  (isEmpty ^boolean [])
  (containsKey ^boolean [key])
  (containsValue ^boolean [value])
  (get [key])
  (getOrDefault [key default])
  (put [key value])
  (putAll [entries])
  (remove [key])
  (clear [])
  (keySet [])
  (values [])
  (entrySet []))

(definterface java.util.Map$Entry
  (getKey [])
  (getValue [])
  (setValue [value]))
