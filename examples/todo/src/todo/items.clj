(ns todo.items
  "The list, as a vector of maps. Nothing here knows of the page."
  (:require [clojure.string :as str]))

(def views
  {:all (constantly true)
   :active (complement :done)
   :done :done})

(defn add [items title]
  (if (str/blank? title)
    items
    (conj items {:id (inc (reduce max 0 (map :id items))) :title (str/trim title) :done false})))

(defn- change [items id f & args]
  (mapv #(if (= (:id %) id) (apply f % args) %) items))

(defn toggle [items id]
  (change items id update :done not))

(defn delete [items id]
  (filterv #(not= (:id %) id) items))

(defn rename
  "An item with no title left is deleted."
  [items id title]
  (if (str/blank? title)
    (delete items id)
    (change items id assoc :title (str/trim title))))

(defn clear-done [items]
  (filterv (:active views) items))
