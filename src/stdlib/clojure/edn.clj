(ns clojure.edn
  "Reads data in the EDN format. Nothing in the text is ever evaluated."
  (:refer-clojure :exclude [read read-string]))

(defn read
  "The next value from stream, a PushbackReader that defaults to *in*. opts may have:
    :eof      the value to give at the end of the stream, in place of throwing
    :readers  a map from tag symbols to functions of the tagged value, tried before default-data-readers
    :default  a function of a tag and its value, for tags that have no reader"
  ([] (read *in*))
  ([stream] (read {} stream))
  ([opts stream] (#'clojure.core/read-edn-stream opts stream)))

(defn read-string
  "The first value in the string s, or nil if s is nil. opts are those of read, and default to {:eof nil}."
  ([s] (read-string {:eof nil} s))
  ([opts s] (when s (#'clojure.core/read-edn-string opts s))))
