(in-ns 'clojure.core)

;; A hash is a signed 32-bit value, held in a long. The mixing is MurmurHash3 (x86, 32-bit) with a seed of zero.

(defn- ^:inline murmur-scramble ^long [^long word]
  (-> word
      (wasm/i32.mul 0xcc9e2d51)
      (wasm/i32.rotl 15)
      (wasm/i32.mul 0x1b873593)))

(defn- ^:inline murmur-absorb ^long [^long state ^long word]
  (-> state
      (wasm/i32.xor (murmur-scramble word))
      (wasm/i32.rotl 13)
      (wasm/i32.mul 5)
      (wasm/i32.add 0xe6546b64)))

(defn- ^:inline murmur-fold-down ^long [^long state ^long distance]
  (wasm/i32.xor state (wasm/i32.shr_u state distance)))

(defn- murmur-finish ^long [^long state ^long length]
  (-> (wasm/i32.xor state length)
      (murmur-fold-down 16)
      (wasm/i32.mul 0x85ebca6b)
      (murmur-fold-down 13)
      (wasm/i32.mul 0xc2b2ae35)
      (murmur-fold-down 16)))

(defn- murmur-int ^long [^long n]
  (if (wasm/i64.eq n 0)
    0
    (murmur-finish (murmur-absorb 0 n) 4)))

(defn- murmur-long ^long [^long n]
  (if (wasm/i64.eq n 0)
    0
    (-> (murmur-absorb 0 n)
        (murmur-absorb (wasm/i64.shr_u n 32))
        (murmur-finish 8))))

(defn- murmur-string ^long [^String text]
  (let [length (string-length text)
        byte-count (wasm/i32.shl length 1)]
    (loop [state 0
           index 0]
      (let [following (wasm/i32.add index 1)]
        (cond
          (< following length)
          (let [word (wasm/i32.or (string-code-at text index) (wasm/i32.shl (string-code-at text following) 16))]
            (recur (murmur-absorb state word) (wasm/i32.add index 2)))

          (< index length)
          (murmur-finish (wasm/i32.xor state (murmur-scramble (string-code-at text index))) byte-count)

          :else (murmur-finish state byte-count))))))

(defn- combine-hashes ^long [^long seed ^long code]
  (wasm/i32.xor seed (-> (wasm/i32.add code 0x9e3779b9)
                         (wasm/i32.add (wasm/i32.shl seed 6))
                         (wasm/i32.add (wasm/i32.shr_s seed 2)))))

(defn- java-hash ^long [x]
  (if (wasm/nil? x)
    0
    (.hashCode ^Object x)))

(defn- hash-of ^long [x]
  (cond
    (wasm/fixnum? x) (murmur-long (wasm/fixnum-value x))
    (instance? Keyword x) (.hasheq x)
    (instance? String x) (murmur-int (string-hash x))
    (instance? IHashEq x) (.hasheq x)
    (instance? Number x) (number-hash x)
    :else (java-hash x)))

(defn mix-collection-hash
  "Finishes the hash of a collection, given the combined hash of its items and their number."
  ^long [^long hash-basis ^long count]
  (murmur-finish (murmur-absorb 0 hash-basis) count))

(defn- ^:inline hash-append ^long [^long basis ^long code]
  (wasm/i32.add (wasm/i32.mul basis 31) code))

(defn- hash-ordered ^long [coll]
  (loop [items (seq coll)
         basis 1
         size 0]
    (if items
      (let [code (hash-of (first items))]
        (recur (next items) (hash-append basis code) (wasm/i32.add size 1)))
      (mix-collection-hash basis size))))

(defn- hash-unordered ^long [coll]
  (loop [items (seq coll)
         basis 0
         size 0]
    (if items
      (let [code (hash-of (first items))]
        (recur (next items) (wasm/i32.add basis code) (wasm/i32.add size 1)))
      (mix-collection-hash basis size))))

(defn- hash-pair
  "The hash of the vector [a b]."
  ^long [a b]
  (mix-collection-hash (hash-append (hash-append 1 (hash-of a)) (hash-of b)) 2))

;; The accumulator of a fold over hashes, which would otherwise be boxed at each step.
(defclass clove.lang.HashSum [^:mutable ^i32 total])

(defn- hash-sum-add [^HashSum sum ^long code]
  (set! (.-total sum) (wasm/i32.add (.-total sum) code))
  sum)

(defn- hash-iterable [coll]
  (if (instance? Iterable coll)
    coll
    (throw-cast coll "java.lang.Iterable")))

(defn ^:inline hash
  "Returns a hash code for x that agrees with =: equal values have equal hashes."
  ^long [x]
  (hash-of x))

(defn hash-combine
  "Mixes the hashCode of y into the hash x."
  ^long [x y]
  (combine-hashes (int x) (java-hash y)))

(defn hash-ordered-coll
  "Returns the hash of a sequential collection with the items of coll, which must be Iterable."
  ^long [coll]
  (hash-ordered (hash-iterable coll)))

(defn hash-unordered-coll
  "Returns the hash of a set with the items of coll, which must be Iterable. A map's items are its entries."
  ^long [coll]
  (hash-unordered (hash-iterable coll)))

(defclass clojure.lang.Murmur3 [])

(defn Murmur3/hashInt ^long [^long n] (murmur-int n))
(defn Murmur3/hashLong ^long [^long n] (murmur-long n))
(defn Murmur3/hashUnencodedChars ^long [text] (murmur-string (to-string text)))
(defn Murmur3/mixCollHash ^long [^long basis ^long size] (mix-collection-hash basis size))
(defn Murmur3/hashOrdered ^long [coll] (hash-ordered-coll coll))
(defn Murmur3/hashUnordered ^long [coll] (hash-unordered-coll coll))
