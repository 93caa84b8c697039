(ns ledger.main
  "Prints how each account of a journal changed, month by month."
  (:require [ledger.journal :as journal]))

(defn- print-row [label cells]
  (println (apply str (format "%-10s" label) (map #(format "%10s" %) cells))))

(defn- money [cents]
  (format "%s%d.%02d" (if (neg? cents) "-" "") (quot (abs cents) 100) (rem (abs cents) 100)))

(defn -main [& [file]]
  (let [transfers (journal/parse (slurp (or file "journal.txt")))
        months (into (sorted-map) (update-vals (group-by :month transfers) journal/balances))]
    (print-row "account" (concat (keys months) ["total"]))
    (doseq [[account total] (journal/balances transfers)]
      (print-row account (map money (conj (mapv #(get % account 0) (vals months)) total))))))
