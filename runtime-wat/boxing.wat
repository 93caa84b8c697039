;; Between primitives and values. A constant named $new:C is the id of the class C, which it marks as constructed.

(global $true (ref null $java.lang.Boolean)
  (struct.new $java.lang.Boolean (i32.const $new:java.lang.Boolean) (i32.const 1)))

(global $false (ref null $java.lang.Boolean)
  (struct.new $java.lang.Boolean (i32.const $new:java.lang.Boolean) (i32.const 0)))

(func $box-boolean (param $value i32) (result eqref)
  (if (result eqref) (local.get $value)
    (then (global.get $true))
    (else (global.get $false))))

(func $truthy (param $x eqref) (result i32)
  (if (result i32) (ref.is_null (local.get $x))
    (then (i32.const 0))
    (else (i32.eqz (ref.eq (local.get $x) (global.get $false))))))

(func $box-long (param $value i64) (result eqref)
  (if (result eqref) (i64.lt_u (i64.add (local.get $value) (i64.const 0x40000000)) (i64.const 0x80000000))
    (then (ref.i31 (i32.wrap_i64 (local.get $value))))
    (else (struct.new $LongBox (i32.const $new:java.lang.Long) (local.get $value)))))

(func $box-int (param $value i64) (result eqref)
  (struct.new $LongBox (i32.const $new:java.lang.Integer) (local.get $value)))

(func $box-double (param $value f64) (result eqref)
  (struct.new $DoubleBox (i32.const $new:java.lang.Double) (local.get $value)))

(func $box-float (param $value f64) (result eqref)
  (struct.new $DoubleBox (i32.const $new:java.lang.Float) (local.get $value)))

(func $fixnum? (param $x eqref) (result i32)
  (ref.test (ref i31) (local.get $x)))

(func $fixnum-value (param $x eqref) (result i64)
  (i64.extend_i32_s (i31.get_s (ref.cast (ref i31) (local.get $x)))))

(func $long-box? (param $x eqref) (result i32)
  (ref.test (ref $LongBox) (local.get $x)))

(func $long-box-value (param $x eqref) (result i64)
  (struct.get $LongBox $value (ref.cast (ref $LongBox) (local.get $x))))

(func $double-box? (param $x eqref) (result i32)
  (ref.test (ref $DoubleBox) (local.get $x)))

(func $double-box-value (param $x eqref) (result f64)
  (struct.get $DoubleBox $value (ref.cast (ref $DoubleBox) (local.get $x))))
