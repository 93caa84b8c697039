(in-ns 'clojure.core)

;; Reading #my.ns.Name{...} and #my.ns.Name[...]. A build has no compiler to find the class, so if it can reach this
;; code, its linker registers each record's static methods.

(def ^:private record-members (volatile! empty-map))

(defn- register-record-member [full-name f]
  (vreset! record-members (assoc (deref record-members) full-name f)))

(defn- record-member [tag member]
  (or (if (wasm/open?)
        (ask-compiler "static-member" [(symbol (name tag) member)])
        (get (deref record-members) (str tag "/" member)))
      (throw (ClassNotFoundException. (str tag)))))

(defn- read-record-entries [tag contents]
  (cond
    (vector? contents)
    (let [fields ((record-member tag "getBasis"))]
      (when-not (== (count fields) (count contents))
        (throw (RuntimeException.
                (str "Unexpected number of constructor arguments to class " tag ": got " (count contents)))))
      (zipmap (map keyword fields) contents))

    (map? contents)
    (if-let [others (seq (remove keyword? (keys contents)))]
      (throw (RuntimeException.
              (str "Unreadable defrecord form: key must be of type clojure.lang.Keyword, got " (first others))))
      contents)

    :else
    (throw (RuntimeException. (str "Unreadable constructor form starting with \"#" tag "\"")))))

(defn- read-record [tag contents]
  (when-not *read-eval*
    (throw (RuntimeException. "Record construction syntax can only be used when *read-eval* == true")))
  ((record-member tag "create") (read-record-entries tag contents)))
