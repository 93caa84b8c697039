(ns project-name.core
  (:require [clove.ui :as ui]))

(defn label [clicks]
  (str "Clicked " clicks (if (= clicks 1) " time" " times")))

(defn counter []
  (let [clicks (ui/atom 0)]
    (fn []
      [:button {:on-click #(swap! clicks inc)} (label @clicks)])))

(defn app []
  [:main
   [:h1 "project-name"]
   [counter]])

(defn ^:export mount [id]
  (ui/render [app] (js/document.getElementById id)))
