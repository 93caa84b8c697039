(in-ns 'clojure.pprint)

(defn- pad-left
  ([text width] (pad-left text width \space))
  ([text width filler] (str (.repeat (str filler) (max 0 (- (or width 0) (count text)))) text)))

(defn print-table
  "Prints rows, which are maps, as a table with a column for each of the keys ks, or of the first row's keys."
  ([rows] (print-table (keys (first rows)) rows))
  ([ks rows]
   (when (seq rows)
     (let [headings (mapv str ks)
           body (mapv (fn [row] (mapv #(str (get row %)) ks)) rows)
           widths (reduce #(mapv max %1 (map count %2)) (map count headings) body)
           print-row #(println (str "| " (string/join " | " (map pad-left % widths)) " |"))]
       (newline)
       (print-row headings)
       (println (str "|-" (string/join "-+-" (map #(pad-left "" % \-) widths)) "-|"))
       (run! print-row body)))))
