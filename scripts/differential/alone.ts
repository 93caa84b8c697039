/**
 * Cases that are each a whole program. A build drops all that depends on a class that is never constructed, which
 * in a program of thousands of cases is next to nothing. These are linked and run in this process, to save its start.
 */
import { types } from 'node:util';
import { optimizeModule } from '../../src/emit/binaryen.ts';
import { sourceFromText } from '../../src/files/decode.ts';
import { hostImports } from '../../src/host/index.ts';
import { setExports } from '../../src/host/instance.ts';
import { redirect } from '../../src/host/output.ts';
import { loadImage } from '../../src/installation.ts';
import { linkProgram } from '../../src/link/closed.ts';
import { compileModule } from '../../src/link/engine-limits.ts';
import { within } from '../../test/fuzz/support.ts';
import type { Mode } from '../../test/support/clove.ts';
import { NAMESPACES } from './calls.ts';
import type { Case } from './case.ts';
import { BY_IDENTITY } from './exclusions.ts';
import type { Oracle } from './oracle.ts';
import { Random } from './random.ts';

/** What a case may need of harness.clj, by the text that shows it. */
const DEFINITIONS: Record<string, string> = {
  Point: '(defrecord Point [x y])',
  '(opaque': '(defn opaque [x] (first (list x)))',
  ...Object.fromEntries(NAMESPACES.map((name) => [`${name}/`, `(require '${name})`])),
};

const RUN_MILLISECONDS = 10_000;
const OBSERVERS = ['(prn X)', '(prn X)', '(prn (= X X))', '(prn (hash X))', '(print (str X))'];
const NOT_PLAIN_DATA = /^!|#(fn|object|array|ref|error|sequential|")| noted | printed |\.\.\.|.{70}/;
const HAS_KNOWN_DIFFERENCES =
  /\bnote\b|NaN|\((class|type|byte|short|hash|char|unchecked-char) |clojure.math|[EM]-?\d/;

/** Programs that print the value of a call, or its hash, for `count` of the calls that give plain data. */
export async function aloneCases(
  oracle: Oracle,
  calls: readonly Case[],
  seed: number,
  count: number,
): Promise<Case[]> {
  const random = new Random(seed, 'alone');
  const outcomes = await oracle.outcomes(calls);
  const plain = calls.filter(
    ({ text }, at) =>
      !NOT_PLAIN_DATA.test(outcomes[at]) && !HAS_KNOWN_DIFFERENCES.test(text) && /[[({"]/.test(text.slice(1)),
  );
  return Array.from({ length: Math.min(count, plain.length) }, () => {
    const [{ text, call }] = plain.splice(random.below(plain.length), 1);
    const observer = random.pick(OBSERVERS);
    const isStable = !observer.includes('hash') || !BY_IDENTITY.test(text);
    return { text: (isStable ? observer : OBSERVERS[0]).replace(/X/g, () => text), call, isAlone: true };
  });
}

async function printedBy(source: string, mode: Mode): Promise<string> {
  const entry = { kind: 'source', source: sourceFromText('case.clj', source) } as const;
  const linked = linkProgram(loadImage(), { entry, classpath: () => undefined });
  const wasm = mode === 'release' ? await optimizeModule(linked.wasm, 'closed') : linked.wasm;
  const { exports } = new WebAssembly.Instance(compileModule({ ...linked, wasm }), hostImports());
  let printed = '';
  setExports(exports);
  redirect((text) => (printed += text));
  try {
    within(RUN_MILLISECONDS, exports.main as () => void);
  } finally {
    redirect();
  }
  return printed;
}

/** In the form that harness.clj gives the outcome of an expression that prints. */
export async function outcomeAlone({ text }: Case, mode: Mode): Promise<string> {
  const needed = Object.keys(DEFINITIONS).filter((mention) => text.includes(mention));
  try {
    const printed = await printedBy(
      [...needed.map((mention) => DEFINITIONS[mention]), text].join('\n'),
      mode,
    );
    return printed === '' ? 'nil' : `nil printed ${JSON.stringify(printed)}`;
  } catch (thrown) {
    return `!!${types.isNativeError(thrown) ? thrown.message : 'an exception was thrown'}`;
  }
}
