(in-ns 'clojure.core)

;; Base 64 (RFC 4648).

(defclass java.util.Base64 [])

(def ^:private base64-plain "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
(def ^:private base64-for-urls "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_")

(defclass java.util.Base64$Encoder [^String alphabet ^boolean padded]
  (withoutPadding [this] (wasm/new Base64$Encoder alphabet false))
  (encode [this source] (byte-text->bytes (.encodeToString this source)))
  (encodeToString ^String [this ^bytes source]
    (let [size (wasm/array-length source)
          byte-at (fn [^long index] (if (< index size) (charset-byte-at source index) 0))
          digits (quot (+ (* 8 size) 5) 6)
          text (StringBuilder.)]
      (dotimes [digit digits]
        (let [index (quot (* 6 digit) 8)
              pair (+ (* 256 (long (byte-at index))) (long (byte-at (inc index))))]
          (.append text (.charAt alphabet (bit-and 63 (bit-shift-right pair (- 10 (rem (* 6 digit) 8))))))))
      (when padded
        (dotimes [_ (mod (- digits) 4)]
          (.append text "=")))
      (.toString text))))

(defn- base64-digit ^long [^String alphabet ^long code]
  (let [digit (long (.indexOf alphabet (wasm/code-char code)))]
    (when (neg? digit)
      (throw (IllegalArgumentException. (str "Illegal base64 character " (Long/toHexString code)))))
    digit))

(defclass java.util.Base64$Decoder [^String alphabet]
  (decode [this source]
    (let [^String text (if (instance? bytes source) (bytes->byte-text source 0 (alength source)) source)
          digits (- (string-length text) (cond (string-ends-with? text "==") 2 (string-ends-with? text "=") 1 :else 0))
          target (wasm/array-new bytes (quot (* 6 digits) 8))]
      (loop [digit 0
             bits 0]
        (when (< digit digits)
          (let [bits (+ (* 64 (bit-and bits 255)) (base64-digit alphabet (string-code-at text digit)))
                total (* 6 (inc digit))]
            (when (pos? (rem digit 4))
              (wasm/array-set target (dec (quot total 8)) (bit-shift-right bits (rem total 8))))
            (recur (inc digit) bits))))
      (when (== (rem digits 4) 1)
        (throw (IllegalArgumentException. "Last unit does not have enough valid bits")))
      target)))

(defn Base64/getEncoder [] (wasm/new Base64$Encoder base64-plain true))
(defn Base64/getUrlEncoder [] (wasm/new Base64$Encoder base64-for-urls true))
(defn Base64/getDecoder [] (wasm/new Base64$Decoder base64-plain))
(defn Base64/getUrlDecoder [] (wasm/new Base64$Decoder base64-for-urls))
