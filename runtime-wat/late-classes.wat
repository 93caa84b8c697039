;; Open mode only. The core module's dispatchers know the image's classes; a class defined later is found here.

;; By selector number. An interface counts as a selector, whose slot is filled if the class implements it.
(type $Slots (array (mut funcref)))
(type $LateClass (struct (field $name eqref) (field $parents eqref) (field $slots (ref $Slots))))
(type $LateClasses (array (mut (ref null $LateClass))))

(global $late-classes (mut (ref null $LateClasses)) (array.new_default $LateClasses (i32.const 0)))

(func $register-class (param $id i32) (param $name eqref) (param $parents eqref) (param $slots (ref null $Slots))
  (local $larger (ref null $LateClasses))
  (if (i32.ge_u (local.get $id) (array.len (global.get $late-classes)))
    (then
      (local.set $larger (array.new_default $LateClasses (i32.mul (local.get $id) (i32.const 2))))
      (array.copy $LateClasses $LateClasses
        (local.get $larger) (i32.const 0) (global.get $late-classes) (i32.const 0) (array.len (global.get $late-classes)))
      (global.set $late-classes (local.get $larger))))
  (array.set $LateClasses (global.get $late-classes) (local.get $id)
    (struct.new $LateClass (local.get $name) (local.get $parents) (ref.as_non_null (local.get $slots)))))

(func $late-class (param $id i32) (result (ref null $LateClass))
  (array.get $LateClasses (global.get $late-classes) (local.get $id)))

(func $late-slot (param $id i32) (param $selector i32) (result funcref)
  (local $slots (ref null $Slots))
  (local.set $slots (struct.get $LateClass $slots (call $late-class (local.get $id))))
  (if (result funcref) (i32.lt_u (local.get $selector) (array.len (local.get $slots)))
    (then (array.get $Slots (local.get $slots) (local.get $selector)))
    (else (ref.null func))))
