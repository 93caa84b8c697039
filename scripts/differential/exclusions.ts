/** What is not compared, and why. docs/differences.md has each difference that is excused here. */
import type { Mismatch } from './compare.ts';
import { words } from './random.ts';

const UNTESTABLE: Record<string, readonly string[]> = {
  'absent from Clove': words(`compile add-classpath bean method-sig get-proxy-class construct-proxy init-proxy
    update-proxy proxy-mappings proxy-name proxy-call-with-super resultset-seq ->ArrayChunk ->Vec ->VecNode ->VecSeq
    -cache-protocol-fn`),
  'needs a protocol, a chunk, a hierarchy or an agent, which no generated value is': words(`extends? satisfies?
    find-protocol-impl find-protocol-method chunk-cons restart-agent`),
  'gives another result each time': words(`rand rand-int rand-nth random-sample random-uuid shuffle gensym
    clojure.math/random Throwable->map`),
  'touches files or the process': words(`slurp spit file-seq read read+string read-line load load-file load-reader
    shutdown-agents`),
  'changes what later cases see': words(`derive underive push-thread-bindings pop-thread-bindings get-thread-bindings
    add-tap remove-tap tap> extend -reset-methods set-agent-send-executor! set-agent-send-off-executor!`),
  'runs on other threads': words('future-call pmap pcalls seque send send-off send-via await await1 await-for'),
  'makes a build carry the compiler or a table of vars': words(`eval load-string macroexpand macroexpand-1
    clojure.walk/macroexpand-all require use refer alias resolve requiring-resolve intern find-var all-ns find-ns
    create-ns remove-ns the-ns loaded-libs ns-aliases ns-imports ns-interns ns-map ns-name ns-publics ns-refers
    ns-resolve ns-unalias ns-unmap`),
};
const UNTESTABLE_NAMES = new Set(Object.values(UNTESTABLE).flat());

export function isUntestable(name: string): boolean {
  return UNTESTABLE_NAMES.has(name);
}

/** The JVM refused to compile the case, or it ran out of time, stack or memory. */
export function hasNoAnswer(outcome: string): boolean {
  return /!rejected|!java.lang.(ThreadDeath|StackOverflowError|OutOfMemoryError|VerifyError|Error\b)/.test(outcome);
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
const BY_IDENTITY = /#"|-array |\((atom|volatile!|delay|reduced|transient|ex-info|StringBuilder.|eduction|fn) |\binc\b|String\b/;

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

function withoutNotes(outcome: string): string {
  return outcome.replace(/ noted .*/, '');
}

const EXCLUSIONS: readonly Exclusion[] = [
  {
    name: 'the last bit of a transcendental function',
    functions: named('sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log10 log1p pow cbrt hypot'),
    applies: ({ expected, actual }) => Math.abs(Number(actual) / Number(expected) - 1) < 2 * Number.EPSILON,
  },
  {
    name: 'the hash of an object that has only its identity',
    functions: /hash|set|conj|into|union|difference|intersection|merge|assoc|frequencies|group-by/,
    applies: ({ text, expected, actual }) => {
      const sorted = (outcome: string): string => [...outcome.replace(/^-?\d+$/, '0')].sort().join('');
      return BY_IDENTITY.test(text) && sorted(expected) === sorted(actual);
    },
  },
  {
    name: 'interfaces of Java that Clove lacks',
    functions: named('ancestors parents supers bases'),
    applies: ({ expected }) => expected.includes('java.lang.constant.'),
  },
  {
    name: 'which of two faults in one call is thrown',
    functions: /./,
    applies: (mismatch) =>
      bothThrow(mismatch) &&
      mismatch.call!.args.length > 1 &&
      (BAD_ARGUMENT.test(mismatch.expected) || BAD_ARGUMENT.test(mismatch.actual)) &&
      named(`- / > >= quot rem mod range apply subs subvec subseq rsubseq sort-by ex-info alter-meta! make-array
        into-array postwalk unchecked-subtract`).test(mismatch.call!.name),
  },
  {
    name: 'an argument of the wrong type is accepted, or refused with another class',
    functions: named(`add-watch distinct isa? map-invert reduce-kv reader-conditional read-string to-array-2d
      with-bindings* make-array boolean-array byte-array short-array int-array long-array float-array double-array`),
    applies: isRefusedArgument,
  },
  {
    name: 'a character where a primitive number is wanted',
    functions: /^unchecked-|^clojure.math\/|^subs$|^mix-collection-hash$/,
    applies: (mismatch) => isRefusedArgument(mismatch) && /[ [(]\\/.test(mismatch.text),
  },
  {
    name: 'aset converts what it stores',
    functions: /^aset/,
    applies: ({ expected, actual }) => expected.startsWith('!') || parseFloat(expected) === parseFloat(actual),
  },
  {
    name: 'a cast of nil to an array',
    functions: named('booleans bytes chars shorts ints longs floats doubles'),
    applies: ({ expected }) => expected === 'nil',
  },
  {
    name: 'the JVM negates a boxed Long/MIN_VALUE to subtract it',
    functions: named('- unchecked-subtract'),
    applies: ({ text, expected }) => / (\(opaque )?-9223372036854775808\b/.test(text) && expected.includes('Arithmetic'),
  },
  {
    name: 'the JVM gives NaN before it checks the other operand',
    functions: named('max min /'),
    applies: ({ expected, actual }) => expected === '##NaN' && BAD_ARGUMENT.test(actual),
  },
  {
    name: 'a lazy seq is realised to compare or hash it',
    functions: named('= not= distinct? disj trampoline'),
    applies: ({ expected, actual }) => withoutNotes(expected) === withoutNotes(actual),
  },
];

/** Programs of special forms have no excuses. */
export function exclusionFor(mismatch: Mismatch): string | undefined {
  const { call } = mismatch;
  return call && EXCLUSIONS.find(({ functions, applies }) => functions.test(call.name) && applies(mismatch))?.name;
}
