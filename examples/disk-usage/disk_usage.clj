(ns disk-usage
  "A command-line tool on Node's modules and the npm package picocolors: charts a folder's bytes by extension."
  (:require ["node:fs/promises" :as fs]
            ["node:path" :as path]
            ["node:util" :refer [parseArgs]]
            ["picocolors" :as colours]))

(def bar-width 30)

(defn ^:async describe-file [entry]
  (let [file (path/join (.-parentPath entry) (.-name entry))]
    {:extension (or (not-empty (path/extname file)) "(none)")
     :bytes (.-size (await (fs/stat file)))}))

(defn files-in [folder]
  (let [entries @(fs/readdir folder #js {:recursive true :withFileTypes true})]
    @(js/Promise.all (map describe-file (filter #(.isFile %) entries)))))

(defn totals [files]
  (->> (group-by :extension files)
       (map (fn [[extension files]]
              {:extension extension :files (count files) :bytes (reduce + (map :bytes files))}))
       (sort-by (juxt (comp - :bytes) :extension))))

(defn print-chart [rows]
  (let [largest (reduce max 1 (map :bytes rows))]
    (doseq [{:keys [extension files bytes]} rows
            :let [bar (.repeat "█" (quot (* bar-width bytes) largest))]]
      (println (colours/bold (.padEnd extension 8))
               (colours/cyan (.padEnd bar bar-width))
               (.padStart (.toLocaleString bytes "en") 11)
               (colours/dim (str "bytes in " files))))))

(defn -main [& args]
  (try
    (let [options {:args (vec args) :allowPositionals true :options {:top {:type "string" :default "10"}}}
          {:keys [values positionals]} (js->clj (parseArgs (clj->js options)) :keywordize-keys true)
          top (or (parse-long (:top values)) (throw (js/TypeError. "--top takes a whole number")))]
      (print-chart (take top (totals (files-in (first (or (seq positionals) ["."])))))))
    (catch js/Error error
      (js/console.error (colours/red (.-message error)))
      (set! js/process.exitCode 1))))
