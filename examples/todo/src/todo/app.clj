(ns todo.app
  (:require [clojure.string :as str]
            [clove.ui :as ui]
            [todo.items :as items]))

(def storage-key "clove-todo")

(defn saved-items []
  (try
    (filterv map? (js->clj (js/JSON.parse (js/localStorage.getItem storage-key)) :keywordize-keys true))
    (catch js/Error _ [])))

(def todos (ui/atom (saved-items)))
(def view (ui/atom :all))

(add-watch todos :save (fn [_ _ _ now] (js/localStorage.setItem storage-key (js/JSON.stringify (clj->js now)))))

(defn new-item-form []
  (let [title (ui/atom "")]
    (fn []
      [:form.new {:on-submit (fn [event]
                               (.preventDefault event)
                               (swap! todos items/add @title)
                               (reset! title ""))}
       [:input {:placeholder "What needs doing?"
                :aria-label "New item"
                :auto-focus true
                :value @title
                :on-change #(reset! title (.. % -target -value))}]
       [:button {:disabled (str/blank? @title)} "Add"]])))

(defn title-editor [{:keys [id title]} editing?]
  [:input.edit {:aria-label "Title"
                :default-value title
                :ref #(some-> % .focus)
                :on-blur (fn [event]
                           (when @editing?
                             (reset! editing? false)
                             (swap! todos items/rename id (.. event -target -value))))
                :on-key-down #(case (.-key %)
                                "Enter" (.blur (.-target %))
                                "Escape" (reset! editing? false)
                                nil)}])

(defn item-row [_]
  (let [editing? (ui/atom false)]
    (fn [{:keys [id title done] :as item}]
      [:li {:class (when done :done)}
       [:input {:type :checkbox :checked done :aria-label title :on-change #(swap! todos items/toggle id)}]
       (if @editing?
         [title-editor item editing?]
         [:span.title {:on-double-click #(reset! editing? true)} title])
       [:button.delete {:aria-label (str "Delete " title) :on-click #(swap! todos items/delete id)} "×"]])))

(defn heading []
  (let [total (count @todos)
        done (count (filter :done @todos))]
    [:header
     [:h1 "To do"]
     [:p.status (if (zero? total) "A clean slate" (str done " of " total " done"))]
     [:div.track [:div.progress {:style {:width (str (quot (* 100 done) (max total 1)) "%")}}]]]))

(defn controls []
  [:footer
   [:nav (for [choice (keys items/views)]
           ^{:key choice}
           [:button {:aria-pressed (= choice @view) :on-click #(reset! view choice)} (str/capitalize (name choice))])]
   [:button {:disabled (not-any? :done @todos) :on-click #(swap! todos items/clear-done)} "Clear done"]])

(defn app []
  [:<>
   [:main
    [heading]
    [new-item-form]
    (if-let [shown (seq (filter (items/views @view) @todos))]
      [:ul (for [item shown] ^{:key (:id item)} [item-row item])]
      [:p.empty "Nothing here."])
    [controls]]
   [:p.note "Double-click an item to edit it."]])

(defn ^:export mount [id]
  (ui/render [app] (js/document.getElementById id)))
