/** What generated programs are made of. */
import { words } from './random.ts';
import { DOUBLES, LONGS, OTHER_NUMBERS, SMALL_LONGS } from './values.ts';

export type Kind = 'long' | 'double' | 'number' | 'boolean' | 'items' | 'text' | 'any';
export const KINDS: readonly Kind[] = [
  'long',
  'long',
  'long',
  'double',
  'double',
  'number',
  'boolean',
  'items',
  'text',
  'any',
];

/** To subtract a boxed number the JVM negates it, which overflows for the least long. Calls cover that one. */
function aboveLeast(long: string): string {
  return long.replace('-9223372036854775808', '-9223372036854775807');
}

export const LITERALS: Record<Kind, readonly string[]> = {
  long: [...SMALL_LONGS, ...SMALL_LONGS, ...SMALL_LONGS, ...LONGS.map(aboveLeast)],
  double: DOUBLES,
  number: [...SMALL_LONGS, ...DOUBLES, ...OTHER_NUMBERS],
  boolean: words('true false true false nil'),
  items: [
    '[]',
    'nil',
    '[1 2 3]',
    '(list 1.5 2)',
    '(range 3)',
    '(range 5 0 -2)',
    '#{4}',
    '(long-array [1 2])',
  ],
  text: ['""', '"s"', '"abc"', '"12"'],
  any: ['nil', 'false', ':a', ':b', '"s"', '\\c', "'q", '{:a 1}', '{:a 2.5 :b nil}', '(->Point 1 2.0)'],
};

/** `<kind>` is an expression, `<fn a b: r>` a function from a and b to r, and `a|b` a choice of names. */
export const OPERATIONS: Record<Kind, readonly string[]> = {
  long: [
    '(+|-|*|+|-|quot|rem|mod|min|max <long> <long>)',
    '(+|-|*|min|max <long> <long> <long>)',
    '(inc|dec|-|abs|bit-not|long|int <long>)',
    '(bit-and|bit-or|bit-xor|bit-shift-left|bit-shift-right|unsigned-bit-shift-right <long> <long>)',
    '(unchecked-add|unchecked-subtract|unchecked-multiply (long <long>) (long <long>))',
    '(long|int|unchecked-long|unchecked-int <number>)',
    '(count <items>)',
    '(count <text>)',
    '(.length (str <text>))',
    '(let [^String s <text>] (.indexOf s "b"))',
    '(long (nth <text> <long> \\z))',
    '(let [^longs cells (long-array 2)] (aset cells 1 (long <long>)) ' +
      '(areduce cells i sum <long> (+ sum (aget cells i))))',
    '(let [counter (->Counter <long> <double>)] (bump counter <long>) (bump counter <number>))',
    '(compare <number> <number>)',
    '(reduce <fn long number: long> <long> <items>)',
    '(aget (long-array [<long> <long>]) (long <long>))',
  ],
  double: [
    '(+|-|*|min|max <double> <double>)',
    '(+|-|*|/ <double> <number>)',
    '(+|-|*|/|quot|rem|mod <long> <double>)',
    '(inc|dec|-|abs <double>)',
    '(double <number>)',
    '(let [cells (double-array [<double> <double>])] (aset cells 0 (double <number>)) (aget cells (long <long>)))',
    '(Math/sqrt|Math/floor|Math/abs (double <number>))',
  ],
  number: [
    "(+|-|*|/|min|max|+'|*'|-'|quot|rem <number> <number>)",
    "(inc|dec|inc'|dec'|-|num|float <number>)",
    '(nth|get <items> (rem <long> 4) <number>)',
    '(apply +|max|* <number> <items>)',
    '(reduce <fn number number: number> <number> <items>)',
    '(reduce +|*|max <number> <items>)',
    '(reduce (fn [total x] (if <boolean> (reduced total) (+ total x))) <number> <items>)',
    '(transduce (comp (map <fn number: number>) (filter <fn number: boolean>)) + <number> <items>)',
    '(:a|:b {:a <number>} <number>)',
    '(measure|classify <any>)',
    '(let [n <number>] (measure (reify Measured (measure [_] (+ n <number>)))))',
    '(let [total (volatile! <number>)] (run! (fn [x] (vswap! total + x)) <items>) @total)',
    '(reduce-kv <fn number long number: number> <number> (vec <items>))',
    '(get-in {:a [<number>]} [:a (rem <long> 2)] <number>)',
    '(:x (assoc (->Point <number> <any>) :x|:y|:z <number>))',
    '(let [{:keys [x y] :or {y 2}} (->Point <number> <number>)] (+|*|/ x y))',
    '(let [[x [y] :as all] [<number> <items>]] (+ x (or y (count all))))',
    '(let [x <any>] (cond (string? x) (count x) (instance? Double x) (- x) ' +
      '(int? x) (inc x) (nil? x) 0 :else <number>))',
    '(:x|:y|.-x (->Point <number> <any>))',
    '(:a (update {:a <number>} :a <fn number: number>))',
    '(swap! (atom <number>) <fn number number: number> <number>)',
    '((comp <fn number: number> <fn number: number>) <number>)',
    '((partial <fn number number: number> <number>) <number>)',
  ],
  boolean: [
    '(<|<=|>|>=|==|=|not= <number> <number>)',
    '(<|<=|>|>=|==|= <long> <long>)',
    '(<|<=|= <number> <number> <number>)',
    '(zero?|pos?|neg? <number>)',
    '(even?|odd? <long>)',
    '(not|nil?|some?|boolean|number?|integer?|float?|double?|string?|keyword?|vector?|seq?|map?|true?|false? <any>)',
    '(instance? Double|Number|String|Boolean|Comparable|clojure.lang.Sequential|Point <any>)',
    '(=|not= <any> <any>)',
    '(empty? <items>)',
    '(every?|some <fn number: boolean> <items>)',
  ],
  items: [
    '[<number> <number>]',
    '(list|vector <number> <number> <number>)',
    '(conj <items> <number>)',
    '(cons <number> <items>)',
    '(rest|next|seq|vec|reverse <items>)',
    '(map|mapv|keep <fn number: number> <items>)',
    '(filter|filterv|remove|take-while <fn number: boolean> <items>)',
    '(map-indexed <fn long number: number> <items>)',
    '(into [] (map <fn number: number>) <items>)',
    '(concat <items> <items>)',
    '(take|drop <long> <items>)',
    '(range (rem (long <long>) 5))',
    '(assoc [<number> <number>] (rem <long> 4) <number>)',
    '(lazy-seq <items>)',
    '(for [x <items> y <items> :let [z (+ x y)] :while (< z <number>)] z)',
    '(map <fn number number: number> <items> <items>)',
    '(mapcat <fn number: items> <items>)',
    '(sort-by <fn number: long> <items>)',
    '(take 3 (iterate <fn number: number> <number>))',
    '(persistent! (reduce conj! (transient [<number>]) <items>))',
  ],
  text: [
    '(str <text> <number>)',
    '(str <boolean>)',
    '(subs <text> (rem (long <long>) 4))',
    '(pr-str <number>)',
  ],
  any: [
    '(first|second|last|peek <items>)',
    '{:a <any> :b <any>}',
    '(str <number> <boolean>)',
    '[<any> <any>]',
  ],
};

export const CAUGHT = words(
  'ArithmeticException ClassCastException RuntimeException Exception clojure.lang.ExceptionInfo',
);

/** `<same>` is an expression of the kind that the whole form has. */
export const CONTROL = [
  '(if <boolean> <same> <same>)',
  '(if|if-not <any> <same> <same>)',
  '(cond <boolean> <same> <boolean> <same> :else <same>)',
  '(and|or <same> <same>)',
  '(or (and <boolean> <same>) <same>)',
  '(case <long> 0 <same> (1 -1 1073741824) <same> <same>)',
  '(case <any> (:a "s" nil) <same> (1 1.5 \\c [1 2 3]) <same> <same>)',
  '(try <same> (catch <caught> e <same>))',
  '(try <same> (finally (note <any>)))',
  '(try <same> (catch <caught> e <same>) (catch <caught> e (throw e)) (finally (note <any>)))',
  '(if <boolean> (throw (ex-info "thrown" {})) <same>)',
  '(binding [*depth* <long>] <same>)',
  '(do (note <any>) <same>)',
  '(note|opaque|identity <same>)',
  '(deref (delay <same>))',
  '((fn [] <same>))',
  '(first [<same> <any>])',
  '(:a {:a <same> :b <any>})',
  '(some-> <same> note)',
  '(condp = <long> 0 <same> 1 <same> <same>)',
  '(case <long> 0 <same> 1 <same> 2 <same> 3 <same>)',
];
