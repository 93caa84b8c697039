(in-ns 'clojure.core)

;; Persistent collections are read-only java.util collections, by these default methods.

(defn- index-of-item ^long [coll item]
  (loop [items (seq coll) index 0]
    (cond
      (nil? items) -1
      (equiv (first items) item) index
      :else (recur (next items) (inc index)))))

(extend-class Collection
  (isEmpty [this] (nil? (seq this)))
  (contains [this item] (>= (index-of-item this item) 0))
  (containsAll [this items]
    (loop [items (seq items)]
      (cond
        (nil? items) true
        (.contains this (first items)) (recur (next items))
        :else false)))
  (toArray [this] (objects-from this))
  (toArray [this array]
    (let [^objects target array
          items (objects-from this)
          size (wasm/array-length items)]
      (if (> size (wasm/array-length target))
        items
        (do (wasm/array-copy target 0 items 0 size)
            (when (< size (wasm/array-length target))
              (wasm/array-set target size nil))
            target))))
  (add [this item] (throw-read-only))
  (addAll [this items] (throw-read-only))
  (remove [this item] (throw-read-only))
  (removeAll [this items] (throw-read-only))
  (retainAll [this items] (throw-read-only))
  (clear [this] (throw-read-only)))

(extend-class List
  (indexOf [this item] (index-of-item this item))
  (lastIndexOf [this item]
    (loop [items (seq this) index 0 found -1]
      (if (nil? items)
        found
        (recur (next items) (inc index) (if (equiv (first items) item) index found)))))
  (subList [this start end] (subvec (vec this) start end))
  (listIterator [this] (.listIterator this 0))
  (listIterator [this index] (wasm/new IndexedIterator (vec this) index))
  (set [this index item] (throw-read-only))
  (add [this index item] (throw-read-only))
  (addAll [this index items] (throw-read-only)))
