;; jars: data.csv
(ns app (:require [clojure.data.csv :as csv] [clojure.java.io :as io] [show :refer [show]]))

(defn written [rows & options] (with-out-str (apply csv/write-csv *out* rows options)))
(show (csv/read-csv "a,\"b\"\"c\",\r\n\"x\ny\",,é\n\n") (csv/read-csv "a;'b;c'" :separator \; :quote \')
      (doall (csv/read-csv "\"open")) (doall (csv/read-csv "\"a\"b")) (csv/read-csv "")
      (csv/read-csv (java.io.PushbackReader. (java.io.StringReader. "1\r2")))
      (written [[1 2.5 nil :k "a,b" "q\""]]) (written [["a" "b"]] :newline :cr+lf :separator \tab :quote? (constantly true)))
(let [file (java.io.File/createTempFile "rows" ".csv")]
  (with-open [out (io/writer file)] (csv/write-csv out (for [i (range 5000)] [i (str "n\"" i)])))
  (with-open [in (io/reader file)] (prn (last (csv/read-csv in))))
  (io/delete-file file))
