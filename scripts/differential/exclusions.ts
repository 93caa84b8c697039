/** What is not compared, and why. docs/differences.md has each difference that is excused here. */
import type { Mismatch } from './compare.ts';
import { words } from './random.ts';

const UNTESTABLE: Record<string, readonly string[]> = {
  'absent from Clove': words(`compile add-classpath bean method-sig get-proxy-class construct-proxy init-proxy
    update-proxy proxy-mappings proxy-name proxy-call-with-super resultset-seq ->ArrayChunk ->Vec ->VecNode ->VecSeq
    -cache-protocol-fn`),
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

/** Hides the addresses and class names of objects that print by identity. */
export function normalised(outcome: string): string {
  return outcome
    .replace(/#object\[\S+ 0x[0-9a-f]+/g, '#object[')
    .replace(/[\w.$[;]+@[0-9a-f]+/g, '@')
    .replace(/#error \{.*/, '#error {');
}

interface Exclusion {
  readonly name: string;
  readonly applies: (mismatch: Mismatch) => boolean;
}

const EXCLUSIONS: readonly Exclusion[] = [];

export function exclusionFor(mismatch: Mismatch): string | undefined {
  return EXCLUSIONS.find(({ applies }) => applies(mismatch))?.name;
}
