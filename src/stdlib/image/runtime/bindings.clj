(in-ns 'clojure.core)

;; Dynamic bindings form a chain, newest first, whose head is the whole state: it can be saved, shared between
;; tasks and restored. Each var also points at its binding in the current chain, so reading it needs no search.
(defclass clove.lang.VarBinding
  [^Var target
   ^:mutable value
   ^VarBinding? shadowed       ; the binding of target that this one hides
   ^VarBinding? previous
   ^VarBinding? outer-frame    ; what pop-thread-bindings goes back to
   ^i32 depth])

(def ^:private ^:mutable ^VarBinding? bindings-head nil)

(defn- bindings-depth ^long [head]
  (if (instance? VarBinding head) (.-depth head) 0))

(defn- bindings-add [^Var target value outer-frame]
  (let [head bindings-head
        added (wasm/new VarBinding target value (.-binding target) head outer-frame (inc (bindings-depth head)))]
    (set! (.-binding target) added)
    (set! bindings-head added)
    nil))

(defn- save-bindings []
  bindings-head)

(defn- restore-bindings
  "Makes saved the current chain. It need not be a part of the present one."
  [saved]
  (let [head bindings-head]
    (cond
      (wasm/eq head saved) nil

      (and (instance? VarBinding head) (>= (.-depth head) (bindings-depth saved)))
      (do (set! (.-binding (.-target head)) (.-shadowed head))
          (set! bindings-head (.-previous head))
          (recur saved))

      (instance? VarBinding saved)
      (do (restore-bindings (.-previous saved))
          (set! (.-binding (.-target saved)) saved)
          (set! bindings-head saved)
          nil))))

(defn- bindings-push
  "Binds one var, without the map that push-thread-bindings needs. Returns the state to restore."
  [^Var target value]
  (let [saved bindings-head]
    (bindings-add target value saved)
    saved))

(defn- bindings-check [^Var target value]
  (when-not (.-dynamic target)
    (throw (IllegalStateException.
            (str "Can't dynamically bind non-dynamic var: " (.-ns-name target) "/" (.-name target)))))
  (hooks-validate (.-hooks target) value))

;; A frame that binds nothing still needs a link in the chain, to be popped.
(def ^:private bindings-placeholder (wasm/new Var "" ""))

(defn push-thread-bindings
  "Binds each var in the map bindings to its value, until the matching `pop-thread-bindings`.
  Prefer `binding`, which pairs the two."
  [bindings]
  (let [outer bindings-head]
    (reduce-kv (fn [_ target value] (bindings-check target value)) nil bindings)
    (reduce-kv (fn [_ target value] (bindings-add target value outer)) nil bindings)
    (when (wasm/eq outer bindings-head)
      (bindings-add bindings-placeholder nil outer))))

(defn pop-thread-bindings
  "Undoes the latest `push-thread-bindings`."
  []
  (let [head bindings-head]
    (if (instance? VarBinding head)
      (restore-bindings (.-outer-frame head))
      (throw (IllegalStateException. "Pop without matching push")))))

(defn get-thread-bindings
  "Returns a map from each var that is dynamically bound to its value."
  []
  (loop [link bindings-head
         found {}]
    (if (instance? VarBinding link)
      (let [target (.-target link)
            visible? (and (wasm/eq link (.-binding target)) (not (wasm/eq target bindings-placeholder)))]
        (recur (.-previous link) (if visible? (assoc found target (.-value link)) found)))
      found)))

(defn with-bindings*
  "Calls f with args while each var in binding-map is bound to its value."
  [binding-map f & args]
  (let [saved (save-bindings)]
    (push-thread-bindings binding-map)
    (try
      (apply f args)
      (finally (restore-bindings saved)))))

(defn bound-fn*
  "Returns a function that calls f with the dynamic bindings that hold now."
  [f]
  (let [captured (get-thread-bindings)]
    (fn [& args] (apply with-bindings* captured f args))))

(defn thread-bound?
  "Does each of the vars have a dynamic binding, so that set! can change it?"
  ^boolean [& vars]
  (every? (fn [^Var v] (or (.-binding v) (option-var? v))) vars))

(defn Var/pushThreadBindings [bindings] (push-thread-bindings bindings))
(defn Var/popThreadBindings [] (pop-thread-bindings))
(defn Var/getThreadBindings [] (get-thread-bindings))
(defn Var/getThreadBindingFrame [] (save-bindings))
(defn Var/cloneThreadBindingFrame [] (save-bindings))
(defn Var/resetThreadBindingFrame [frame] (restore-bindings frame))
