(in-ns 'clojure.core)

(def ^:dynamic *print-readably* "While true, strings and characters are printed as the reader reads them." true)
(def ^:dynamic *print-length* "The most items of a collection to print, or nil for all." nil)
(def ^:dynamic *print-level* "How many levels of nested collections to print, or nil for all." nil)
(def ^:dynamic *print-meta* "While true, readable printing shows metadata." false)
(def ^:dynamic *print-dup* "While true, values are printed so that reading them gives the same types." false)
(def ^:dynamic *print-namespace-maps* "While true, a map whose keys share a namespace is printed as #:ns{...}." true)
(def ^:dynamic *verbose-defrecords* "While true, *print-dup* prints records with their keys." false)
(def ^:dynamic *flush-on-newline* "While true, `prn` and `println` flush *out*." true)

(def char-name-string
  "A map from each character that prints by name to that name."
  {\newline "newline", \tab "tab", \space "space", \backspace "backspace", \formfeed "formfeed", \return "return"})

(def char-escape-string
  "A map from each character that is escaped in a printed string to its escape."
  {\newline "\\n", \tab "\\t", \return "\\r", \" "\\\"", \\ "\\\\", \formfeed "\\f", \backspace "\\b"})
