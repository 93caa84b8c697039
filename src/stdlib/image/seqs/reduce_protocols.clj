(in-ns 'clojure.core)

;; clojure.core.protocols loads from source, and then hands over its functions. `reduce` and `reduce-kv` call them for
;; the types that have no reduction of their own. A build that never loads it has none of this.

(defclass clove.lang.ReducingProtocols [coll-reduce kv-reduce])

(def ^:private ^:mutable reducing-protocols nil)

(defn- reduce-by-protocols! [coll-reduce kv-reduce]
  (set! reducing-protocols (wasm/new ReducingProtocols coll-reduce kv-reduce))
  nil)

(defn- ^:inline coll-reduce-in-use []
  (let [protocols reducing-protocols]
    (when (instance? ReducingProtocols protocols)
      (.-coll-reduce protocols))))

(defn- ^:inline kv-reduce-in-use []
  (let [protocols reducing-protocols]
    (when (instance? ReducingProtocols protocols)
      (.-kv-reduce protocols))))
