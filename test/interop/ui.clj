(ns ui
  (:require ["preact" :as preact]
            [clove.ui :as ui]))

(def order (ui/atom [:a :b]))
(def unrelated (ui/atom 0))
(def draws (atom {}))

(defn counter [_]
  (let [clicks (ui/atom 0)]
    (fn [id]
      (swap! draws update id (fnil inc 0))
      [:button {:id id :on-click #(swap! clicks inc)} id ":" @clicks])))

(defn watcher []
  (swap! draws update :watcher (fnil inc 0))
  [:i @unrelated])

(defn plain-component [props]
  (preact/h "em" nil (.-longName props) (.-children props)))

(defn app []
  [:<>
   [:p#styled.one {:class [:two nil "three"] :style {:margin-top 4 :z-index 2 :--gap 3} :data-some-id 1/2}
    "<b>" nil false 0]
   [:svg {:view-box "0 0 1 1"} [:path {:stroke-width 2}]]
   [:> plain-component {:long-name "from "} "JavaScript"]
   (when (seq @order) [watcher])
   [:div#counters (for [id @order] ^{:key id} [counter id])]])

(defn ^:export mount [element] (ui/render [app] element))
(defn ^:export reorder! [ids] (reset! order (mapv keyword ids)))
(defn ^:export touch! [] (swap! unrelated inc))
(defn ^:export draw-counts [] @draws)
