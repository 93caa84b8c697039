(in-ns 'clojure.core)

(defn- atom-commit
  "Stores value if the atom still holds expected. It may not: an update function can change it, or suspend."
  ^boolean [^Atom a expected value]
  (hooks-validate (.-hooks a) value)
  (if (wasm/eq (.-state a) expected)
    (do (set! (.-state a) value)
        (hooks-notify (.-hooks a) a expected value)
        true)
    false))

(defn- atom-exchange
  "Stores value, and returns the value that it replaces."
  [^Atom a value]
  (hooks-validate (.-hooks a) value)
  (let [old (.-state a)]
    (set! (.-state a) value)
    (hooks-notify (.-hooks a) a old value)
    old))

(defclass clojure.lang.Atom :extends ARef :implements [IAtom2]
  [^:mutable state]
  (deref [this] state)
  (swap [this f]
    (let [old state
          value (f old)]
      (if (atom-commit this old value) value (recur f))))
  (swap [this f a]
    (let [old state
          value (f old a)]
      (if (atom-commit this old value) value (recur f a))))
  (swap [this f a b]
    (let [old state
          value (f old a b)]
      (if (atom-commit this old value) value (recur f a b))))
  (swap [this f a b more] (.swap this (fn [old] (apply f old a b more))))
  (swapVals [this f]
    (let [old state
          value (f old)]
      (if (atom-commit this old value) [old value] (recur f))))
  (swapVals [this f a] (.swapVals this (fn [old] (f old a))))
  (swapVals [this f a b] (.swapVals this (fn [old] (f old a b))))
  (swapVals [this f a b more] (.swapVals this (fn [old] (apply f old a b more))))
  (compareAndSet [this expected value] (atom-commit this expected value))
  (reset [this value]
    (atom-exchange this value)
    value)
  (resetVals [this value] [(atom-exchange this value) value]))

(defn Atom/new
  ([state] (wasm/new Atom nil nil state))
  ([state meta] (wasm/new Atom meta nil state)))

(defn atom
  "Returns an atom that holds x. The options are :meta, a map, and :validator, as for `set-validator!`."
  (^Atom [x] (wasm/new Atom nil nil x))
  ([x & options] (reference-configure (wasm/new Atom nil nil x) options)))

(defn swap!
  "Sets atom to (apply f its-value args) and returns the new value. If the atom changes while f runs,
  f is called again."
  ([atom f] (.swap ^IAtom atom f))
  ([atom f x] (.swap ^IAtom atom f x))
  ([atom f x y] (.swap ^IAtom atom f x y))
  ([atom f x y & args] (.swap ^IAtom atom f x y args)))

(defn swap-vals!
  "Like `swap!`, but returns [old-value new-value]."
  ([atom f] (.swapVals ^IAtom2 atom f))
  ([atom f x] (.swapVals ^IAtom2 atom f x))
  ([atom f x y] (.swapVals ^IAtom2 atom f x y))
  ([atom f x y & args] (.swapVals ^IAtom2 atom f x y args)))

(defn reset!
  "Sets atom to newval and returns newval."
  [atom newval]
  (.reset ^IAtom atom newval))

(defn reset-vals!
  "Like `reset!`, but returns [old-value new-value]."
  [atom newval]
  (.resetVals ^IAtom2 atom newval))

(defn compare-and-set!
  "Sets atom to newval only if its value is identical to oldval. Returns whether it did."
  ^boolean [atom oldval newval]
  (.compareAndSet ^IAtom atom oldval newval))

(defclass clojure.lang.Volatile :implements [IDeref]
  [^:mutable value]
  (deref [this] value)
  (reset [this new-value]
    (set! value new-value)
    new-value))

(defn ^:inline volatile!
  "Returns a plain mutable box that holds val, with no watches or validator."
  ^Volatile [val]
  (wasm/new Volatile val))

(defn ^:inline vreset!
  "Sets the volatile vol to newval and returns newval."
  [vol newval]
  (set! (.-value ^Volatile vol) newval)
  newval)

(defn volatile?
  "Is x a volatile?"
  ^boolean [x]
  (instance? Volatile x))
