(in-ns 'clojure.core)

;; The statics of clojure.lang.RT that libraries call.

(defclass clojure.lang.RT [])

(defn RT/seq [coll] (seq coll))
(defn RT/first [coll] (first coll))
(defn RT/second [coll] (first (next coll)))
(defn RT/next [coll] (next coll))
(defn RT/more [coll] (rest coll))
(defn RT/cons [x coll] (cons x coll))
(defn RT/conj [coll x] (conj coll x))
(defn RT/peek [coll] (peek coll))
(defn RT/pop [coll] (pop coll))
(defn RT/count ^long [coll] (count coll))
(defn RT/length ^long [items] (seq-length (seq items)))
(defn RT/subvec [v start end] (subvec v start end))
(defn RT/iter [coll] (iterator-of coll))
(defn RT/chunkIteratorSeq [iter] (iterator-seq iter))
(defn RT/canSeq ^boolean [x] (seqable? x))
(defn RT/isReduced ^boolean [x] (reduced? x))
(defn RT/toArray [coll] (to-array coll))
(defn RT/seqToArray [items] (objects-from items))
(defn RT/meta [x] (meta x))
(defn RT/printString [x] (print-to-string x))

(defn RT/nth
  ([coll index] (nth coll index))
  ([coll index not-found] (nth coll index not-found)))
