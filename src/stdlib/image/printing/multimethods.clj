(in-ns 'clojure.core)

(defn- print-dispatch-value [x _]
  (let [tag (get (meta x) :type)]
    (if (instance? Keyword tag) tag (class x))))

(defn- print-without-type-tag [x w]
  (if (instance? IObj x)
    (print-undup (with-meta x (dissoc (meta x) :type)) w)
    (print-simple x w)))

(defn- print-method-create
  "Has methods and preferences for the same classes as the JVM's, so that users' methods rank the same."
  []
  (let [multi (MultiFn. "print-method" print-dispatch-value :default nil)]
    (run! (fn [c] (.addMethod ^MultiFn multi c print-plain))
          [nil Object String Character Boolean Keyword Symbol Var Class Number Double Float BigInt BigDecimal
           Pattern UUID Date Throwable StackTraceElement TaggedLiteral ReaderConditional Eduction])
    (doto ^MultiFn multi
      (.addMethod :default print-without-type-tag)
      (.addMethod ISeq print-list)
      (.addMethod IPersistentVector print-vector)
      (.addMethod IPersistentMap print-map)
      (.addMethod IPersistentSet print-set)
      (.addMethod IRecord print-record)
      (.addMethod IDeref print-reference)
      (.addMethod List print-java-collection)
      (.addMethod RandomAccess print-java-collection)
      (.addMethod Map print-java-collection)
      (.addMethod Set print-java-collection)
      (.preferMethod ISeq IPersistentCollection)
      (.preferMethod ISeq Collection)
      (.preferMethod RandomAccess List)
      (.preferMethod IPersistentCollection Collection)
      (.preferMethod IPersistentCollection RandomAccess)
      (.preferMethod IPersistentCollection Map)
      (.preferMethod IRecord IPersistentMap)
      (.preferMethod IRecord Map))
    (set! print-method-in-use multi)
    multi))

(def print-method
  "The multimethod (print-method x writer) behind all printing. It dispatches on the :type in the metadata
  of x if that is a keyword, else on the class of x."
  (print-method-create))

(defn- print-dup-create []
  (let [multi (MultiFn. "print-dup" (fn [x _] (class x)) :default nil)]
    (.addMethod ^MultiFn multi :default print-with-type)
    (set! print-dup-in-use multi)
    multi))

(def print-dup
  "The multimethod (print-dup x writer) that prints while *print-dup* is true. It dispatches on the class of x."
  (print-dup-create))
