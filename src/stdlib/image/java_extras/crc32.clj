(in-ns 'clojure.core)

(definterface java.util.zip.Checksum)

(def ^:private ^longs crc-of-bytes
  (let [shift (fn [crc] (bit-xor (bit-shift-right crc 1) (if (odd? crc) 0xEDB88320 0)))]
    (long-array (map (fn [n] (nth (iterate shift n) 8)) (range 256)))))

(defclass java.util.zip.CRC32 :implements [Checksum]
  [^:mutable ^long value]
  (getValue ^long [this] value)
  (reset [this]
    (set! value 0)
    nil)
  (update [this x]
    (if (instance? bytes x)
      (.update this x 0 (wasm/array-length x))
      (.update this (wasm/array-of bytes (long x)) 0 1)))
  (update [this ^bytes source ^long offset ^long size]
    (when (text-range-outside? offset (+ offset size) (wasm/array-length source))
      (throw (ArrayIndexOutOfBoundsException.)))
    (loop [i offset
           crc (bit-xor value 0xFFFFFFFF)]
      (if (< i (+ offset size))
        (let [index (bit-and (bit-xor crc (wasm/array-get source i)) 0xFF)]
          (recur (inc i) (bit-xor (bit-shift-right crc 8) (wasm/array-get crc-of-bytes index))))
        (set! value (bit-xor crc 0xFFFFFFFF))))
    nil))

(defn CRC32/new [] (wasm/new CRC32))
