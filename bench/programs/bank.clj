;; Nested updates to state in an atom.
(def opening
  {:accounts (into {} (for [id (range 500)] [id {:balance 1000, :stats {:in 0, :out 0}}]))
   :refused 0})
(defn transfer [bank {:keys [from to amount]}]
  (if (< (get-in bank [:accounts from :balance]) amount)
    (update bank :refused inc)
    (-> bank
        (update-in [:accounts from :balance] - amount)
        (update-in [:accounts to :balance] + amount)
        (update-in [:accounts from :stats :out] inc)
        (assoc-in [:accounts to :stats :in] amount))))
(defn run []
  (let [bank (atom opening)]
    (doseq [i (range 80000)]
      (swap! bank transfer {:from (mod (* i 7) 500), :to (mod (+ 3 (* i i)) 499), :amount (mod i 90)}))
    (reduce-kv (fn [sum id account] (+ sum (* id (:balance account)))) (:refused @bank) (:accounts @bank))))
