(in-ns 'clojure.core)

;; Makes the large literals of src/analyze/large-literals.ts.

(defhost packed-open "packed/open" [String] extern)
(defhost packed-count "packed/count" [extern] i32)
(defhost packed-int "packed/part" [extern i32 i32] i32)
(defhost packed-long "packed/part" [extern i32 i32] long)
(defhost packed-double "packed/part" [extern i32 i32] double)
(defhost packed-text "packed/part" [extern i32 i32] String?)

(defn- unpack-scalar [^extern tokens ^long at ^long code]
  (case code
    0 nil
    1 (== 1 (packed-int tokens at 1))
    2 (packed-long tokens at 1)
    3 (packed-double tokens at 1)
    4 (wasm/code-char (packed-int tokens at 1))
    5 (packed-text tokens at 1)
    6 (keyword-intern (packed-text tokens at 2) (packed-text tokens at 1))
    (symbol (packed-text tokens at 2) (packed-text tokens at 1))))

(defn- unpack-collection [^objects items ^long code]
  (case code
    8 (list-from-array items)
    9 (vector-from-array items)
    10 (set-from-array items)
    (map-from-array items)))

(defn- unpack-constant [^String text]
  (let [tokens (packed-open text)
        stack (wasm/array-new objects (packed-count tokens))]
    (loop [at 0
           top 0]
      (if (== at (wasm/array-length stack))
        (wasm/array-get stack 0)
        (let [code (packed-int tokens at 0)]
          (if (< code 8)
            (do (wasm/array-set stack top (unpack-scalar tokens at code))
                (recur (inc at) (inc top)))
            (let [size (packed-int tokens at 1)
                  start (- top size)
                  items (wasm/array-new objects size)]
              (wasm/array-copy items 0 stack start size)
              (wasm/array-set stack start (unpack-collection items code))
              (recur (inc at) (inc start)))))))))

(defn- array-from-parts
  "Joins the arrays that some functions give."
  ^objects [^long size ^objects parts]
  (let [whole (wasm/array-new objects size)]
    (loop [i 0
           filled 0]
      (if (< i (wasm/array-length parts))
        (let [^objects part ((wasm/array-get parts i))]
          (wasm/array-copy whole filled part 0 (wasm/array-length part))
          (recur (inc i) (+ filled (wasm/array-length part))))
        whole))))
