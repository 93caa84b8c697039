(in-ns 'clojure.core)

(defclass java.util.UUID :implements [Comparable Serializable]
  [^long high ^long low]
  (getMostSignificantBits ^long [this] high)
  (getLeastSignificantBits ^long [this] low)
  (version ^long [this] (bit-and (bit-shift-right high 12) 15))
  (variant ^long [this]
    (let [top (unsigned-bit-shift-right low 61)]
      (cond (< top 4) 0 (< top 6) 2 :else top)))
  (hashCode ^long [this] (let [mixed (bit-xor high low)] (wasm/i32.xor mixed (bit-shift-right mixed 32))))
  (equals ^boolean [this other]
    (if (instance? UUID other) (and (== high (.-high other)) (== low (.-low other))) false))
  (compareTo ^long [this other]
    (let [^UUID other other]
      (if (== high (.-high other)) (Long/compare low (.-low other)) (Long/compare high (.-high other)))))
  (toString ^String [this]
    (let [builder (StringBuilder.)]
      (dotimes [i 32]
        (case i (8 12 16 20) (builder-append-string builder "-") nil)
        (let [digit (bit-and 15 (bit-shift-right (if (< i 16) high low) (- 124 (* 4 i))))]
          (builder-append-code builder (string-code-at "0123456789abcdef" digit))))
      (.toString builder))))

(defhost uuid-random-bits "uuid/randomBits" [] long)

(defn- uuid-of-version ^UUID [^long version ^long high ^long low]
  (wasm/new UUID
            (bit-or (bit-and-not high 0xF000) (bit-shift-left version 12))
            (bit-set (bit-clear low 62) 63)))

(defn UUID/randomUUID ^UUID []
  (uuid-of-version 4 (uuid-random-bits) (uuid-random-bits)))

(defn UUID/nameUUIDFromBytes ^UUID [^bytes name]
  (let [digest (md5-digest name)]
    (loop [i 0 high 0 low 0]
      (if (< i 8)
        (recur (inc i)
               (bit-or (bit-shift-left high 8) (charset-byte-at digest i))
               (bit-or (bit-shift-left low 8) (charset-byte-at digest (+ i 8))))
        (uuid-of-version 3 high low)))))

(defn- uuid-dashes
  "The bounds of the five parts: -1, the indices of the four dashes, and the length. nil if s has no such shape."
  ^longs? [^String s]
  (let [bounds (wasm/array-of longs -1 0 0 0 0 (string-length s))]
    (loop [part 1]
      (let [dash (string-search s "-" (inc (wasm/array-get bounds (dec part))))]
        (cond
          (== part 5) (when (neg? dash) bounds)
          (neg? dash) nil
          :else (do (wasm/array-set bounds part dash)
                    (recur (inc part))))))))

(defn- uuid-append-part ^long [^long bits ^String s ^longs bounds ^long part ^long size]
  (let [digits (string-slice s (inc (wasm/array-get bounds part)) (wasm/array-get bounds (inc part)))]
    (bit-or (bit-shift-left bits size) (bit-and (Long/parseLong digits 16) (dec (bit-shift-left 1 size))))))

(defn UUID/fromString ^UUID [^String s]
  (when (> (string-length s) 36)
    (throw (IllegalArgumentException. "UUID string too large")))
  (let [^longs bounds (or (uuid-dashes s)
                          (throw (IllegalArgumentException. (string-concat "Invalid UUID string: " s))))]
    (wasm/new UUID
              (-> 0 (uuid-append-part s bounds 0 32) (uuid-append-part s bounds 1 16) (uuid-append-part s bounds 2 16))
              (-> 0 (uuid-append-part s bounds 3 16) (uuid-append-part s bounds 4 48)))))

(defn uuid?
  "Whether x is a UUID."
  ^boolean [x]
  (instance? UUID x))

(defn random-uuid
  "A new version 4 UUID, from a secure source of randomness."
  ^UUID []
  (UUID/randomUUID))

(defn parse-uuid
  "The UUID that the string s spells, or nil if it spells none."
  [^String s]
  (try
    (UUID/fromString s)
    (catch IllegalArgumentException _ nil)))
