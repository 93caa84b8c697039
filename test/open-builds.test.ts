/** Which builds carry the compiler, which a table of their vars, and which neither. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { assertFails, assertPrints, clove, node, project } from './support/clove.ts';

async function build(files: Record<string, string>, ...flags: string[]) {
  const out = project();
  const sources = project(files);
  const built = await clove(['build', '--dev', 'main.clj', '--out', out, ...flags], { cwd: sources });
  const read = (name: string) => fs.readFileSync(path.join(out, name));
  const run = (...args: string[]) => {
    fs.rmSync(sources, { recursive: true, force: true });
    return node(['main.mjs', ...args], { cwd: out });
  };
  const isOpen = () =>
    WebAssembly.Module.customSections(new WebAssembly.Module(read('main.wasm')), 'clove').length > 0;
  return { ...built, out, read, run, isOpen };
}

const PLUGIN = {
  'app/plugin.clj':
    '(ns app.plugin (:require [app.base :as base])) (println *file*) (defn go [] (base/twice 21))',
  'app/base.clj': '(ns app.base) (defn twice [x] (* 2 x))',
};

describe('builds', { concurrency: 2 }, () => {
  test('one that reaches eval names the call, stands alone and is reproducible', async () => {
    const files = {
      'main.clj':
        '(defn calculate [text]\n  (eval (read-string text)))\n(println (calculate (first *command-line-args*)))',
    };
    const [built, again] = [await build(files), await build(files)];
    assert.match(
      built.stderr,
      /reaches eval, so this build is linked open.*\n.*main\.clj:2:3[^]*reached from here/,
    );
    assert.deepEqual(fs.readdirSync(built.out), ['main.mjs', 'main.wasm']);
    for (const name of ['main.mjs', 'main.wasm']) assert.ok(built.read(name).equals(again.read(name)));
    assertPrints(await built.run('(clojure.edn/read-string "[1 2]")'), '[1 2]\n');
    assertFails(await built.run('(nonsense)'), /Unable to resolve symbol: nonsense/);
  });

  test('code that is never reached does not count', async () => {
    const built = await build({
      'main.clj': `
        (defn unused [x] (require x) (eval (resolve x)))
        (defmulti never identity)
        (defmethod never 1 [x] (macroexpand x))
        (defprotocol P (called [x]) (uncalled [x]))
        (deftype T [] P (called [_] :closed) (uncalled [_] (load-string "1")))
        (defmacro folded [x] (eval x))
        (prn (called (T.)) (folded (+ 1 2)))`,
    });
    assert.equal(built.stderr, '');
    assert.ok(!built.isOpen());
    assertPrints(await built.run(), ':closed 3\n');
  });

  test("listing one's own vars brings in none of the image's", async () => {
    const built = await build({
      'main.clj': `
        (defn ^{:test #(println "tested")} subject [])
        (defn run-all [ns] (doseq [v (vals (ns-interns ns))] (test v)))
        (run-all *ns*)
        (try (run-all (symbol (str "clojure." "set")))
             (catch UnsupportedOperationException e (println (ex-message e))))`,
    });
    assert.ok(!built.isOpen());
    assert.ok(!built.read('main.wasm').includes('partition-by'));
    const { stdout } = await built.run();
    assert.match(stdout, /^tested\nThis build has no list of the vars of clojure\.set.*--open/);
  });

  test('eval in a function that only reflection reaches counts', async () => {
    const built = await build({ 'main.clj': `(defn f [] (eval 1)) (prn ((resolve 'f)))` });
    assertPrints(await built.run(), '1\n');
  });

  test('a require at run time loads then, from sources that the build carries', async () => {
    const built = await build({
      ...PLUGIN,
      'main.clj': `(defn -main [] (println :start) (println ((requiring-resolve 'app.plugin/go))))`,
    });
    assert.match(built.stderr, /reaches requiring-resolve/);
    assertPrints(await built.run(), ':start\napp/plugin.clj\n42\n');
  });

  test('--include carries a namespace whose name is computed', async () => {
    const main = `(defn -main [name] (require (symbol (str "app." name))))`;
    const built = await build({ ...PLUGIN, 'main.clj': main }, '--include', 'app.plugin');
    assertPrints(await built.run('plugin'), 'app/plugin.clj\n');
    assertFails(await built.run('other'), /Could not locate app\/other/);
  });

  test('an open build carries resources and data readers, and eval can block', async () => {
    const built = await build({
      'greeting.txt': 'hello',
      'data_readers.clj': '{my/upper user/upper}',
      'main.clj': `
        (defn upper [text] (.toUpperCase text))
        (prn (slurp (clojure.java.io/resource "greeting.txt")) (load-string "#my/upper \\"a\\""))
        (prn (eval '@(future (Thread/sleep 1) :woke)))
        (load-string "(/ 1 0)")`,
    });
    const result = await built.run();
    assert.equal(result.stdout, '"hello" "A"\n:woke\n');
    assertFails(result, /^error: uncaught java.lang.ArithmeticException/);
  });

  test('errors that eval could not mend still fail the build', async () => {
    assertFails(await build({ 'main.clj': '(eval 1) (if)' }), /Too few arguments to if/);
    assertFails(await build({ 'main.clj': '(missing) (eval 1)' }), /Unable to resolve symbol: missing/);
  });

  test('a macro that resolves a function runs what it uses only if it calls it', async () => {
    const built = await build({
      'main.clj': `
        (def at-run-time (parse-long (first *command-line-args*)))
        (defn uses-it "Doc." [] at-run-time)
        (def factor (+ 1 1))
        (defn scale [x] (* factor x))
        (defmacro doc-of [name] (:doc (meta (resolve name))))
        (defmacro call [name x] ((resolve name) x))
        (defn plain [_ _ x] (list 'quote x))
        (alter-meta! #'plain assoc :macro true)
        (prn (doc-of uses-it) (call scale 4) (uses-it) (plain (a b)))`,
    });
    assert.ok(!built.isOpen());
    assertPrints(await built.run('7'), '"Doc." 8 7 (a b)\n');
  });
});
