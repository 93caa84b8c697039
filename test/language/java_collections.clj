(require '[support.check :refer [check check-class]])
(import '(java.util ArrayDeque ArrayList Collections HashMap HashSet IdentityHashMap LinkedHashMap LinkedHashSet
                    LinkedList PriorityQueue Stack TreeMap TreeSet)
        'java.util.concurrent.ConcurrentHashMap)

;; Lists
(check (let [l (ArrayList.)]
         [(.add l 1) (.add l 0 :a) (.addAll l [2 nil]) (.set l 1 :b) (.size l) (.get l 0) (str l) l]))
(check (let [l (ArrayList. [:a :b :c :b])]
         [(.remove l :b) (.remove l :z) (.remove l 0) (.indexOf l :b) (.contains l :c) l]))
(check (let [l (ArrayList. (range 20))] [(count l) (nth l 19) (reduce + l) (vec (.toArray l)) (.hashCode l) (hash l)]))
(check (let [l (ArrayList. [1 2])]
         [(= l [1 2]) (= [1 2] l) (= l (LinkedList. [1 2])) (.equals l [1]) (seq l) (empty? l)]))
(check (doto (ArrayList. (range 6)) (.removeAll [1 2]) (.retainAll [0 3 4]) (.addAll 1 [:x :y])))
(check (let [l (ArrayList. [1 2 3]) i (.iterator l)] (.next i) (.remove i) [(.next i) l]))
(check (let [l (ArrayList. [1 2 3]) i (.iterator l)] (.add l 4) (.next i)))
(check (let [l (doto (ArrayList. [1]) (.clear))] [(.isEmpty l) (seq l) l]))
(check (.get (ArrayList.) 0))
(check (.add (ArrayList.) 1 1))
(check (.get (LinkedList.) 0))
(check (ArrayList. -1))

;; Queues and stacks
(check (let [l (doto (LinkedList. [2]) (.addFirst 1) (.addLast 3) (.push 0))]
         [(.pop l) (.pollLast l) (.peek l) (.getLast l) l]))
(check (let [q (ArrayDeque.)] (dotimes [i 30] (.addFirst q i) (.offer q (.pollLast q)) (.add q (- i))) (vec q)))
(check [(.poll (ArrayDeque.)) (.peekLast (LinkedList.))])
(check (.pop (ArrayDeque.)))
(check-class (.add (ArrayDeque.) nil))
(check (let [s (doto (Stack.) (.push 1) (.push 2))] [(.search s 1) (.peek s) (.pop s) (.empty s) s]))
(check (.pop (Stack.)))
(check (let [q (PriorityQueue. [5 3 8 1 9 2 7])] [(vec q) (.remove q 3) (vec q) (vec (repeatedly 7 #(.poll q)))]))
(check (let [q (PriorityQueue. 4 #(< (mod %1 3) (mod %2 3)))]
         (dotimes [i 12] (.add q i))
         (vec (repeatedly 12 #(.poll q)))))

;; Maps and sets
(check (let [m (HashMap.)]
         [(.put m :a 1) (.put m :a 2) (.put m nil 3) (.get m :a) (.remove m :z) (.size m) (str m) m]))
(check (let [m (HashMap. {:a 1})] [(:a m) (get m :b 0) (contains? m :a) (find m :a) (count m) (keys m) (into {} m)]))
(check (let [m (HashMap. {:a 1})] [(= m {:a 1}) (= {:a 1} m) (= m (HashMap. m)) (.hashCode m) (.getOrDefault m :b 2)]))
(check (let [m (HashMap.)]
         (dotimes [i 40] (.put m (str "k" (* i i)) i))
         (dotimes [i 9] (.remove m (str "k" i)))
         (vals m)))
(check (let [m (HashMap.)] (dotimes [i 11] (.put m (* i 16) i)) (keys m)))
(check (keys (HashMap. (zipmap (range 0 120 10) (range)))))
(check (let [m (HashMap. {1 2 3 4})] (doseq [e m] (.setValue e 0)) (.remove (.keySet m) 1) [(.putIfAbsent m 3 9) m]))
(check (let [m (doto (LinkedHashMap.) (.put :z 1) (.put :a 2) (.put :m 3) (.remove :a) (.put :z 4) (.put :a 5))] m))
(check (doto (LinkedHashMap. 16 0.75 true) (.put 1 1) (.put 2 2) (.get 1)))
(check (let [k (list 1) m (doto (IdentityHashMap.) (.put k 1))] [(.get m k) (.get m (list 1))]))
(check-class (.put (ConcurrentHashMap.) 1 nil))
(check (let [s (HashSet. [30 1 17 "a"])]
         [(.add s 1) (.add s 2) (.remove s 30) (contains? s 17) (= s (set s)) (str s) s]))
(check (LinkedHashSet. [3 1 2 1]))
(check (let [m (TreeMap. {5 :e 1 :a 3 :c})]
         [m (.firstKey m) (.floorKey m 4) (.higherKey m 3) (.lowerKey m 1) (.headMap m 5)]))
(check (let [s (TreeSet. [5 1 3])] [(.first s) (.ceiling s 2) (.pollLast s) (.tailSet s 3) s]))
(check (doto (TreeSet. >) (.addAll [1 3 2])))
(check (.firstKey (TreeMap.)))

;; Collections
(check (doto (ArrayList. [3 1 2]) (Collections/sort) (Collections/reverse) (Collections/swap 0 1)))
(check (doto (ArrayList. [3 1 2]) (.sort >)))
(check (doto (ArrayList. (range 10)) (Collections/shuffle (java.util.Random. 42))))
(check [(Collections/binarySearch [1 3 5] 3) (Collections/binarySearch [1 3 5] 4) (Collections/max [1 3 2])])
(check (let [l (Collections/unmodifiableList (ArrayList. [1]))] [l (.get l 0)]))
(check (.add (Collections/unmodifiableList (ArrayList.)) 1))
(check (.put (Collections/unmodifiableMap (HashMap.)) 1 2))
