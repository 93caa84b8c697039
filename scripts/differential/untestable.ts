/** The functions that are not called, by reason. */
import { words } from './random.ts';

const UNTESTABLE: Record<string, readonly string[]> = {
  'absent from Clove': words(`compile add-classpath bean method-sig get-proxy-class construct-proxy init-proxy
    update-proxy proxy-mappings proxy-name proxy-call-with-super resultset-seq ->ArrayChunk ->Vec ->VecNode ->VecSeq
    -cache-protocol-fn`),
  'needs a protocol, a chunk, a hierarchy or an agent, which no generated value is':
    words(`extends? satisfies?
    find-protocol-impl find-protocol-method chunk-cons restart-agent`),
  'gives another result each time': words(`rand rand-int rand-nth random-sample random-uuid shuffle gensym
    clojure.math/random Throwable->map destructure`),
  'touches files or the process':
    words(`slurp spit file-seq read read+string read-line load load-file load-reader
    shutdown-agents`),
  'changes what later cases see':
    words(`derive underive push-thread-bindings pop-thread-bindings get-thread-bindings
    add-tap remove-tap tap> extend -reset-methods set-agent-send-executor! set-agent-send-off-executor!`),
  'depends on the literals that a build keeps': ['find-keyword'],
  'runs on other threads': words(
    'future-call pmap pcalls seque send send-off send-via await await1 await-for',
  ),
  'makes a build carry the compiler or a table of vars': words(`eval load-string macroexpand macroexpand-1
    clojure.walk/macroexpand-all require use refer alias resolve requiring-resolve intern find-var all-ns find-ns
    create-ns remove-ns the-ns loaded-libs ns-aliases ns-imports ns-interns ns-map ns-name ns-publics ns-refers
    ns-resolve ns-unalias ns-unmap`),
};
const UNTESTABLE_NAMES = new Set(Object.values(UNTESTABLE).flat());

export function isUntestable(name: string): boolean {
  return UNTESTABLE_NAMES.has(name);
}
