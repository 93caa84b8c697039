(in-ns 'clojure.core)

;; WasmGC has no weak references, so these hold their objects until they are cleared.

(defclass java.lang.ref.ReferenceQueue [^ArrayDeque waiting]
  (poll [this] (.poll waiting)))

(defn ReferenceQueue/new [] (wasm/new ReferenceQueue (ArrayDeque.)))

(defclass ^:abstract java.lang.ref.Reference [^:mutable referent ^:mutable ^ReferenceQueue? queue]
  (get [this] referent)
  (clear [this] (set! referent nil))
  (enqueue ^boolean [this]
    (set! referent nil)
    (when-let [^ReferenceQueue target queue]
      (set! queue nil)
      (.add (.-waiting target) this))))

(defclass ^:open java.lang.ref.SoftReference :extends Reference [])

(defn SoftReference/new
  ([referent] (wasm/new SoftReference referent))
  ([referent queue] (wasm/new SoftReference referent queue)))

(defclass ^:open java.lang.ref.WeakReference :extends Reference [])

(defn WeakReference/new
  ([referent] (wasm/new WeakReference referent))
  ([referent queue] (wasm/new WeakReference referent queue)))
