(in-ns 'clojure.core)

(defclass java.lang.Boolean :implements [Serializable Comparable]
  [^boolean value]
  (booleanValue ^boolean [this] value)
  (toString [this] (if value "true" "false"))
  (hashCode [this] (if value 1231 1237))
  (equals [this other]
    (and (instance? Boolean other) (zero? (Boolean/compare value (.-value other)))))
  (compareTo [this other] (Boolean/compare value (.-value ^Boolean other))))

(def Boolean/TRUE true)
(def Boolean/FALSE false)

(defn Boolean/parseBoolean ^boolean [^String? text]
  (.equalsIgnoreCase "true" text))

(defn Boolean/valueOf ^boolean [x]
  (if (instance? Boolean x)
    (.-value x)
    (Boolean/parseBoolean x)))

(defn Boolean/new [x]
  (wasm/new Boolean (Boolean/valueOf x)))

(defn Boolean/getBoolean ^boolean [property]
  (Boolean/parseBoolean (System/getProperty property)))

(defn Boolean/compare ^long [^boolean a ^boolean b]
  (- (if a 1 0) (if b 1 0)))

(defn Boolean/toString ^String [^boolean b] (if b "true" "false"))
(defn Boolean/hashCode ^long [^boolean b] (if b 1231 1237))
(defn Boolean/logicalAnd ^boolean [^boolean a ^boolean b] (and a b))
(defn Boolean/logicalOr ^boolean [^boolean a ^boolean b] (or a b))
(defn Boolean/logicalXor ^boolean [^boolean a ^boolean b] (if a (not b) b))
