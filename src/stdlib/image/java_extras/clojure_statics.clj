(in-ns 'clojure.core)

;; The insides of JVM Clojure that libraries reach for, in terms of clojure.core.

(def ^:mutable RT/checkSpecAsserts false)
(def RT/T true)
(def RT/F false)
(def RT/EMPTY_ARRAY (wasm/array-of objects))

(defn RT/nextID [] (Long/parseLong (name (gensym ""))))
(defn RT/readString [text] (read-string text))
(defn RT/list [& items] (apply list items))
(defn RT/vector [items] (vec items))
(defn RT/set [items] (set items))
(defn RT/mapUniqueKeys [items] (apply array-map items))
(defn RT/third [coll] (first (nnext coll)))
(defn RT/box [x] x)
(defn RT/booleanCast ^boolean [x] (boolean x))
(defn RT/charCast [x] (char x))
(defn RT/byteCast [x] (byte x))
(defn RT/shortCast [x] (short x))
(defn RT/intCast ^int [x] (int x))
(defn RT/longCast ^long [x] (long x))
(defn RT/floatCast ^float [x] (float x))
(defn RT/doubleCast ^double [x] (double x))
(defn RT/uncheckedIntCast ^int [x] (unchecked-int x))
(defn RT/uncheckedLongCast ^long [x] (unchecked-long x))
(defn RT/alength ^long [array] (alength array))
(defn RT/aget [array index] (aget array index))
(defn RT/aset [array index value] (aset array index value))
(defn RT/aclone [array] (aclone array))
(defn RT/object_array [size-or-seq] (object-array size-or-seq))
(defn RT/classForName [class-name] (Class/forName class-name))
(defn RT/keyword [ns name] (keyword ns name))
(defn RT/print [x writer] (print-method x writer))

(defn Util/isPrimitive ^boolean [^Class? c] (and c (.isPrimitive c) (not= c Void/TYPE)))
(defn Util/pcequiv ^boolean [a b] (= a b))
(defn Util/sneakyThrow [error] (throw error))

(defn Util/runtimeException
  ([message] (RuntimeException. message))
  ([message cause] (RuntimeException. message cause)))

(defclass clojure.lang.Numbers [])

(defn ^:inline Numbers/add [x y] (+ x y))
(defn ^:inline Numbers/multiply [x y] (* x y))
(defn ^:inline Numbers/divide [x y] (/ x y))
(defn Numbers/minus ([x] (- x)) ([x y] (- x y)))
(defn Numbers/addP [x y] (+' x y))
(defn Numbers/minusP ([x] (-' x)) ([x y] (-' x y)))
(defn Numbers/multiplyP [x y] (*' x y))
(defn Numbers/quotient [x y] (quot x y))
(defn Numbers/remainder [x y] (rem x y))
(defn Numbers/inc [x] (inc x))
(defn Numbers/dec [x] (dec x))
(defn Numbers/max [x y] (max x y))
(defn Numbers/min [x y] (min x y))
(defn Numbers/num [x] (num x))
(defn Numbers/rationalize [x] (rationalize x))
(defn Numbers/isZero ^boolean [x] (zero? x))
(defn Numbers/isPos ^boolean [x] (pos? x))
(defn Numbers/isNeg ^boolean [x] (neg? x))
(defn Numbers/equiv ^boolean [x y] (== x y))
(defn Numbers/equal ^boolean [x y] (= x y))
(defn Numbers/lt ^boolean [x y] (< x y))
(defn Numbers/lte ^boolean [x y] (<= x y))
(defn Numbers/gt ^boolean [x y] (> x y))
(defn Numbers/gte ^boolean [x y] (>= x y))
(defn Numbers/compare ^long [x y] (compare x y))
(defn Numbers/hasheq ^long [x] (hash x))
(defn Numbers/and ^long [x y] (bit-and x y))
(defn Numbers/or ^long [x y] (bit-or x y))
(defn Numbers/xor ^long [x y] (bit-xor x y))
(defn Numbers/not ^long [x] (bit-not x))
(defn Numbers/shiftLeft ^long [x n] (bit-shift-left x n))
(defn Numbers/shiftRight ^long [x n] (bit-shift-right x n))
(defn Numbers/unsignedShiftRight ^long [x n] (unsigned-bit-shift-right x n))
(defn Numbers/shiftLeftInt ^long [^long x ^long n] (wasm/i32.shl x n))
(defn Numbers/shiftRightInt ^long [^long x ^long n] (wasm/i32.shr_s x n))
(defn Numbers/unsignedShiftRightInt ^long [^long x ^long n] (wasm/i32.shr_u x n))
(defn Numbers/unchecked_add [x y] (unchecked-add x y))
(defn Numbers/unchecked_minus ([x] (unchecked-negate x)) ([x y] (unchecked-subtract x y)))
(defn Numbers/unchecked_multiply [x y] (unchecked-multiply x y))

(defn Numbers/reduceBigInt [n]
  (if (<= Long/MIN_VALUE n Long/MAX_VALUE) (long n) n))

(def Compiler/specials
  (zipmap '[& . case* catch clojure.core/import* def deftype* do finally fn* if let* letfn* loop* monitor-enter
            monitor-exit new quote recur reify* set! throw try var]
          (repeat nil)))

;; The JVM's compiler binds this while it works. Clove's does not.
(def Compiler/LOOP_LOCALS (Var/create))

;; Reads the rest of a string literal whose opening quote has been consumed.
(defclass clojure.lang.LispReader$StringReader :extends AFn []
  (invoke [this ^Reader in opening options pending]
    (let [literal (StringBuilder. "\"")]
      (loop [escaped? false]
        (let [code (long (.read in))]
          (when (>= code 0)
            (.append literal (char code))
            (when (or escaped? (not= code 34))
              (recur (and (not escaped?) (== code 92)))))))
      (read-string (.toString literal)))))

(defn LispReader$StringReader/new [] (wasm/new LispReader$StringReader))

(defn- throw-lacking
  "For what a jar's code names and Clove does not have."
  [^String message]
  (throw (NoClassDefFoundError. message)))
