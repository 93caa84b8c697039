(ns clojure.core.async.impl.channels
  "The channel. It calls the callbacks of handlers directly, so those only wake or start a task."
  (:require [clojure.core.async.impl.protocols :as impl])
  (:import [clove.lang Tasks]
           [java.util ArrayDeque]))

(defn box
  "Wraps the result of an operation that did not have to wait."
  [value]
  (volatile! value))

(deftype Waiting [handler value])

(defn- wanted? [^Waiting waiting]
  (impl/active? (.-handler waiting)))

(defn- same-choice? [handler other]
  (and handler
       (not= 0 (impl/lock-id handler))
       (= (impl/lock-id handler) (impl/lock-id other))))

(defn- next-partner
  "Removes and gives the oldest operation of queue that can still happen, and is no alternative to handler."
  [^ArrayDeque queue handler]
  (when-let [^Waiting waiting (.poll queue)]
    (cond
      (not (wanted? waiting)) (recur queue handler)
      (same-choice? handler (.-handler waiting)) (let [partner (next-partner queue handler)]
                                                   (.addFirst queue waiting)
                                                   partner)
      :else waiting)))

(defn- complete [^Waiting waiting result]
  ((impl/commit (.-handler waiting)) result))

(defn- complete-all [queue result]
  (when-let [waiting (next-partner queue nil)]
    (complete waiting result)
    (recur queue result)))

(defn- finish [handler result]
  (impl/commit handler)
  (box result))

(defn- drop-unwanted [^ArrayDeque queue]
  (dotimes [_ (.size queue)]
    (let [waiting (.poll queue)]
      (when (wanted? waiting)
        (.add queue waiting)))))

(defn- enqueue
  "Has an operation wait, if it may. Gives ::crowded if too many do."
  [^ArrayDeque queue handler value]
  (when (impl/blockable? handler)
    (while (and (not (.isEmpty queue)) (not (wanted? (.peek queue))))
      (.poll queue))
    (when (>= (.size queue) impl/MAX-QUEUE-SIZE)
      (drop-unwanted queue))
    (if (>= (.size queue) impl/MAX-QUEUE-SIZE)
      ::crowded
      (do (.add queue (Waiting. handler value))
          nil))))

(defn- retry-crowded
  "On the JVM the other side would have run meanwhile. So an operation is refused only once that has had its chance."
  [^ArrayDeque queue complaint operation]
  (loop [oldest (.peek queue)
         chances 8]
    (Thread/yield)
    (let [result (operation)]
      (cond
        (not (identical? result ::crowded)) result
        (not (identical? oldest (.peek queue))) (recur (.peek queue) 8)
        (pos? chances) (recur oldest (dec chances))
        :else (throw (AssertionError. (str "Assert failed: No more than 1024 pending " complaint)))))))

(definterface Steps
  (tryPut [value handler])
  (tryTake [handler])
  (store [value])
  (settle [])
  (shut []))

;; A transducer may block, so a channel that has one lets in one operation at a time.
(defmacro ^:private exclusively [operation]
  `(if ~'add! (locking ~'this ~operation) ~operation))

(deftype ManyToManyChannel [^ArrayDeque takes ^ArrayDeque puts buf add!
                            ^:unsynchronized-mutable closed
                            ^:unsynchronized-mutable flushed]
  Steps
  (store [_ value]
    (cond
      (nil? add!) (impl/add!* buf value)
      (reduced? (add! buf value)) (do (set! closed true)
                                      (complete-all puts true))))

  ;; Moves values from waiting puts through the buffer to waiting takes, for as long as any can move.
  (settle [this]
    (loop []
      (if-let [taker (when (and buf (pos? (count buf))) (next-partner takes nil))]
        (do (complete taker (impl/remove! buf))
            (recur))
        (if-let [^Waiting putter (when (and buf (not (impl/full? buf))) (next-partner puts nil))]
          (do (complete putter true)
              (.store this (.-value putter))
              (recur))
          (when (and closed (not flushed))
            (drop-unwanted puts)
            (when (.isEmpty puts)
              (set! flushed true)
              (when add! (add! buf))
              (when buf (impl/close-buf! buf))
              (recur))))))
    (when closed
      (complete-all takes nil)))

  (tryPut [this value handler]
    (cond
      (not (impl/active? handler)) nil
      closed (finish handler false)
      (nil? buf) (if-let [taker (next-partner takes handler)]
                   (do (complete taker value)
                       (finish handler true))
                   (enqueue puts handler value))
      (impl/full? buf) (enqueue puts handler value)
      :else (let [result (finish handler true)]
              (.store this value)
              (.settle this)
              result)))

  (tryTake [this handler]
    (when (and closed (not flushed))
      (.settle this))
    (when (impl/active? handler)
      (if (and buf (pos? (count buf)))
        (let [result (finish handler (impl/remove! buf))]
          (.settle this)
          result)
        (if-let [^Waiting putter (next-partner puts handler)]
          (do (complete putter true)
              (finish handler (.-value putter)))
          (if closed
            (finish handler nil)
            (enqueue takes handler nil))))))

  (shut [this]
    (set! closed true)
    (.settle this)
    nil)

  impl/WritePort
  (put! [this value handler]
    (when (nil? value)
      (throw (IllegalArgumentException. "Can't put nil on channel")))
    (let [result (exclusively (.tryPut this value handler))]
      (if (identical? result ::crowded)
        (retry-crowded puts
                       (str "puts are allowed on a single channel. Consider using a windowed buffer.\n"
                            "(< (.size puts) impl/MAX-QUEUE-SIZE)")
                       #(exclusively (.tryPut this value handler)))
        result)))

  impl/ReadPort
  (take! [this handler]
    (let [result (exclusively (.tryTake this handler))]
      (if (identical? result ::crowded)
        (retry-crowded takes
                       "takes are allowed on a single channel.\n(< (.size takes) impl/MAX-QUEUE-SIZE)"
                       #(exclusively (.tryTake this handler)))
        result)))

  impl/Channel
  (closed? [_] closed)
  (close! [this] (exclusively (.shut this))))

(defn- handling-errors
  "Wraps a reducing function, so that what it throws goes to ex-handler, whose result takes the item's place."
  [add! ex-handler]
  (let [recover (fn [buf error]
                  (when-some [substitute (if ex-handler (ex-handler error) (do (Tasks/report error) nil))]
                    (impl/add! buf substitute))
                  buf)]
    (fn
      ([buf] (try (add! buf) (catch Throwable error (recover buf error))))
      ([buf value] (try (add! buf value) (catch Throwable error (recover buf error)))))))

(defn chan
  ([buf] (ManyToManyChannel. (ArrayDeque.) (ArrayDeque.) buf nil false false))
  ([buf xform] (chan buf xform nil))
  ([buf xform ex-handler]
   (let [add! (when xform (handling-errors (xform impl/add!) ex-handler))]
     (ManyToManyChannel. (ArrayDeque.) (ArrayDeque.) buf add! false false))))
