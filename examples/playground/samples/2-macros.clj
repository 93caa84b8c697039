;; Macros
;; A macro is compiled to WebAssembly too, and runs while the rest compiles.

(defmacro unless [test then else]
  `(if ~test ~else ~then))

(defmacro show [form]
  `(println '~form "=>" (pr-str ~form)))

(show (->> (range 10) (filter odd?) (map #(* % %))))
(show (macroexpand '(unless raining :walk :read)))
(show (eval (list '+ 1 2)))

(println (unless (> 1 2) (-> 4 inc (* 3)) :never))
