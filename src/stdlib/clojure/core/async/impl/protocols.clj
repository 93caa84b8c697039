(ns clojure.core.async.impl.protocols
  "What channels, buffers and waiting operations implement.")

(def ^:const MAX-QUEUE-SIZE
  "How many puts, or takes, may wait on one channel."
  1024)

(defprotocol ReadPort
  (take! [port fn1-handler] "Gives something to deref if a value is ready. Otherwise queues the take, and gives nil."))

(defprotocol WritePort
  (put! [port val fn1-handler] "Gives something to deref if the put is done. Otherwise queues it, and gives nil."))

(defprotocol Channel
  (close! [chan])
  (closed? [chan]))

(defprotocol Handler
  (active? [h] "Does the operation still want to happen?")
  (blockable? [h] "May it wait?")
  (lock-id [h] "A number that the alternatives of one choice share, or 0.")
  (commit [h] "Makes this the operation that happens, and gives its callback."))

(defprotocol Buffer
  (full? [b] "Must a put wait?")
  (remove! [b] "Removes the next item, and gives it.")
  (add!* [b itm] "Adds an item, and gives b.")
  (close-buf! [b] "Is called when the channel closes."))

(defprotocol UnblockingBuffer
  "Marks a buffer that is never full.")

(defprotocol Executor
  (exec [e runnable] "Runs it later."))

(defn add!
  "The reducing function that fills a buffer."
  ([b] b)
  ([b itm]
   (assert (not (nil? itm)))
   (add!* b itm)))
