/** What is not compared, and why. docs/differences.md has each difference that is excused here. */
import type { Mismatch } from './compare.ts';
import { words } from './random.ts';

/** The JVM refused to compile the case, or it ran out of time, stack or memory. */
export function hasNoAnswer(outcome: string): boolean {
  return /!rejected|!java.lang.(ThreadDeath|StackOverflowError|OutOfMemoryError|VerifyError|Error\b)/.test(
    outcome,
  );
}

/** Hides what prints by identity, and the extra digit that Java 17 gives a few doubles. */
export function normalised(outcome: string): string {
  return outcome
    .replace(/#object\[\S+ 0x[0-9a-f]+/gi, '#object[')
    .replace(/[\w.$[;]+(@|_CIRCA_)[0-9a-f]+/gi, '@')
    .replace(/#error \{.*/i, '#error {')
    .replace(/\d\.\d+E-?\d+f/g, (digits) => `${Math.fround(parseFloat(digits)).toExponential()}f`)
    .replace(/\d\.\d+E-?\d+(?![\dM])/g, (digits) => Number(digits).toExponential());
}

const BAD_ARGUMENT = /^!java.lang.(ClassCast|NullPointer|IllegalArgument|UnsupportedOperation)Exception/;
const ANY_FAULT =
  /!(java.lang.(ClassCast|NullPointer|IllegalArgument|UnsupportedOperation)|clojure.lang.Arity)Exception/g;
const ANY_FUNCTION = /./;
export const BY_IDENTITY = RegExp(
  '#"|-array |\\((atom|volatile!|delay|reduced|transient|ex-info|StringBuilder.|eduction|fn) |' +
    '\\b(inc|String|Long|Number|Object|ISeq)\\b',
);

interface Exclusion {
  readonly name: string;
  /** The functions whose calls it is about. */
  readonly functions: RegExp;
  readonly applies: (mismatch: Mismatch) => boolean;
}

function named(names: string): RegExp {
  const escaped = words(names).map((name) => name.replace(/[*+?.]/g, '\\$&'));
  return RegExp(`^(clojure\\.\\w+/)?(${escaped.join('|')})$`);
}

function bothThrow({ expected, actual }: Mismatch): boolean {
  return expected.startsWith('!') && actual.startsWith('!');
}

function isRefusedArgument({ expected }: Mismatch): boolean {
  return BAD_ARGUMENT.test(expected);
}

function differOnlyInNotes({ expected, actual }: Mismatch): boolean {
  return withoutNotes(expected) === withoutNotes(actual);
}

function differOnlyInFaults({ expected, actual }: Mismatch): boolean {
  return withoutNotes(expected).replace(ANY_FAULT, '!') === withoutNotes(actual).replace(ANY_FAULT, '!');
}

function withoutNotes(outcome: string): string {
  return outcome.replace(/ noted .*/, '');
}

const EXCLUSIONS: readonly Exclusion[] = [
  {
    name: 'the last bit of a transcendental function',
    functions: named(
      'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log10 log1p pow cbrt hypot',
    ),
    applies: ({ expected, actual }) => Math.abs(Number(actual) / Number(expected) - 1) < 2 * Number.EPSILON,
  },
  {
    name: 'the hash of an object that has only its identity',
    functions: ANY_FUNCTION,
    applies: ({ text, call, expected, actual }) => {
      const sorted = (outcome: string): string => [...outcome.replace(/^-?\d+$/, '0')].sort().join('');
      const isUnordered =
        /hash/.test(call!.name) || expected.includes('{') || /set|ancestors|parents|supers/.test(text);
      return BY_IDENTITY.test(text) && isUnordered && sorted(expected) === sorted(actual);
    },
  },
  {
    name: 'a text that holds an address',
    functions: named('index-of last-index-of replace replace-first split reverse includes? ends-with?'),
    applies: ({ call }) => call!.name.startsWith('clojure.string/') && BY_IDENTITY.test(call!.args[0]),
  },
  {
    name: 'interfaces of Java that Clove lacks',
    functions: named('ancestors parents supers bases'),
    applies: ({ expected }) => expected.includes('java.lang.constant.'),
  },
  {
    name: 'which of two bad arguments is reported',
    functions: ANY_FUNCTION,
    applies: (mismatch) =>
      mismatch.call!.doubtful > 1 && /!/.test(mismatch.expected) && differOnlyInFaults(mismatch),
  },
  {
    name: 'whether a bad number or a bad type is reported',
    functions:
      /^([-/]|quot|rem|mod|subvec|subs|aget|make-array|ex-info|unchecked-.*-int|clojure.math\/scalb)$/,
    applies: (mismatch) =>
      (mismatch.call!.args.length > 1 || /E\d\d|Inf/.test(mismatch.text)) && bothThrow(mismatch),
  },
  {
    name: 'how much of a lazy seq is realised before a throw',
    functions: ANY_FUNCTION,
    applies: (mismatch) => bothThrow(mismatch) && differOnlyInNotes(mismatch),
  },
  {
    name: 'how much of a lazy seq is realised to compare or hash it',
    functions:
      named(`= not= distinct? get get-in contains? find assoc! dissoc disj update atom create-struct apply deliver
      trampoline prewalk postwalk isa? add-watch remove-watch iteration reduce disj! dissoc! replace-first`),
    applies: differOnlyInNotes,
  },
  {
    name: 'a function that cannot be called is noticed late, or never',
    functions: named(
      'add-watch alter-var-root reduce reduce-kv sort sort-by sorted-map-by sorted-set-by transduce walk comp',
    ),
    applies: (mismatch) => mismatch.call!.doubtful > 0 && mismatch.expected.includes('!java.lang.ClassCast'),
  },
  {
    name: 'a nil comparator is refused at once',
    functions: named('sorted-map-by sorted-set-by'),
    applies: ({ call, actual }) => call!.args[0] === 'nil' && actual === '!java.lang.NullPointerException',
  },
  {
    name: 'an argument of the wrong type is accepted, or refused with another class',
    functions:
      named(`distinct empty? isa? map-invert reader-conditional read-string to-array-2d with-bindings* make-array
      boolean-array byte-array char-array short-array int-array long-array float-array double-array`),
    applies: isRefusedArgument,
  },
  {
    name: 'a StringBuilder is taken as a collection',
    functions: named('vec to-array sort sort-by seq-to-map-for-destructuring'),
    applies: ({ text, expected }) =>
      text.includes('StringBuilder') && expected === '!java.lang.RuntimeException',
  },
  {
    name: 'a character is taken as a number',
    functions:
      /^unchecked-|^clojure.(math\/|string\/(split|.*index-of))|^(subs|aget|partition-all|hash-combine|mix-collection-hash)$/,
    applies: (mismatch) => isRefusedArgument(mismatch) && /[ [(]\\/.test(mismatch.text),
  },
  {
    name: 'a long is taken where Java wants an int',
    functions: named('partition-all mix-collection-hash hash-combine'),
    applies: ({ text, expected }) => /\d{10}/.test(text) && expected.includes('!java.lang.Arithmetic'),
  },
  {
    name: 'what is stored in an array is converted',
    functions: /^aset|^into-array$/,
    applies: (mismatch) =>
      [mismatch.expected, mismatch.actual].some((outcome) => BAD_ARGUMENT.test(outcome)) ||
      bothThrow(mismatch) ||
      /^-?\d[\d.]*[fsb]?$/.test(mismatch.actual),
  },
  {
    name: 'a cast of nil to an array',
    functions: named('booleans bytes chars shorts ints longs floats doubles'),
    applies: ({ expected }) => expected === 'nil',
  },
  {
    name: 'the JVM negates a boxed operand to subtract or divide by it',
    functions: named("- -' / unchecked-subtract"),
    applies: ({ text, expected }) =>
      /-9223372036854775808\b/.test(text) || (expected === '0.0' && /-0\.0/.test(text)),
  },
  {
    name: 'the JVM gives NaN before it checks the other operand',
    functions: named('/'),
    applies: ({ expected, actual }) => expected === '##NaN' && BAD_ARGUMENT.test(actual),
  },
  {
    name: 'the JVM treats a primitive byte or short unlike a boxed one',
    functions: named('min max num byte short char'),
    applies: ({ text, expected, actual }) =>
      actual === `${expected}b` || actual === `${expected}s` || /^\((byte|short|char) ##NaN/.test(text),
  },
  {
    name: 'the JVM looks for :type in sorted metadata to print a symbol',
    functions: named('with-meta'),
    applies: (mismatch) => /'.*sorted-map/.test(mismatch.text) && isRefusedArgument(mismatch),
  },
  {
    name: 'the JVM makes a symbol without a name',
    functions: named('symbol keyword'),
    applies: ({ expected }) => expected.endsWith('/null'),
  },
  {
    name: 'the JVM lets a subvec change the items before its start',
    functions: named('assoc assoc-in update update-in'),
    applies: ({ call, actual }) => call!.args[0].includes('subvec') && actual.includes('IndexOutOfBounds'),
  },
  {
    name: 'how far sequence reads several collections when one is empty',
    functions: named('sequence'),
    applies: (mismatch) =>
      mismatch.call!.args.length > 2 && mismatch.expected.startsWith('() ') && differOnlyInNotes(mismatch),
  },
  {
    name: 'a sorted map is compared with a map whose keys it cannot order',
    functions: named('create-struct'),
    applies: ({ text, actual }) => text.includes('sorted-map') && actual === '!java.lang.ClassCastException',
  },
  {
    name: 'a range with NaN in it',
    functions: named('range subseq rsubseq'),
    applies: ({ text }) => text.includes('##NaN'),
  },
  {
    name: 'the JVM garbles a range of doubles that is given metadata',
    functions: named('with-meta vary-meta'),
    applies: ({ call }) => call!.args[0].includes('(range 0 1 0.5)'),
  },
  {
    name: 'a start that is already reduced is unwrapped',
    functions: named('reduce reduce-kv transduce merge merge-with into'),
    applies: ({ call }) => call!.args.slice(0, -1).includes('(reduced 1)'),
  },
  {
    name: 'a map entry is reduced by keys and values',
    functions: named('reduce-kv update-keys update-vals join rename-keys'),
    applies: (mismatch) => mismatch.call!.args.includes('(first {:a 1})') && isRefusedArgument(mismatch),
  },
];

/** The JVM unboxes each hinted argument as it is evaluated, and Clove may do so once they all are. */
function isLateUnboxing(mismatch: Mismatch): boolean {
  const throwsOnUnboxing = /!java.lang.(ClassCast|NullPointer|IllegalArgument)Exception/.test(
    mismatch.expected,
  );
  return /\^(long|double) p/.test(mismatch.text) && throwsOnUnboxing && differOnlyInNotes(mismatch);
}

export function exclusionFor(mismatch: Mismatch): string | undefined {
  const { call } = mismatch;
  if (!call)
    return isLateUnboxing(mismatch)
      ? 'a hinted argument is refused after the later ones are evaluated'
      : undefined;
  return EXCLUSIONS.find(({ functions, applies }) => functions.test(call.name) && applies(mismatch))?.name;
}
