;; jars: bidi schema clout instaparse stencil quoin scout core.cache data.priority-map
(ns app (:require [bidi.bidi :as bidi] [clout.core :as clout] [show :refer [show]] [stencil.core :as stencil]))

(def routes ["/" {"index" :index ["articles/" [long :id] "/" :slug] {:get :article}}])
(show (bidi/match-route routes "/articles/12/a%20b" :request-method :get) (bidi/path-for routes :article :id 1 :slug "x")
      (clout/route-matches "/users/:id{\\d+}/*" {:uri "/users/7/a/b" :request-method :get})
      (stencil/render-string "{{#items}}<{{name}}|{{{name}}}>{{/items}}{{^none}}!{{/none}}" {:items [{:name "a&b"}]}))
