(in-ns 'clojure.core)

;; java.text.MessageFormat, for plain and number arguments. A pattern becomes a vector of strings, which stand for
;; themselves, and of pairs of an argument's index and its format, if it has one.

(defn- message-argument-format [^String type ^String style]
  (case (.toLowerCase (.trim type))
    "" nil
    "number" (case (.toLowerCase (.trim style))
               "" (NumberFormat/getInstance)
               "integer" (NumberFormat/getIntegerInstance)
               "currency" (NumberFormat/getCurrencyInstance)
               "percent" (NumberFormat/getPercentInstance)
               (DecimalFormat. style))
    ("date" "time" "choice") (throw-left-out (str "MessageFormat's type " (.trim type)))
    (throw (IllegalArgumentException. (str "unknown format type: " type)))))

(defn- message-argument [^String text]
  (let [[index type style] (.split text "," 3)]
    (when-not (re-matches #"\+?\d{1,9}" index)
      (throw (IllegalArgumentException. (str "can't parse argument number: " index))))
    [(Long/parseLong index) (message-argument-format (or type "") (or style ""))]))

(defn- message-parts [pattern]
  (mapv (fn [[whole argument closed]]
          (cond
            (nil? argument) (unquoted-text whole)
            closed (message-argument argument)
            :else (throw (IllegalArgumentException. "Unmatched braces in the pattern."))))
        (re-seq #"''|'(?:[^']|'')*'?|\{((?:'[^']*'|[^}])*)(\})?|[^'{]+" pattern)))

(defn- message-part-text [[index number-format] arguments]
  (let [value (nth arguments index nil)]
    (cond
      (>= index (count arguments)) (str "{" index "}")
      (nil? value) "null"
      (or number-format (number? value)) (.format ^DecimalFormat (or number-format (DecimalFormat.)) value)
      (instance? Date value) (.format (SimpleDateFormat. "M/d/yy, h:mm a") value)
      :else (str value))))

(defclass java.text.MessageFormat [parts]
  (format [this ^objects? arguments]
    (apply str (map (fn [part] (if (string? part) part (message-part-text part arguments))) parts))))

(defn MessageFormat/new
  ([pattern] (wasm/new MessageFormat (message-parts pattern)))
  ([pattern locale]
   (when-not (identical? locale Locale/US)
     (throw-left-out (str "MessageFormat for the locale \"" locale "\"")))
   (MessageFormat. pattern)))

(defn MessageFormat/format [pattern arguments]
  (.format ^MessageFormat (MessageFormat. pattern) arguments))
