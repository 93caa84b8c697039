(in-ns 'clojure.core)

;; The Inst protocol, written out as defprotocol would expand it.

(definterface clojure.core.Inst
  (inst_ms* []))

(defn- inst-protocol-description []
  {:on 'clojure.core.Inst
   :on-interface clojure.core.Inst
   :sigs {:inst-ms* {:tag nil :name 'inst-ms* :arglists '([inst]) :doc nil}}
   :var (var Inst)
   :method-map {:inst-ms* :inst-ms*}})

(def Inst
  "The protocol of instants in time. Its one function is inst-ms*."
  (let [^Protocol protocol (make-protocol "clojure.core/Inst" 1 inst-protocol-description)]
    (set! (.-extensions protocol) (ProtocolExtension. Date {:inst-ms* (fn [^Date date] (.getTime date))} nil))
    protocol))

(defn inst-ms*
  "The function of the Inst protocol. Call inst-ms."
  [inst]
  (if (instance? clojure.core.Inst inst)
    (.inst_ms* inst)
    ((protocol-method Inst 0 :inst-ms* inst) inst)))

(defn inst-ms
  "The milliseconds from the start of 1970, UTC, to the instant."
  [inst]
  (inst-ms* inst))

(defn inst?
  "Whether x is a Date, or something else that satisfies Inst."
  ^boolean [x]
  (satisfies? Inst x))
