(in-ns 'clojure.core.async)

;; One channel to many, and many to one.

(defprotocol Mux
  (muxch* [_]))

(defprotocol Mult
  (tap* [m ch close?])
  (untap* [m ch])
  (untap-all* [m]))

(deftype Multiplier [source taps]
  Mux
  (muxch* [_] source)
  Mult
  (tap* [_ ch close?]
    (vswap! taps assoc ch close?)
    nil)
  (untap* [_ ch]
    (vswap! taps dissoc ch)
    nil)
  (untap-all* [_]
    (vreset! taps {})
    nil))

(defn mult
  "Returns a mult of ch, which puts each value on every channel given to `tap`. It takes the next value once all have
  accepted this one. A value that comes while there are no taps is dropped."
  [ch]
  (let [taps (volatile! {})
        broadcast (fn [value]
                    (let [targets (keys @taps)
                          accepted (start-each (fn [target done] (put! target value done)) targets)]
                      (doseq [[target open?] (zipmap targets accepted) :when (not open?)]
                        (vswap! taps dissoc target))
                      true))]
    (go (take-each ch broadcast)
        (doseq [[target close?] @taps :when close?]
          (close! target)))
    (Multiplier. ch taps)))

(defn tap
  "Has mult copy its values to ch, and close ch at the end unless close? is false. Returns ch."
  ([mult ch] (tap mult ch true))
  ([mult ch close?]
   (tap* mult ch close?)
   ch))

(defn untap
  "Stops mult from copying to ch."
  [mult ch]
  (untap* mult ch))

(defn untap-all
  "Stops mult from copying to any channel."
  [mult]
  (untap-all* mult))

(defprotocol Pub
  (sub* [p v ch close?])
  (unsub* [p v ch])
  (unsub-all* [p] [p v]))

(deftype Publication [source buf-fn topics]
  Mux
  (muxch* [_] source)
  Pub
  (sub* [_ topic ch close?]
    (when-not (contains? @topics topic)
      (vswap! topics assoc topic (mult (chan (buf-fn topic)))))
    (tap (get @topics topic) ch close?))
  (unsub* [_ topic ch] (some-> (get @topics topic) (untap ch)))
  (unsub-all* [_] (vreset! topics {}))
  (unsub-all* [_ topic] (vswap! topics dissoc topic)))

(defn pub
  "Returns a publication of ch, which passes each value to the channels that `sub` has given for (topic-fn value), as a
  mult would. (buf-fn topic) gives the buffer in front of a topic's subscribers."
  ([ch topic-fn] (pub ch topic-fn (constantly nil)))
  ([ch topic-fn buf-fn]
   (let [topics (volatile! {})
         publish (fn [value]
                   (let [topic (topic-fn value)
                         subscribers (get @topics topic)]
                     (when (and subscribers (not (>! (muxch* subscribers) value)))
                       (vswap! topics dissoc topic))
                     true))]
     (go (take-each ch publish)
         (run! (comp close! muxch*) (vals @topics)))
     (Publication. ch buf-fn topics))))

(defn sub
  "Subscribes ch to a topic of the publication p. At the end ch is closed, unless close? is false."
  ([p topic ch] (sub p topic ch true))
  ([p topic ch close?] (sub* p topic ch close?)))

(defn unsub
  "Ends the subscription of ch to a topic of p."
  [p topic ch]
  (unsub* p topic ch))

(defn unsub-all
  "Ends all subscriptions to p, or to one of its topics."
  ([p] (unsub-all* p))
  ([p topic] (unsub-all* p topic)))

(defprotocol Mix
  (admix* [m ch])
  (unmix* [m ch])
  (unmix-all* [m])
  (toggle* [m state-map])
  (solo-mode* [m mode]))

(defn- change-mix [settings changed f & args]
  (vreset! settings (apply f @settings args))
  (put! changed true))

;; `settings` holds :solo-mode, and under :inputs each channel's map of :solo, :mute and :pause.
(deftype Mixer [out settings changed]
  Mux
  (muxch* [_] out)
  Mix
  (admix* [_ ch] (change-mix settings changed assoc-in [:inputs ch] {}))
  (unmix* [_ ch] (change-mix settings changed update :inputs dissoc ch))
  (unmix-all* [_] (change-mix settings changed assoc :inputs {}))
  (toggle* [_ state-map] (change-mix settings changed update :inputs #(merge-with core/merge % state-map)))
  (solo-mode* [_ mode]
    (let [solo-modes #{:mute :pause}]
      (assert (solo-modes mode) (str "mode must be one of: " solo-modes)))
    (change-mix settings changed assoc :solo-mode mode)))

(defn- input-modes
  "Maps each input of a mix to :play, :mute or :pause."
  [{:keys [inputs solo-mode]}]
  (let [soloing? (some :solo (vals inputs))]
    (update-vals inputs
                 (fn [{:keys [solo mute pause]}]
                   (cond
                     (and solo (or (not pause) (= solo-mode :pause))) :play
                     pause :pause
                     soloing? solo-mode
                     mute :mute
                     :else :play)))))

(defn mix
  "Returns a mix, which puts on out the values of the channels given to `admix`. See `toggle`."
  [out]
  (let [settings (volatile! {:inputs {}, :solo-mode :mute})
        changed (chan (sliding-buffer 1))]
    (go-loop []
      (let [modes (input-modes @settings)
            [value source] (alts! (cons changed (for [[ch mode] modes :when (not= mode :pause)] ch)))]
        (cond
          (nil? value) (do (vswap! settings update :inputs dissoc source)
                           (recur))
          (not= :play (get modes source)) (recur)
          (>! out value) (recur))))
    (Mixer. out settings changed)))

(defn admix
  "Adds ch to the inputs of mix."
  [mix ch]
  (admix* mix ch))

(defn unmix
  "Removes ch from the inputs of mix."
  [mix ch]
  (unmix* mix ch))

(defn unmix-all
  "Removes all the inputs of mix."
  [mix]
  (unmix-all* mix))

(defn toggle
  "Changes inputs of mix, or adds them, by a map from each channel to a map of booleans. With :mute its values are taken
  and dropped, and with :pause they are not taken. While any input has :solo, the others are in the `solo-mode`."
  [mix state-map]
  (toggle* mix state-map))

(defn solo-mode
  "Sets what happens to the other inputs of mix while some have :solo: :mute, as at first, or :pause."
  [mix mode]
  (solo-mode* mix mode))
