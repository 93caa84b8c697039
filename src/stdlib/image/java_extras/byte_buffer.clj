(in-ns 'clojure.core)

(defclass java.nio.BufferUnderflowException :extends RuntimeException [])
(defclass java.nio.BufferOverflowException :extends RuntimeException [])

(defclass java.nio.ByteOrder [^String label]
  (toString [this] label))

(def ByteOrder/BIG_ENDIAN (wasm/new ByteOrder "BIG_ENDIAN"))
(def ByteOrder/LITTLE_ENDIAN (wasm/new ByteOrder "LITTLE_ENDIAN"))

(defclass java.nio.ByteBuffer
  [^bytes content ^:mutable ^long end ^:mutable ^long cursor ^:mutable ^boolean little-endian]
  (array [this] content)
  (hasArray ^boolean [this] true)
  (capacity ^long [this] (wasm/array-length content))
  (position ^long [this] cursor)
  (position [this ^long index]
    (when-not (<= 0 index end)
      (throw (IllegalArgumentException. (str "newPosition > limit: (" index " > " end ")"))))
    (set! cursor index)
    this)
  (limit ^long [this] end)
  (limit [this ^long index]
    (when-not (<= 0 index (.capacity this))
      (throw (IllegalArgumentException. (str "newLimit > capacity: (" index " > " (.capacity this) ")"))))
    (set! end index)
    (.position this (min cursor index)))
  (remaining ^long [this] (- end cursor))
  (hasRemaining ^boolean [this] (< cursor end))
  (rewind [this] (.position this 0))
  (flip [this] (.rewind ^ByteBuffer (.limit this cursor)))
  (clear [this] (.rewind ^ByteBuffer (.limit this (.capacity this))))
  (duplicate [this] (wasm/new ByteBuffer content end cursor false))
  (order [this] (if little-endian ByteOrder/LITTLE_ENDIAN ByteOrder/BIG_ENDIAN))
  (order [this order]
    (set! little-endian (identical? order ByteOrder/LITTLE_ENDIAN))
    this)

  ;; Where `size` bytes start: at index, or if that is nil at the cursor, which then moves past them.
  (claim ^long [this index ^long size ^boolean writing?]
    (cond
      (neg? size) (throw (IndexOutOfBoundsException.))
      index (if (<= 0 (long index) (- end size)) index (throw (IndexOutOfBoundsException.)))
      (<= size (- end cursor)) (- (long (set! cursor (+ cursor size))) size)
      writing? (throw (wasm/new BufferOverflowException))
      :else (throw (wasm/new BufferUnderflowException))))
  (readWord ^long [this index ^long size]
    (let [start (.claim this index size false)
          unused-bits (- 64 (* 8 size))]
      (loop [i 0
             word 0]
        (if (< i size)
          (let [part (charset-byte-at content (+ start (if little-endian (- size i 1) i)))]
            (recur (inc i) (bit-or (bit-shift-left word 8) part)))
          (bit-shift-right (bit-shift-left word unused-bits) unused-bits)))))
  (writeWord [this index ^long size ^long word]
    (let [start (.claim this index size true)]
      (dotimes [i size]
        (wasm/array-set content (+ start (if little-endian i (- size i 1))) (bit-shift-right word (* 8 i))))
      this))

  (get [this] (byte (.readWord this nil 1)))
  (get [this x] (if (instance? bytes x) (.get this x 0 (alength x)) (byte (.readWord this x 1))))
  (get [this target offset ^long size]
    (System/arraycopy content (.claim this nil size false) target offset size)
    this)
  (put [this x] (if (instance? bytes x) (.put this x 0 (alength x)) (.writeWord this nil 1 x)))
  (put [this index x] (.writeWord this index 1 x))
  (put [this source offset ^long size]
    (System/arraycopy source offset content (.claim this nil size true) size)
    this)
  (getShort [this] (.getShort this nil))
  (getShort [this index] (short (.readWord this index 2)))
  (getInt [this] (.getInt this nil))
  (getInt [this index] (int (.readWord this index 4)))
  (getLong [this] (.getLong this nil))
  (getLong [this index] (.readWord this index 8))
  (getFloat [this] (.getFloat this nil))
  (getFloat [this index] (Float/intBitsToFloat (.readWord this index 4)))
  (getDouble [this] (.getDouble this nil))
  (getDouble [this index] (Double/longBitsToDouble (.readWord this index 8)))
  (putShort [this x] (.putShort this nil x))
  (putShort [this index x] (.writeWord this index 2 x))
  (putInt [this x] (.putInt this nil x))
  (putInt [this index x] (.writeWord this index 4 x))
  (putLong [this x] (.putLong this nil x))
  (putLong [this index x] (.writeWord this index 8 x))
  (putFloat [this x] (.putFloat this nil x))
  (putFloat [this index x] (.writeWord this index 4 (Float/floatToIntBits x)))
  (putDouble [this x] (.putDouble this nil x))
  (putDouble [this index x] (.writeWord this index 8 (Double/doubleToLongBits x)))
  (toString [this] (str "java.nio.HeapByteBuffer[pos=" cursor " lim=" end " cap=" (.capacity this) "]")))

(defn ByteBuffer/wrap
  (^ByteBuffer [^bytes content] (wasm/new ByteBuffer content (wasm/array-length content) 0 false))
  (^ByteBuffer [^bytes content ^long offset ^long size]
   (io-check-span offset size (wasm/array-length content))
   (wasm/new ByteBuffer content (+ offset size) offset false)))

(defn ByteBuffer/allocate ^ByteBuffer [^long size]
  (ByteBuffer/wrap (byte-array (check-capacity size "capacity < 0: "))))
