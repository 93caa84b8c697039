;; Functions. A closure is a subtype of $Fn that adds what it captured. Each entry takes the function itself first.

(type $Call0 (func (param eqref) (result eqref)))
(type $Call1 (func (param eqref eqref) (result eqref)))
(type $Call2 (func (param eqref eqref eqref) (result eqref)))
(type $Call3 (func (param eqref eqref eqref eqref) (result eqref)))
(type $Call4 (func (param eqref eqref eqref eqref eqref) (result eqref)))
(type $Call5 (func (param eqref eqref eqref eqref eqref eqref) (result eqref)))

;; Calls an arity of more than five parameters, given their count, or the variadic one, given -1 and the rest.
(type $Spread
  (func (param $self eqref) (param $args (ref null $objects)) (param $count i32) (param $rest eqref) (result eqref)))

;; An arity that the function lacks holds clojure.core/call-other. $arities has bit n set for each fixed arity n;
;; $required counts the parameters before `&`, and is -1 if there is none.
(type $FnTable
  (struct
    (field $name externref)
    (field $arities i32)
    (field $required i32)
    (field $call0 (ref null $Call0))
    (field $call1 (ref null $Call1))
    (field $call2 (ref null $Call2))
    (field $call3 (ref null $Call3))
    (field $call4 (ref null $Call4))
    (field $call5 (ref null $Call5))
    (field $spread (ref null $Spread))))

(type $Fn (sub $Object (struct (field $class i32) (field $table (ref $FnTable)))))

(func $table-of (param $f eqref) (result (ref $FnTable))
  (struct.get $Fn $table (ref.cast (ref $Fn) (local.get $f))))

(func $fn-js-name (param $f eqref) (result externref)
  (struct.get $FnTable $name (call $table-of (local.get $f))))

(func $fn-arities (param $f eqref) (result i64)
  (i64.extend_i32_s (struct.get $FnTable $arities (call $table-of (local.get $f)))))

(func $fn-required (param $f eqref) (result i64)
  (i64.extend_i32_s (struct.get $FnTable $required (call $table-of (local.get $f)))))

(func $fn-spread (param $f eqref) (param $args (ref null $objects)) (param $count i64) (param $rest eqref) (result eqref)
  (return_call_ref $Spread (local.get $f) (local.get $args) (i32.wrap_i64 (local.get $count)) (local.get $rest)
    (struct.get $FnTable $spread (call $table-of (local.get $f)))))

;; These find the entry, and the caller calls it: the engine then learns the targets of each call site apart.

(func $entry0 (param $f eqref) (result (ref null $Call0))
  (if (result (ref null $Call0)) (ref.test (ref $Fn) (local.get $f))
    (then (struct.get $FnTable $call0 (struct.get $Fn $table (ref.cast (ref $Fn) (local.get $f)))))
    (else (ref.func $clojure.core/call-other:1))))

(func $entry1 (param $f eqref) (result (ref null $Call1))
  (if (result (ref null $Call1)) (ref.test (ref $Fn) (local.get $f))
    (then (struct.get $FnTable $call1 (struct.get $Fn $table (ref.cast (ref $Fn) (local.get $f)))))
    (else (ref.func $clojure.core/call-other:2))))

(func $entry2 (param $f eqref) (result (ref null $Call2))
  (if (result (ref null $Call2)) (ref.test (ref $Fn) (local.get $f))
    (then (struct.get $FnTable $call2 (struct.get $Fn $table (ref.cast (ref $Fn) (local.get $f)))))
    (else (ref.func $clojure.core/call-other:3))))

(func $entry3 (param $f eqref) (result (ref null $Call3))
  (if (result (ref null $Call3)) (ref.test (ref $Fn) (local.get $f))
    (then (struct.get $FnTable $call3 (struct.get $Fn $table (ref.cast (ref $Fn) (local.get $f)))))
    (else (ref.func $clojure.core/call-other:4))))

(func $entry4 (param $f eqref) (result (ref null $Call4))
  (if (result (ref null $Call4)) (ref.test (ref $Fn) (local.get $f))
    (then (struct.get $FnTable $call4 (struct.get $Fn $table (ref.cast (ref $Fn) (local.get $f)))))
    (else (ref.func $clojure.core/call-other:5))))

(func $entry5 (param $f eqref) (result (ref null $Call5))
  (if (result (ref null $Call5)) (ref.test (ref $Fn) (local.get $f))
    (then (struct.get $FnTable $call5 (struct.get $Fn $table (ref.cast (ref $Fn) (local.get $f)))))
    (else (ref.func $clojure.core/call-other:6))))
