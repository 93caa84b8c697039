(in-ns 'clojure.core)

(defn- equiv ^boolean [a b]
  (cond
    (wasm/eq a b) true
    (and (wasm/fixnum? a) (wasm/fixnum? b)) false
    (instance? Keyword a) false
    (wasm/nil? a) false
    (instance? String a) (if (instance? String b) (string-equals a b) false)
    (instance? Character a) (if (instance? Character b) (= (.-value a) (.-value b)) false)
    (instance? Number a) (if (instance? Number b) (number-equiv a b) false)
    (instance? IPersistentCollection a) (.equiv a b)
    (instance? IPersistentCollection b) (.equiv b a)
    :else (.equals ^Object a b)))

(defn- java-equals ^boolean [a b]
  (cond
    (wasm/eq a b) true
    (wasm/nil? a) false
    :else (.equals ^Object a b)))

(defn- ^:inline equiv-long ^boolean [^long n other]
  (if (wasm/fixnum? other)
    (wasm/i64.eq n (wasm/fixnum-value other))
    (equiv n other)))

(defn- equiv-chain ^boolean [start items]
  (loop [previous start
         items (seq items)]
    (if items
      (let [item (first items)]
        (if (equiv previous item)
          (recur item (next items))
          false))
      true)))

(defn ^:inline ^:direct identical?
  "Returns true if x and y are one and the same object."
  ^boolean [x y]
  (wasm/eq x y))

(defn ^:inline ^:direct =
  "Returns true if all the arguments have the same value. Collections are compared by their contents. Numbers must
  be of one category (integer, ratio, floating or decimal) to be equal; == ignores the category."
  (^boolean [x] true)
  (^boolean [x y] (equiv x y))
  ([x y & more] (and (equiv x y) (equiv-chain y more))))

(defoverload = [^long x ^long y] (wasm/i64.eq x y))
(defoverload = [^double x ^double y] (wasm/f64.eq x y))
(defoverload = [^char x ^char y] (wasm/i64.eq (wasm/char-code x) (wasm/char-code y)))
(defoverload = [^Keyword x y] (wasm/eq x y))
(defoverload = [x ^Keyword y] (wasm/eq x y))
(defoverload = [^long x y] (equiv-long x y))
(defoverload = [x ^long y] (equiv-long y x))
(defoverload = [x y z] (if (= x y) (= y z) false))

(defn ^:inline not=
  "Returns true if any two of the arguments differ in value."
  (^boolean [x] false)
  (^boolean [x y] (not (= x y)))
  ([x y & more] (not (and (equiv x y) (equiv-chain y more)))))

(defoverload not= [x y z] (not (= x y z)))

(defclass clojure.lang.Util [])

(defn Util/equiv ^boolean [a b] (equiv a b))
(defn Util/equals ^boolean [a b] (java-equals a b))
(defn Util/identical ^boolean [a b] (wasm/eq a b))
(defn Util/hash ^long [x] (java-hash x))
(defn Util/hasheq ^long [x] (hash-of x))
(defn Util/hashCombine ^long [^long seed ^long code] (combine-hashes seed code))
(defn Util/compare ^long [a b] (compare-values a b))
(defn Util/classOf [x] (class x))
(defn Util/isInteger ^boolean [x] (integer? x))

(defclass java.util.Objects [])

(defn Objects/equals ^boolean [a b] (java-equals a b))
(defn Objects/hashCode ^long [x] (java-hash x))
(defn Objects/isNull ^boolean [x] (nil? x))
(defn Objects/nonNull ^boolean [x] (some? x))

(defn Objects/toString
  ([x] (Objects/toString x "null"))
  ([x if-nil] (if (nil? x) if-nil (str x))))

(defn Objects/requireNonNull
  ([x] (Objects/requireNonNull x nil))
  ([x message] (if (nil? x) (throw (NullPointerException. message)) x)))
