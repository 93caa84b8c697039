;; Arithmetic on longs that throws on overflow.

(func $add-exact (param $a i64) (param $b i64) (result i64)
  (local $sum i64)
  (local.set $sum (i64.add (local.get $a) (local.get $b)))
  ;; The sum is below $a exactly when $b is negative, unless it wrapped. With a constant $b this is one comparison.
  (if (i32.ne (i64.lt_s (local.get $sum) (local.get $a)) (i64.lt_s (local.get $b) (i64.const 0)))
    (then (call $clojure.core/throw-overflow:0) (unreachable)))
  (local.get $sum))

(func $subtract-exact (param $a i64) (param $b i64) (result i64)
  (local $difference i64)
  (local.set $difference (i64.sub (local.get $a) (local.get $b)))
  (if (i32.ne (i64.gt_s (local.get $difference) (local.get $a)) (i64.lt_s (local.get $b) (i64.const 0)))
    (then (call $clojure.core/throw-overflow:0) (unreachable)))
  (local.get $difference))

(func $multiply-exact (param $a i64) (param $b i64) (result i64)
  ;; Factors that fit in 32 bits cannot overflow.
  (if (i64.ge_u
        (i64.or (i64.add (local.get $a) (i64.const 0x80000000)) (i64.add (local.get $b) (i64.const 0x80000000)))
        (i64.const 0x100000000))
    (then (call $check-product (local.get $a) (local.get $b))))
  (i64.mul (local.get $a) (local.get $b)))

(func $check-product (param $a i64) (param $b i64)
  ;; An estimate well inside the range saves the division.
  (if (f64.lt
        (f64.abs (f64.mul (f64.convert_i64_s (local.get $a)) (f64.convert_i64_s (local.get $b))))
        (f64.const 9e18))
    (then (return)))
  (if (if (result i32) (i64.eq (local.get $b) (i64.const -1))
        (then (i64.eq (local.get $a) (i64.const -0x8000000000000000)))
        (else (i64.ne (i64.div_s (i64.mul (local.get $a) (local.get $b)) (local.get $b)) (local.get $a))))
    (then (call $clojure.core/throw-overflow:0) (unreachable))))
