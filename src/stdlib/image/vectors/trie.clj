(in-ns 'clojure.core)

;; The 32-way trie that holds all of a vector but its tail. Nodes are bare arrays. The trie's size, a multiple of 32,
;; gives its depth: the root is nil when it is empty, and a leaf when it holds 32 items.
;;
;; A transient may change the nodes that it owns in place. These have a 33rd slot, which holds the transient.

(defn- ^:inline trie-shift
  "How far an index is shifted to find its slot in the root."
  ^long [^long trie-size]
  (let [top-bit (wasm/i32.sub 31 (wasm/i32.clz (unchecked-dec trie-size)))]
    (wasm/i32.mul 5 (wasm/i32.div_u top-bit 5))))

(defn- ^:inline trie-slot ^long [^long index ^long shift]
  (wasm/i32.and (wasm/i32.shr_u index shift) 31))

(defn- trie-leaf ^objects [^objects root ^long trie-size ^long index]
  (loop [node root shift (trie-shift trie-size)]
    (if (zero? shift)
      node
      (recur ^objects (wasm/array-get node (trie-slot index shift)) (unchecked-subtract shift 5)))))

(defn- trie-writable
  "node itself if owner owns it, otherwise a copy. The owner of a persistent change is nil."
  ^objects [node owner]
  (cond
    (and (instance? objects node) (nil? owner))
    (wasm/array-first-32 node)

    (and (instance? objects node)
         (> (wasm/array-length node) 32)
         (wasm/eq (wasm/array-get node 32) owner))
    node

    :else
    (let [copy (wasm/array-new objects (if (nil? owner) 32 33))]
      (when (instance? objects node)
        (wasm/array-copy copy 0 node 0 32))
      (when-not (nil? owner)
        (wasm/array-set copy 32 owner))
      copy)))

(defn- trie-put
  "Stores value on the path to index, in the node whose shift is `bottom`: 0 for an item, 5 for a leaf."
  ^objects [root ^long root-shift ^long bottom ^long index value owner]
  (let [new-root (trie-writable root owner)]
    (loop [node new-root shift root-shift]
      (let [slot (trie-slot index shift)]
        (if (== shift bottom)
          (do (wasm/array-set node slot value)
              new-root)
          (let [child (trie-writable (wasm/array-get node slot) owner)]
            (wasm/array-set node slot child)
            (recur child (unchecked-subtract shift 5))))))))

(defn- trie-push-leaf ^objects [root ^long trie-size ^objects leaf owner]
  (if (zero? trie-size)
    leaf
    (let [shift (trie-shift (unchecked-add trie-size 32))
          top (if (== shift (trie-shift trie-size))
                root
                (let [above (trie-writable nil owner)]
                  (wasm/array-set above 0 root)
                  above))]
      (trie-put top shift 5 trie-size leaf owner))))

(defn- trie-pop-leaf ^objects? [^objects root ^long trie-size owner]
  (let [new-size (unchecked-subtract trie-size 32)
        shift (trie-shift trie-size)]
    (cond
      (zero? new-size) nil
      (== shift (trie-shift new-size)) (trie-put root shift 5 new-size nil owner)
      :else (wasm/array-get root 0))))

(defn- ^:inline tail-start
  "The size of the trie in a vector of the given size, which is not 0."
  ^long [^long size]
  (wasm/i64.and (unchecked-dec size) -32))

(defn- ^:inline leaf-slot ^long [^long index]
  (wasm/i64.and index 31))
