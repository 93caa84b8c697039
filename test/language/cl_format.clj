;; tags: large
(ns cl-format
  (:require [clojure.pprint :as pp :refer [cl-format]]))

(defn show [control & argument-lists]
  (apply prn control (for [arguments argument-lists]
                       (try (apply cl-format nil control arguments) (catch Exception e (str e))))))

(defn show-each [controls values]
  (doseq [control controls]
    (apply show control (map vector values))))

(show "~5A|~5@A|~5,3,2,'*A|~:A|~S" ["ab" "ab" "ab" nil "x"] [])
(show-each ["~A" "~S" "~W"] [[1 "a"] 1/2 5N 1.0M \a])
(show-each ["~D" "~:D" "~@D" "~8,'0D" "~,,'.,2:D" "~X" "~:B" "~O" "~3R" "~36,5,'_R"] [-1234567 0 255 1.5 "a" 2.0 nil])
(show-each ["~R" "~:R" "~@R" "~:@R"] [0 4 12 20 21 100 101 -5 1000 1001 1234567 3999 4000 (inc (bigint 1e70))])
(show "~P ~@P ~D~:P~:@P" [1 1 1] [2 0 3])
(show-each ["~:C" "~'o@C" "~'u@C"] [\a \newline \space (char 1) (char 127) (char 200)])
(show "~C~@C" [\a \space])

(show-each ["~F" "~,2F" "~6F" "~3F" "~6,2F" "~4,2,,'*F" "~,0F" "~3,2F" "~7,1,,,'0@F" "~E" "~,2E" "~9,2,2E" "~9E"
            "~10,3,,0E" "~6,2,1,,'*,,'e@E" "~G" "~10,3G" "~$" "~3,2,9,'*$" "~,,9:@$" "~0$"]
           [0 0.0 1 -1.5 0.5 0.05 0.005 3.14159 99.996 1234.5 1e10 1.5e-7 1/3 2.50M -0.001])
(show-each ["~,2,2F" "~,0$" "~10,3,,2E" "~10,3,,-1E"] [1 -1.5 0.005])

(show "~&a~2%b~&c~&~2&d~0&~~~3~~|" [])
(show "a~\n   b~:\n  c~@\n  d" [])
(show "a~5Tb~5Tc~5,4Td~3@Te~2,8@Tf~0,0Tg~Th" [])
(show "~A ~10T~A" [1 2])
(show "~A~:*~A~*~A~0@*~A~2@*~A" [1 2 3])
(show "~? ~A ~@? ~A" ["<~A>" [1 2] 3 "[~A]" 4 5])
(show-each ["~(~A~)" "~:(~A~)" "~@(~A~)" "~:@(~A~)"] ["fOO bar-baz 1x it's" " 1a b"])
(show "~[a~;b~:;c~]~[a~]~:[f~;t~]~@[<~A>~]~#[0~;1~:;m~]" [0 5 nil nil] [7 0 1 2 3] [-1 0 false false 1 2])
(show "~{~A~^, ~}|~:{~A=~A~:^;~}|~2{~A~}|~{x~:}|~{~}|~@{~A~^-~}" [[1 2] {1 2, 3 4} (range) [] "<~A>" [1 2] 8 9])
(show "~:@{~A~^ ~A;~}" [[1 2] [3]])
(show-each ["~{x~}" "~A~^~A" "a~0^b" "a~1,1^b" "~{~A~#,1^,~}"] [[1 2 3]])
(show "~vD ~#D" [5 1 2 3])
(show "~10<a~;b~>|~10:<a~;b~>|~10@<a~>|~10:@<a~>|~11,,,'*:@<a~;b~>|~,,2<a~;b~>|~3,4<abc~;de~>|~10<~A~;~^~A~>" [1])
(show "~{~<~%;; ~1,20:; ~A~>~^,~}" [(range 1000 1008)])
(show "~<[~;~@{~W~^ ~:_~}~;]~:> ~:<~A ~A~:>" [[1 "a"] [2 3]] [(range 40) [2 3]])
(show "~:<~A ~:I~A~:@_~A~2I~:@_x~:>" [[1 2 3]])
(show-each ["~Q" "~{" "~1,2,3,4,5A" "~::A" "~:%" "~[~:;a~;b~]" "~(a~;b~)"] [1])

(cl-format true "~A and ~A~%" 1 2)
(prn ((pp/formatter "<~A>") nil 1) (with-out-str ((pp/formatter-out "~R") 2)))
