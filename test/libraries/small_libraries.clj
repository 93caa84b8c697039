;; jars: math.numeric-tower slingshot tools.macro tools.trace hooke uri ring-codec murphy truss fast-zip
(ns app
  (:require [clojure.math.numeric-tower :as tower] [clojure.tools.macro :as macro] [clojure.tools.trace :as trace]
            [fast-zip.core :as zip] [lambdaisland.uri :as uri] [murphy :refer [try!]] [ring.util.codec :as codec]
            [robert.hooke :as hooke] [show :refer [show]] [slingshot.slingshot :refer [throw+ try+]]
            [taoensso.truss :refer [have]]))

(defn greet [who] (str "hi " who))
(hooke/add-hook #'greet (fn [f who] (f (.toUpperCase who))))

(show (tower/expt 2 100) (tower/expt 2/3 -2) (tower/sqrt 9/4) (tower/exact-integer-sqrt 1000000000000000000001)
      (tower/lcm 4 6) (tower/round 2.5M) (tower/floor -7/2)
      (try+ (throw+ {:type :bad :n 1}) (catch [:type :bad] {:keys [n]} [n (:message &throw-context)]))
      (try+ (throw+ 5) (catch string? _ :string) (catch Long n n))
      (macro/macrolet [(twice [x] `(* 2 ~x))] (twice 4)) (macro/symbol-macrolet [a (+ 1 2)] (let [b a] [a b]))
      (trace/trace "sum" (+ 1 2)) (greet "you") (str (uri/join "http://example.com/a/b?q" "../c#d"))
      (into {} (uri/uri "https://u:p@example.com:8/x?y=1")) (codec/url-encode "a b/é") (codec/form-decode "a=1&a=2&b=%C3%A9")
      (codec/form-encode {:a [1 2]}) (codec/base64-encode (.getBytes "clove")) (vec (codec/base64-decode "AQL/"))
      (try! 1 (finally (println "first")) (finally (println "second"))) (have pos? 1) (have pos? -1)
      (-> (zip/vector-zip [1 [2 3]]) zip/down zip/right zip/down (zip/edit inc) zip/root))
