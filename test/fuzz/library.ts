/** Calls the library's functions and methods with values of every kind, and with what those calls return. */
import { callClojure } from '../../src/host/instance.ts';
import { isFlagged } from '../../src/ir/vars.ts';
import type { Session } from '../../src/link/session.ts';
import {
  evaluate,
  isProgramsOwn,
  isTimeout,
  newSession,
  type Random,
  type Report,
  within,
} from './support.ts';

interface Value {
  text: string;
  value: unknown;
}

interface Target {
  /** Code for the function. */
  text: string;
  count: number;
  /** The class of a method. */
  owner?: string;
}

const NUMBERS =
  '0 0 1 1 2 3 -1 -1 5 32 33 -2147483648 2147483647 4294967296 9223372036854775807 -9223372036854775808';
const OTHERS = String.raw`nil nil true 0.0 1.5 ##NaN ##Inf -1e300 1/2 0N 100000000000000000000N 0M 1.50M (int,1) (byte,1)
  (float,1) \a "" "abc" "abc" "12" "%s$1\\" "UTF-8" :k :a/b 'x [] [1,2,3] [[1,2]] (vec,(range,70)) (subvec,[1,2,3],1) ()
  '(1,2) (range,3) (map,inc,[1,2]) (seq,"ab") (seq,[1,2]) {} {:k,1} (zipmap,(range,20),(range)) #{} #{1} (sorted-map,1,2)
  (sorted-set,1,2) (first,{1,2}) (transient,[1]) (transient,{}) (transient,#{}) clojure.lang.PersistentQueue/EMPTY
  (long-array,2) (object-array,2) (char-array,"ab") (byte-array,2) (double-array,0) (int-array,3) identity vector
  (constantly,nil) (fn,[&,_],(reduced,1)) (map,inc) (atom,1) (volatile!,1) (delay,1) #"(a)|b" (re-matcher,#"(a)","a")
  (StringBuilder.,"ab") (java.util.ArrayList.,[1,2]) (java.util.HashMap.,{1,2}) String Long/TYPE (ex-info,"x",{})
  (java.util.Date.,0) (Object.)`;

/** What reaches outside the process, or takes the session apart. */
const UNSAFE_VAR =
  /^(slurp|spit|load.*|require.*|use|refer|read|read-line|read\+string|file-seq|(in|remove)-ns|ns-un.*|intern|.*-thread-bindings|.*-binding-frame)$/;
const UNSAFE_CLASS =
  /File|Process|Runtime$|System|URL|Socket|Thread$|\.nio\.file|Compiler|\.RT$|\.Var$|Namespace|Loader/;
const CALLS_PER_TARGET = 40;
const CALL_MILLISECONDS = 25;
const VALUES_PER_CLASS = 6;

const INSPECT = `(fn [x]
  (binding [*print-length* 40 *print-level* 3] (pr-str x))
  (.getName (class x)))`;

function targetsOf({ world }: Session) {
  const targets: Target[] = [];
  for (const info of world.vars.values()) {
    const isStatic = isFlagged(info, 'static-member');
    const isExcluded = isStatic
      ? UNSAFE_CLASS.test(info.ns) || info.ns.startsWith('clove.')
      : UNSAFE_VAR.test(info.name);
    const init = info.definition?.().init;
    if (init?.op !== 'fn' || isExcluded || isFlagged(info, 'private') || isFlagged(info, 'macro')) continue;
    for (const { params } of init.arities) targets.push({ text: info.key, count: params.length });
  }
  for (const { key, name, kind, methods } of world.classes.all()) {
    const isPublic = name.startsWith('java.') || (name.startsWith('clojure.') && kind === 'interface');
    if (!isPublic || UNSAFE_CLASS.test(name)) continue;
    for (const { selector, params } of methods.values())
      targets.push({ text: `.${selector.replace(/\/\d+$/, '')}`, count: params.length + 1, owner: key });
  }
  return targets.filter(({ count }) => count <= 5);
}

/** Tries so many functions. Gives how many calls returned, and how many threw. */
export function fuzzLibrary(random: Random, targetCount: number, report: Report) {
  const session = newSession();
  const made = (text: string): Value => ({ text, value: evaluate(session, text) });
  const [numbers, others] = [NUMBERS, OTHERS].map((texts) => texts.split(/\s+/).map(made));
  const inspect = evaluate(session, INSPECT);
  const byClass = new Map<string, Value[]>();
  const keep = (found: Value) => {
    if (found.value === null) return;
    const name = session.linker.call('string-to-js', callClojure(inspect, found.value)) as string;
    const kept = byClass.get(name) ?? [];
    if (UNSAFE_CLASS.test(name) || found.text.length > 200) return;
    kept[Math.min(kept.length, random.below(VALUES_PER_CLASS))] = found;
    byClass.set(name, kept);
  };
  [...numbers, ...others].forEach(keep);

  const { classes } = session.world;
  const anyValue = () =>
    random.pick(random.pick([numbers, others, others, random.pick([...byClass.values()])]));
  const counts = { accepted: 0, refused: 0 };
  const targets = targetsOf(session);
  for (let left = targetCount; left > 0; left--) {
    const { text, count, owner } = random.pick(targets);
    const isReceiver = (name: string) =>
      owner && classes.isSubclass(classes.named(name)?.key ?? 'java.lang.Object', owner);
    const receivers = [...byClass].flatMap(([name, values]) => (isReceiver(name) ? values : []));
    if (owner && receivers.length === 0) continue;
    const params = ['a', 'b', 'c', 'd', 'e'].slice(0, count).join(' ');
    const fn = evaluate(session, `(fn [${params}] (${text} ${params}))`);
    // An argument that let a call return is likely to be of the right kind, so it mostly stays.
    let good: Value[] = [];
    for (let calls = 0, timeouts = 0; calls < (count ? CALLS_PER_TARGET : 1) && timeouts < 2; calls++) {
      const choose = (at: number) => (owner && at === 0 ? random.pick(receivers) : anyValue());
      const args = Array.from(
        { length: count },
        (_, at) => (random.below(count) > 0 && good[at]) || choose(at),
      );
      const call = `(${[text, ...args.map((arg) => arg.text)].join(' ')})`;
      try {
        within(CALL_MILLISECONDS, () =>
          keep({ text: call, value: callClojure(fn, ...args.map((arg) => arg.value)) }),
        );
        good = args;
        counts.accepted++;
      } catch (thrown) {
        counts.refused++;
        if (isTimeout(thrown)) timeouts++;
        if (!isProgramsOwn(thrown)) report(thrown, call);
      }
    }
  }
  return counts;
}
