(in-ns 'clojure.core)

(defn ^:inline not
  "Returns true if x is nil or false, and false for anything else."
  ^boolean [x]
  (if x false true))

(defn ^:inline ^:direct nil?
  "Tells whether x is nil."
  ^boolean [x]
  (wasm/nil? x))

(defn ^:inline some?
  "Tells whether x is anything but nil."
  ^boolean [x]
  (if (wasm/nil? x) false true))

(defn true?
  "Tells whether x is the boolean true itself."
  ^boolean [x]
  (wasm/eq x true))

(defn false?
  "Tells whether x is the boolean false itself."
  ^boolean [x]
  (wasm/eq x false))

(defn any?
  "Returns true, whatever x is."
  ^boolean [x]
  true)

(defn ^:inline ^:direct boolean
  "Returns false if x is nil or false, and true for anything else."
  ^boolean [x]
  (if (instance? Boolean x) (.-value x) (some? x)))

(defoverload boolean [^boolean x] x)

(defn boolean?
  "Tells whether x is true or false."
  ^boolean [x]
  (instance? Boolean x))
