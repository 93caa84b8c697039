(in-ns 'clojure.core)

(defn- throw-no-such-element ^never []
  (throw (NoSuchElementException.)))

(defn- throw-read-only ^never []
  (throw (UnsupportedOperationException.)))

(extend-class Iterator
  (remove [this] (throw-read-only)))

(defclass clojure.lang.SeqIterator :implements [Iterator]
  [^:mutable remaining]
  (hasNext [this]
    (set! remaining (seq remaining))
    (not (nil? remaining)))
  (next [this]
    (let [items (seq remaining)]
      (when (nil? items)
        (throw-no-such-element))
      (set! remaining (rest items))
      (first items))))

(defn- seq-iterator ^SeqIterator [coll]
  (wasm/new SeqIterator coll))

(defn- iterator-of [coll]
  (if (instance? Iterable coll)
    (.iterator coll)
    (seq-iterator (seq coll))))

(defclass clove.lang.IndexedIterator :implements [ListIterator]
  [^Indexed items ^:mutable ^long position]
  (hasNext [this] (< position (.count items)))
  (hasPrevious [this] (pos? position))
  (nextIndex [this] position)
  (previousIndex [this] (dec position))
  (next [this]
    (when-not (.hasNext this)
      (throw-no-such-element))
    (set! position (inc position))
    (.nth items (dec position)))
  (previous [this]
    (when-not (.hasPrevious this)
      (throw-no-such-element))
    (set! position (dec position))
    (.nth items position))
  (set [this item] (throw-read-only))
  (add [this item] (throw-read-only)))

(defn- iterator-chunk [^Iterator items]
  (let [array (wasm/array-new objects 32)]
    (loop [size 0]
      (if (and (< size 32) (.hasNext items))
        (do (wasm/array-set array size (.next items))
            (recur (unchecked-inc size)))
        (array-chunk-cons array size (iterator-seq items))))))

(defn iterator-seq
  "Returns a seq of what an Iterator has left. It takes 32 items at a time."
  [iter]
  (when (.hasNext ^Iterator iter)
    (lazy-seq (iterator-chunk iter))))

(defn enumeration-seq
  "Returns a seq of what an Enumeration has left."
  [e]
  (when (.hasMoreElements ^Enumeration e)
    (lazy-seq (cons (.nextElement ^Enumeration e) (lazy-seq (enumeration-seq e))))))
