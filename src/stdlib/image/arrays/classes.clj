(in-ns 'clojure.core)

;; Every array of references is an `objects`. One that was made for a narrower class of element has that noted beside
;; it, in a weak map, which only a program that makes such arrays ever consults.

(defclass clove.lang.ArrayNote [^Class array-class])

(defhost host-attach-note "identity/attachNote" [Object Object] void)
(defhost host-note-of "identity/noteOf" [Object] Object)

(defn- array-class-of
  "The class of the arrays whose elements have the given class, which is not primitive."
  ^Class [^Class element]
  (if (identical? element Object)
    objects
    (let [name (if (.isArray element)
                 (string-concat "[" (.-name element))
                 (string-concat (string-concat "[L" (.-name element)) ";"))
          array-class (variant-class-named (.-id ^Class objects) name)]
      (set! (.-component array-class) element)
      array-class)))

(defn- noting-class ^objects [^objects array ^Class array-class]
  (host-attach-note array (wasm/new ArrayNote array-class))
  array)

(defn- array-holding
  "Notes the class that a new array's elements are declared to have."
  ^objects [^Class element ^objects array]
  (if (identical? element Object) array (noting-class array (array-class-of element))))

(defn- noted-array-class ^Class? [x]
  (when (and (wasm/constructs? ArrayNote) (instance? objects x))
    (let [note (host-note-of x)]
      (when (instance? ArrayNote note) (.-array-class note)))))

(defn- classed-like
  "Gives a new array the class of the one that it was copied from."
  [original copy]
  (if-let [array-class (noted-array-class original)]
    (noting-class copy array-class)
    copy))
