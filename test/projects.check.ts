/** The examples that use JavaScript, `build --watch`, `clove init`, and built modules on the oldest Node. Needs npm. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { test } from 'node:test';
import {
  assertFails,
  assertPrints,
  clove,
  exec,
  launcher,
  node,
  project,
  root,
  runFile,
} from './support/clove.ts';

const OLDEST_NODE = '22.23.0';
const examples = path.join(root, 'examples');

async function succeeds(running: ReturnType<typeof exec>) {
  const { status, stdout, stderr } = await running;
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

test('disk-usage: a command-line tool on an npm package', async () => {
  const cwd = path.join(examples, 'disk-usage');
  const folder = project({
    'a.txt': 'x'.repeat(1500),
    'in/b.txt': 'x'.repeat(1500),
    'c.md': 'x'.repeat(1000),
    d: '',
  });
  const options = { cwd, env: { NO_COLOR: '1' } };
  const chart =
    `.txt     ${'█'.repeat(30)}       3,000 bytes in 2\n` +
    `.md      ${'█'.repeat(10).padEnd(30)}       1,000 bytes in 1\n`;
  assertPrints(await clove(['run', '-m', 'disk-usage', folder, '--top', '2'], options), chart);
  await succeeds(clove(['build', 'disk_usage.clj'], options));
  assertPrints(await node(['out/disk_usage.mjs', folder, '--top', '2'], options), chart);
  assertFails(await node(['out/disk_usage.mjs', 'no such folder'], options), /ENOENT/);
});

test('text-stats: a library that TypeScript checks and uses', async () => {
  const cwd = project({
    'wrong.mts': `import { wordCount } from './out/text_stats.mjs';\nwordCount(1).length;`,
  });
  fs.cpSync(path.join(examples, 'text-stats'), cwd, { recursive: true });
  await succeeds(clove(['build', 'text_stats.clj'], { cwd }));
  const tsc = [
    path.join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
  ];
  const { stdout } = await node([...tsc, 'report.mts', 'wrong.mts'], { cwd });
  assert.deepEqual(stdout.match(/^\S+ error TS\d+/gm), [
    'wrong.mts(2,11): error TS2345',
    'wrong.mts(2,14): error TS2339',
  ]);
  assertPrints(
    await node(['report.mts'], { cwd }),
    '25 words\non 3\njust 2\nunjust 2\n"unjust" is on lines 2 4\nThe limit must be positive { limit: 0 }\n',
  );
});

for (const mode of ['open', 'release'] as const) {
  test(`primes: calls of a Wasm module (${mode})`, async () => {
    assertPrints(
      await runFile('primes/primes.clj', mode, { cwd: examples }),
      '78498 primes below 1000000\n8169 pairs of twins\nthe last three: (999983 999979 999961)\n',
    );
  });
}

test('a build that carries the compiler imports and exports too', async () => {
  const cwd = project({
    'app.clj': `(ns app (:require ["./one.wat" :as k] ["./two.mjs" :refer [two]]))
      (defn ^:export evaluate [text] [(k/one) two (eval (read-string text))])
      (defn -main [] (println "main"))`,
    'one.wat': '(module (func (export "one") (result i32) (i32.const 1)))',
    'two.mjs': 'export const two = 2;',
    'user.mjs': `import { evaluate } from './out/app.mjs'; console.log(evaluate('(js/Math.sqrt 9)'));`,
  });
  await succeeds(clove(['build', 'app.clj'], { cwd }));
  assertPrints(await node(['user.mjs'], { cwd }), '[ 1, 2, 3 ]\n');
});

test(
  'build --watch follows changes, and keeps the last good output',
  { timeout: 300_000 },
  async (context) => {
    const cwd = project({ 'app.clj': "(require 'words) (println words/text)" });
    const watcher = spawn(process.execPath, [launcher, 'build', 'app.clj', '--dev', '--watch'], { cwd });
    context.after(() => watcher.kill());
    const lines = readline.createInterface(watcher.stdout)[Symbol.asyncIterator]();
    const settled = async () => {
      for (let line = await lines.next(); !line.value.startsWith('Watching'); line = await lines.next());
    };
    await settled();
    for (const [source, printed] of [
      ['(def text "made")', 'made\n'],
      ['(def text', 'made\n'],
      ['(def text "mended")', 'mended\n'],
    ]) {
      fs.writeFileSync(path.join(cwd, 'next'), `(ns words) ${source}`);
      fs.renameSync(path.join(cwd, 'next'), path.join(cwd, 'words.clj'));
      await settled();
      assertPrints(await node(['out/app.mjs'], { cwd }), printed);
    }
  },
);

test('init writes projects that install, pass their tests and build', async () => {
  const cwd = project({ 'taken/notes.txt': 'mine' });
  assertFails(await clove(['init', 'taken'], { cwd }), /not an empty folder/);
  const npm = (folder: string, ...args: string[]) =>
    succeeds(exec('npm', args, { cwd: path.join(cwd, folder), timeout: 600_000 }));
  // The web app's packages cover the others', which find them in the folder above their own.
  await succeeds(clove(['init', 'My Site', '--template', 'web'], { cwd }));
  await npm('My Site', 'install', '--no-audit', '--no-fund');
  for (const template of ['script', 'library'])
    await succeeds(clove(['init', `My Site/${template}`, '-t', template, '--dependency', '*'], { cwd }));

  for (const folder of ['My Site', 'My Site/script', 'My Site/library']) {
    assert.ok(fs.existsSync(path.join(cwd, folder, '.github/workflows/ci.yml')));
    await npm(folder, 'test', '--', '--reporter', 'github');
    await npm(folder, 'run', 'build');
  }
  assert.match(await npm('My Site/script', 'start', '--', 'Ada'), /^Hello, Ada!$/m);
  const use = `import { wordCount } from 'library'; console.log(wordCount('a b a'));`;
  const inLibrary = { cwd: path.join(cwd, 'My Site/library') };
  assertPrints(await node(['--input-type=module', '-e', use], inLibrary), '{ a: 2, b: 1 }\n');
});

test(`built modules run on Node ${OLDEST_NODE}`, async () => {
  const out = project({ 'package.json': '{}' });
  const name = `node-${process.platform}-${process.arch}`;
  await succeeds(
    exec('npm', ['install', '--no-audit', `${name}@${OLDEST_NODE}`], { cwd: out, timeout: 600_000 }),
  );
  const oldNode = path.join(out, 'node_modules', name, 'bin/node');
  const cwd = path.join(root, 'test/interop');
  for (const file of ['library.clj', 'calling_js.clj'])
    await succeeds(clove(['build', file, '--out', out], { cwd }));
  const library = path.join(out, 'library.mjs');
  assertPrints(await exec(oldNode, ['library-user.mjs', library], { cwd }), 'loaded\nfirst\nsecond\n');
  assertPrints(await exec(oldNode, [library, 'x']), 'loaded\nmain (x)\n');
  assertPrints(await exec(oldNode, [path.join(out, 'calling_js.mjs')]), 'one two\nthree\nlater\n');

  await succeeds(clove(['build', '-e', '(throw (Exception. "uncaught"))', '--dev', '--out', out]));
  assertFails(await exec(oldNode, [path.join(out, 'main.mjs')]), /java\.lang\.Exception: uncaught/);
});
