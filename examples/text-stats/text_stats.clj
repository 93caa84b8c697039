(ns text-stats
  "A library for JavaScript and TypeScript. report.mts uses it."
  (:require [clojure.string :as str]
            [clove.js :as cj]))

(defn- words [text]
  (re-seq #"[\p{L}']+" (str/lower-case text)))

(defn ^:export word-count
  "How many words a text has."
  ^long [^String text]
  (count (words text)))

(defn ^:export commonest
  "The commonest words of a text, the commonest first."
  (^{:ts "{ word: string; count: number }[]"} [^String text]
   (commonest text {}))
  (^{:ts "{ word: string; count: number }[]"}
   [^String text ^{:ts "{ limit?: number; ignore?: string[] }"} {:keys [limit ignore] :or {limit 5}}]
   (when-not (pos? limit)
     (throw (ex-info "The limit must be positive" {:limit limit})))
   (->> (frequencies (remove (set ignore) (words text)))
        (sort-by (fn [[word n]] [(- n) word]))
        (take limit)
        (map (fn [[word n]] {:word word :count n})))))

(defn ^:export index-lines
  "An index of the lines that each word is on. It stays a Clojure value, to be passed to linesWith."
  ^{:ts "object"} [^String text]
  (cj/opaque (apply merge-with into
                    (for [[n line] (map-indexed vector (str/split-lines text))
                          word (words line)]
                      {word (sorted-set (inc n))}))))

(defn ^:export lines-with
  "The numbers of the lines that hold a word."
  ^{:ts "Set<number>"} [^{:ts "object"} index ^String word]
  (get index (str/lower-case word) #{}))
