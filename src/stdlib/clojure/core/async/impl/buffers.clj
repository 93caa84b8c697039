(ns clojure.core.async.impl.buffers
  (:require [clojure.core.async.impl.protocols :as impl])
  (:import [java.util ArrayDeque]))

(deftype FixedBuffer [^ArrayDeque buf ^long n]
  impl/Buffer
  (full? [_] (>= (.size buf) n))
  (remove! [_] (.removeFirst buf))
  (add!* [this item]
    (.add buf item)
    this)
  (close-buf! [_])
  clojure.lang.Counted
  (count [_] (.size buf)))

(deftype DroppingBuffer [^ArrayDeque buf ^long n]
  impl/UnblockingBuffer
  impl/Buffer
  (full? [_] false)
  (remove! [_] (.removeFirst buf))
  (add!* [this item]
    (when (< (.size buf) n)
      (.add buf item))
    this)
  (close-buf! [_])
  clojure.lang.Counted
  (count [_] (.size buf)))

(deftype SlidingBuffer [^ArrayDeque buf ^long n]
  impl/UnblockingBuffer
  impl/Buffer
  (full? [_] false)
  (remove! [_] (.removeFirst buf))
  (add!* [this item]
    (when (>= (.size buf) n)
      (.removeFirst buf))
    (.add buf item)
    this)
  (close-buf! [_])
  clojure.lang.Counted
  (count [_] (.size buf)))

;; Closed without a value, it holds nil for ever.
(deftype PromiseBuffer [^:unsynchronized-mutable settled ^:unsynchronized-mutable value]
  impl/UnblockingBuffer
  impl/Buffer
  (full? [_] false)
  (remove! [_] value)
  (add!* [this item]
    (when-not settled
      (set! value item)
      (set! settled true))
    this)
  (close-buf! [_] (set! settled true))
  clojure.lang.Counted
  (count [_] (if settled 1 0)))

(defn fixed-buffer [n] (FixedBuffer. (ArrayDeque.) n))
(defn dropping-buffer [n] (DroppingBuffer. (ArrayDeque.) n))
(defn sliding-buffer [n] (SlidingBuffer. (ArrayDeque.) n))
(defn promise-buffer [] (PromiseBuffer. false nil))
