(in-ns 'clojure.core)

;; For clojure.java.io/resource. A resource that is no file of its own is kept here as byte text, under its URL.

(def ^:private ^:mutable resource-contents nil)

(defn Streams/keepResource [^String url content]
  (when-not (.startsWith url "file:")
    (set! resource-contents (assoc resource-contents url content)))
  (wasm/new URL url))

(defn Streams/findResource
  "A vector of a URL's text and the content, from the compiler's classpath. Nil in a closed build."
  [name embedded?]
  (ask-compiler "find-resource" [name embedded?]))

(defn- resource-stream [^String url]
  (when-let [content (get resource-contents url)]
    (ByteArrayInputStream. (byte-text->bytes content))))

(defn Streams/hasClasspath
  "False in a built program, and in the macros of one."
  ^boolean []
  (ask-compiler "has-classpath?" []))
