;; jars: instaparse
(ns app (:require [instaparse.combinators :as c] [instaparse.core :as insta :refer [defparser]] [show :refer [show]]))

(def arithmetic
  (insta/parser "<sum> = add | term   add = sum <'+'> term   <term> = mul | atom   mul = term <'*'> atom
                 <atom> = number | <'('> sum <')'>   number = #'[0-9]+'"
                :auto-whitespace :standard))
(defparser letters "S = ('a' | \"\\n\")+ !'b'")

(show (arithmetic "1 + 2 * (3 + 4)") (insta/transform {:add + :mul * :number parse-long} (arithmetic "2*(3+4)+1"))
      (arithmetic "1 + * 2") (insta/span (first (arithmetic "1+22"))) (letters "aa\n")
      (insta/parses (insta/parser "S = A A  A = 'a'*") "aa")
      ((insta/parser "S = 1*3DIGIT \"x\"" :input-format :abnf :output-format :enlive) "12X")
      ((insta/parser {:S (c/plus (c/string "ab"))} :start :S) "abab"))
