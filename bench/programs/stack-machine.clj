;; A bytecode loop: case on keywords, a list as the stack.
(def code
  [[:load :n] [:jump-if-zero 15]
   [:load :sum] [:load :n] [:dup] [:mul] [:add] [:push 1000003] [:mod] [:store :sum]
   [:load :n] [:push -1] [:add] [:store :n] [:jump 0]
   [:load :sum] [:halt]])
(defn binary [f [b a & stack]] (conj stack (f a b)))
(defn execute [variables]
  (loop [pc 0, stack (), variables variables]
    (let [[op arg] (code pc), next-pc (inc pc)]
      (case op
        :push (recur next-pc (conj stack arg) variables)
        :dup (recur next-pc (conj stack (first stack)) variables)
        :load (recur next-pc (conj stack (variables arg)) variables)
        :store (recur next-pc (rest stack) (assoc variables arg (first stack)))
        :add (recur next-pc (binary + stack) variables)
        :mul (recur next-pc (binary * stack) variables)
        :mod (recur next-pc (binary mod stack) variables)
        :jump (recur (long arg) stack variables)
        :jump-if-zero (recur (long (if (zero? (first stack)) arg next-pc)) (rest stack) variables)
        :halt (first stack)))))
(defn run [] (execute {:n 250000, :sum 0}))
