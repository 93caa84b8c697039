;; jars: honeysql
(ns app (:require [honey.sql :as sql] [honey.sql.helpers :as h] [honey.sql.pg-ops :as pg] [show :refer [show]]))

(sql/register-fn! :twice (fn [_ [x]] (let [[text & params] (sql/format-expr x)] (into [(str "2 * " text)] params))))
(sql/register-op! :<=>)

(show (-> (h/select-distinct :a/b [:%count.* :n] [[:twice 4] :t]) (h/from [:some-table :a]) (h/left-join :c [:= :a.id :c.id])
          (h/where [:in :x [1 2]] [:or [:= :y nil] [:between :z 1 9]]) (h/group-by :a/b) (h/having [:> :%sum.q 1])
          (h/order-by [:n :desc]) (h/limit 5) (h/offset 2) (sql/format {:pretty true}))
      (sql/format {:insert-into :t :values [{:a 1 :b "x"} {:a 2}] :on-conflict :a :do-update-set :b :returning [:*]})
      (sql/format {:update :t :set {:n [:+ :n 1]} :where [:<=> :id :?id]} {:params {:id 7} :dialect :mysql})
      (sql/format '{with ((w {select (a) from (b)})) union-all ({select (*) from (w)} {select (1)})} {:quoted true})
      (sql/format {:select [[[:case [:< :a 0] "it's" :else nil]] [[:cast :a :int]] [[pg/->> :j "k"]]]} {:inline true})
      (sql/format (-> (h/create-table :t :if-not-exists) (h/with-columns [:id :int [:not nil]] [:s [:varchar 9]])))
      (sql/format {:select [[[:over [[:avg :s] {:partition-by :d} :m]]]] :from :e} {:dialect :sqlserver})
      (sql/format {:delete-from :t} {:checking :strict}) (sql/format {:nonsense 1}) (sql/format {:select (keyword "a;b")})
      (sql/format-expr [:raw ["a " [:inline 1]]]) (sql/format {:select [[[:array [1 2]]] [[:lift {:a 1}]]]}))
