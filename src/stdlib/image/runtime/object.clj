(in-ns 'clojure.core)

(defhost host-identity-hash "identity/hashOf" [Object] i32)
(defhost host-js-identity-hash "identity/hashOf" [extern] i32)
(defhost hash->hex "identity/toHex" [i32] String)
(defhost host-js-same? "Object/is" [extern extern] boolean)
(defhost host-js-describe "errors/describe" [extern] String)

(defn- identity-hash ^long [x]
  (cond
    (wasm/nil? x) 0
    (wasm/fixnum? x) (wasm/fixnum-value x)
    :else (host-identity-hash x)))

(defclass ^:open java.lang.Object []
  (toString ^String [this]
    (string-concat (string-concat (class-name-of this) "@") (hash->hex (.hashCode this))))
  (hashCode ^long [this] (identity-hash this))
  (equals ^boolean [this other] (wasm/eq this other))
  (getClass ^Class [this] (class-of-object this)))

(defclass ^:open clove.lang.JsObject [^extern js]
  (toString [this] (host-js-describe js))
  (hashCode [this] (host-js-identity-hash js))
  (equals [this other]
    (and (instance? JsObject other) (host-js-same? js (.-js other)))))
