(in-ns 'clojure.core)

;; The parts of clojure.lang.Compiler that programs name.

(defclass clojure.lang.Compiler [])

(def Compiler/CHAR_MAP
  {\- "_", \: "_COLON_", \+ "_PLUS_", \> "_GT_", \< "_LT_", \= "_EQ_", \~ "_TILDE_", \! "_BANG_"
   \@ "_CIRCA_", \# "_SHARP_", \' "_SINGLEQUOTE_", \" "_DOUBLEQUOTE_", \% "_PERCENT_", \^ "_CARET_"
   \& "_AMPERSAND_", \* "_STAR_", \| "_BAR_", \{ "_LBRACE_", \} "_RBRACE_", \[ "_LBRACK_", \] "_RBRACK_"
   \/ "_SLASH_", \\ "_BSLASH_", \? "_QMARK_"})

(defn Compiler/munge [^String text]
  (apply str (map (fn [c] (get Compiler/CHAR_MAP c c)) text)))

(defn- munged-entry-at
  "The entry of CHAR_MAP with the longest spelling that text has at index."
  [^String text ^long index]
  (reduce (fn [best entry]
            (if (and (.startsWith text (val entry) index)
                     (or (nil? best) (> (count (val entry)) (count (val best)))))
              entry
              best))
          nil
          Compiler/CHAR_MAP))

(defn Compiler/demunge [^String text]
  (loop [index 0
         plain ""]
    (if (< index (string-length text))
      (let [c (.charAt text index)]
        (if-let [entry (when (= c \_) (munged-entry-at text index))]
          (recur (+ index (string-length (val entry))) (str plain (key entry)))
          (recur (inc index) (str plain (if (= c \$) \/ c)))))
      plain)))

(defclass clojure.lang.Compiler$CompilerException :extends RuntimeException :implements [IExceptionInfo]
  [source line data]
  (getData [this] data)
  (summary [this] message))

(defn- compiler-exception-message [source line column sym phase]
  (str (case phase
         :read-source "Syntax error reading source "
         :macroexpansion "Unexpected error macroexpanding "
         (:compile-syntax-check :compilation) "Syntax error compiling "
         "Syntax error macroexpanding ")
       (when sym (str sym " "))
       "at ("
       (when (and source (not= source "NO_SOURCE_PATH")) (str source ":"))
       (str line ":" column ").")))

(defn Compiler$CompilerException/new
  ([source line column cause]
   (Compiler$CompilerException. source line column nil :compile-syntax-check cause))
  ([source line column sym cause]
   (Compiler$CompilerException. source line column sym :compile-syntax-check cause))
  ([source line column sym phase cause]
   (let [message (compiler-exception-message source line column sym phase)
         data (-> {:clojure.error/phase phase, :clojure.error/line line, :clojure.error/column column}
                  (throwable-put-present :clojure.error/source source)
                  (throwable-put-present :clojure.error/symbol sym))]
     (wasm/new Compiler$CompilerException message cause true nil nil source line data))))
