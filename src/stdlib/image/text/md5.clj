(in-ns 'clojure.core)

;; MD5 (RFC 1321), for name-based UUIDs.

(def ^:private ^longs md5-rotations (wasm/array-of longs 7 12 17 22 5 9 14 20 4 11 16 23 6 10 15 21))

(defn- md5-put-little-endian [^bytes target ^long at ^long value ^long size]
  (dotimes [i size]
    (wasm/array-set target (+ at i) (bit-shift-right value (* 8 i)))))

(defn- md5-word ^long [^bytes source ^long at]
  (loop [i 3 word 0]
    (if (neg? i) word (recur (dec i) (bit-or (bit-shift-left word 8) (charset-byte-at source (+ at i)))))))

(defn- md5-mix-block [^bytes state ^bytes message ^long start]
  (loop [step 0 a (md5-word state 0) b (md5-word state 4) c (md5-word state 8) d (md5-word state 12)]
    (if (< step 64)
      (let [round (bit-shift-right step 4)
            mixed (case round
                    0 (bit-or (bit-and b c) (bit-and-not d b))
                    1 (bit-or (bit-and b d) (bit-and-not c d))
                    2 (bit-xor b c d)
                    (bit-xor c (bit-or b (bit-not d))))
            word (bit-and 15 (case round 0 step 1 (+ (* 5 step) 1) 2 (+ (* 3 step) 5) (* 7 step)))
            sine (long (* 4294967296.0 (wasm/f64.abs (Math/sin (double (inc step))))))
            sum (+ a mixed sine (md5-word message (+ start (* 4 word))))
            rotation (wasm/array-get md5-rotations (+ (* 4 round) (bit-and step 3)))]
        (recur (inc step) d (wasm/i32.add b (wasm/i32.rotl sum rotation)) b c))
      (dotimes [i 4]
        (md5-put-little-endian state (* 4 i) (+ (md5-word state (* 4 i)) (case i 0 a 1 b 2 c d)) 4)))))

(defn- md5-digest ^bytes [^bytes input]
  (let [size (wasm/array-length input)
        blocks (inc (quot (+ size 8) 64))
        message (wasm/array-new bytes (* 64 blocks))
        state (wasm/array-new bytes 16)]
    (wasm/array-copy message 0 input 0 size)
    (wasm/array-set message size 0x80)
    (md5-put-little-endian message (- (* 64 blocks) 8) (* 8 size) 8)
    (dotimes [i 4]
      (md5-put-little-endian state (* 4 i) (case i 0 0x67452301 1 0xEFCDAB89 2 0x98BADCFE 0x10325476) 4))
    (dotimes [block blocks]
      (md5-mix-block state message (* 64 block)))
    state))
