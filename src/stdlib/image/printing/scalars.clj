(in-ns 'clojure.core)

(defhost host-quote-string "quoting/quoteString" [String] String)
(defhost host-quote-character "quoting/quoteCharacter" [String] String)
(defhost host-quote-pattern "quoting/quotePattern" [String] String)

(defn- print-for-reader? ^boolean []
  (or *print-readably* *print-dup*))

(defn- print-between [^String before ^String text ^String after ^Writer w]
  (.write w (string-concat (string-concat before text) after)))

(defn print-simple
  "Writes o to w as `str` spells it, after its metadata if that is being printed."
  [o w]
  (print-metadata o w)
  (.write ^Writer w (to-string o))
  nil)

(defn- print-floating [x ^double value ^Writer w]
  (.write w (cond
              (wasm/f64.ne value value) "##NaN"
              (wasm/f64.eq value ##Inf) "##Inf"
              (wasm/f64.eq value ##-Inf) "##-Inf"
              :else (.toString x))))

(extend-class String
  (printOn [this ^Writer w] (.write w (if (print-for-reader?) (host-quote-string this) this))))

(extend-class Character
  (printOn [this ^Writer w]
    (let [text (.toString this)]
      (.write w (if (print-for-reader?) (host-quote-character text) text)))))

(extend-class Boolean
  (printOn [this ^Writer w] (.write w (.toString this))))

(extend-class Keyword
  (printOn [this ^Writer w] (.write w (.toString this))))

(extend-class Symbol
  (printOn [this ^Writer w] (print-simple this w)))

(extend-class Var
  (printOn [this ^Writer w] (print-simple this w)))

(extend-class Class
  (printOn [this ^Writer w] (.write w (.getName this))))

(extend-class Number
  (printOn [this ^Writer w] (.write w (.toString this))))

(extend-class Double
  (printOn [this ^Writer w] (print-floating this (double this) w)))

(extend-class Float
  (printOn [this ^Writer w] (print-floating this (double this) w)))

(extend-class BigInt
  (printOn [this ^Writer w] (print-between "" (.toString this) "N" w)))

(extend-class BigDecimal
  (printOn [this ^Writer w] (print-between "" (.toString this) "M" w)))

(extend-class Pattern
  (printOn [this ^Writer w] (.write w (host-quote-pattern (.pattern this)))))

(extend-class UUID
  (printOn [this ^Writer w] (print-between "#uuid \"" (.toString this) "\"" w)))

(extend-class Date
  (printOn [this ^Writer w] (print-between "#inst \"" (date-inst-text this) "\"" w)))

(extend-class TaggedLiteral
  (printOn [this ^Writer w]
    (.write w "#")
    (print-undup (.-tag this) w)
    (.write w " ")
    (print-undup (.-form this) w)))

(extend-class ReaderConditional
  (printOn [this ^Writer w]
    (.write w (if (get this :splicing?) "#?@" "#?"))
    (print-undup (.-form this) w)))
