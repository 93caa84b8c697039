(ns bakery
  "Orders go over a channel to three bakers, who share one oven. Each baker is a go block of straight-line code."
  (:require [clojure.core.async :refer [<! >! alt! chan go-loop offer! put! sliding-buffer timeout]]))

(def menu
  {"bread" {:name "bread" :mixing 900 :baking 700 :price 4}
   "croissant" {:name "croissant" :mixing 600 :baking 400 :price 3}
   "cake" {:name "cake" :mixing 1400 :baking 1000 :price 12}})

(def orders (chan 8))
(def finished (chan))
(def oven (Object.))

;; These change together or not at all.
(def takings (ref 0))
(def sold (ref 0))

(defn element [selector]
  (js/document.querySelector selector))

(defn show! [node text]
  (set! (.-textContent node) (str text)))

(defn add-item! [selector item]
  (let [node (js/document.createElement "li")]
    (set! (.-className node) (:name item))
    (set! (.-title node) (:name item))
    (.append (element selector) node)
    node))

(defn hold! [baker item]
  (set! (.-className (element (str baker " .item"))) (str "item " (:name item))))

(defn work
  "Fills a baker's progress bar. It parks, although it is an ordinary function."
  [baker activity milliseconds]
  (show! (element (str baker " .activity")) activity)
  (dotimes [step 20]
    (<! (timeout (/ milliseconds 20)))
    (set! (.-value (element (str baker " progress"))) (inc step))))

(defn start-baker [baker]
  (go-loop []
    (hold! baker nil)
    (show! (element (str baker " .activity")) "waiting for an order")
    (set! (.-value (element (str baker " progress"))) 0)
    (let [{:keys [item ticket]} (<! orders)]
      (.remove @ticket)
      (hold! baker item)
      (work baker "mixing" (:mixing item))
      (show! (element (str baker " .activity")) "waiting for the oven")
      (locking oven
        (work baker "baking" (:baking item)))
      (>! finished item))
    (recur)))

(defn start-till []
  (go-loop []
    (let [item (<! finished)
          [n total] (dosync [(alter sold inc) (alter takings + (:price item))])]
      (add-item! "#shelf" item)
      (show! (element "#till") (str n " sold for €" total)))
    (recur)))

(defn start-notices
  "Returns a channel of notices. Each shows until the next one comes, or for two seconds."
  []
  (let [notices (chan (sliding-buffer 1))]
    (go-loop [notice nil]
      (show! (element "#notice") notice)
      (recur (if notice
               (alt! notices ([newer] newer)
                     (timeout 2000) nil)
               (<! notices))))
    notices))

(defn order! [item notices]
  (let [ticket (promise)]
    (if (offer! orders {:item item :ticket ticket})
      (deliver ticket (add-item! "#queue" item))
      (put! notices "The queue is full. Try again in a moment."))))

(let [notices (start-notices)]
  (doseq [[product item] menu]
    (.addEventListener (element (str "#" product)) "click" (fn [_] (order! item notices))))
  (run! start-baker ["#ada" "#bo" "#cy"])
  (start-till))
