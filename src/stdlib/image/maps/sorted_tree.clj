(in-ns 'clojure.core)

;; The weight-balanced search tree under sorted maps and sets. nil is the empty tree.
;; `order` is a Comparator or a function, or nil for `compare`.

(defclass clove.lang.TreeNode [key value ^TreeNode? left ^TreeNode? right ^i32 size])

(defn- ^:inline tree-size ^long [^TreeNode? node]
  (if (instance? TreeNode node) (.-size node) 0))

(defn- ^:inline tree-compare ^long [order a b]
  (if (nil? order)
    (compare-values a b)
    (compare-with order a b)))

(defn- tree-find ^TreeNode? [^TreeNode? node order key]
  (when (instance? TreeNode node)
    (let [side (tree-compare order key (.-key node))]
      (cond
        (neg? side) (recur (.-left node) order key)
        (pos? side) (recur (.-right node) order key)
        :else node))))

;;; Balancing

(defn- tree-join
  "A node with the entry of `entry` and the given subtrees."
  ^TreeNode [^TreeNode entry ^TreeNode? left ^TreeNode? right]
  (let [size (wasm/i32.add (wasm/i32.add (tree-size left) (tree-size right)) 1)]
    (wasm/new TreeNode (.-key entry) (.-value entry) left right size)))

;; A subtree's weight is its size plus one. No subtree weighs over three times its sibling.
(defn- ^:inline tree-too-heavy? ^boolean [^long size ^long sibling-size]
  (> (wasm/i64.add size 1) (wasm/i64.mul 3 (wasm/i64.add sibling-size 1))))

(defn- tree-single-rotation? ^boolean [^TreeNode? inner ^TreeNode? outer]
  (< (wasm/i64.add (tree-size inner) 1) (wasm/i64.mul 2 (wasm/i64.add (tree-size outer) 1))))

(defn- tree-rotate-left ^TreeNode [^TreeNode entry ^TreeNode? left ^TreeNode right]
  (if (tree-single-rotation? (.-left right) (.-right right))
    (tree-join right (tree-join entry left (.-left right)) (.-right right))
    (let [^TreeNode inner (.-left right)]
      (tree-join inner
                 (tree-join entry left (.-left inner))
                 (tree-join right (.-right inner) (.-right right))))))

(defn- tree-rotate-right ^TreeNode [^TreeNode entry ^TreeNode left ^TreeNode? right]
  (if (tree-single-rotation? (.-right left) (.-left left))
    (tree-join left (.-left left) (tree-join entry (.-right left) right))
    (let [^TreeNode inner (.-right left)]
      (tree-join inner
                 (tree-join left (.-left left) (.-left inner))
                 (tree-join entry (.-right inner) right)))))

(defn- tree-balance
  "Like tree-join, for subtrees that are at most one entry out of balance."
  ^TreeNode [^TreeNode entry ^TreeNode? left ^long left-size ^TreeNode? right ^long right-size]
  (cond
    (tree-too-heavy? right-size left-size) (tree-rotate-left entry left right)
    (tree-too-heavy? left-size right-size) (tree-rotate-right entry left right)
    :else (let [size (wasm/i32.add (wasm/i32.add left-size right-size) 1)]
            (wasm/new TreeNode (.-key entry) (.-value entry) left right size))))

;; Subtracting is quicker than reading the size of a subtree that is off the path, and so not in the cache.
(defn- ^:inline tree-sibling-size ^long [^TreeNode node ^TreeNode? child]
  (wasm/i32.sub (wasm/i32.sub (.-size node) 1) (tree-size child)))

(defn- tree-with-left ^TreeNode [^TreeNode node ^TreeNode? left]
  (if (identical? left (.-left node))
    node
    (tree-balance node left (tree-size left) (.-right node) (tree-sibling-size node (.-left node)))))

(defn- tree-with-right ^TreeNode [^TreeNode node ^TreeNode? right]
  (if (identical? right (.-right node))
    node
    (tree-balance node (.-left node) (tree-sibling-size node (.-right node)) right (tree-size right))))

;;; Adding and removing

(defn- tree-leaf ^TreeNode [order key value]
  ;; A key that has met no other, or only nil, has had no chance to be rejected.
  (when (and (nil? order) (some? key)
             (not (instance? Number key))
             (not (instance? Comparable key)))
    (throw (ClassCastException. (str "Default comparator requires nil, Number, or Comparable: " key))))
  (wasm/new TreeNode key value nil nil 1))

(defn- tree-assoc ^TreeNode [^TreeNode? node order key value]
  (if (instance? TreeNode node)
    (let [side (tree-compare order key (.-key node))]
      (cond
        (neg? side) (tree-with-left node (tree-assoc (.-left node) order key value))
        (pos? side) (tree-with-right node (tree-assoc (.-right node) order key value))
        (identical? value (.-value node)) node
        :else (wasm/new TreeNode (.-key node) value (.-left node) (.-right node) (.-size node))))
    (tree-leaf order key value)))

(defn- tree-least ^TreeNode [^TreeNode node]
  (if (nil? (.-left node))
    node
    (recur (.-left node))))

(defn- tree-without-least ^TreeNode? [^TreeNode node]
  (if (nil? (.-left node))
    (.-right node)
    (tree-with-left node (tree-without-least (.-left node)))))

(defn- tree-without-root ^TreeNode? [^TreeNode node]
  (let [left (.-left node)
        right (.-right node)]
    (if (nil? right)
      left
      (let [others (tree-without-least right)]
        (tree-balance (tree-least right) left (tree-size left) others (tree-size others))))))

(defn- tree-dissoc ^TreeNode? [^TreeNode? node order key]
  (when (instance? TreeNode node)
    (let [side (tree-compare order key (.-key node))]
      (cond
        (neg? side) (tree-with-left node (tree-dissoc (.-left node) order key))
        (pos? side) (tree-with-right node (tree-dissoc (.-right node) order key))
        :else (tree-without-root node)))))

;;; Traversal

(defn- tree-fold [^TreeNode? node ^long part f init]
  (if (instance? TreeNode node)
    (let [before (tree-fold (.-left node) part f init)
          result (if (reduced? before)
                   before
                   (fold-step part f before (.-key node) (.-value node)))]
      (if (reduced? result)
        result
        (recur (.-right node) part f result)))
    init))

(defn- ^:inline tree-earlier ^TreeNode? [^TreeNode node ^boolean ascending]
  (if ascending (.-left node) (.-right node)))

(defn- ^:inline tree-later ^TreeNode? [^TreeNode node ^boolean ascending]
  (if ascending (.-right node) (.-left node)))

;; The entry of `node`, then its later subtree, then `ancestors`, which is another such seq or nil.
(defclass clojure.lang.PersistentTreeMap$Seq :extends AMapSeq
  [^TreeNode node ^boolean ascending ancestors]
  (firstKey [this] (.-key node))
  (firstValue [this] (.-value node))
  (next [this] (tree-entries (tree-later node ascending) ascending ancestors))
  (withMeta [this new-meta] (wasm/new PersistentTreeMap$Seq new-meta node ascending ancestors)))

(defn- tree-entries [^TreeNode? node ^boolean ascending ancestors]
  (if (instance? TreeNode node)
    (recur (tree-earlier node ascending) ascending (wasm/new PersistentTreeMap$Seq nil node ascending ancestors))
    ancestors))

(defn- tree-entries-from
  "The entries from key on, or from the nearest one after it."
  [^TreeNode? root order key ^boolean ascending]
  (loop [^TreeNode? node root
         ancestors nil]
    (if (instance? TreeNode node)
      (let [side (tree-compare order key (.-key node))]
        (if (if ascending (pos? side) (neg? side))
          (recur (tree-later node ascending) ancestors)
          (let [from-node (wasm/new PersistentTreeMap$Seq nil node ascending ancestors)]
            (if (zero? side)
              from-node
              (recur (tree-earlier node ascending) from-node)))))
      ancestors)))
