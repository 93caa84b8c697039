(in-ns 'clojure.core)

(definterface clojure.lang.Named
  (getNamespace [])
  (getName []))

(definterface clojure.lang.IMeta
  (meta []))

(definterface clojure.lang.IObj :extends [IMeta]
  (withMeta [meta]))

(definterface clojure.lang.IReference :extends [IMeta]
  (alterMeta [f arguments])
  (resetMeta [meta]))

(definterface clojure.lang.IDeref
  (deref []))

(definterface clojure.lang.IBlockingDeref
  (deref [^long milliseconds timeout-value]))

(definterface clojure.lang.IPending
  (isRealized ^boolean []))

(definterface clojure.lang.IRef :extends [IDeref]
  (setValidator [f])
  (getValidator [])
  (getWatches [])
  (addWatch [key f])
  (removeWatch [key]))

(definterface clojure.lang.IAtom
  (swap [f])
  (swap [f a])
  (swap [f a b])
  (swap [f a b more])
  (compareAndSet ^boolean [expected value])
  (reset [value]))

(definterface clojure.lang.IAtom2 :extends [IAtom]
  (swapVals [f])
  (swapVals [f a])
  (swapVals [f a b])
  (swapVals [f a b more])
  (resetVals [value]))

(definterface clojure.lang.Settable
  (doSet [value])
  (doReset [value]))

(definterface clojure.lang.IExceptionInfo
  (getData []))
