import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertPrints, clove, project } from './support/clove.ts';
import { startClove } from './support/live.ts';

test('piped forms are evaluated one by one, and their values printed', async () => {
  const session = [
    ['(+ 1 2) :a "b"', '3\n:a\n"b"'],
    ['[*1 *2 *3]', '["b" :a 3]'],
    ['(defn base []\n  ;; one\n  1)', "#'user/base"],
    ['(source base)', '(defn base []\n  ;; one\n  1)\nnil'],
    ['(defn caller [] (base)) (defn base [] 2) (caller)', "#'user/caller\n#'user/base\n2"],
    ['(read-line)\nfor the program', '"for the program"'],
    ['(do (require (quote [my.lib :as lib])) #my/double 4) ::lib/x', '8\n:my.lib/x'],
    ['(set! *print-length* 2) (range)', '2\n(0 1 ...)'],
    ['(pprint {:a 1})', '{:a 1}\nnil'],
    ['(do (print "a") (js/console.log "b") (map deref [(future 1)]))', 'ab\n(1)'],
    ['(ns other) [(str *ns*) *repl*]', 'nil\n["other" true]'],
    ['(do (future (Thread/sleep 20) (println "late")) 1)', '1\nlate'],
  ];
  const cwd = project({
    'src/my/lib.clj': '(ns my.lib) (defn twice [x] (* 2 x))',
    'src/data_readers.clj': '{my/double my.lib/twice}',
  });
  const result = await clove([], { cwd, input: session.map(([input]) => input).join('\n') });
  assertPrints(result, session.map(([, output]) => `${output}\n`).join(''));
});

test('an error is shown at its line, kept in *e, and ends only its form', async () => {
  const input =
    '(/ 1 0)\n(ex-message *e)\n(nope)\n(class *e)\n) :dropped\n((fn f [] (inc (f))))\n(class *e)\n(inc 1';
  const { status, stdout, stderr } = await clove(['repl'], { input });
  assert.equal(
    stdout,
    '"Divide by zero"\nclojure.lang.Compiler$CompilerException\njava.lang.StackOverflowError\n',
  );
  assert.match(
    stderr,
    /Divide by zero.*<repl>:1:1.*nope.*<repl>:3:2.*Unmatched.*StackOverflow.*EOF.*<repl>:8:1/s,
  );
  assert.equal(status, 1);
});

test('an interrupt stops whatever runs, and the state stays', async (context) => {
  const cwd = project({ 'slow.clj': '(ns slow) (println "started") (flush) (while @user/stuck)' });
  const { child, expect, exited } = startClove(context, ['repl'], cwd);
  const started = '(println "started") (flush)';
  const interrupt = async (form: string, sign = /started/) => {
    child.stdin.write(`${form}\n`);
    await expect(sign);
    child.kill('SIGINT');
    await expect(/Interrupted\./);
  };
  child.stdin.write('(def stuck (atom true)) (def ^:dynamic *d* :root) (def log (atom []))\n');
  await interrupt(`(binding [*d* :bound] (locking stuck ${started} (loop [] (recur))))`);
  await interrupt(`(do (Thread/sleep 1) ${started} (reduce (fn [_ x] x) (range)))`);
  await interrupt('(repeat :again)', /:again :again/);
  await interrupt(`(try ${started} @(promise) (finally (swap! log conj :finally)))`);
  await interrupt(`(do ${started} (while true (try (Thread/sleep 50) (catch Exception _))))`);
  await interrupt(`(do (defmacro spin [] ${started} (while true)) (spin))`);
  await interrupt("(require 'slow)");
  child.stdin.write(
    "(reset! stuck false) (require 'slow) [*d* @log (str *ns*) @(future (locking stuck 1))]\n",
  );
  await expect(/\[:root \[:finally\] "user" 1\]/);
  child.stdin.end('(System/exit 7)\n');
  assert.equal(await exited, 7);
});
