import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import {
  assertFails,
  assertPrints,
  clove,
  node,
  project,
  root,
  runFile,
  runSource,
} from './support/clove.ts';
import { jar } from './support/jar.ts';

const contentsOf = (folder: string) =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]));

const APP = {
  'src/my_app/core.clj': `(ns my-app.core (:require [my-app.words :as words]))
                          (println "loaded")
                          (defn -main [& args] (prn words/greeting args))`,
  'src/my_app/words.cljc': '(ns my-app.words) (def greeting #?(:cljs "no" :clj "hi"))',
};

describe('the command line', { concurrency: 2 }, () => {
  test('--version and --help', async () => {
    const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
    assertPrints(await clove(['--version']), `${version}\n`);
    assert.match((await clove(['--help'])).stdout, /clove run.*clove build.*clove wat/s);
    assert.match((await clove(['run', '--help'])).stdout, /--classpath/);
  });

  const mistakes: [string[], RegExp][] = [
    [['biuld', 'app.clj'], /Did you mean build/],
    [['run'], /Name one program/],
    [['run', '--fast', 'app.clj'], /Unknown argument: fast/],
    [['run', '-m'], /Not enough arguments/],
    [['run', 'gone.clj'], /Cannot read gone\.clj: there is no such file/],
    [['run', 'gone.wasm'], /there is no gone\.mjs/],
    [['build', 'src'], /Cannot read src: it is a folder/],
    [['build', 'app.clj', '-m', 'app'], /Name one program/],
  ];
  for (const [args, message] of mistakes) {
    test(`clove ${args.join(' ')} is refused`, async () => assertFails(await clove(args), message));
  }
});

describe('clove run', { concurrency: 2 }, () => {
  test('gives the program all that follows the file, untouched', async () => {
    const args = ['--help', '-e', '007', '--', 'a b'];
    const result = await runSource('(prn *command-line-args*)', 'open', { args });
    assertPrints(result, '("--help" "-e" "007" "--" "a b")\n');
  });

  test('-e prints each value but nil', async () => {
    assertPrints(await clove(['run', '-e', '(+ 1 2) nil', '--eval="a"']), '3\n"a"\n');
  });

  test('- reads the program from standard input', async () => {
    assertPrints(await clove(['run', '-'], { input: '(println 1)' }), '1\n');
  });

  test('-m calls -main, from src', async () => {
    assertPrints(
      await clove(['run', '-m', 'my-app.core', '-x'], { cwd: project(APP) }),
      'loaded\n"hi" ("-x")\n',
    );
  });

  test('finds namespaces beside the file, in jars and through deps.edn', async () => {
    const cwd = project({
      'scripts/main.clj': "(require 'where) (println where/place)",
      'main.clj': "(require 'where) (println where/place)",
      'scripts/where.clj': '(ns where) (def place :beside)',
      'lib/where.jar': jar({ 'where.clj': '(ns where) (def place :jar)' }),
      'other/src/where.clj': '(ns where) (def place :local)',
      'deps.edn': '{:aliases {:dev {:extra-deps {my/other {:local/root "other"}}}}}',
    });
    assertPrints(await clove(['run', 'scripts/main.clj'], { cwd }), ':beside\n');
    assertPrints(await clove(['run', '--classpath', 'lib/*', 'scripts/main.clj'], { cwd }), ':jar\n');
    assertPrints(await clove(['run', '-A:dev', 'main.clj'], { cwd }), ':local\n');
  });

  test('runs the forms before an error, then shows its place and line', async () => {
    const result = await runSource('(println "before")\n(inc missing)\n', 'open');
    assert.equal(result.stdout, 'before\n');
    assertFails(result, /Unable to resolve symbol: missing.*main\.clj:2:6.*2 \| \(inc missing\)/s);
  });

  test('works when the cache cannot be written', async () => {
    const CLOVE_CACHE = path.join(project({ file: '' }), 'file');
    assertPrints(await clove(['run', '-e', '1'], { env: { CLOVE_CACHE } }), '1\n');
  });
});

describe('clove build', { concurrency: 2 }, () => {
  test('writes the same two self-contained files each time, which run -main', async () => {
    const [cwd, elsewhere] = [project(APP), project(APP)];
    for (const folder of [cwd, elsewhere]) await clove(['build', '-m', 'my-app.core'], { cwd: folder });
    const files = contentsOf(path.join(cwd, 'out'));
    assert.deepEqual(Object.keys(files), ['my-app.core.mjs', 'my-app.core.wasm']);
    assert.deepEqual(contentsOf(path.join(elsewhere, 'out')), files);
    assert.ok(Object.values(files).every((bytes) => !bytes.includes(root)));
    assertPrints(await node(['out/my-app.core.mjs', 'a'], { cwd }), 'loaded\n"hi" ("a")\n');
    assertPrints(await clove(['run', 'out/my-app.core.wasm', 'a'], { cwd }), 'loaded\n"hi" ("a")\n');
  });

  test('leaves the earlier output as it was when it fails', async () => {
    const cwd = project({
      'app.clj': '(println "old")',
      'new.clj': '(println "new")',
      'bad.clj': '(println "new"',
    });
    const build = (file: string) => clove(['build', '--dev', file, '--name', 'app'], { cwd });
    await build('app.clj');
    const before = contentsOf(path.join(cwd, 'out'));
    assertFails(await build('bad.clj'), /bad\.clj:1:1/);
    assert.deepEqual(contentsOf(path.join(cwd, 'out')), before);
    assertPrints(await node(['out/app.mjs'], { cwd }), 'old\n');

    fs.rmSync(path.join(cwd, 'out/app.mjs'));
    fs.mkdirSync(path.join(cwd, 'out/app.mjs'));
    assertFails(await build('new.clj'), /Cannot write out.app\.mjs/);
    assert.deepEqual(fs.readFileSync(path.join(cwd, 'out/app.wasm')), before['app.wasm']);
  });

  test('leaves a program that runs, wherever it is killed', async () => {
    const cwd = project({
      'old.clj': '(println "old")',
      'new.clj': '(println (re-find #"n.w" "renewed"))',
      'kill.cjs': `const fs = require('node:fs');
        const rename = fs.renameSync;
        let left = Number(process.env.RENAMES);
        fs.renameSync = (from, to) => (left-- === 0 ? process.kill(process.pid, 'SIGKILL') : rename(from, to));`,
    });
    const build = (file: string, RENAMES = '-1') =>
      clove(['build', '--dev', '--no-source-map', file, '--name', 'app'], {
        cwd,
        env: { RENAMES },
        nodeFlags: ['--require', './kill.cjs'],
      });
    await build('old.clj');
    for (const [renames, output] of ['old\n', 'new\n', 'new\n'].entries()) {
      assert.equal((await build('new.clj', String(renames))).status, 'SIGKILL');
      assertPrints(await node(['out/app.mjs'], { cwd }), output);
    }
    await build('old.clj');
    assert.deepEqual(fs.readdirSync(path.join(cwd, 'out')), ['app.mjs', 'app.wasm']);
  });
});

test('clove wat prints the module with its functions named', async () => {
  const cwd = project({
    'app.clj': '(defn count-down [n] (when (pos? n) (prn n) (count-down (dec n)))) (count-down 3)',
  });
  const { stdout, status } = await clove(['wat', 'app.clj'], { cwd });
  assert.equal(status, 0);
  assert.match(stdout, /^\(module/);
  assert.match(stdout, /\(func \S*count-down/);
});

for (const mode of ['open', 'dev'] as const) {
  describe(`in ${mode} mode`, { concurrency: 2 }, () => {
    test('an uncaught exception shows its class, message and data', async () => {
      const result = await runSource('(print "so far") (throw (ex-info "Out of tea" {:cups 0}))', mode);
      assert.equal(result.stdout, 'so far');
      for (const part of [/ExceptionInfo/, /Out of tea/, /\{:cups 0\}/]) assertFails(result, part);
    });

    test("the exit code is the program's", async () => {
      assert.deepEqual(await runSource('(print 1) (System/exit 3)', mode), {
        status: 3,
        stdout: '1',
        stderr: '',
      });
    });

    test('a file from Windows with an awkward name runs', async () => {
      const name = `my "café's" #1 100%?.clj`;
      const source = Buffer.from('\ufeff#!/usr/bin/env clove\r\n(prn "é\r\n</script>")', 'utf16le');
      assertPrints(await runFile(name, mode, { cwd: project({ [name]: source }) }), '"é\\n</script>"\n');
    });

    test('forms nest 500 deep, and a cond has 1,000 clauses', async () => {
      const clauses = Array.from({ length: 1000 }, (_, i) => `(= n ${i}) ${i * 2}`).join('\n');
      const source = `(defn double-of [n] (cond ${clauses}))
                      (println ${'(inc '.repeat(500)}(double-of 999)${')'.repeat(500)})`;
      assertPrints(await runSource(source, mode), '2498\n');
    });
  });
}
