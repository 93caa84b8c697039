;; The sieve of Eratosthenes over the module's memory, one byte for each number.
(module
  (memory (export "memory") 16)

  ;; Sets the byte of each composite number below $limit, and returns how many primes there are.
  (func (export "sieve") (param $limit i32) (result i32)
    (local $n i32) (local $multiple i32) (local $count i32)
    (memory.fill (i32.const 0) (i32.const 0) (local.get $limit))
    (local.set $n (i32.const 2))
    (block $done
      (loop $next
        (br_if $done (i32.ge_u (local.get $n) (local.get $limit)))
        (if (i32.eqz (i32.load8_u (local.get $n)))
          (then
            (local.set $count (i32.add (local.get $count) (i32.const 1)))
            (local.set $multiple (local.get $n))
            (block $marked
              (loop $mark
                (local.set $multiple (i32.add (local.get $multiple) (local.get $n)))
                (br_if $marked (i32.ge_u (local.get $multiple) (local.get $limit)))
                (i32.store8 (local.get $multiple) (i32.const 1))
                (br $mark)))))
        (local.set $n (i32.add (local.get $n) (i32.const 1)))
        (br $next)))
    (local.get $count))

  (func (export "prime?") (param $n i32) (result i32)
    (i32.and (i32.gt_u (local.get $n) (i32.const 1))
             (i32.eqz (i32.load8_u (local.get $n))))))
