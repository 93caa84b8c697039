(in-ns 'clojure.core)

(defn- keyword-hash-from
  "Sets a keyword's hash apart from that of the symbol with the same name."
  ^long [^long symbol-hash]
  (wasm/i32.add symbol-hash -1640531527))

(defn- keyword-compute-hash ^long [^Keyword k]
  (let [computed (keyword-hash-from (ident-hash (.-ns k) (.-name k)))]
    (set! (.-cached-hash k) computed)
    computed))

(defclass clojure.lang.Keyword :extends AFn :implements [Comparable Named Serializable IHashEq]
  [^String? ns ^String name ^:mutable ^i32 cached-hash]
  (getNamespace [this] ns)
  (getName [this] name)
  (sym ^Symbol [this] (wasm/new Symbol ns name))
  (invoke [this coll] (get coll this))
  (invoke [this coll not-found] (get coll this not-found))
  (throwArity [this count] (throw-arity count (.toString this)))
  (hasheq [this] (if (== cached-hash 0) (keyword-compute-hash this) cached-hash))
  (hashCode [this] (keyword-hash-from (ident-java-hash ns name)))
  (compareTo [this other]
    (let [^Keyword other other]
      (ident-compare ns name (.-ns other) (.-name other))))
  (toString [this] (string-concat ":" (ident-text ns name))))

;; The intern table: open addressing, at most half full. It is built when a keyword is first made at run time.
(def ^:private ^:mutable ^objects? keyword-slots nil)
(def ^:private ^:mutable ^long keyword-count 0)

(defn- keyword-slot
  "The index in slots of the keyword with this name, or of the gap where it belongs."
  ^long [^objects slots ^String? ns ^String name]
  (let [mask (dec (wasm/array-length slots))
        scattered (wasm/i32.mul (wasm/i32.add (string-hash name) (ident-ns-hash ns)) -1640531527)]
    (loop [index (bit-and (wasm/i32.rotl scattered 16) mask)]
      (let [found (wasm/array-get slots index)]
        (if (and (instance? Keyword found)
                 (not (and (string-equals name (.-name found)) (ident-same-ns? ns (.-ns found)))))
          (recur (bit-and (inc index) mask))
          index)))))

(defn- keyword-rebuild-table ^objects [^objects keywords]
  (let [capacity (loop [capacity 64]
                   (if (> capacity (* 3 keyword-count)) capacity (recur (* 2 capacity))))
        slots (wasm/array-new objects capacity)]
    (dotimes [i (wasm/array-length keywords)]
      (let [k (wasm/array-get keywords i)]
        (when (instance? Keyword k)
          (wasm/array-set slots (keyword-slot slots (.-ns k) (.-name k)) k))))
    (set! keyword-slots slots)
    slots))

(defn- keyword-table ^objects []
  (or keyword-slots
      (let [literals (wasm/static-keywords)]
        (set! keyword-count (wasm/array-length literals))
        (keyword-rebuild-table literals))))

(defn- keyword-lookup [^String? ns ^String name]
  (let [slots (keyword-table)]
    (wasm/array-get slots (keyword-slot slots ns name))))

(defn- keyword-intern ^Keyword [^String? ns ^String name]
  (let [slots (keyword-table)
        index (keyword-slot slots ns name)]
    (or (wasm/array-get slots index)
        (let [made (wasm/new Keyword ns name)]
          (wasm/array-set slots index made)
          (set! keyword-count (inc keyword-count))
          (when (> (* 2 keyword-count) (wasm/array-length slots))
            (keyword-rebuild-table slots))
          made))))

(defn keyword
  "Returns the keyword with the given namespace and name, or the one that a string or symbol spells.
  Returns nil for anything else."
  ([name]
   (cond
     (instance? Keyword name) name
     (instance? String name) (let [slash (ident-slash-index name)]
                               (if (< slash 0)
                                 (keyword-intern nil name)
                                 (keyword-intern (subs name 0 slash) (subs name (inc slash)))))
     (instance? Symbol name) (keyword-intern (.-ns name) (.-name name))))
  (^Keyword [ns name] (keyword-intern ns name)))

(defn find-keyword
  "Like `keyword`, but returns nil unless that keyword exists already."
  ([name]
   (cond
     (instance? Keyword name) name
     (instance? String name) (find-keyword (Symbol/intern name))
     (instance? Symbol name) (keyword-lookup (.-ns name) (.-name name))))
  ([ns name] (keyword-lookup ns name)))

(defn Keyword/intern
  ([name] (keyword name))
  ([ns name] (keyword-intern ns name)))

(defn Keyword/find
  ([name] (find-keyword name))
  ([ns name] (keyword-lookup ns name)))

(defn ^:inline keyword?
  "Is x a keyword?"
  ^boolean [x]
  (instance? Keyword x))

(defn simple-keyword?
  "Is x a keyword that has no namespace?"
  ^boolean [x]
  (and (instance? Keyword x) (nil? (.-ns x))))

(defn qualified-keyword?
  "Is x a keyword that has a namespace?"
  ^boolean [x]
  (and (instance? Keyword x) (some? (.-ns x))))
