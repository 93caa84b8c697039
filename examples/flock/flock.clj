(ns flock
  "Birds on a canvas. Each keeps its distance, matches its neighbours' course and stays with them.")

(def sight 60.0)
(def personal-space 22.0)
(def speed 3.0)
(def trail-length 16)
(def most-birds 400)

(defrecord Bird [^double x ^double y ^double dx ^double dy trail])

(defn hatch [x y]
  (let [angle (rand (* 2 Math/PI))]
    (->Bird (+ x (rand 10)) (+ y (rand 10)) (* speed (Math/cos angle)) (* speed (Math/sin angle)) ())))

(defn cell [{:keys [x y]}]
  [(long (/ x sight)) (long (/ y sight))])

(defn neighbours [grid bird]
  (let [[column row] (cell bird)]
    (for [across [-1 0 1]
          down [-1 0 1]
          other (grid [(+ column across) (+ row down)])
          :when (not (identical? other bird))]
      other)))

(defn pull
  "How one neighbour turns a bird."
  [bird other]
  (let [x (- (:x other) (:x bird))
        y (- (:y other) (:y bird))
        attraction (if (< (Math/hypot x y) personal-space) -0.05 0.002)]
    [(+ (* attraction x) (* 0.08 (:dx other)))
     (+ (* attraction y) (* 0.08 (:dy other)))]))

(defn from-edges [position size]
  (cond
    (< position 90) 0.16
    (> position (- size 90)) -0.16
    :else 0.0))

(defn fly [{:keys [x y dx dy trail] :as bird} others [width height]]
  (let [pulls (map #(pull bird %) others)
        n (max 1 (count pulls))
        dx (+ dx (/ (reduce + 0.0 (map first pulls)) n) (from-edges x width))
        dy (+ dy (/ (reduce + 0.0 (map second pulls)) n) (from-edges y height))
        scale (/ speed (max 0.01 (Math/hypot dx dy)))]
    (->Bird (+ x (* dx scale)) (+ y (* dy scale)) (* dx scale) (* dy scale)
            (into [[x y]] (take trail-length) trail))))

(defn step [birds size]
  (let [grid (group-by cell birds)]
    (mapv #(fly % (neighbours grid %) size) birds)))

;;; The page

(def canvas (js/document.getElementById "sky"))
(def pen (.getContext canvas "2d"))
(def birds (atom (vec (repeatedly 180 #(hatch (rand js/innerWidth) (rand js/innerHeight))))))
(def paused? (atom false))

(defn draw-bird! [{:keys [x y dx dy trail]}]
  (let [hue (Math/round (+ 290 (* 105 (/ dx speed))))]
    (set! (.-strokeStyle pen) (str "hsl(" hue " 90% 70% / 30%)"))
    (set! (.-fillStyle pen) (str "hsl(" hue " 95% 74%)"))
    (.beginPath pen)
    (doseq [[x y] trail] (.lineTo pen x y))
    (.stroke pen)
    (doto pen
      (.beginPath)
      (.moveTo (+ x (* 3 dx)) (+ y (* 3 dy)))
      (.lineTo (- x dx (* 1.5 dy)) (- y dy (* -1.5 dx)))
      (.lineTo x y)
      (.lineTo (- x dx (* -1.5 dy)) (- y dy (* 1.5 dx)))
      (.fill))))

(defn draw! [birds [width height]]
  ;; Setting a canvas's size also clears it.
  (set! (.-width canvas) (* width js/devicePixelRatio))
  (set! (.-height canvas) (* height js/devicePixelRatio))
  (.scale pen js/devicePixelRatio js/devicePixelRatio)
  (set! (.-lineWidth pen) 1.5)
  (run! draw-bird! birds)
  (set! (.-value (js/document.getElementById "count")) (count birds)))

(defn frame! []
  (let [size [js/innerWidth js/innerHeight]]
    (when-not @paused?
      (swap! birds step size))
    (draw! @birds size)
    (js/requestAnimationFrame frame!)))

(defn release! [event]
  (let [brood (repeatedly 20 #(hatch (.-clientX event) (.-clientY event)))]
    (swap! birds #(vec (take-last most-birds (concat % brood))))))

(.addEventListener canvas "click" release!)
(js/addEventListener "keydown" #(when (= (.-code %) "Space") (swap! paused? not)))
(frame!)
