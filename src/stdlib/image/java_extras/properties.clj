(in-ns 'clojure.core)

(defn- properties-unescape [text]
  (clojure.string/replace text
                          #"\\(u\p{XDigit}{4}|.)"
                          (fn [[_ escape]]
                            (if (== (count escape) 5)
                              (str (char (Long/parseLong (subs escape 1) 16)))
                              (get {"n" "\n" "t" "\t" "r" "\r" "f" "\f"} escape escape)))))

(defn- properties-entries
  "The pairs of key and value in the text of a .properties file."
  [text]
  (let [comment-line "[#!].*"
        continuation "\\\\(?:\\r\\n?|\\n)[ \\t\\f]*"
        key-pattern (str "((?:" continuation "|\\\\.|[^\\\\=:\\s])+)")
        value-pattern (str "((?:" continuation "|\\\\.|[^\\\\\\r\\n])*)")
        pattern (re-pattern (str comment-line "|" key-pattern "[ \\t\\f]*[=:]?[ \\t\\f]*" value-pattern))
        plain (fn [^String written] (properties-unescape (.replaceAll written continuation "")))]
    (keep (fn [[_ key value]] (when key [(plain key) (plain value)]))
          (re-seq pattern text))))

(defclass java.util.Properties :extends HashMap
  [defaults]
  (getProperty [this key] (.getProperty this key nil))
  (getProperty [this key fallback]
    (let [value (.get this key)]
      (cond
        (string? value) value
        defaults (.getProperty ^Properties defaults key fallback)
        :else fallback)))
  (setProperty [this key value] (.put this key value))
  (stringPropertyNames [this]
    (HashSet. (vec (concat (when defaults (.stringPropertyNames ^Properties defaults)) (filter string? (keys this))))))
  (load [this source]
    (let [^Reader in (Streams/reader source {:encoding "ISO-8859-1"})
          text (StringWriter.)]
      (.transferTo in text)
      (run! (fn [[key value]] (.put this key value)) (properties-entries (str text))))))

(defn Properties/new
  ([] (Properties. nil))
  ([defaults] (wasm/new Properties (table-for table-default-capacity) 0 0 defaults)))
