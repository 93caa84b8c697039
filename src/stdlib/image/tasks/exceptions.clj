(in-ns 'clojure.core)

(defclass ^:open java.lang.IllegalThreadStateException :extends IllegalArgumentException [])
(defn IllegalThreadStateException/new
  ([] (wasm/new IllegalThreadStateException))
  ([message] (wasm/new IllegalThreadStateException message)))

(defclass ^:open java.util.concurrent.RejectedExecutionException :extends RuntimeException [])
(defn RejectedExecutionException/new
  ([] (wasm/new RejectedExecutionException))
  ([detail] (throwable-init (wasm/new RejectedExecutionException) detail))
  ([message cause] (wasm/new RejectedExecutionException message cause true)))

(defclass ^:open java.util.concurrent.BrokenBarrierException :extends Exception [])
(defn BrokenBarrierException/new
  ([] (wasm/new BrokenBarrierException))
  ([message] (wasm/new BrokenBarrierException message)))
