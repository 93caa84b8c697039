/** Says what the classic run-time errors mean. It is added to a report; the exception stays as on the JVM. */
import { cycleAt, firstOwn, type Frame, TOP_LEVEL } from './frames.ts';
import { hintForMessage } from './message-hints.ts';
import { argumentCount, type Arities, describeArities, UNQUOTE_HINT } from './wording.ts';

const KINDS = {
  nil: 'nil',
  number: 'a number',
  string: 'a string',
  character: 'a character',
  boolean: 'a boolean',
  keyword: 'a keyword',
  symbol: 'a symbol',
  function: 'a function',
  vector: 'a vector',
  map: 'a map',
  set: 'a set',
  list: 'a list',
  reference: 'a reference',
  unbound: 'an unbound var',
  object: 'an object',
} as const;

export type Kind = keyof typeof KINDS;

/** The value that an operation could not use. */
export interface Culprit {
  /** `arity`, `seq`, or the class that the value should have had. */
  readonly role: string;
  readonly kind: Kind;
  readonly text: string;
  readonly arities: Arities;
}

export interface Failure {
  readonly className: string;
  readonly message: string | null;
  readonly culprit?: Culprit;
  /** Innermost first. */
  readonly frames: readonly Frame[];
}

/** The program's innermost call. */
interface Call {
  readonly text: string;
  /** The first item of the list, if that is not a collection. */
  readonly head?: string;
  /** Whether that call itself failed, and not one that the library made for it. */
  readonly isDirect: boolean;
}

const LONGEST_VALUE = 80;
const CALLING_MACHINERY = /\/(throw|trace|call)-|\.(invoke|applyTo|throwArity)$|\/new$/;
const OPERATOR_SECOND = /^\(\s*\S+\s+([-+*/<>=]|[<>=]=)\s/;
const ORDERED_CLASS = /\.(Number|String|Character|Keyword|Symbol|IPersistentVector)$/;
const LAZY_NOTE =
  'This happened while a lazy sequence was being realised, so the mistake may be where that sequence was made.';

const NEEDED: Readonly<Record<string, string>> = {
  'java.lang.Number': 'a number',
  'java.lang.String': 'a string',
  'java.lang.CharSequence': 'a string',
  'java.lang.Character': 'a character',
  'java.lang.Comparable': 'something that can be compared',
  'java.lang.Throwable': 'an exception, such as (ex-info "message" {})',
  'java.util.regex.Pattern': 'a regex, such as #","',
  'java.util.Map$Entry': 'an entry of a map',
  'java.util.concurrent.Future': 'an atom or another reference',
  'clojure.lang.IDeref': 'an atom or another reference',
  'clojure.lang.IAtom': 'an atom',
  'clojure.lang.IAtom2': 'an atom',
  'clojure.lang.Associative': 'a map or a vector',
  'clojure.lang.IPersistentCollection': 'a collection',
  'clojure.lang.IPersistentMap': 'a map',
  'clojure.lang.IPersistentSet': 'a set',
  'clojure.lang.IPersistentStack': 'a vector, a list or a queue',
  'clojure.lang.IPersistentVector': 'a vector',
  'clojure.lang.Named': 'a keyword, a symbol or a string',
};

function innermostCall(frames: readonly Frame[]): Call {
  const at = firstOwn(frames);
  const span = frames[at]?.span;
  const text = span?.source.text.slice(span.start, span.end) ?? '';
  const head = /^#?\(\s*("[^"]*"|[^\s()[\]{}"'#@,]+)/.exec(text)?.[1];
  const isDirect = head !== 'apply' && frames.slice(0, at).every(({ name }) => CALLING_MACHINERY.test(name));
  return { text, head, isDirect };
}

function shown({ text }: Culprit): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text;
}

/** `5, a number` */
function named(culprit: Culprit): string {
  return culprit.kind === 'nil' ? 'nil' : `${shown(culprit)}, ${KINDS[culprit.kind]}`;
}

function notAFunction(culprit: Culprit, { text, head, isDirect }: Call): string {
  const value = shown(culprit);
  if (!isDirect) {
    return (
      `A function was needed, but the value was ${named(culprit)}.\n` +
      'Check the order of the arguments, and pass a function by its name, f, not as a call, (f x).'
    );
  }
  const fact = `The first thing in parentheses is called as a function, and here it is ${named(culprit)}.`;
  const operator = OPERATOR_SECOND.exec(text)?.[1];
  if (operator) return `${fact}\nOperators go first: (${operator} a b).`;
  if (head === undefined) {
    return `${fact}\nThere may be one pair of parentheses too many. To evaluate several forms in turn, write (do ...).`;
  }
  if (head === value) return `${fact}\nFor a list of data, quote it, '(...), or write a vector, [...].`;
  return `${fact}\nTo use the value of ${head}, leave out the parentheses. If you meant a function, a local may hide it.`;
}

function notANumber(culprit: Culprit): string {
  const fact = `Arithmetic needs numbers, but was given ${named(culprit)}.`;
  switch (culprit.kind) {
    case 'nil':
      return (
        `${fact}\nnil comes from a missing key, the first of nothing, or an if or when that took no branch.\n` +
        'Give a default with (get m k 0), (or x 0) or (fnil + 0).'
      );
    case 'string':
      return `${fact}\nTo read a number from it, use parse-long or parse-double. To join strings, use str.`;
    case 'character':
      return `${fact}\n(int c) is its code, and (Character/digit c 10) is the digit that it shows.`;
    case 'list':
    case 'vector':
      return `${fact}\nTo work on its items, use apply, reduce or map, as in (apply + numbers).`;
    default:
      return fact + adviceFor(culprit);
  }
}

function adviceFor({ kind }: Culprit): string {
  if (kind === 'reference') return '\nTo get the value that it holds, put @ before it.';
  if (kind === 'unbound') return '\nThe var is declared, but its def has not run yet.';
  return kind === 'function' ? '\nTo use its result, call it: put it first in a pair of parentheses.' : '';
}

function notASequence(culprit: Culprit): string {
  const fact = `A collection was needed, but the value was ${named(culprit)}.`;
  if (culprit.kind === 'reference' || culprit.kind === 'unbound') return fact + adviceFor(culprit);
  if (culprit.kind === 'function' && /transducer/.test(culprit.text)) {
    return 'A collection was needed, but the value was a transducer.\nA call such as (map f) or (filter p) lacks its collection.';
  }
  const order = 'Are the arguments swapped? The collection goes last in (map f coll) and (cons x coll).';
  return culprit.kind === 'number'
    ? `${fact}\n${order}\nFor the numbers below n, use (range n).`
    : `${fact}\n${order}`;
}

function wrongArity({ message, culprit }: Failure, call: Call): string | undefined {
  const [, count, name] = /^Wrong number of args \((\d+)\) passed to: (.*)/.exec(message ?? '') ?? [];
  if (name === undefined) return undefined;
  const given = `but was given ${count === '0' ? 'none' : count}`;
  if (name.startsWith(':')) return `A keyword takes a map to look in, and perhaps a default, ${given}.`;
  if (!culprit) return undefined;
  if (['vector', 'map', 'set'].includes(culprit.kind)) {
    const fact = `The ${culprit.kind} ${shown(culprit)} was called as a function, with ${argumentCount(Number(count))}.`;
    return call.text.startsWith('#(')
      ? `${fact}\n#(...) is always a call. To return a collection, write (fn [x] [x]) or #(vector %).`
      : `${fact}\nThere may be one pair of parentheses too many.`;
  }
  if (culprit.kind !== 'function') return undefined;
  const isAnonymous = name.endsWith('/fn');
  const fact = `${isAnonymous ? 'The anonymous function' : name} takes ${describeArities(culprit.arities)}, ${given}.`;
  return isAnonymous
    ? `${fact}\nA function that is written #(...) takes as many as its highest % asks for.`
    : fact;
}

function wrongValue(culprit: Culprit, call: Call, frames: readonly Frame[]): string | undefined {
  const isWithin = (name: RegExp): boolean =>
    frames.slice(0, firstOwn(frames)).some((frame) => name.test(frame.name));
  if (culprit.role === 'seq' && isWithin(/\/fold-entry-seq$/)) {
    return (
      `A map takes [key value] pairs or other maps, but was given ${named(culprit)}.\n` +
      'To make a map from keys and values in turn, use (apply hash-map items).'
    );
  }
  if (/^(sort|compare)$/.test(call.head ?? '') && ORDERED_CLASS.test(culprit.role)) {
    return `Only values of one kind can be compared, and ${named(culprit)}, met another kind.`;
  }
  if (culprit.role === 'seq') return notASequence(culprit);
  if (culprit.role === 'clojure.lang.IFn') return notAFunction(culprit, call);
  if (culprit.role === 'java.lang.Number') return notANumber(culprit);
  const needed = NEEDED[culprit.role] ?? `an instance of ${culprit.role}`;
  return `This needs ${needed}, but was given ${named(culprit)}.${adviceFor(culprit)}`;
}

function unboundFunction(name: string): string {
  if (name.startsWith('clojure.core/unquote')) return UNQUOTE_HINT;
  return (
    `${name} is declared, but had no value when it was called.\n` +
    'Move its defn above the form that runs it. A def inside a function takes effect only when that function runs.'
  );
}

function stackOverflow(frames: readonly Frame[]): string {
  const names = frames
    .filter(({ name, inLibrary }) => !inLibrary && name !== TOP_LEVEL)
    .map(({ name }) => name);
  const start = names.findIndex((_, at) => cycleAt(names, at));
  if (start < 0) {
    return frames.some(isRealising)
      ? 'Lazy sequences are nested thousands deep, as when concat or map is applied to its own result in a loop.\n' +
          'Make each step eager, with into, mapv or doall.'
      : 'The calls are nested too deeply. A value may hold itself, or be nested thousands deep.';
  }
  const cycle = names.slice(start, start + cycleAt(names, start)!.length).reverse();
  // Where the stack ends within the cycle is chance, so the listing starts at a fixed place.
  const first = cycle.indexOf(cycle.toSorted()[0]);
  const round = [...cycle.slice(first), ...cycle.slice(0, first + 1)];
  const check =
    'Check that the recursion has a case that stops it, and that each call gets nearer to that case.';
  return cycle.length === 1
    ? `${cycle[0]} calls itself until the stack is full.\n${check}\nIf it is only deep, use recur, which takes no stack.`
    : `These call each other until the stack is full: ${round.join(' -> ')}.\n${check}\n` +
        'If it is only deep, use loop and recur, or trampoline.';
}

function isRealising({ name }: Frame): boolean {
  return /LazySeq|lazy-seq/.test(name);
}

function explainCause(failure: Failure): string | undefined {
  const { className, message, culprit, frames } = failure;
  const call = innermostCall(frames);
  if (className === 'clojure.lang.ArityException') return wrongArity(failure, call);
  if (culprit) return wrongValue(culprit, call, frames);
  const unbound = /^Attempting to call unbound fn: #'(.*)/.exec(message ?? '');
  return unbound ? unboundFunction(unbound[1]) : hintForMessage(className, message);
}

export function explain(failure: Failure): string | undefined {
  const { className, frames } = failure;
  if (className === 'java.lang.StackOverflowError') return stackOverflow(frames);
  const cause = explainCause(failure);
  const isDelayed = frames.slice(0, Math.max(0, firstOwn(frames))).some(isRealising);
  return isDelayed ? [...(cause ? [cause] : []), LAZY_NOTE].join('\n') : cause;
}
