(ns ledger.journal
  "Reads a journal of transfers between accounts."
  (:require [clojure.string :as str]))

(defrecord Transfer [month cents from to])

(defn- parse-line [number line]
  (if-let [[_ month whole cents from to] (re-matches #"(\d{4}-\d\d)-\d\d\s+(\d+)\.(\d\d)\s+(\S+)\s+(\S+)" line)]
    (->Transfer month (parse-long (str whole cents)) from to)
    (throw (ex-info "Expected a date, an amount and two accounts" {:line number, :text line}))))

(defn parse [text]
  (for [[index line] (map-indexed vector (map str/trim (str/split-lines text)))
        :when (not (or (str/blank? line) (str/starts-with? line "#")))]
    (parse-line (inc index) line)))

(defn balances
  "Each account's change, in cents."
  [transfers]
  (reduce (fn [totals {:keys [cents from to]}]
            (-> totals
                (update from (fnil - 0) cents)
                (update to (fnil + 0) cents)))
          (sorted-map)
          transfers))
