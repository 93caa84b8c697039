(in-ns 'clojure.core)

;; The trie under hash maps and hash sets. Each level takes five bits of a key's hash, lowest first, to pick one of
;; 32 positions. A position holds nothing, an entry or a child, as the two bitmaps say. `slots` has the entries from
;; its start and the children backwards from its end. Visiting positions in order gives the JVM's iteration order.
;;
;; Below the last level is the bucket: a node with no bits, whose entries all have the same hash.
;; A transient edits in place the nodes whose `owner` it is. Persistent operations pass nil as the owner.

(defclass clove.lang.TrieNode
  [^:mutable ^i32 entry-bits ^:mutable ^i32 child-bits ^:mutable ^objects slots owner])

(def ^:private ^TrieNode empty-trie (wasm/new TrieNode 0 0 (wasm/array-of objects) nil))

;; The second result of trie-assoc and trie-dissoc: whether the number of entries changed.
;; They set it after their last call of a key's methods, which may use other tries.
(def ^:private ^:mutable trie-resized false)

(defn- ^:inline trie-bit ^long [^long code ^long shift]
  ;; A shift counts modulo 32, which selects the five bits.
  (wasm/i32.shl 1 (wasm/i32.shr_u code shift)))

(defn- ^:inline trie-has? ^boolean [^long bits ^long bit]
  (wasm/i32.ne (wasm/i32.and bits bit) 0))

(defn- ^:inline trie-rank ^long [^long bits ^long bit]
  (wasm/i32.popcnt (wasm/i32.and bits (wasm/i32.sub bit 1))))

(defn- ^:inline trie-entry-index ^long [^TrieNode node ^long bit]
  (wasm/i32.shl (trie-rank (.-entry-bits node) bit) 1))

(defn- ^:inline trie-child-index ^long [^TrieNode node ^long bit]
  (wasm/i32.sub (wasm/i32.sub (wasm/array-length (.-slots node)) 1)
                (trie-rank (.-child-bits node) bit)))

(defn- ^:inline trie-child ^TrieNode [^TrieNode node ^long bit]
  (wasm/array-get (.-slots node) (trie-child-index node bit)))

(defn- ^:inline trie-positions ^long [^TrieNode node]
  (wasm/i32.or (.-entry-bits node) (.-child-bits node)))

(defn- ^:inline trie-deeper ^long [^long shift]
  (wasm/i32.add shift 5))

(defn- ^:inline trie-bucket-level? ^boolean [^long shift]
  (wasm/i32.gt_u shift 30))

(defn- ^:inline trie-same-key? ^boolean [a b]
  (or (wasm/eq a b) (equiv a b)))

;;; Lookup

(defn- trie-lookup
  "Returns the stored key if offset is 0, and its value if offset is 1."
  [^TrieNode root key ^long offset not-found]
  (let [code (hash-of key)]
    (loop [node root
           shift 0]
      (let [bit (trie-bit code shift)
            slots (.-slots node)]
        (cond
          (trie-has? (.-child-bits node) bit) (recur (trie-child node bit) (trie-deeper shift))

          (trie-has? (.-entry-bits node) bit)
          (let [index (trie-entry-index node bit)]
            (if (trie-same-key? key (wasm/array-get slots index))
              (wasm/array-get slots (wasm/i32.add index offset))
              not-found))

          (trie-bucket-level? shift)
          (let [index (slots-find slots (wasm/array-length slots) key)]
            (if (neg? index)
              not-found
              (wasm/array-get slots (wasm/i32.add index offset))))

          :else not-found)))))

(defn- ^:inline trie-key [root key not-found]
  (trie-lookup root key 0 not-found))

(defn- ^:inline trie-value [root key not-found]
  (trie-lookup root key 1 not-found))

;;; Editing one node

(defn- ^:inline trie-owned? ^boolean [^TrieNode node owner]
  (if (wasm/nil? owner)
    false
    (wasm/eq owner (.-owner node))))

(defn- trie-reshape ^TrieNode [^TrieNode node owner ^long entry-bits ^long child-bits ^objects slots]
  (set! trie-resized true)
  (if (trie-owned? node owner)
    (do (set! (.-entry-bits node) entry-bits)
        (set! (.-child-bits node) child-bits)
        (set! (.-slots node) slots)
        node)
    (wasm/new TrieNode entry-bits child-bits slots owner)))

(defn- trie-set-slot ^TrieNode [^TrieNode node owner ^long index item]
  (let [slots (.-slots node)]
    (cond
      (wasm/eq item (wasm/array-get slots index)) node
      (trie-owned? node owner) (do (wasm/array-set slots index item)
                                   node)
      :else (wasm/new TrieNode (.-entry-bits node) (.-child-bits node) (slots-replace slots index item) owner))))

(defn- trie-set-value ^TrieNode [^TrieNode node owner ^long index value]
  (set! trie-resized false)
  (trie-set-slot node owner (wasm/i32.add index 1) value))

(defn- trie-entry->child ^TrieNode [^TrieNode node owner ^long bit child]
  (let [slots (.-slots node)
        from (trie-entry-index node bit)
        to (wasm/i32.sub (trie-child-index node bit) 1)
        length (wasm/i32.sub (wasm/array-length slots) 1)
        after (wasm/i32.add to 1)
        copy (wasm/array-new objects length)]
    (wasm/array-copy copy 0 slots 0 from)
    (wasm/array-copy copy from slots (wasm/i32.add from 2) (wasm/i32.sub to from))
    (wasm/array-set copy to child)
    (wasm/array-copy copy after slots (wasm/i32.add after 1) (wasm/i32.sub length after))
    (trie-reshape node owner (wasm/i32.xor (.-entry-bits node) bit) (wasm/i32.or (.-child-bits node) bit) copy)))

(defn- trie-child->entry ^TrieNode [^TrieNode node owner ^long bit key value]
  (let [slots (-> (.-slots node)
                  (slots-splice (trie-child-index node bit) 1 0)
                  (slots-insert-pair (trie-entry-index node bit) key value))]
    (trie-reshape node owner (wasm/i32.or (.-entry-bits node) bit) (wasm/i32.xor (.-child-bits node) bit) slots)))

;;; Adding

(defn- trie-fork
  "A node for two different keys whose hashes agree below shift."
  ^TrieNode [owner ^long shift ^long old-code old-key old-value ^long code key value]
  (let [old-bit (trie-bit old-code shift)
        bit (trie-bit code shift)
        bucket? (trie-bucket-level? shift)]
    (if (and (= old-bit bit) (not bucket?))
      (let [child (trie-fork owner (trie-deeper shift) old-code old-key old-value code key value)]
        (wasm/new TrieNode 0 bit (wasm/array-of objects child) owner))
      (let [new-first? (if bucket? (nil? key) (wasm/i32.lt_u bit old-bit))
            slots (if new-first?
                    (wasm/array-of objects key value old-key old-value)
                    (wasm/array-of objects old-key old-value key value))]
        (wasm/new TrieNode (if bucket? 0 (wasm/i32.or old-bit bit)) 0 slots owner)))))

(defn- trie-bucket-assoc ^TrieNode [^TrieNode node owner key value]
  (let [slots (.-slots node)
        end (wasm/array-length slots)
        index (slots-find slots end key)]
    (if (neg? index)
      ;; nil hashes to the first bucket, and leads it, because the JVM lists a nil key before all others.
      (trie-reshape node owner 0 0 (slots-insert-pair slots (if (nil? key) 0 end) key value))
      (trie-set-value node owner index value))))

(defn- trie-assoc ^TrieNode [^TrieNode node owner ^long shift ^long code key value]
  (let [bit (trie-bit code shift)
        slots (.-slots node)]
    (cond
      (trie-has? (.-child-bits node) bit)
      (let [index (trie-child-index node bit)
            child (trie-assoc (wasm/array-get slots index) owner (trie-deeper shift) code key value)]
        (trie-set-slot node owner index child))

      (trie-has? (.-entry-bits node) bit)
      (let [index (trie-entry-index node bit)
            old-key (wasm/array-get slots index)]
        (if (trie-same-key? key old-key)
          (trie-set-value node owner index value)
          (let [old-value (slot-value slots index)
                child (trie-fork owner (trie-deeper shift) (hash-of old-key) old-key old-value code key value)]
            (trie-entry->child node owner bit child))))

      (trie-bucket-level? shift) (trie-bucket-assoc node owner key value)

      :else (trie-reshape node
                          owner
                          (wasm/i32.or (.-entry-bits node) bit)
                          (.-child-bits node)
                          (slots-insert-pair slots (trie-entry-index node bit) key value)))))

;;; Removing

(defn- trie-unchanged ^TrieNode [^TrieNode node]
  (set! trie-resized false)
  node)

(defn- trie-bucket-dissoc ^TrieNode [^TrieNode node owner key]
  (let [slots (.-slots node)
        index (slots-find slots (wasm/array-length slots) key)
        last-index (wasm/i32.sub (wasm/array-length slots) 2)]
    (cond
      (neg? index) (trie-unchanged node)

      ;; On the JVM a transient fills the gap with the last entry.
      (and (some? owner) (some? key) (< index last-index))
      (let [copy (slots-splice slots last-index 2 0)]
        (slots-set-pair! copy index (wasm/array-get slots last-index) (slot-value slots last-index))
        (trie-reshape node owner 0 0 copy))

      :else (trie-reshape node owner 0 0 (slots-splice slots index 2 0)))))

(defn- trie-dissoc ^TrieNode [^TrieNode node owner ^long shift ^long code key]
  (let [bit (trie-bit code shift)
        slots (.-slots node)]
    (cond
      (trie-has? (.-child-bits node) bit)
      (let [child (trie-dissoc (trie-child node bit) owner (trie-deeper shift) code key)
            remaining (.-slots child)]
        (if (and (= 2 (wasm/array-length remaining)) (zero? (.-child-bits child)))
          (trie-child->entry node owner bit (wasm/array-get remaining 0) (wasm/array-get remaining 1))
          (trie-set-slot node owner (trie-child-index node bit) child)))

      (trie-has? (.-entry-bits node) bit)
      (let [index (trie-entry-index node bit)]
        (if (trie-same-key? key (wasm/array-get slots index))
          (trie-reshape node
                        owner
                        (wasm/i32.xor (.-entry-bits node) bit)
                        (.-child-bits node)
                        (slots-splice slots index 2 0))
          (trie-unchanged node)))

      (trie-bucket-level? shift) (trie-bucket-dissoc node owner key)
      :else (trie-unchanged node))))

;;; Traversal

(defn- ^:inline trie-lowest-bit ^long [^long bits]
  (wasm/i32.and bits (wasm/i32.sub 0 bits)))

(defn- trie-fold [^TrieNode node ^long part f init]
  (let [slots (.-slots node)]
    (if (zero? (.-child-bits node))
      (fold-slots slots (wasm/array-length slots) part f init)
      (loop [pending (trie-positions node)
             result init]
        (let [bit (trie-lowest-bit pending)
              pending (wasm/i32.xor pending bit)
              result (if (trie-has? (.-child-bits node) bit)
                       (trie-fold (trie-child node bit) part f result)
                       (let [index (trie-entry-index node bit)]
                         (fold-step part f result (wasm/array-get slots index) (slot-value slots index))))]
          (if (or (zero? pending) (reduced? result))
            result
            (recur pending result)))))))

;; What is left to visit of a node's ancestors.
(defclass clove.lang.TriePath [^TrieNode node ^i32 pending ^TriePath? above])

;; At the entry `index` of a node, whose `pending` positions come after it.
(defclass clojure.lang.PersistentHashMap$NodeSeq :extends AMapSeq
  [^TrieNode node ^i32 index ^i32 pending ^TriePath? above]
  (firstKey [this] (wasm/array-get (.-slots node) index))
  (firstValue [this] (slot-value (.-slots node) index))
  (withMeta [this new-meta] (wasm/new PersistentHashMap$NodeSeq new-meta node index pending above))

  (next [this]
    (let [following (wasm/i32.add index 2)]
      (if (and (zero? (trie-positions node)) (< following (wasm/array-length (.-slots node))))
        (wasm/new PersistentHashMap$NodeSeq nil node following 0 above)
        (trie-seq-from node pending above)))))

(defn- trie-seq-from [^TrieNode node ^long pending ^TriePath? above]
  (let [bit (trie-lowest-bit pending)
        later (wasm/i32.xor pending bit)]
    (cond
      (trie-has? (.-entry-bits node) bit)
      (wasm/new PersistentHashMap$NodeSeq nil node (trie-entry-index node bit) later above)

      (trie-has? (.-child-bits node) bit)
      (let [child (trie-child node bit)
            path (wasm/new TriePath node later above)]
        (if (zero? (trie-positions child))
          (wasm/new PersistentHashMap$NodeSeq nil child 0 0 path)
          (recur child (trie-positions child) path)))

      (instance? TriePath above) (recur (.-node above) (.-pending above) (.-above above))
      :else nil)))

(defn- trie-seq [^TrieNode root]
  (trie-seq-from root (trie-positions root) nil))
