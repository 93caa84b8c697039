(require '[support.check :refer [check check-class]])
;;; Protocols
(defprotocol Shape
  "Things with an area."
  (area [s] "The area.")
  (scale [s] [s k])
  (-label? [s]))

(deftype Square [side]
  Shape
  (area [_] (* side side))
  (scale [s] (scale s 2))
  (scale [_ k] (Square. (* side k)))
  (-label? [_] :square)
  Object
  (toString [_] (str "square " side)))

(deftype Partial []
  Shape
  (area [_] 0))

(check [(area (Square. 2)) (area (scale (->Square 2))) (-label? (Square. 1)) (str (Square. 3)) (.-side (Square. 4))])
(check [(map area [(Square. 1)]) (area (apply scale [(Square. 1) 3])) (.area (Square. 5)) (class (Square. 1))])
(check (area 1))
(check (area nil))
(check-class (scale (Partial.)))
(check [(satisfies? Shape (Partial.)) (satisfies? Shape 1) (satisfies? Shape nil) (extenders Shape)])
(check [(extends? Shape Square) (extends? Shape Long) (instance? user.Shape (Square. 1))])
(check [(:on Shape) (:on-interface Shape) (:doc Shape) (:var Shape) (map? Shape) (sort (:method-map Shape))])
(check (into (sorted-map) (for [[k sig] (:sigs Shape)] [k ((juxt :name :arglists :doc) sig)])))
(check [((juxt :doc :arglists :protocol) (meta #'area)) (:doc (meta #'Shape))])

(extend-protocol Shape
  nil
  (area [_] :nil)
  Number
  (area [n] [:number n])
  (scale ([n] (* 2 n)) ([n k] (* n k)))
  String
  (area [[initial]] initial))

(check [(area nil) (area 1) (area 1.5) (area "xy") (scale 2) (scale 2 5) (satisfies? Shape 1) (satisfies? Shape nil)])
(check (scale "s"))
(check (area :k))
(extend-type Long Shape (area [_] :long))
(extend Object Shape {:area (constantly :object)})
(check [(area 1) (area 1.5) (area :k) (area nil) (area (Square. 1)) (satisfies? Shape :k)])
(check (scale 2))
(check [(sort (map str (extenders Shape))) (extends? Shape Long) (extends? Shape Double) (count (:impls Shape))])
(check [((find-protocol-method Shape :area 1) 1) (keys (find-protocol-impl Shape "s"))])
(check (extend Square Shape {}))
(check (extend Long {} {}))

(defprotocol Kind (kind [x]))
(extend-protocol Kind
  Object (kind [_] :object)
  clojure.lang.IPersistentCollection (kind [_] :collection)
  clojure.lang.IPersistentVector (kind [_] :vector)
  clojure.lang.IPersistentMap (kind [_] :map)
  clojure.lang.Fn (kind [_] :fn))
(check (map kind [[] {} #{} () (first {1 2}) inc "s"]))
(check (kind nil))

(defprotocol Described
  :extend-via-metadata true
  (describe [x]))
(extend-type Object Described (describe [_] :extension))
(check [(describe []) (describe (with-meta [] {`describe (fn [_] :metadata)})) (describe 1)])
(check (describe (with-meta (reify Described (describe [_] :direct)) {`describe (fn [_] :metadata)})))
(check (kind (with-meta [] {`kind (fn [_] :metadata)})))

(defprotocol Marker)
(check [(satisfies? Marker (reify Marker)) (satisfies? Marker 1) (:sigs Marker)])

;;; Types
(definterface Tally
  (^long add [^long n])
  (total []))

(deftype Counter [^:unsynchronized-mutable ^long sum]
  Tally
  (add [_ n]
    (doseq [_ (range n)]
      (set! sum (inc sum)))
    sum)
  (total [_] sum)
  clojure.lang.Counted
  (count [_] (int sum)))
(check (let [c (->Counter 1)] [(.add c 2) (.total c) (count c) (instance? Tally c) (instance? clojure.lang.IType c)]))

(deftype Wide [a b c d e f g h i j k l m n o p q r s t u v])
(check (.-v (apply ->Wide (range 22))))
(check-class (apply ->Wide (range 21)))

(check (let [n 3] (area (reify Shape (area [_] n)))))
(check (let [r (reify clojure.lang.IDeref (deref [_] 1) clojure.lang.IFn (invoke [_ [a b]] (+ a b)))] [@r (r [1 2])]))
(check (scale (reify Shape (scale [_ n] (if (pos? n) (recur (dec n)) :done))) 100000))

(check (str (proxy [Object] [] (toString [] "a proxy"))))
(check (let [p (proxy [clojure.lang.IDeref clojure.lang.Counted] [] (deref [] (count this)) (count [] 2))] @p))
(check (let [p (proxy [clojure.lang.AFn] [] (invoke ([] 0) ([a] a)))] [(p) (p 1)]))
(check (ex-message (proxy [RuntimeException] ["text"] (getMessage [] (str "<" (proxy-super getMessage) ">")))))
(check (ex-message (ex-cause (proxy [Exception] ["outer" (Exception. "inner")]))))

;;; Hierarchies
(check [(isa? 1 1) (isa? Long Number) (isa? Number Long) (isa? String Object) (isa? [Long :a] [Number :a]) (isa? nil Object)])
(check [(parents ::a) (ancestors ::a) (descendants ::a) (make-hierarchy) (isa? [] [:a])])
(def h (-> (make-hierarchy) (derive :square :rect) (derive :rect :shape) (derive :square :regular)))
(check h)
(check [(isa? h :square :shape) (isa? h :shape :square) (parents h :square) (ancestors h :square) (descendants h :shape)])
(check (let [cut (underive h :rect :shape)] [(isa? cut :square :shape) (ancestors cut :square) (descendants cut :shape)]))
(check [(= h (derive h :rect :shape)) (= h (underive h :a :b))])
(check (derive h :square :shape))
(check (derive h :shape :square))
(check (derive h :a :a))
(check (derive :a :b))
(check (derive h "a" :b))
(check (descendants Object))
(check [(derive Number ::numeric) (derive ::numeric ::value) (isa? Long ::value) (contains? (ancestors Long) ::value)])
(check [(contains? (parents Number) ::numeric) (contains? (parents Long) Number) (descendants ::numeric)])

;;; Multimethods
(defmulti speak "Makes a noise." {:extra 1} :kind)
(check (speak {:kind :dog}))
(check (speak {}))
(defmethod speak :dog [_] "woof")
(defmethod speak nil [_] "silence")
(check [(speak {:kind :dog}) (speak {}) ((juxt :doc :extra) (meta #'speak)) (class speak) (fn? speak) (ifn? speak)])
(defmethod speak :default [x] (str (:kind x) "?"))
(check [(speak {:kind ::puppy}) (speak {:kind [1]}) (keys (methods speak))])
(defmethod speak ::canine [_] "howl")
(derive ::puppy ::canine)
(check (speak {:kind ::puppy}))
(underive ::puppy ::canine)
(check (speak {:kind ::puppy}))
(defmulti speak :ignored)
(check (speak {:kind :dog}))
(check [((get-method speak :cat) {:kind :cat}) ((remove-method speak :dog) {:kind :dog})])
(check [(methods (remove-all-methods speak)) (get-method speak :dog)])

(def shapes (atom h))
(defmulti corners identity :hierarchy shapes :default :other)
(defmethod corners :shape [_] :some)
(defmethod corners :other [_] :unknown)
(check (map corners [:square :circle]))
(swap! shapes derive :circle :shape)
(defmethod corners :regular [_] :equal)
(check (corners :circle))
(check (corners :square))
(prefer-method corners :regular :shape)
(check [(corners :square) (prefers corners)])
(check (prefer-method corners :shape :regular))

(defmulti combine (fn [& args] (mapv class args)))
(defmethod combine [Number Number] [a b] (+ a b))
(defmethod combine [Long String] named [n s] (if (zero? n) s (named (dec n) (str s "!"))))
(defmethod combine :default [& args] (count args))
(check [(combine 1 2.5) (combine 2 "a") (combine) (combine 1 2 3 4 5 6 7 8) (apply combine (range 30))])

(defmulti many identity)
(doseq [n (range 40)]
  (defmethod many (keyword (str "k" n)) [_] n))
(check (for [_ (range 2)] (reduce + (map #(many (keyword (str "k" %))) (range 40)))))
(check-class (methods inc))

;;; Macros see the extensions, methods and derivations that come before them
(defmulti at-expansion identity)
(derive ::child ::parent)
(defmethod at-expansion ::parent [_] :inherited)
(defmacro dispatch-while-expanding [x]
  [(kind x) (at-expansion ::child)])
(check (dispatch-while-expanding []))
