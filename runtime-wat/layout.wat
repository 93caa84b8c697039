;; How values are laid out. A value is an eqref: null for nil, an i31 for a small Long, a Wasm array for a Java array,
;; and otherwise an $Object. The compiler declares each class that has fields as a subtype of $Object.

(type $Object (sub (struct (field $class i32))))

;; Long, Integer, Short and Byte share one layout, as Double and Float do, so arithmetic tests for each family once.
(type $LongBox (sub final $Object (struct (field $class i32) (field $value i64))))
(type $DoubleBox (sub final $Object (struct (field $class i32) (field $value f64))))

;; The class id of nil is 0.
(func $class-id (param $x eqref) (result i32)
  (if (result i32) (ref.test (ref $Object) (local.get $x))
    (then (struct.get $Object $class (ref.cast (ref $Object) (local.get $x))))
    (else (call $unstructured-class-id (local.get $x)))))

;; What a `catch` receives: one of our objects, or whatever JavaScript threw.
(func $caught-value (param $thrown externref) (result eqref)
  (block $foreign (result anyref)
    (return (br_on_cast_fail $foreign anyref (ref $Object) (any.convert_extern (local.get $thrown)))))
  (drop)
  (call $clojure.core/throwable-from-js:1 (local.get $thrown)))

(type $Externs (array externref))
