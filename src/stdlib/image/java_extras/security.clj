(in-ns 'clojure.core)

(defhost host-digest "crypto/digest" [String String] String?)
(defhost host-random-long "crypto/randomLong" [] long)

(defclass java.security.NoSuchAlgorithmException :extends Exception [])

(defclass java.security.MessageDigest [^String algorithm ^String host-name ^ByteArrayOutputStream input]
  (getAlgorithm [this] algorithm)
  (reset [this] (.reset input))
  (update [this source] (.write input source))
  (update [this source offset size] (.write input source offset size))
  (digest [this source]
    (.update this source)
    (.digest this))
  (digest [this]
    (let [^bytes all (.toByteArray input)]
      (.reset input)
      (byte-text->bytes (or (host-digest host-name (bytes->byte-text all 0 (wasm/array-length all)))
                            (throw (UnsupportedOperationException. "MessageDigest needs Node")))))))

(defn MessageDigest/getInstance [^String algorithm]
  (let [host-name (case (.replace (string-lower-case algorithm) "-" "")
                    "md5" "md5"
                    ("sha" "sha1") "sha1"
                    "sha224" "sha224"
                    "sha256" "sha256"
                    "sha384" "sha384"
                    "sha512" "sha512"
                    (throw (wasm/new NoSuchAlgorithmException (str algorithm " MessageDigest not available"))))]
    (wasm/new MessageDigest algorithm host-name (ByteArrayOutputStream.))))

;; Every draw comes from the host's secure source, so a seed changes nothing.
(defclass java.security.SecureRandom :extends Random []
  (nextBits [this bit-count]
    (wasm/i64.extend32_s (unsigned-bit-shift-right (host-random-long) (- 64 bit-count)))))

(defn SecureRandom/new [] (wasm/new SecureRandom))
(defn SecureRandom/getInstanceStrong [] (wasm/new SecureRandom))
