(in-ns 'clojure.core)

(definterface clojure.lang.Seqable
  (seq []))

(definterface clojure.lang.Sequential)

(definterface clojure.lang.Counted
  (count ^long []))

(definterface clojure.lang.Indexed :extends [Counted]
  (nth [^long index])
  (nth [^long index not-found]))

(definterface clojure.lang.IHashEq
  (hasheq ^long []))

(definterface clojure.lang.Reversible
  (rseq []))

(definterface clojure.lang.Sorted
  (comparator [])
  (entryKey [entry])
  (seq [ascending])
  (seqFrom [key ascending]))

(definterface clojure.lang.IPersistentCollection :extends [Seqable]
  (count ^long [])
  (cons [item])
  (empty [])
  (equiv ^boolean [other]))

;;; Sequences

(definterface clojure.lang.ISeq :extends [IPersistentCollection]
  (first [])
  (next [])
  (more [])
  (cons [item]))

(definterface clojure.lang.IndexedSeq :extends [ISeq Sequential Counted]
  (index ^long []))

(definterface clojure.lang.IChunk :extends [Indexed]
  (dropFirst [])
  (reduce [f init]))

(definterface clojure.lang.IChunkedSeq :extends [ISeq Sequential]
  (chunkedFirst [])
  (chunkedNext [])
  (chunkedMore []))

(definterface clojure.lang.IDrop
  (drop [^long n]))

;;; Reduction

(definterface clojure.lang.IReduceInit
  (reduce [f init]))

(definterface clojure.lang.IReduce :extends [IReduceInit]
  (reduce [f]))

(definterface clojure.lang.IKVReduce
  (kvreduce [f init]))

;;; Lookup

(definterface clojure.lang.ILookup
  (valAt [key])
  (valAt [key not-found]))

(definterface clojure.lang.ILookupThunk
  (get [target]))

(definterface clojure.lang.IKeywordLookup
  (getLookupThunk [keyword]))

(definterface clojure.lang.IMapEntry :extends [Map$Entry]
  (key [])
  (val []))

(definterface clojure.lang.Associative :extends [IPersistentCollection ILookup]
  (containsKey ^boolean [key])
  (entryAt [key])
  (assoc [key value]))

;;; Persistent collections

(definterface clojure.lang.IPersistentStack :extends [IPersistentCollection]
  (peek [])
  (pop []))

(definterface clojure.lang.IPersistentList :extends [Sequential IPersistentStack])

(definterface clojure.lang.IPersistentVector :extends [Associative Sequential IPersistentStack Reversible Indexed]
  (length ^long [])
  (assocN [^long index item])
  (cons [item]))

(definterface clojure.lang.IPersistentMap :extends [Iterable Associative Counted]
  (assoc [key value])
  (assocEx [key value])
  (without [key]))

(definterface clojure.lang.IPersistentSet :extends [IPersistentCollection Counted]
  (disjoin [key])
  (contains ^boolean [key])
  (get [key]))

(definterface clojure.lang.MapEquivalence)

(definterface clojure.lang.IMapIterable
  (keyIterator [])
  (valIterator []))

(definterface clojure.lang.IRecord)

(definterface clojure.lang.IType)

;;; Transients

(definterface clojure.lang.IEditableCollection
  (asTransient []))

(definterface clojure.lang.ITransientCollection
  (conj [item])
  (persistent []))

(definterface clojure.lang.ITransientAssociative :extends [ITransientCollection ILookup]
  (assoc [key value]))

(definterface clojure.lang.ITransientAssociative2 :extends [ITransientAssociative]
  (containsKey ^boolean [key])
  (entryAt [key]))

(definterface clojure.lang.ITransientVector :extends [ITransientAssociative Indexed]
  (assocN [^long index item])
  (pop []))

(definterface clojure.lang.ITransientMap :extends [ITransientAssociative Counted]
  (assoc [key value])
  (without [key])
  (persistent []))

(definterface clojure.lang.ITransientSet :extends [ITransientCollection Counted]
  (disjoin [key])
  (contains ^boolean [key])
  (get [key]))
