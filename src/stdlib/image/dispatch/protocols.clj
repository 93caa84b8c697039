(in-ns 'clojure.core)

;; A protocol's function calls the interface's method if its target has one, and otherwise comes here.

;; The implementations that one class, or nil, was given by `extend`. They form a list, newest first.
(defclass clove.lang.ProtocolExtension [target ^:mutable functions earlier])

;; `extend` changes a protocol in place. `caches` has an array for each function, and a last one for `satisfies?`,
;; indexed by class. As a map, a protocol is what `describe` returns, with its extensions under :impls.
(defclass clove.lang.Protocol :extends APersistentMap
  [^String name describe ^objects caches ^:mutable extensions]
  (valAt [this key not-found] (get (protocol-as-map this) key not-found))
  (entryAt [this key] (find (protocol-as-map this) key))
  (count [this] (count (protocol-as-map this)))
  (seq [this] (seq (protocol-as-map this)))
  (assoc [this key value] (assoc (protocol-as-map this) key value))
  (without [this key] (dissoc (protocol-as-map this) key))
  (empty [this] {}))

(defn- make-protocol [^String name ^long function-count describe]
  (wasm/new Protocol nil 0 name describe (wasm/array-new objects (inc function-count)) nil))

(defn- protocol-as-map [^Protocol protocol]
  (let [description ((.-describe protocol))]
    (if-let [implementations (protocol-implementations (.-extensions protocol))]
      (assoc description :impls implementations)
      description)))

(defn- protocol-implementations [extension]
  (when (instance? ProtocolExtension extension)
    (assoc (protocol-implementations (.-earlier extension)) (.-target extension) (.-functions extension))))

(defn- as-protocol ^Protocol [x]
  (if (instance? Protocol x)
    x
    (throw (IllegalArgumentException. (str x " is not a protocol")))))

(defn- protocol-interface ^Class [^Protocol protocol]
  (get ((.-describe protocol)) :on-interface))

;;; Finding an extension

(defn- extension-of-exactly [extension target]
  (when (instance? ProtocolExtension extension)
    (if (identical? target (.-target extension))
      extension
      (recur (.-earlier extension) target))))

(defn- most-specific-extension
  "Searches the class with this id and its supertypes, superclass first. A later extension replaces the best so far only
  if it is for a subtype."
  [extensions ^long id best]
  (let [candidate (class-for-id id)
        parents (wasm/class-parents id)
        found (extension-of-exactly extensions candidate)
        better? (and found
                     (or (nil? best) (.isAssignableFrom ^Class (.-target ^ProtocolExtension best) candidate)))]
    (loop [i 0
           best (if better? found best)]
      (if (< i (wasm/array-length parents))
        (let [^long parent (wasm/array-get parents i)]
          (recur (inc i) (if (neg? parent) best (most-specific-extension extensions parent best))))
        best))))

(defn- ^:inline has-variant-class? ^boolean [x]
  (or (instance? AFunction x) (and (wasm/constructs? ArrayNote) (instance? objects x))))

(defn- extension-for [^Protocol protocol x]
  (let [extensions (.-extensions protocol)]
    (when (instance? ProtocolExtension extensions)
      (if (nil? x)
        (extension-of-exactly extensions nil)
        (or (and (has-variant-class? x) (extension-of-exactly extensions (class x)))
            (most-specific-extension extensions (wasm/class-id x) nil))))))

(defn- tells-variants-apart? ^boolean [extension]
  (and (instance? ProtocolExtension extension)
       (or (variant-class? (.-target extension)) (recur (.-earlier extension)))))

(defn- extension-functions [extension]
  (when (instance? ProtocolExtension extension)
    (.-functions extension)))

;;; Caching

(defn- ^:inline protocol-cache-slot ^long [x]
  (if (nil? x) 0 (unchecked-inc (wasm/class-id x))))

(defn- ^:inline protocol-cached [^Protocol protocol ^long index x]
  (let [cache (wasm/array-get (.-caches protocol) index)
        slot (protocol-cache-slot x)]
    (when (and (instance? objects cache) (< slot (wasm/array-length cache)))
      (wasm/array-get cache slot))))

(defn- protocol-remember [^Protocol protocol ^long index x answer]
  (let [^objects cache (or (wasm/array-get (.-caches protocol) index) (wasm/array-of objects))
        slot (protocol-cache-slot x)
        ^objects roomy (if (< slot (wasm/array-length cache)) cache (array-copy-of cache (inc slot)))]
    (when-not (and (has-variant-class? x) (tells-variants-apart? (.-extensions protocol)))
      (wasm/array-set roomy slot answer))
    (wasm/array-set (.-caches protocol) index roomy)
    answer))

(defn- protocol-find-method [^Protocol protocol ^long index function-key x]
  (if-let [function (get (extension-functions (extension-for protocol x)) function-key)]
    (protocol-remember protocol index x function)
    (throw (IllegalArgumentException.
            (str (str "No implementation of method: " function-key " of protocol: #'" (.-name protocol))
                 " found for class: "
                 (class-name-of x))))))

(defn- protocol-method
  "Returns what the class of x was extended with for the protocol's function at index."
  [^Protocol protocol ^long index function-key x]
  (or (protocol-cached protocol index x)
      (protocol-find-method protocol index function-key x)))

;;; Extending and asking

(defn- extend-with [target ^Protocol protocol functions]
  (when (and (some? target) (.isAssignableFrom (protocol-interface protocol) target))
    (throw (IllegalArgumentException.
            (str (str target " already directly implements " (protocol-interface protocol))
                 " for protocol:#'"
                 (.-name protocol)))))
  (if-let [^ProtocolExtension existing (extension-of-exactly (.-extensions protocol) target)]
    (set! (.-functions existing) functions)
    (set! (.-extensions protocol) (ProtocolExtension. target functions (.-extensions protocol))))
  (dotimes [index (wasm/array-length (.-caches protocol))]
    (wasm/array-set (.-caches protocol) index nil)))

(defn extend
  "Implements protocols for the class atype, or for nil. Each protocol is followed by a map from the keywords of its
  functions to their implementations."
  [atype & proto+mmaps]
  (loop [pairs proto+mmaps]
    (when (next pairs)
      (extend-with atype (as-protocol (first pairs)) (second pairs))
      (recur (nnext pairs)))))

(defn extends?
  "Tells whether the class atype implements the protocol, or has itself been extended to it."
  ^boolean [protocol atype]
  (let [protocol (as-protocol protocol)]
    (or (extension-of-exactly (.-extensions protocol) atype)
        (and (some? atype) (.isAssignableFrom (protocol-interface protocol) atype)))))

(defn extenders
  "Returns a seq of the classes that have been extended to the protocol, or nil."
  [protocol]
  (keys (get protocol :impls)))

(defn find-protocol-impl
  "Returns x if it implements the protocol directly, and otherwise the map of functions that it was extended with."
  [protocol x]
  (let [protocol (as-protocol protocol)]
    (if (.isInstance (protocol-interface protocol) x)
      x
      (extension-functions (extension-for protocol x)))))

(defn find-protocol-method
  "Returns the function that the class of x was extended with for the protocol's keyword methodk, or nil."
  [protocol methodk x]
  (get (find-protocol-impl protocol x) methodk))

(defn satisfies?
  "Tells whether x implements the protocol, directly or by an extension."
  ^boolean [protocol x]
  (let [protocol (as-protocol protocol)
        index (dec (wasm/array-length (.-caches protocol)))]
    (if-some [known (protocol-cached protocol index x)]
      known
      (protocol-remember protocol index x (some? (find-protocol-impl protocol x))))))
