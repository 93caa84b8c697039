/** What tasks do that the JVM cannot be asked about. The rest is in test/language. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { assertFails, assertPrints, clove, node, project, runSource } from './support/clove.ts';

const ASYNC = `(require '[clojure.core.async :refer [<! <!! >! chan go go-loop put! timeout]])`;

async function build(source: string, files: Record<string, string> = {}) {
  const cwd = project({ 'main.clj': source, ...files });
  assert.equal((await clove(['build', '--dev', 'main.clj', '--out', '.'], { cwd })).status, 0);
  return cwd;
}

for (const mode of ['open', 'dev'] as const) {
  describe(`tasks (${mode})`, { concurrency: 2 }, () => {
    test('a deadlock is reported with where each task waits', async () => {
      const source = `${ASYNC}
        (def c (chan))
        (dotimes [_ 3] (go (<! c)))
        (future (try @(promise) (catch Throwable _ (println "caught")) (finally (println "unwound"))))
        (println "before")
        (<!! c)`;
      const result = await runSource(source, mode);
      assertFails(result, /^error: deadlock/);
      assert.equal(result.stdout, 'before\n');
      assert.deepEqual(result.stderr.split('\n').slice(1), [
        '  main waits in <!!, at main.clj:6',
        '  go block waits in <!, at main.clj:3 (3 tasks)',
        '  future waits in deref of a promise, at main.clj:4',
        '',
      ]);
    });

    test('the program waits for futures, and not for go blocks', async () => {
      const source = `${ASYNC}
        (go-loop [] (<! (timeout 1)) (recur))
        (let [c (chan)] (go (while (>! c 1))) (go (while (<! c))))
        (go (<! (timeout 3600000)) (println "never"))
        (future (Thread/sleep 20) (println "future"))
        (println "main")`;
      assertPrints(await runSource(source, mode), 'main\nfuture\n');
    });

    test('a failing task is reported, and a failing main task ends the others', async () => {
      const source = `${ASYNC}
        (defn endless [] (inc (endless)))
        (future (Thread/sleep 3600000))
        (prn (<!! (go (locking #'endless (endless)))) (locking #'endless :free))
        (throw (ex-info "main failed" {}))`;
      const result = await runSource(source, mode);
      assertFails(result, /Exception in thread "async-dispatch-\d+"[^]*StackOverflowError[^]*main failed/);
      assert.equal(result.stdout, 'nil :free\n');
    });

    test('callbacks feed channels but cannot wait, and functions that go blocks call can', async () => {
      const source = `${ASYNC}
        (def c (chan))
        (defn attempt [f] (try (f) (catch Throwable e (ex-message e))))
        (println (first (.map #js [1] (fn [& _] (attempt #(<!! c))))))
        (println (first (.map #js [1] (fn [& _] @(future :inline)))))
        (put! c :kept)
        (println (<!! (go (first (mapv #(<! %) [c])))) @(js/Promise.resolve 1))
        (go (let [value (<! c)] (<! (timeout 5)) (println value)))
        (js/setTimeout #(put! c :event) 1)`;
      const { stdout, status } = await runSource(source, mode);
      assert.match(stdout, /^Cannot wait in <!!: .*JavaScript.*\^:async.*\n:inline\n:kept 1\n:event\n$/);
      assert.equal(status, 0);
    });
  });
}

describe('tasks', { concurrency: 2 }, () => {
  test('eval can block, and a macro can use pmap', async () => {
    const source = `(defmacro total [] (reduce + (pmap inc (range 3))))
      (println (total) @(future (eval '(do (Thread/sleep 1) @(future :evaluated)))))`;
    assertPrints(await runSource(source, 'open'), '6 :evaluated\n');
  });

  test('an export that blocks is ^:async, and returns a promise', async () => {
    const source = `${ASYNC}
      (def c (chan))
      (defn ^:export ^:async receive [] (<! (timeout 1)) (inc (<! c)))
      (defn ^:export offer [x] (put! c x))
      (defn ^:export wrong [] (<!! c))`;
    const user = `import { offer, receive, wrong } from './main.mjs';
      try { wrong(); } catch (error) { console.log(error.message.split(':')[0]); }
      const received = [receive(), receive()];
      offer(1), offer(2);
      console.log(await Promise.all(received));`;
    const cwd = await build(source, { 'user.mjs': user });
    assertPrints(await node(['user.mjs'], { cwd }), 'Cannot wait in <!!\n[ 2, 3 ]\n');
  });

  test('an engine without JSPI runs the program until it has to wait', async () => {
    const preload = 'delete WebAssembly.Suspending; delete WebAssembly.promising;';
    const cwd = await build('(println @(future 1)) (Thread/sleep 1)', { 'old.mjs': preload });
    const result = await node(['--import', './old.mjs', 'main.mjs'], { cwd });
    assertFails(result, /Cannot wait in Thread\/sleep: .*JSPI.*Node 24/);
    assert.equal(result.stdout, '1\n');
  });

  test('a build that never blocks has no scheduler', async () => {
    const source = `(def r (ref 1))
      (def local (proxy [ThreadLocal] [] (initialValue [] 5)))
      (tap> 1)
      (locking r (dosync (alter r + @(delay (.get local)))))
      (println @r (.getName (Thread/currentThread)) (try 1 (catch Throwable _ 2)))`;
    const cwd = await build(source);
    assertPrints(await node(['main.mjs'], { cwd }), '6 main 1\n');
    assert.doesNotMatch(fs.readFileSync(path.join(cwd, 'main.mjs'), 'utf8'), /promising/);
  });
});
