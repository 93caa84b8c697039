(ns clojure.zip
  "Zippers: moving around an immutable tree, and editing it where one stands."
  (:refer-clojure :exclude [next remove replace]))

;; A location is [node context], with the tree's three functions in its metadata. Libraries look inside, so it has the
;; JVM's keys. The context is nil at the root and :end after the last node. Otherwise it is a map:
;;   :l, :r     the siblings before the node (a vector) and after it (a seq)
;;   :pnodes    the ancestors, from the root down
;;   :ppath     the parent's context
;;   :changed?  whether the parent has to be rebuilt

(defn zipper
  "Returns the location of root in a tree. (branch? node) tells whether a node can have children, (children node) gives
  a seq of them, and (make-node node children) gives the node with other children."
  [branch? children make-node root]
  (with-meta [root nil] {:zip/branch? branch?, :zip/children children, :zip/make-node make-node}))

(defn seq-zip
  "Returns a zipper over nested seqs."
  [root]
  (zipper seq? identity #(with-meta %2 (meta %1)) root))

(defn vector-zip
  "Returns a zipper over nested vectors."
  [root]
  (zipper vector? seq #(with-meta (vec %2) (meta %1)) root))

(defn xml-zip
  "Returns a zipper over XML elements: maps whose :content has elements and strings."
  [root]
  (zipper #(not (string? %)) #(seq (:content %)) #(assoc %1 :content (some-> %2 vec)) root))

;;; Looking

(defn node
  "Returns the node at loc."
  [loc]
  (loc 0))

(defn- context-of [loc]
  (nth loc 1 nil))

(defn- moved [loc node context]
  (with-meta [node context] (meta loc)))

(defn branch?
  "Tells whether the node at loc can have children."
  [loc]
  ((:zip/branch? (meta loc)) (node loc)))

(defn children
  "Returns a seq of the children of the node at loc, which must be a branch."
  [loc]
  (when-not (branch? loc)
    (throw (Exception. "called children on a leaf node")))
  ((:zip/children (meta loc)) (node loc)))

(defn make-node
  "Returns node with the given children, built as the zipper of loc builds its branches."
  [loc node children]
  ((:zip/make-node (meta loc)) node children))

(defn path
  "Returns the nodes above loc, from the root down."
  [loc]
  (:pnodes (loc 1)))

(defn lefts
  "Returns a seq of the siblings before loc."
  [loc]
  (seq (:l (loc 1))))

(defn rights
  "Returns a seq of the siblings after loc."
  [loc]
  (:r (loc 1)))

(defn end?
  "Tells whether loc is past the last node of a walk with `next`."
  [loc]
  (= (loc 1) :end))

;;; Moving

(defn down
  "Returns the location of the first child at loc, or nil if there is none."
  [loc]
  (when-let [items (when (branch? loc) (children loc))]
    (let [[child & siblings] items]
      (moved loc child {:l []
                        :pnodes (conj (or (path loc) []) (node loc))
                        :ppath (context-of loc)
                        :r siblings}))))

(defn- changed [context]
  (assoc context :changed? true))

(defn- parent-with-children [loc items]
  (let [{:keys [pnodes ppath]} (context-of loc)]
    (moved loc (make-node loc (peek pnodes) items) (some-> ppath changed))))

(defn up
  "Returns the location of the parent of loc, or nil at the root."
  [loc]
  (let [{:keys [l r pnodes ppath changed?]} (context-of loc)]
    (cond
      (nil? pnodes) nil
      changed? (parent-with-children loc (concat l (cons (node loc) r)))
      :else (moved loc (peek pnodes) ppath))))

(defn- farthest [step loc]
  (if-let [further (step loc)]
    (recur step further)
    loc))

(defn root
  "Returns the root node, with every edit in place."
  [loc]
  (node (farthest up loc)))

(defn- among-siblings [loc before node after]
  (moved loc node (assoc (context-of loc) :l before :r after)))

(defn right
  "Returns the location of the next sibling, or nil."
  [loc]
  (let [{:keys [l r]} (context-of loc)]
    (when r
      (among-siblings loc (conj l (node loc)) (first r) (clojure.core/next r)))))

(defn left
  "Returns the location of the previous sibling, or nil."
  [loc]
  (let [{:keys [l r]} (context-of loc)]
    (when (seq l)
      (among-siblings loc (pop l) (peek l) (cons (node loc) r)))))

(defn rightmost
  "Returns the location of the last sibling, which may be loc."
  [loc]
  (farthest right loc))

(defn leftmost
  "Returns the location of the first sibling, which may be loc."
  [loc]
  (farthest left loc))

(defn next
  "Returns the location after loc in a depth-first walk. After the last comes one for which `end?` is true."
  [loc]
  (or (when (end? loc) loc)
      (down loc)
      (loop [ancestor loc]
        (or (right ancestor)
            (if-let [parent (up ancestor)]
              (recur parent)
              [(node ancestor) :end])))))

(defn- last-descendant [loc]
  (farthest #(some-> (down %) rightmost) loc))

(defn prev
  "Returns the location before loc in a depth-first walk, or nil at the root."
  [loc]
  (or (some-> (left loc) last-descendant)
      (up loc)))

;;; Editing

(defn replace
  "Puts node in place of the one at loc."
  [loc node]
  (moved loc node (changed (context-of loc))))

(defn edit
  "Puts (f node & args) in place of the node at loc."
  [loc f & args]
  (replace loc (apply f (node loc) args)))

(defn- context-below-top [loc action]
  (changed (or (context-of loc) (throw (Exception. (str action " at top"))))))

(defn insert-left
  "Adds item as the sibling before loc, without moving."
  [loc item]
  (let [context (context-below-top loc "Insert")]
    (moved loc (node loc) (update context :l conj item))))

(defn insert-right
  "Adds item as the sibling after loc, without moving."
  [loc item]
  (let [context (context-below-top loc "Insert")]
    (moved loc (node loc) (update context :r #(cons item %)))))

(defn- replace-children [loc items]
  (replace loc (make-node loc (node loc) items)))

(defn insert-child
  "Adds item as the first child of the node at loc, without moving."
  [loc item]
  (replace-children loc (cons item (children loc))))

(defn append-child
  "Adds item as the last child of the node at loc, without moving."
  [loc item]
  (replace-children loc (concat (children loc) [item])))

(defn remove
  "Takes out the node at loc, and returns the location that came before it in a depth-first walk."
  [loc]
  (let [{:keys [l r] :as context} (context-below-top loc "Remove")]
    (if (seq l)
      (last-descendant (moved loc (peek l) (assoc context :l (pop l))))
      (parent-with-children loc r))))
