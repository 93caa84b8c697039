(in-ns 'clojure.core)

;; In open mode, this is the metadata thunk of one of the image's vars. The compiler has the metadata.
(defclass clove.lang.ImageMetadata :extends AFn [^String ns-name ^String name]
  (invoke [this]
    (ask-compiler "image-metadata" [(wasm/new Symbol nil (str ns-name "/" name))])))
