/** Calls of the library's functions. The names of parameters suggest arguments that get past the checks. */
import { type Call, callCase, type Case } from './case.ts';
import { Random, times } from './random.ts';
import { isUntestable } from './untestable.ts';
import * as values from './values.ts';

export const NAMESPACES = ['clojure.core', 'clojure.string', 'clojure.set', 'clojure.walk', 'clojure.math'];

export interface Signature {
  readonly name: string;
  readonly arities: readonly (readonly string[])[];
}

type Pool = readonly string[];

const ARITHMETIC = new RegExp(
  "^([-+*/]'?|[<>=]=?|not=|(inc|dec)'?|quot|rem|mod|min|max|abs|compare|(zero|pos|neg|even|odd|NaN|infinite)\\?|" +
    'bit-.*|unsigned-.*|unchecked-.*|byte|short|int|long|float|double|char|num|big(int|integer|dec)|rationalize|' +
    'numerator|denominator|hash|range|clojure.math/.*)$',
);
const ALLOCATING = /-array$/;
const TEXTS = [...values.STRINGS, ...values.PATTERNS, '\\a', '\\X'];

const POOLS_BY_PARAMETER: readonly (readonly [RegExp, Pool])[] = [
  [
    /^(f\d?|g|p\d?|pred|fs|ps|keyfn|comp|comparator|cf|rf|inner|outer|branch\?|children|test)$/,
    values.FUNCTIONS,
  ],
  [/^xform\*?$/, values.TRANSDUCERS],
  [
    /^(n|i|idx2?|index|start|end|step|limit|from-index|size|len|dim|num)$/,
    [...values.SMALL_LONGS, '1.5', '1/2'],
  ],
  [/^(m|map|maps|kmap|smap|cmap)$/, [...values.MAPS, 'nil', '[3 1 2]']],
  [/^(s\d|set\d?|sets|[xy]rel|xset|sc)$/, [...values.SETS, 'nil']],
  [
    /^(coll|colls|c\d|ks|keys|vals|keyseq|to|from|v|vec|pad|seq|aseq|form|args|xs|rev|.*-or-seq)$/,
    values.COLLECTIONS,
  ],
  [/^(k|key)$/, values.KEYS],
  [/^(re|pattern)$/, values.PATTERNS],
  [/^(array|arr)$/, values.ARRAYS],
  [/^(atom|ref|vol|reference|iref)$/, values.REFERENCES],
  [/^(c|type|class|child|parent|tag)$/, values.CLASSES],
  [/^(fmt|name|ns|substr)$/, values.STRINGS],
];

function poolFor(name: string, parameter: string): Pool {
  if (ARITHMETIC.test(name)) return values.NUMBERS;
  if (/^(match|replacement|value|separator)$/.test(parameter) && name.startsWith('clojure.string'))
    return TEXTS;
  if (parameter === 's' && /^(clojure.string|re-|parse-|subs$)/.test(name)) return values.STRINGS;
  if (name.endsWith('!') && /^(coll|map|set)$/.test(parameter)) return values.TRANSIENTS;
  return POOLS_BY_PARAMETER.find(([pattern]) => pattern.test(parameter))?.[1] ?? values.ANYTHING;
}

function callOf(random: Random, name: string, arity: readonly string[], isApplied: boolean): Call {
  const restAt = arity.indexOf('&');
  const parameters =
    restAt < 0 ? arity : [...arity.slice(0, restAt), ...times(random.below(4), () => arity[restAt + 1])];
  const pools = parameters.map((parameter) => poolFor(name, parameter));
  const chosen = pools.map((pool) => {
    const value = random.pick(random.percent(80) ? pool : values.ANYTHING);
    return ALLOCATING.test(name) && /^\d{5}|Inf/.test(value) ? '3' : value;
  });
  const isDoubtful = (value: string, at: number): boolean =>
    pools[at] === values.ANYTHING || pools[at] === values.FUNCTIONS || !pools[at].includes(value);
  const args = chosen.map((value) => (!isApplied && random.percent(20) ? `(opaque ${value})` : value));
  return { name, args, isApplied, doubtful: chosen.filter(isDoubtful).length };
}

/** `count` calls for each arity, and more for arithmetic, which has an overload for each mix of types. */
export function callCases(signature: Signature, seed: number, count: number, isApplied: boolean): Case[] {
  const { name, arities } = signature;
  if (isUntestable(name)) return [];
  return arities.flatMap((arity, at) => {
    const random = new Random(seed, name, at, String(isApplied));
    return times(ARITHMETIC.test(name) ? count * 4 : count, () =>
      callCase(callOf(random, name, arity, isApplied)),
    );
  });
}
