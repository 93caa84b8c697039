(in-ns 'clojure.core)

;; A primitive class has no id, only a name.
(defclass java.lang.Class :implements [Serializable]
  [^i32 id ^String name ^:mutable ^objects? lineage ^:mutable ^Class? component]
  (getName [this] name)
  (getTypeName [this]
    (if (.isArray this) (str (.getTypeName ^Class (.getComponentType this)) "[]") name))
  (getCanonicalName [this]
    (.replace ^String (.getTypeName this) "$" "."))
  (getSimpleName [this]
    (let [^String full (.getTypeName this)
          ^String local (subs full (inc (long (.lastIndexOf full "."))))]
      ;; In a function's class, `$` follows the namespace and does not mean nesting.
      (if (.isAssignableFrom ^Class AFunction this)
        local
        (subs local (inc (long (.lastIndexOf local "$")))))))
  (getPackageName [this]
    (let [dot (long (.lastIndexOf name "."))]
      (cond
        (.isArray this) (.getPackageName ^Class (.getComponentType this))
        (.isPrimitive this) "java.lang"
        :else (subs name 0 (max dot 0)))))
  (isPrimitive ^boolean [this] (< id 0))
  (isArray ^boolean [this] (== (string-code-at name 0) 91))
  (isInterface ^boolean [this] (== (class-superclass-id this) -2))
  (getComponentType [this]
    (when (.isArray this) (or component (class-array-component name))))
  (getSuperclass [this]
    (let [parent (class-superclass-id this)]
      (cond
        component Object
        (>= parent 0) (class-for-id parent))))
  (getInterfaces ^objects [this]
    (let [parents (class-parent-ids this)
          interfaces (wasm/array-new objects (dec (wasm/array-length parents)))]
      (dotimes [i (wasm/array-length interfaces)]
        (wasm/array-set interfaces i (class-for-id (long (wasm/array-get parents (inc i))))))
      interfaces))
  (isAssignableFrom ^boolean [this ^Class other]
    (or (wasm/eq this other)
        (cond
          (wasm/eq this Object) (not (.isPrimitive other))
          (and component (.-component other)) (.isAssignableFrom component (.-component other))
          :else (class-among? this (class-lineage other)))))
  (isInstance ^boolean [this x]
    (and (not (wasm/nil? x)) (.isAssignableFrom this (class-of-object x))))
  (cast [this x]
    (if (or (wasm/nil? x) (.isInstance this x))
      x
      (throw (ClassCastException. (str "Cannot cast " (class-name-of x) " to " name)))))
  (hashCode [this] (string-hash name))
  (toString [this]
    (cond
      (.isPrimitive this) name
      (.isInterface this) (string-concat "interface " name)
      :else (string-concat "class " name))))

(def ^:private ^:mutable ^objects? classes-by-id nil)

(defn- class-table-reaching ^objects [^long id]
  (let [known classes-by-id]
    (if (and (instance? objects known) (< id (wasm/array-length known)))
      known
      (let [grown (wasm/array-new objects (* 2 (inc id)))]
        (when (instance? objects known)
          (wasm/array-copy grown 0 known 0 (wasm/array-length known)))
        (set! classes-by-id grown)
        grown))))

(defn- class-for-id ^Class [^long id]
  (let [table (class-table-reaching id)]
    (or (wasm/array-get table id)
        (let [made (wasm/new Class id (wasm/class-name id))]
          (wasm/array-set table id made)
          made))))

(defhost host-function-class-name "errors/functionClassName" [String] String)

(defn- class-name-of
  "For messages. Functions share one class here, so each gets the name that its class has on the JVM."
  ^String [x]
  (cond
    (wasm/nil? x) "nil"
    (instance? AFunction x) (host-function-class-name (fn-name x))
    :else (if-let [array-class (noted-array-class x)]
            (.-name array-class)
            (wasm/class-name (wasm/class-id x)))))

;; On the JVM each function has a class of its own, from which libraries learn its name, and so has each kind
;; of array. Here these are variants, which share the id of AFunction or of Object[].
(def ^:private ^:mutable ^objects? variant-classes nil)

(defn- variant-class? ^boolean [c]
  (and (instance? Class c) (not (.isPrimitive c)) (not (wasm/eq c (class-for-id (.-id c))))))

(defn- variant-class-named ^Class [^long id ^String name]
  (let [^objects known (or variant-classes (wasm/array-of objects))
        size (wasm/array-length known)]
    (loop [i 0]
      (cond
        (== i size) (let [^objects longer (array-copy-of known (inc size))]
                      (wasm/array-set longer size (wasm/new Class id name))
                      (set! variant-classes longer)
                      (wasm/array-get longer size))
        (string-equals name (.-name ^Class (wasm/array-get known i))) (wasm/array-get known i)
        :else (recur (inc i))))))

(defn- class-of-object ^Class [x]
  (if (instance? AFunction x)
    (variant-class-named (wasm/class-id x) (class-name-of x))
    (or (noted-array-class x) (class-for-id (wasm/class-id x)))))

(defn- class-parent-ids ^objects [^Class c]
  (cond
    (.isPrimitive c) (wasm/array-of objects -1)
    (variant-class? c) (wasm/array-of objects (.-id c))
    :else (wasm/class-parents (.-id c))))

(defn- class-superclass-id ^long [^Class c]
  (long (wasm/array-get (class-parent-ids c) 0)))

(defn- class-among? ^boolean [^Class c ^objects classes]
  (loop [i 0]
    (cond
      (== i (wasm/array-length classes)) false
      (wasm/eq c (wasm/array-get classes i)) true
      :else (recur (inc i)))))

(defn- class-add-with-ancestors ^objects [^objects found ^Class c]
  (if (class-among? c found)
    found
    (let [size (wasm/array-length found)
          ^objects longer (array-copy-of found (inc size))]
      (wasm/array-set longer size c)
      (class-add-ancestors longer c))))

(defn- class-add-ancestors ^objects [^objects found ^Class c]
  (let [parents (class-parent-ids c)]
    (loop [i 0
           found found]
      (if (< i (wasm/array-length parents))
        (let [id (long (wasm/array-get parents i))]
          (recur (inc i) (if (< id 0) found (class-add-with-ancestors found (class-for-id id)))))
        found))))

(defn- class-lineage
  "Every class and interface that c descends from."
  ^objects [^Class c]
  (or (.-lineage c)
      (let [found (class-add-ancestors (wasm/array-new objects 0) c)]
        (set! (.-lineage c) found)
        found)))

(def Boolean/TYPE (wasm/new Class -1 "boolean"))
(def Character/TYPE (wasm/new Class -1 "char"))
(def Byte/TYPE (wasm/new Class -1 "byte"))
(def Short/TYPE (wasm/new Class -1 "short"))
(def Integer/TYPE (wasm/new Class -1 "int"))
(def Long/TYPE (wasm/new Class -1 "long"))
(def Float/TYPE (wasm/new Class -1 "float"))
(def Double/TYPE (wasm/new Class -1 "double"))

(defclass java.lang.Void [])
(def Void/TYPE (wasm/new Class -1 "void"))

(defn- class-array-component [^String array-name]
  (case array-name
    "[Z" Boolean/TYPE
    "[C" Character/TYPE
    "[B" Byte/TYPE
    "[S" Short/TYPE
    "[I" Integer/TYPE
    "[J" Long/TYPE
    "[F" Float/TYPE
    "[D" Double/TYPE
    Object))

(defn- class-named ^Class? [^String class-name]
  (loop [id 0]
    (cond
      (or (== id (wasm/class-count)) (.isEmpty class-name)) nil
      (string-equals class-name (wasm/class-name id)) (class-for-id id)
      :else (recur (inc id)))))

(defn- class-for-name ^Class [^String class-name]
  (case class-name
    "[Z" (class (wasm/array-new booleans 0))
    "[C" (class (wasm/array-new chars 0))
    "[B" (class (wasm/array-new bytes 0))
    "[S" (class (wasm/array-new shorts 0))
    "[I" (class (wasm/array-new ints 0))
    "[J" (class (wasm/array-new longs 0))
    "[F" (class (wasm/array-new floats 0))
    "[D" (class (wasm/array-new doubles 0))
    (cond
      (.startsWith class-name "[[") (array-class-of (class-for-name (subs class-name 1)))
      ;; Libraries name arrays of classes that Clove lacks.
      (.startsWith class-name "[L") (array-class-of (or (class-named (subs class-name 2 (dec (count class-name)))) Object))
      :else (or (class-named class-name) (throw (ClassNotFoundException. class-name))))))

(defn Class/forName
  ([class-name] (class-for-name class-name))
  ([class-name initialize? loader] (class-for-name class-name)))

(defn class
  "Returns the class of x, or nil for nil."
  [x]
  (when-not (wasm/nil? x) (class-of-object x)))

(defn type
  "Returns the :type in the metadata of x if there is one, else the class of x."
  [x]
  (or (get (meta x) :type) (class x)))

(defn class?
  "Is x a class?"
  ^boolean [x]
  (instance? Class x))

(defn instance?
  "Is x an instance of the class or interface c?"
  ^boolean [c x]
  (if (instance? JsFunction c)
    (js-instance? c x)
    (.isInstance ^Class c x)))

(defn cast
  "Returns x if it is nil or an instance of c, and throws ClassCastException otherwise."
  [c x]
  (.cast ^Class c x))

(defn bases
  "Returns a seq of the superclass of c and the interfaces that c names directly."
  [c]
  (when c
    (let [interfaces (array-seq-from (.getInterfaces ^Class c) 0)]
      (if-let [parent (.getSuperclass ^Class c)]
        (cons parent interfaces)
        interfaces))))

(defn supers
  "Returns the set of all classes and interfaces above c, or nil if there are none."
  {:arglists '([class])}
  [c]
  (when-let [ancestors (and c (array-seq-from (class-lineage c) 0))]
    (set ancestors)))
