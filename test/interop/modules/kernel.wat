;; Ünïcode in a comment.
(module
  (import "./shapes.mjs" "report" (func $report (param f64)))
  (import "Math" "sign" (func $sign (param f64) (result f64)))
  (memory (export "memory") 1)
  (global (export "version") i32 (i32.const 7))
  (func (export "add") (param i64 i64) (result i64) (i64.add (local.get 0) (local.get 1)))
  (func (export "half") (param f32) (result f32) (f32.div (local.get 0) (f32.const 2)))
  (func (export "negate") (param i32) (result i32) (i32.sub (i32.const 0) (local.get 0)))
  (func (export "load") (param i32) (result i32) (i32.load (local.get 0)))
  (func (export "pair") (result i32 i32) (i32.const 1) (i32.const 2))
  (func (export "report") (param f64) (call $report (call $sign (local.get 0)))))
