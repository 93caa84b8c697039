(ns clove.ui.reactive
  "Atoms that know who has read them.")

(def ^:private ^:dynamic *on-read* nil)

(deftype ReactiveAtom [state]
  clojure.lang.IAtom2
  (swap [_ f] (swap! state f))
  (swap [_ f a] (swap! state f a))
  (swap [_ f a b] (swap! state f a b))
  (swap [_ f a b more] (apply swap! state f a b more))
  (swapVals [_ f] (swap-vals! state f))
  (swapVals [_ f a] (swap-vals! state f a))
  (swapVals [_ f a b] (swap-vals! state f a b))
  (swapVals [_ f a b more] (apply swap-vals! state f a b more))
  (reset [_ value] (reset! state value))
  (resetVals [_ value] (reset-vals! state value))
  (compareAndSet [_ expected value] (compare-and-set! state expected value))

  clojure.lang.IRef
  (deref [_]
    (when *on-read* (*on-read* state))
    @state)
  (addWatch [this k f]
    (add-watch state k (fn [k _ before after] (f k this before after)))
    this)
  (removeWatch [this k]
    (remove-watch state k)
    this)
  (setValidator [_ f] (set-validator! state f))
  (getValidator [_] (get-validator state)))

(defn reactive-atom
  "An atom whose reads `track` can see."
  [value]
  (ReactiveAtom. (atom value)))

(defn release
  "Stops telling reader of changes to the sources that `track` gave."
  [reader sources]
  (run! #(remove-watch % reader) sources))

(defn track
  "Calls f, and from then on calls on-change when an atom that f read changes, in place of the earlier sources.
  Returns f's result and the new sources."
  [reader earlier on-change f]
  (release reader earlier)
  (let [sources (volatile! #{})
        watch (fn [_ _ before after]
                (when (not= before after) (on-change)))
        on-read (fn [source]
                  (when-not (contains? @sources source)
                    (vswap! sources conj source)
                    (add-watch source reader watch)))
        result (binding [*on-read* on-read] (f))]
    [result @sources]))
