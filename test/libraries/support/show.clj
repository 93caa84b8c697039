(ns show)

(defmacro show
  "Prints the value of each form, or the class of what it throws."
  [& forms]
  `(do ~@(for [form forms]
           `(prn (try ~form (catch Throwable error# (class error#)))))))
