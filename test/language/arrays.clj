(require '[support.check :refer [check check-class]])
(import 'java.util.Arrays)

(defn hidden
  "Returns x with its type unknown to the compiler, so that the generic path runs."
  [x]
  @(atom x))

;; Making arrays
(check (map #(vec (% 2)) [object-array long-array int-array short-array byte-array double-array float-array
                          boolean-array]))
(check (map #(vec (% [1 2.5])) [object-array long-array int-array short-array byte-array double-array float-array]))
(check (map #(vec (% 3 [1])) [long-array int-array short-array byte-array double-array float-array]))
(check (map #(.getName (class (% 0))) [object-array long-array int-array short-array byte-array double-array
                                       char-array]))
(check [(vec (long-array 5 7)) (vec (double-array 3 0.1)) (vec (float-array 1 0.1)) (vec (byte-array 2 (byte 1)))])
(check [(vec (char-array "abc")) (vec (char-array 2 \x)) (vec (boolean-array 2 true))
        (vec (boolean-array [true false]))])
(check [(vec (int-array [10000000000])) (vec (byte-array [200])) (vec (long-array 2 (range))) (vec (long-array nil))])
(check (long-array -1))
(check (object-array -1))
(check (byte-array 2 1))
(check-class (char-array [97]))
(check-class (boolean-array [1]))
(check-class (long-array [nil]))
(check [(vec (to-array [1 :a])) (vec (to-array nil)) (vec (to-array "ab")) (vec (to-array {:a 1}))
        (vec (to-array (int-array 1)))])
(check (let [array (object-array 1)] (identical? array (to-array array))))
(check (to-array 1))
(check (map vec (to-array-2d [[1 2] [3]])))
(check [(vec (into-array ["a" nil])) (vec (into-array [])) (vec (into-array Number [1 2.5]))
        (vec (into-array Long/TYPE [1 2]))])
(check (into-array [1 "a"]))
(check (into-array String [1]))
(check [(vec (make-array String 2)) (vec (make-array Double/TYPE 2)) (map vec (make-array Integer/TYPE 2 3))])
(check [(bytes? (byte-array 0)) (bytes? (int-array 0)) (bytes? nil) (class (first (byte-array 1)))])

;; Reading and writing
(check (let [a (long-array 2)] [(aset a 1 Long/MAX_VALUE) (aget a 1) (alength a)]))
(check (let [a (int-array 2)] [(aset a 1 -5) (aget a 1) (alength a)]))
(check (let [a (short-array 2)] [(aset a 1 (short -5)) (aget a 1) (alength a)]))
(check (let [a (byte-array 2)] [(aset a 1 (byte -5)) (aget a 1) (alength a)]))
(check (let [a (double-array 2)] [(aset a 1 0.1) (aget a 1) (alength a)]))
(check (let [a (float-array 2)] [(aset a 1 (float 0.1)) (aget a 1) (alength a)]))
(check (let [a (char-array 2)] [(aset a 1 \uffee) (int (aget a 1)) (alength a)]))
(check (let [a (boolean-array 2)] [(aset a 1 true) (aget a 0) (aget a 1) (alength a)]))
(check (let [a (object-array 2)] [(aset a 1 :x) (aget a 0) (aget a 1) (alength a)]))
(check (for [[make value] [[long-array 1] [int-array (int 1)] [double-array 1.5] [float-array (float 0.1)]
                           [char-array \a]
                           [byte-array (byte -1)] [short-array (short -1)] [boolean-array true] [object-array :a]]]
         (let [a (make 1)] [(aset a 0 value) (aget a 0) (alength a) (vec (aclone a))])))
(check (let [^longs a (hidden (long-array [1 2 3]))] (areduce a i total 0 (+ total (aget a i)))))
(check (let [a (doubles (hidden (double-array [1 2])))] [(vec (amap a i copy (* 2 (aget a i)))) (vec a)]))
(check (let [grid (make-array Long/TYPE 2 2)] (aset grid 1 0 5) (aset-long grid 0 1 6.5)
         [(aget grid 1 0) (map vec grid)]))
(check (let [cube (make-array Object 2 2 2)] (aset cube 1 0 1 :x) (aget cube 1 0 1)))
(check (let [a (int-array 1)] [(aset-int a 0 1.5) (vec a)]))
(check (let [a (char-array 1)] (aset-char a 0 97) (vec a)))
(check (aget (long-array 1) 1))
(check (aget (long-array 1) -1))
(check (aget (hidden (int-array 1)) 2))
(check (aset (object-array 0) 0 1))
(check (aget (long-array 1) 4294967296))
(check (aset (int-array 1) 0 10000000000))
(check (aset-byte (byte-array 1) 0 200))
(check (aget (hidden "a") 0))
(check (alength (hidden [])))
(check-class (aget (hidden nil) 0))
(check-class (longs (hidden (int-array 1))))

;; Copying
(check (let [a (long-array [1 2]) b (aclone a)] (aset b 0 9) [(vec a) (vec b)]))
(check (let [a (int-array (range 6))] (System/arraycopy a 0 a 2 4) (vec a)))
(check (System/arraycopy (int-array 1) 0 (int-array 1) 0 2))
(check (System/arraycopy (int-array 1) -1 (int-array 1) 0 1))
(check (System/arraycopy (int-array 1) 0 (int-array 1) 0 -1))
(check (System/arraycopy (object-array 2) 0 (object-array 1) 0 2))
(check (System/arraycopy (int-array 1) 0 (long-array 1) 0 1))
(check (System/arraycopy "a" 0 (long-array 1) 0 1))

;; java.util.Arrays
(check [(vec (Arrays/copyOf (long-array [1 2]) 3)) (vec (Arrays/copyOfRange (long-array [1 2 3]) 1 5))])
(check (Arrays/copyOfRange (long-array 2) 2 1))
(check-class (Arrays/copyOfRange (long-array 2) 3 4))
(check (let [a (long-array 7)] (Arrays/fill a 1) (Arrays/fill a 2 5 9) (vec a)))
(check (Arrays/fill (long-array 1) 0 2 1))
(check (let [a (double-array [2 ##NaN 0.0 -0.0 -1])] (Arrays/sort a) (vec a)))
(check (let [a (long-array [5 4 3 2 1])] (Arrays/sort a 1 4) (vec a)))
(check (let [a (object-array [1 3 2])] (Arrays/sort a >) (vec a)))
(check (map #(Arrays/binarySearch (long-array [1 3 5]) (long %)) (range 7)))
(check [(Arrays/equals (int-array [1]) (int-array [1])) (Arrays/equals (int-array [1]) (int-array [2]))
        (= (int-array 0) (int-array 0))])
(check [(Arrays/deepEquals (to-array-2d [[1]]) (to-array-2d [[1]]))
        (Arrays/equals (to-array-2d [[1]]) (to-array-2d [[1]]))])
(check [(Arrays/hashCode (int-array [-1 2])) (Arrays/hashCode (long-array [-1 2]))
        (Arrays/hashCode (object-array ["a" nil]))])
(check [(Arrays/toString (double-array [1 2])) (Arrays/deepToString (to-array-2d [[1 nil] []]))
        (Arrays/asList (to-array [1 2]))])

;; Narrow elements keep their class
(check (let [a (byte-array [-1])] [(format "%02x" (aget a 0)) (bit-and (aget a 0) 0xFF) (int (aget a 0))]))
(check (let [a (short-array [-1])] [(class (aget a 0)) (inc (aget a 0)) (class (aget (hidden a) 0))]))

;; Arrays of objects know the class of their elements.
(defprotocol Described (describe [x]))
(extend (class (into-array ["a"])) Described {:describe (fn [_] :strings)})
(extend (class (object-array 0)) Described {:describe (fn [_] :objects)})
(let [arrays [(into-array ["a"]) (object-array 1) (into-array Number [1]) (make-array Long/TYPE 0 2) (make-array String 1 1)
              (to-array-2d [[1]]) (.split "a b" " ") (aclone (into-array [:a])) (into-array [])]]
  (prn (map class arrays))
  (prn (map #(.getSimpleName (class %)) arrays) (map #(.getComponentType (class %)) arrays))
  (prn (map describe (take 2 arrays)) (describe (.split "a" "b")))
  (doseq [name ["[Ljava.lang.Object;" "[Ljava.lang.String;" "[Ljava.lang.CharSequence;" "[[J" "[[Ljava.lang.Object;"]]
    (prn name (map #(instance? (Class/forName name) %) arrays))))
(prn (class (.list (java.io.File. "."))) (class (.listFiles (java.io.File. "."))))
