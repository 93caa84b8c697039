(in-ns 'clojure.core)

;; Clojure values to the compiler's forms.

(defhost form-make-nil "forms/makeNil" [] extern)
(defhost form-make-boolean "forms/makeBoolean" [boolean] extern)
(defhost form-make-long "forms/makeLong" [long] extern)
(defhost form-make-double "forms/makeDouble" [double] extern)
(defhost form-make-big-number "forms/makeBigNumber" [String String] extern)
(defhost form-make-string "forms/makeString" [String] extern)
(defhost form-make-char "forms/makeChar" [i32] extern)
(defhost form-make-regex "forms/makeRegex" [String] extern)
(defhost form-make-name "forms/makeName" [String String? String] extern)
(defhost form-make-tagged "forms/makeTagged" [extern extern] extern)
(defhost form-make-object "forms/makeObject" [Object String extern] extern)
(defhost form-make-collection "forms/makeCollection" [String extern] extern)
(defhost form-new-items "forms/newItems" [] extern)
(defhost form-add-item "forms/addItem" [extern extern] void)
(defhost form-with-meta "forms/withMeta" [extern extern] extern)
(defhost form-known? "forms/hasKnownForm" [Object] boolean)
(defhost form-known "forms/knownForm" [Object] extern)
(defhost form-position-known? "forms/hasKnownPosition" [Object] boolean)
(defhost form-with-known-position "forms/withKnownPosition" [extern Object] extern)

(def ^:private form-most-items 2000000)

(defn- form-of-items ^extern [^String kind coll]
  (let [items (form-new-items)]
    (loop [remaining (seq coll) n 0]
      (when remaining
        (when (== n (long form-most-items))
          (throw (IllegalArgumentException.
                  (str "A form has more than " form-most-items " items. Is it an endless sequence?"))))
        (form-add-item items (value->form (first remaining)))
        (recur (next remaining) (inc n))))
    (form-make-collection kind items)))

(defn- form-of-map ^extern [m]
  (let [items (form-new-items)]
    (loop [entries (seq m)]
      (when entries
        (form-add-item items (value->form (key (first entries))))
        (form-add-item items (value->form (val (first entries))))
        (recur (next entries))))
    (form-make-collection "map" items)))

(defn- form-with-meta-of ^extern [x ^extern form]
  (let [metadata (meta x)]
    (cond
      (nil? metadata) form
      (and (seq? x) (form-position-known? metadata)) (form-with-known-position form metadata)
      :else (form-with-meta form (form-of-map metadata)))))

(defn- form-rebuilding-code
  "Code that makes a value equal to x, or nil if there is none."
  [x]
  (cond
    (var? x) (list 'var (symbol x))
    (class? x) (symbol (.getName x))
    (record? x) (let [code (list (symbol (class-name-of x) "create") (list 'quote (into {} x)))]
                  (if (meta x) `(with-meta ~code '~(meta x)) code))
    (instance? Namespace x) `(create-ns '~(symbol (str x)))
    (instance? PersistentQueue x) `(into clojure.lang.PersistentQueue/EMPTY '~(vec x))
    (instance? UUID x) `(java.util.UUID/fromString ~(str x))
    (instance? Date x) `(new java.util.Date ~(.getTime x))
    (instance? Float x) `(unchecked-float ~(double x))
    (instance? Short x) `(short ~(long x))
    (instance? Byte x) `(byte ~(long x))
    (instance? BigInteger x) `(biginteger ~(bigint x))
    (tagged-literal? x) `(tagged-literal '~(:tag x) '~(:form x))
    (reader-conditional? x) `(reader-conditional '~(:form x) ~(:splicing? x))))

(defn- form-of-object ^extern [x]
  (if-let [code (form-rebuilding-code x)]
    (form-make-object x (class-name-of x) (value->form code))
    (form-make-object x (class-name-of x) nil)))

(defn- form-opaque?
  "Whether x is an object that no code in a form could make again."
  ^boolean [x]
  (or (instance? IType x)
      (not (or (coll? x) (number? x) (string? x) (ident? x) (char? x) (boolean? x) (form-rebuilding-code x)))))

(defn- form-of-other ^extern [x]
  (cond
    (symbol? x) (form-with-meta-of x (form-make-name "symbol" (namespace x) (name x)))
    (instance? IType x) (form-of-object x)
    (seq? x) (form-with-meta-of x (form-of-items "list" x))
    (vector? x) (form-with-meta-of x (form-of-items "vector" x))
    (record? x) (form-of-object x)
    (map? x) (form-with-meta-of x (form-of-map x))
    (set? x) (form-with-meta-of x (form-of-items "set" x))
    ;; Counts are Integers. As on the JVM, they compile as long literals.
    (instance? Integer x) (form-make-long (long x))
    (instance? BigInt x) (form-make-big-number "bigint" (str x))
    (ratio? x) (form-make-big-number "ratio" (str x))
    (decimal? x) (form-make-big-number "bigdec" (str x))
    (instance? Pattern x) (form-make-regex (str x))
    (and (tagged-literal? x) (= (:tag x) 'js)) (form-make-tagged (value->form (:tag x)) (value->form (:form x)))
    :else (form-of-object x)))

(defn- value->form
  "The compiler's form for what a macro returned, or for what eval was given."
  ^extern [x]
  (cond
    (nil? x) (form-make-nil)
    (keyword? x) (form-make-name "keyword" (namespace x) (name x))
    (instance? Long x) (form-make-long (long x))
    (instance? String x) (form-make-string x)
    (boolean? x) (form-make-boolean x)
    (instance? Double x) (form-make-double (double x))
    (char? x) (form-make-char (wasm/char-code (char x)))
    (form-known? x) (form-known x)
    :else (let [form (form-of-other x)]
            (form-remember-value form x)
            form)))
