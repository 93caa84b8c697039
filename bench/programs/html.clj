;; Text generation from nested data.
(require '[clojure.string :as str])
(defn escape [text] (str/escape text {\< "&lt;", \> "&gt;", \& "&amp;"}))
(defn attributes [m] (apply str (for [[k v] m] (str " " (name k) "=\"" v "\""))))
(defn render [node]
  (cond (vector? node) (let [[tag & more] node
                             [attrs children] (if (map? (first more)) [(first more) (rest more)] [nil more])]
                         (str "<" (name tag) (attributes attrs) ">" (render children) "</" (name tag) ">"))
        (seq? node) (str/join (map render node))
        :else (escape (str node))))
(defn page [rows]
  [:table {:class "report"}
   (for [i (range rows)]
     [:tr {:id (str "row-" i), :class (if (odd? i) "odd" "even")}
      [:td i] [:td "Fish & chips <" (* i 3) ">"] [:td [:a {:href (str "/item/" i)} "more"]]])])
(defn run [] (hash (render (page 25000))))
