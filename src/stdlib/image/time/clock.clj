(in-ns 'clojure.core)

;; java.time.Clock: where `now` gets its instant and its zone.

(definterface java.time.InstantSource
  (instant []))

(definterface clove.lang.ZonedSource :extends [InstantSource]
  (getZone [])
  (withZone [zone]))

(defclass ^:abstract java.time.Clock :implements [ZonedSource] []
  (millis ^long [this] (.toEpochMilli ^Instant (.instant this))))

;; It stands still at `stopped`, or else is the system's.
(defclass clove.lang.ZonedClock :extends Clock [^Instant? stopped ^ZoneId zone]
  (instant [this] (or stopped (Instant/now)))
  (getZone [this] zone)
  (withZone [this other] (wasm/new ZonedClock stopped other))
  (equals [this other] (and (instance? ZonedClock other) (= stopped (.-stopped other)) (.equals zone (.-zone other))))
  (hashCode [this] (if stopped (wasm/i32.xor (.hashCode stopped) (.hashCode zone)) (inc (.hashCode zone))))
  (toString [this] (if stopped (str "FixedClock[" stopped "," zone "]") (str "SystemClock[" zone "]"))))

(defn Clock/fixed [^Instant instant zone] (wasm/new ZonedClock instant zone))
(defn Clock/system [zone] (wasm/new ZonedClock nil zone))
(defn Clock/systemUTC [] (Clock/system ZoneOffset/UTC))
(defn Clock/systemDefaultZone [] (Clock/system (ZoneId/systemDefault)))
