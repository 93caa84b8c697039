;; Talks to the server on the given port with nREPL's own client. Against nREPL's own server, it prints client.out.
(require '[nrepl.core :as nrepl])

(defn show [label responses & keys]
  (let [combined (update (nrepl/combine-responses responses) :status sort)]
    (prn label (mapv combined (cons :status keys)))))

(defn seen [responses pred]
  (assert (some pred responses))
  responses)

(with-open [connection (nrepl/connect :host "127.0.0.1" :port (parse-long (first *command-line-args*)))]
  (let [client (nrepl/client connection 60000)
        session (nrepl/client-session client)
        ask #(doall (nrepl/message session %))
        start #(nrepl/message session {:op "eval" :code % :id %})
        evaluate #(ask {:op "eval" :code %})
        ops (:ops (first (nrepl/message client {:op "describe"})))]
    (prn (remove ops [:clone :close :describe :eval :load-file :interrupt :completions :lookup :stdin]))
    (show :values (evaluate "(+ 1 2) \"é\" [*1 *2]") :value :ns)
    (show :output (evaluate "(println 1) (binding [*out* *err*] (println 2))") :out :err)
    (show :throw (evaluate "(throw (ex-info \"a\" {} (Exception. \"b\"))) (ex-message *e)") :ex :value)
    (show :compile (evaluate "nope") :ex)
    (show :read (evaluate "1 (") :value)
    (show :no-code (ask {:op "eval"}))
    (show :no-ns (ask {:op "eval" :code "1" :ns "absent"}))
    (show :no-op (ask {:op "absent"}))
    (show :no-session (nrepl/message client {:op "eval" :code "1" :session "absent"}))
    (show :load (ask {:op "load-file" :file-name "b.clj" :file-path "a/b.clj"
                      :file "(ns a.b)\n(defn greet \"Says hi.\" [who] who)\n(defmacro grin [])\n:last"})
          :value)
    (show :after-load (evaluate "(str *ns*)") :value)
    (doseq [prefix ["a.b/gr" "when-f"]]
      (prn (map (juxt :candidate :type) (:completions (first (ask {:op "completions" :prefix prefix}))))))
    (prn (map (:info (first (ask {:op "lookup" :sym "greet" :ns "a.b"}))) [:name :ns :doc :arglists-str :line :file]))
    (prn (seq (:info (first (ask {:op "lookup" :sym "absent"})))))
    (let [reading (seen (start "(read-line)") #(some #{"need-input"} (:status %)))]
      (show :stdin (ask {:op "stdin" :stdin "typed\n"}))
      (show :read-line reading :value))
    (show :idle (ask {:op "interrupt"}))
    (let [code "(do (println :looping) (loop [] (recur)))"
          looping (seen (start code) :out)]
      (show :interrupt (ask {:op "interrupt" :interrupt-id code}))
      (show :interrupted looping :out))
    (show :alive (evaluate "(a.b/greet 1)") :value)
    (show :close (ask {:op "close"}))))

(System/exit 0)
