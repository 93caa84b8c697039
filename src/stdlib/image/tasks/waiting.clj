(in-ns 'clojure.core)

;; What all blocking is made of. Times are in milliseconds, and ##Inf is no limit.

(defclass clove.lang.Link [item ^:mutable ^Link? next])

(defclass ^:open clove.lang.Line [^:mutable ^Link? head ^:mutable ^Link? tail ^:mutable ^i32 size])

(defn- line-add [^Line line item]
  (let [link (wasm/new Link item)
        tail (.-tail line)]
    (if (instance? Link tail) (set! (.-next tail) link) (set! (.-head line) link))
    (set! (.-tail line) link)
    (set! (.-size line) (inc (.-size line)))
    nil))

(defn- line-take
  "Removes the oldest item and gives it, or nil if there is none."
  [^Line line]
  (let [head (.-head line)]
    (when (instance? Link head)
      (set! (.-head line) (.-next head))
      (when (nil? (.-next head)) (set! (.-tail line) nil))
      (set! (.-size line) (dec (.-size line)))
      (.-item head))))

(defn- line-remove [^Line line item]
  (dotimes [_ (.-size line)]
    (let [other (line-take line)]
      (when-not (wasm/eq other item)
        (line-add line other)))))

(defn- wake-all [^Line line]
  (let [task (line-take line)]
    (when (instance? Task task)
      (task-wake task)
      (recur line))))

(defn- wait-in-line
  "Parks until wake-all, an interrupt or the time limit, whichever comes first."
  [^Line line ^String what ^double milliseconds]
  (when-not (can-park?)
    (throw-cannot-park what))
  (let [^Task task current-task]
    (line-add line task)
    (task-suspend what milliseconds)
    (when (or (< milliseconds ##Inf) (.-interrupted task))
      (line-remove line task))))

(defn- wait-until
  "Waits in line until (ready?), and tells whether that came within the time limit. An interrupt throws."
  ^boolean [^Line line ^String what ^double milliseconds ready?]
  (let [timed? (< milliseconds ##Inf)
        deadline (if timed? (+ (host-elapsed-milliseconds) milliseconds) ##Inf)]
    (loop [left milliseconds]
      (cond
        (ready?) true
        (<= left 0.0) (do (task-share-time)
                          (boolean (ready?)))
        :else (do (check-interrupt nil)
                  (wait-in-line line what left)
                  (recur (if timed? (- deadline (host-elapsed-milliseconds)) left)))))))

;; A gate opens once, and stays open.
(defclass clove.lang.Gate :extends Line [^:mutable ^boolean open])

(defn- gate-open [^Gate gate]
  (set! (.-open gate) true)
  (wake-all gate))

(defn- gate-await ^boolean [^Gate gate ^String what ^double milliseconds]
  (or (.-open gate)
      (wait-until gate what milliseconds (fn [] (.-open gate)))))

(defn- gate-poll
  "Is the gate open? A program that keeps asking must let the task run that will open it."
  ^boolean [^Gate gate]
  (when (and (instance? Task current-task) (not (.-open gate)))
    (task-share-time))
  (.-open gate))

(defn- task-sleep [^String what ^double milliseconds]
  (let [deadline (+ (host-elapsed-milliseconds) milliseconds)]
    (check-interrupt "sleep interrupted")
    (if (== milliseconds 0.0)
      (task-yield)
      (loop [left milliseconds]
        (when (> left 0.0)
          (task-suspend what left)
          (check-interrupt "sleep interrupted")
          (recur (- deadline (host-elapsed-milliseconds))))))))
