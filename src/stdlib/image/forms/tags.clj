(in-ns 'clojure.core)

;; Tagged literals: the functions that read them, and the values that stand for unread ones.

(def ^:dynamic *data-readers*
  "A map from tag symbols to the functions that make values of their forms. It overrides default-data-readers."
  {})

(def ^:dynamic *default-data-reader-fn*
  "A function of a tag and its form, for tags that have no reader. If it is nil, such a tag is an error."
  nil)

(def ^:dynamic *read-eval*
  "Set to false, it makes the reader refuse record literals and #=. Set to :unknown, it refuses all text."
  true)

(def ^:dynamic *suppress-read*
  "When truthy, the reader gives a tagged-literal for each tag and calls no reader function."
  nil)

(defn- read-inst-tag [text]
  (date-from-inst-string text))

(defn- read-uuid-tag [text]
  (if (string? text)
    (UUID/fromString text)
    (throw (AssertionError. "Assert failed: (string? form)"))))

(def default-data-readers
  "The readers of #inst and #uuid."
  {'uuid read-uuid-tag
   'inst read-inst-tag})

(defn- read-with-readers [readers fallback tag value]
  (if-let [reader (or (get readers tag) (get default-data-readers tag))]
    (reader value)
    (if fallback
      (fallback tag value)
      (throw (RuntimeException. (str "No reader function for tag " tag))))))

(defn- read-refuse-evaluation ^never []
  (if *read-eval*
    (throw (UnsupportedOperationException. "Clove does not evaluate #= while reading"))
    (throw (RuntimeException. "EvalReader not allowed when *read-eval* is false."))))

(defn- read-tagged
  "The value of the literal #tag value."
  [tag value]
  (cond
    (= tag '=) (read-refuse-evaluation)
    *suppress-read* (tagged-literal tag value)
    (.contains ^String (name tag) ".") (read-record tag value)
    :else (read-with-readers *data-readers* *default-data-reader-fn* tag value)))

(defclass clojure.lang.TaggedLiteral :implements [ILookup]
  [tag form]
  (valAt [this k] (.valAt this k nil))
  (valAt [this k not-found]
    (case k
      :tag tag
      :form form
      not-found))
  (equals [this other]
    (and (instance? TaggedLiteral other)
         (java-equals tag (.-tag other))
         (java-equals form (.-form other))))
  (hashCode [this]
    (wasm/i32.add (wasm/i32.mul 31 (java-hash tag)) (java-hash form))))

(defclass clojure.lang.ReaderConditional :implements [ILookup]
  [form ^boolean splicing]
  (valAt [this k] (.valAt this k nil))
  (valAt [this k not-found]
    (case k
      :form form
      :splicing? splicing
      not-found))
  (equals [this other]
    (and (instance? ReaderConditional other)
         (java-equals form (.-form other))
         (= splicing (.-splicing other))))
  (hashCode [this]
    (wasm/i32.add (wasm/i32.mul 31 (java-hash form)) (java-hash splicing))))

(defn tagged-literal
  "A value that stands for #tag form, unread. It has the keys :tag and :form."
  [^Symbol? tag form]
  (TaggedLiteral. tag form))

(defn tagged-literal?
  "Whether value was made by tagged-literal."
  [value]
  (instance? TaggedLiteral value))

(defn reader-conditional
  "A value that stands for a reader conditional with no branch chosen. It has the keys :form and :splicing?."
  [form splicing?]
  (ReaderConditional. form splicing?))

(defn reader-conditional?
  "Whether value was made by reader-conditional."
  [value]
  (instance? ReaderConditional value))
