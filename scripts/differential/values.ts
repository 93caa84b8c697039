/** Awkward values, as source text. */
import { words } from './random.ts';

export const SMALL_LONGS = words('0 1 -1 2 3 -2 5 33');

/** Around the edges of a byte, a shift, a char, an i31, an int, a double's integers and a long. */
export const LONGS = [
  ...SMALL_LONGS,
  ...words(`64 128 -129 65536 1073741823 1073741824 -1073741824 -1073741825 2147483647 2147483648 -2147483648
    4294967297 9007199254740993 9223372036854775807 -9223372036854775808`),
];

export const DOUBLES =
  words(`0.0 -0.0 1.0 -1.0 0.5 1.5 -2.5 3.0 0.1 1.0E10 9.007199254740992E15 9.223372036854776E18
  1.0E300 4.9E-324 ##NaN ##Inf ##-Inf`);

export const OTHER_NUMBERS = [
  ...words('1/2 -7/3 0N 1N -3N 9223372036854775808N 0M 1M 1.50M -2.5M 1E+3M'),
  ...['(int 2)', '(int -2147483648)', '(short 3)', '(byte -1)', '(float 0.1)', '(float 2)', '(biginteger 2)'],
];

export const NUMBERS = [...LONGS, ...DOUBLES, ...OTHER_NUMBERS];

export const STRINGS = [
  ...words('"" "a" "b" "abc" "aXbXX" "12" "-1.5e3" "true" "a/b" "$1" "%s-%d" "ßİé"'),
  ...['" a b\\t"', '"a\\r\\nb\\n"', '" "'],
];

export const PATTERNS = words('#"" #"a" #"X" #"(a)|(b)" #"\\s+" #"\\w*"');
export const KEYS = words(':a :b :x :n/a \'a \'n/b 0 1 2 -1 nil "a" \\a 1.0 1N false');

export const MAPS = [
  '{}',
  '{:a 1}',
  '{:a 1 :b nil}',
  '{:a {:b 2} 0 [1]}',
  '{1 :a 2 :a nil :b}',
  '(zipmap (range 10) (range 10))',
  '(sorted-map 2 :b 1 :a)',
  '(with-meta {:b :a} {:m 1})',
  '(->Point 1 2)',
];

export const SETS = [
  '#{}',
  '#{1}',
  '#{1 2 3}',
  '#{nil :a}',
  '(sorted-set 3 1 2)',
  '(with-meta #{2} {:m 1})',
  '#{{:a 1 :b 2} {:a 2}}',
];

export const SEQUENTIALS = [
  ...['[]', '[1]', '[3 1 2]', '[:a :b]', '[nil false]', '[0 0]', '[[1 2] [3 4]]', '[1 1.0 1N]', '["b" "a"]'],
  ...['(with-meta [1 2] {:m 1})', '(subvec [0 1 2 3] 1 3)', '(vec (range 34))', '(first {:a 1})'],
  ...['()', '(list 1 2 3)', '(with-meta (list :a 1) {:m 1})', '(cons 1 [2])', '(seq [1 2])', '(rseq [1 2])'],
  ...['(range 4)', '(range 0 1 0.5)', '(repeat 2 :a)', '(lazy-seq nil)', '(map note (list 1 2 3))'],
  ...[
    '(map note [1 2])',
    '(conj clojure.lang.PersistentQueue/EMPTY 1 2)',
    '(seq "ab")',
    '(keys {:a 1 :b 2})',
  ],
];

export const ARRAYS = [
  ...[
    '(object-array [1 nil])',
    '(long-array [1 2])',
    '(int-array 0)',
    '(double-array [0.5])',
    '(char-array "ab")',
  ],
  ...[
    '(byte-array [1 -1])',
    '(boolean-array [true])',
    '(float-array 1)',
    '(short-array 1)',
    '(int-array [7])',
  ],
];

export const TRANSIENTS = ['(transient [1 2])', '(transient {:a 1})', '(transient #{1})'];
export const REFERENCES = ['(atom 1)', '(atom {:a 1})', '(volatile! 1)', '(delay 1)', '(reduced 1)'];
export const FUNCTIONS = [
  ...words('identity inc + vector list odd? nil? conj < > compare = seq :a #{1} {1,2}'),
  ...['(constantly nil)', '(fn [& xs] (note xs))', '(fn [a b] (reduced b))'],
];
export const TRANSDUCERS = ['(map inc)', '(take 1)', 'cat', '(partition-all 2)', '(filter odd?)', 'identity'];
export const CLASSES = words('Long String Object Number Long/TYPE clojure.lang.ISeq');

export const COLLECTIONS = [...SEQUENTIALS, ...MAPS, ...SETS, 'nil', '""', '"abc"', ...ARRAYS.slice(0, 2)];

export const ANYTHING = [
  ...new Set([
    ...words(
      'nil true false \\a \\space \\é 0 1 -1 2 2147483648 9223372036854775807 1.5 -0.0 ##NaN ##Inf 1/2 1N 1.50M',
    ),
    ...['(int 2)', '(float 0.1)', '""', '"a"', '"12"', '#"a"', 'inc', 'String', '(ex-info "boom" {:a 1})'],
    ...[
      '(java.util.ArrayList. [1 2])',
      '(java.util.HashMap. {:a 1})',
      '(StringBuilder. "ab")',
      '(eduction (map inc) [1])',
    ],
    ...KEYS,
    ...COLLECTIONS,
    ...TRANSIENTS,
    ...REFERENCES,
  ]),
];
