(ns clojure.stacktrace
  "Prints exceptions and their stack traces to *out*.")

(defn root-cause
  "Returns the innermost cause of the throwable tr, which is tr itself if it has none."
  [tr]
  (last (take-while some? (iterate ex-cause tr))))

(defn- frame-name [^StackTraceElement frame]
  (let [class-name (.getClassName frame)
        method (.getMethodName frame)
        [_ ns-part fn-part] (when (= method "invoke")
                              (re-matches #"([\w.-]+)\$(\w+)__\d+" class-name))]
    (if ns-part
      (str ns-part "/" fn-part)
      (str class-name "." method))))

(defn print-trace-element
  "Prints the function, file and line of the stack frame e, with no newline."
  [^StackTraceElement e]
  (print (str (frame-name e) " (" (.getFileName e) ":" (.getLineNumber e) ")")))

(defn print-throwable
  "Prints the class and message of tr, and its ex-data on a second line if it has any."
  [tr]
  (print (str (.getName (class tr)) ": " (or (ex-message tr) "null")))
  (when-some [data (ex-data tr)]
    (print "\n")
    (pr data)))

(defn print-stack-trace
  "Prints tr and its frames, at most n of them if n is given, leaving out its causes."
  ([tr] (print-stack-trace tr nil))
  ([^Throwable tr n]
   (let [frames (seq (.getStackTrace tr))
         shown (if n (take (max n 1) frames) frames)]
     (print-throwable tr)
     (print (if frames "\n" "\n at [empty stack trace]\n"))
     (doseq [[margin frame] (map vector (cons " at " (repeat "    ")) shown)]
       (print margin)
       (print-trace-element frame)
       (newline)))))

(defn print-cause-trace
  "Prints tr and then each of its causes, as `print-stack-trace` does."
  ([tr] (print-cause-trace tr nil))
  ([tr n]
   (print-stack-trace tr n)
   (doseq [cause (take-while some? (iterate ex-cause (ex-cause tr)))]
     (print "Caused by: ")
     (print-stack-trace cause n))))

(defn e
  "At a REPL, prints the first eight frames of the root cause of the latest exception."
  []
  (print-stack-trace (root-cause *e) 8))
