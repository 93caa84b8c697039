(ns calling-js
  (:require ["node:path" :as path]
            ["node:util" :refer [format inspect] :rename {format js-format}]
            ["node:events$default" :as Emitter]
            [clove.js :as cj]))

(defmacro check [expected form]
  `(let [actual# (try ~form (catch Throwable e# e#))]
     (when-not (= ~expected actual#)
       (println "FAIL" '~form "gave" (pr-str actual#)))))

(defmacro message [form]
  `(try ~form :nothing-thrown (catch Throwable e# (ex-message e#))))

;; Globals, methods, properties
(check 3 (js/Math.max 1 3 2))
(check [Long Double] (map class [(js/Math.floor 2.5) js/Math.PI]))
(check 255 (js/parseInt "ff" 16))
(check [1 2] (map js/parseFloat ["1" "2"]))
(check "1970-01-02T00:00:00.000Z" (.toISOString (js/Date. 86400000)))
(check 5 (.getTime (new js/Date 5)))
(check 7 (let [Made js/Date] (.getTime (Made. 7))))
(check "b" (.. #js {:a #js ["a" "b"]} -a (at -1)))
(check [nil nil] [js/undefined (.-missing #js {})])
(check [true false false] [(exists? js/Math.sin) (exists? js/window) (exists? js/window.document)])
(check "nowhere is not defined" (message js/nowhere))
(check "This JavaScript Object has no method nope" (message (.nope #js {})))
(check [1 2 "x"] (let [o #js {}] [(set! (.-my-key o) 1) (inc (aget o "my-key")) (aset o "k" "x")]))
(check 4 (do (set! js/counterForTest 3) (inc js/counterForTest)))
(check "title" (do (set! js/process.env.CLOVE_TITLE "title") (.-CLOVE_TITLE (.-env js/process))))
(check "ff" (let [^js/Buffer b (js/Buffer.from #js [255])] (.toString b "hex")))
(check ["  a" "1.50" true 3] [(.padStart "a" 3) (.toFixed 1.5 2) (.includes "abc" "b") (.-length "abc")])
(check [true false true] [(instance? js/Date (js/Date.)) (instance? js/Date 1) (fn? js/parseInt)])
(check true (identical? js/Math js/Math))
(check [true false] [(.equals (js/Buffer.from "a") (js/Buffer.from "a")) (.equals (identity "a") "b")])
(check IllegalArgumentException (try (set! (.-x (identity 1)) 2) (catch Exception e (class e))))

;; Numbers
(check ["number" "bigint" "bigint" "number" "number"]
       (map cj/type-of [9007199254740991 9007199254740993 1N 1/2 1.5M]))
(check [9007199254740993 Long] (let [n (aget #js [9007199254740993] 0)] [n (class n)]))
(check 0.5 (aget #js [1/2] 0))
(check 1e21 (js/Number "1e21"))
(check "object undefined" (str (cj/type-of nil) " " (cj/type-of cj/undefined)))

;; Literals and conversion
(check "{\"a\":[1,null],\"b c\":true}" (js/JSON.stringify #js {:a #js [1 nil] "b c" (pos? 1)}))
(check false (let [make (fn [] #js [])] (identical? (make) (make))))
(check "{\"a\":1,\"b\":2}" (js/JSON.stringify (js-obj "a" 1 :b 2)))
(check "{\"a\":[1,\"k\",\"s/t\"],\"b\":[3]}" (js/JSON.stringify (clj->js {:a '(1 :n/k s/t) "b" #{3}})))
(check "{\":n/k\":1}" (js/JSON.stringify (clj->js {:n/k 1} :keyword-fn str)))
(check {"a" [1 {"b" nil}]} (js->clj (js/JSON.parse "{\"a\":[1,{\"b\":null}]}")))
(check {:a [1.5 {:b true}]} (js->clj (js/JSON.parse "{\"a\":[1.5,{\"b\":true}]}") :keywordize-keys true))
(check [["__proto__"] nil] (let [o (clj->js {"__proto__" {"x" 1}})] [(vec (js-keys o)) (.-x o)]))
(check true (let [a #js []] (.push a a) (.includes (message (js->clj a)) "holds itself")))
(check "#js {:a #js [1 \"s\" :k], :m #object[Map \"[object Map]\"]}" (pr-str #js {:a #js [1 "s" :k] :m (js/Map.)}))
(check [] (let [o #js {:a 1}] (js-delete o "a") (vec (js-keys o))))
(check ["1-2" true false] [(js-invoke #js [1 2] "join" "-") (array? #js []) (array? [])])
(defmacro boxed [x] `(.-value #js {:value ~x}))
(check 3 (boxed (+ 1 2)))
(check [2] (let [x 1] (for [o [#js {:y (inc x)}]] (.-y o))))

;; Clojure's values go by reference
(check true (let [v {:a [1]} m (js/Map.)] (.set m :k v) (identical? v (.get m :k))))
(check ["{:a 1}" "{\"a\":1}" "{:a 1}"] [(js/String {:a 1}) (js/JSON.stringify {:a 1}) (inspect {:a 1})])
(check [0 1 2] (js->clj (js/Array.from (range 3))))

;; Arrays and iterables
(check [2 2 :none 6] (let [a #js [1 2]] [(count a) (nth a 1) (get a 5 :none) (reduce + 3 a)]))
(check 3 (aget #js {:a #js [#js {:b 3}]} "a" 0 "b"))
(check [2.5 3] (let [a (js/Float64Array. 3)] (aset a 1 2.5) [(aget a 1) (alength a)]))
(check {"a" 1} (into {} (for [[k v] (js/Map. #js [#js ["a" 1]])] [k v])))
(check [2 #{1 2} nil] (let [s (js/Set. [1 2 1])] [(count s) (set s) (seq #js [])]))
(check [0 1] (let [n (atom -1) endless (js/Iterator.from #js {:next (fn [] #js {:value (swap! n inc)})})]
               (doall (take 2 endless))))
(check "Don't know how to create ISeq from: a JavaScript Object" (message (seq #js {})))

;; Callbacks
(check [2 3] (vec (.map #js [1 2] inc)))
(check [[5 0]] (vec (.map #js [5] (fn [x i] [x i]))))
(check [1 nil] (js/Reflect.apply (fn [a b] [a b]) nil #js [1]))
(check [1 2 3 4 5 6 7] (js/Reflect.apply vector nil #js [1 2 3 4 5 6 7]))
(check 9 (.total #js {:n 9 :total (fn [] (this-as self (.-n self)))}))
(check [1] (let [seen (atom []) listener #(swap! seen conj %) events (Emitter.)]
             (doto events (.on "x" listener) (.emit "x" 1) (.off "x" listener) (.emit "x" 2))
             @seen))

;; Exceptions
(check "SyntaxError" (try (js/JSON.parse "{") (catch js/TypeError _ :no) (catch js/Error e (.-name e))))
(check "ENOENT" (try (js/process.chdir "no such folder") (catch Exception e (.-code e))))
(check "mine" (try (throw (js/Error. "mine")) (catch :default e (.-message e))))
(check "ours" (try (throw (ex-info "ours" {})) (catch js/Error e (.-message e))))
(check :later (try (/ 1 0) (catch js/TypeError _ :no) (catch ArithmeticException _ :later)))
(check :passed (try (try (/ 1 0) (catch js/TypeError _ :no)) (catch Exception _ :passed)))
(check "plain" (try (js/Reflect.apply (js/Function "throw 'plain'") nil #js []) (catch :default e e)))
(check true (let [thrown (ex-info "x" {:a 1})]
              (try (.forEach #js [1] (fn [_] (throw thrown))) (catch Exception e (identical? e thrown)))))
(check ["outer" "inner" {:code 7}]
       (let [error (js/Error. "outer" #js {:cause (js/RangeError. "inner")})
             fail (js/Function "error" "const e = new Error(error.message, error); e.data = {code: 7}; throw e")]
         (try (fail error) (catch Exception e [(ex-message e) (ex-message (ex-cause e)) (ex-data e)]))))

;; Modules
(check ["a/b" "/" "x=1" "/"] [(path/posix.join "a" "b") path/posix.sep (js-format "x=%d" 1) (.-sep (.-posix path))])
(check "node:path has no export named nope" (message (path/nope)))

(print "one ")
(js/console.log "two")
(println "three")
(js/setTimeout #(println "later") 1)
