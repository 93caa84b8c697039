/** What to write in Clojure for a name from another language. */

const ADVICE: readonly (readonly [names: string, advice: string])[] = [
  ['defun', 'Define a function with defn, and put its parameters in square brackets: (defn name [x] body).'],
  ['define', 'Define a value with (def name value), and a function with (defn name [x] body).'],
  ['defvar defparameter defconstant', 'Define a value with (def name value).'],
  [
    'setf setq incf decf',
    'Locals never change. Bind a new one with let, repeat with loop and recur, or use an atom.',
  ],
  ['lambda function', 'An anonymous function is (fn [x] body).'],
  ['progn begin', 'To evaluate several forms in turn, use do.'],
  ['car', 'The first item of a sequence is (first coll).'],
  ['cdr', 'The items after the first are (rest coll).'],
  ['cadr', 'The second item of a sequence is (second coll).'],
  ['mapcar', 'To apply a function to each item, use (map f coll).'],
  ['funcall', 'Call a function by putting it first: (f x).'],
  ['dolist foreach', 'To do something for each item, use (doseq [x coll] ...).'],
  ['flet labels letrec', 'Define local functions with (letfn [(name [x] body)] ...).'],
  [
    'null null? undefined None NULL',
    'The absent value is nil. Test for it with nil?, and for no items with empty?.',
  ],
  ['eq eql equal eq? eqv? equal?', 'Compare values with =.'],
  ['!= /= !== <>', 'To test that values differ, use not=.'],
  ['&&', 'Use and.'],
  ['||', 'Use or.'],
  ['!', 'Use not.'],
  ['length len', 'The number of items is (count coll).'],
  ['append', 'Join sequences with concat, and add an item with conj.'],
  ['princ display', 'Print with print or println.'],
  ['unless', 'Use when-not.'],
  ['t T True', 'The true value is written true. The last test of a cond is :else.'],
  ['False', 'The false value is written false.'],
  [
    'else elif then',
    'if has no keywords: (if test then else). For more branches, use (cond test value ... :else value).',
  ],
  [
    'return break',
    'A function gives the value of its last form. To stop early, use if, loop and recur, or reduced.',
  ],
  ['&rest &body &optional', 'Further arguments follow &, as in [x & more].'],
  [
    'compile add-classpath bean method-sig resultset-seq get-proxy-class construct-proxy init-proxy update-proxy',
    'It needs a JVM, so Clove lacks it. docs/differences.md lists the absent vars of clojure.core.',
  ],
  ['catch finally', 'It belongs directly inside a try, after the body. Check the parentheses.'],
];

const BY_NAME = new Map(ADVICE.flatMap(([names, advice]) => names.split(' ').map((name) => [name, advice])));

export function adviceOnHabit(name: string): string | undefined {
  return BY_NAME.get(name);
}
