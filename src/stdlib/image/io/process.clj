(in-ns 'clojure.core)

(defhost host-run-process "processes/run" [extern String? extern String] extern)

(defclass clove.lang.Processes [])

(defn Processes/run
  "Runs a program to its end, and returns [exit-code output-bytes error-bytes]. environment is a seq of
  NAME=value strings, or nil to pass on this process's."
  [command ^String? directory environment ^bytes input]
  (file-check-access)
  (let [outcome (host-strings->array
                 (host-run-process (host-strings-from command)
                                   directory
                                   (when environment (host-strings-from environment))
                                   (bytes->byte-text input 0 (wasm/array-length input))))]
    (when (== (wasm/array-length outcome) 1)
      (throw (IOException. (str (str "Cannot run program \"" (first command) "\"")
                                (when directory (str " (in directory \"" directory "\")"))
                                ": "
                                (wasm/array-get outcome 0)))))
    [(int (Long/parseLong (wasm/array-get outcome 0)))
     (byte-text->bytes (wasm/array-get outcome 1))
     (byte-text->bytes (wasm/array-get outcome 2))]))
