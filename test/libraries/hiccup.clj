;; jars: hiccup
(ns app
  (:require [hiccup.core :refer [h html]] [hiccup.def :refer [defelem defhtml]] [hiccup.element :as e]
            [hiccup.form :as f] [hiccup.page :as p] [hiccup.util :as u] [show :refer [show]]))

(defhtml row [cells] [:tr (for [cell cells] [:td {:class (when (number? cell) "n")} cell])])
(defelem badge [text] [:span.badge text])
(def tag :section#top.a.b)

(show (row [1 "x" :k 1/2 nil]) (html (badge {:id "b"} "new")) (html [tag {:hidden true :off false} "x"])
      (let [^String text "t" attrs {:z 1 :a "<\">"}] (html [:p text] [:p attrs text] [:br] [:script]))
      (html {:mode :sgml} [:input {:checked true}]) (html {:mode :xml} [:a]) (h "<a href='x'>&</a>")
      (html (if (odd? 1) [:b 1] [:i 2])) (p/html4 [:body]) (p/xhtml {:lang "en"} [:body])
      (p/html5 {:lang "fr"} [:head (p/include-css "/a.css") (p/include-js "a.js")] [:body [:hr]])
      (html (e/link-to "/a b" "x")) (html (e/mail-to "a@example.com") (e/image "/i.png" "alt") (e/ordered-list [1 2]))
      (html (e/javascript-tag "f()")) (str (u/url "/find" {:q "a b&c" :n 1})) (u/url-encode {:é "ü"})
      (u/with-base-url "/app" (html (e/link-to "/x" "x"))) (u/with-encoding "ISO-8859-1" (u/url-encode "é"))
      (html (f/form-to [:put "/p"] (f/with-group :user (list (f/label :name "Name") (f/text-field :name "<v>")))
                       (f/check-box :ok true) (f/radio-button :r false "v") (f/drop-down :d [["A" 1] ["B" 2]] 2)
                       (f/text-area :t "a<b") (f/file-upload :f) (f/submit-button "Go")))
      (:arglists (meta #'badge)))
