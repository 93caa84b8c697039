import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile, renderDiagnostic } from '../src/index.ts';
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

const cwd = path.join(root, 'test/interop');
const built = process.env.CLOVE_TEST_RELEASE ? 'release' : 'dev';
const flags = built === 'dev' ? ['--dev'] : [];

async function errorOf(source: string, files: Record<string, string> = {}) {
  const folder = project(files);
  const result = await compile({ source, file: path.join(folder, 'app.clj') }, { dev: true });
  assert.ok(!result.ok);
  return renderDiagnostic(result.diagnostics.at(-1)!, { colour: false }).replaceAll(`${folder}/`, '');
}

describe('JavaScript interop', { concurrency: 2 }, () => {
  for (const mode of ['open', built] as const) {
    test(`Clojure calls JavaScript (${mode})`, async () => {
      assertPrints(await runFile('calling_js.clj', mode, { cwd }), 'one two\nthree\nlater\n');
    });

    test(`JavaScript and Wasm modules, and promises (${mode})`, async () => {
      const expected = fs.readFileSync(path.join(cwd, 'modules/main.out'), 'utf8');
      assertPrints(await runFile('modules/main.clj', mode, { cwd }), expected);
    });

    test(`what a callback throws is the program's failure (${mode})`, async () => {
      const result = await runSource('(js/setTimeout #(throw (ex-info "too late" {:n 1})))', mode);
      assertFails(result, /ExceptionInfo: too late[^]*\{:n 1\}/);
    });
  }

  test('an error of JavaScript at top level is reported as any other', async () => {
    assertFails(await runSource('(js/JSON.parse "{")', 'open'), /JSON at position 1/);
  });

  test('JavaScript calls Clojure', async () => {
    const out = project();
    await clove(['build', 'library.clj', '--out', out, ...flags], { cwd });
    const glue = path.join(out, 'library.mjs');
    assertPrints(await node(['library-user.mjs', glue], { cwd }), 'loaded\nfirst\nsecond\n');
    assertPrints(await node([glue, 'x']), 'loaded\nmain (x)\n');
    assert.doesNotMatch(fs.readFileSync(glue, 'utf8'), /\beval\(|\bFunction\(/);

    const typings = fs.readFileSync(path.join(out, 'library.d.mts'), 'utf8');
    for (const line of [
      ' * Prints x. A docstring may hold *\\/ and </script>.',
      'export declare function describeValue(x: unknown): string;',
      'export declare function add(a: number | bigint, b: number | bigint): number;',
      'export declare function sum(...numbers: unknown[]): any;',
      'export declare function later(promise: unknown): Promise<any>;',
      'export declare const settings: any;',
      'export { _export6 as "a \\"strange\\" name" };',
    ]) {
      assert.ok(typings.split('\n').includes(line), `${line} is not in\n${typings}`);
    }
  });

  test('an import fails with what the top-level forms throw', async () => {
    const folder = project({
      'app.clj': '(defn ^:export f []) (when (js/Date.) (throw (ex-info "no start" {:n 1})))',
      'user.mjs': `await import('./out/app.mjs').catch((error) => console.log(error.message, error.data));`,
    });
    await clove(['build', 'app.clj', '--dev'], { cwd: folder });
    assertPrints(await node(['user.mjs'], { cwd: folder }), 'no start { n: 1 }\n');
  });

  test(`the source map gives the Clojure line of each frame (${built})`, async () => {
    const folder = project({
      'app.clj': '(ns app)\n\n(defn ^:export where []\n  (str\n    (.-stack (js/Error.))))',
      'user.mjs': `import { where } from './out/app.mjs'; console.log(where());`,
    });
    await clove(['build', 'app.clj', '--source-map', ...flags], { cwd: folder });
    const { stdout } = await node(['user.mjs'], { cwd: folder });
    const map = new TraceMap(fs.readFileSync(path.join(folder, 'out/app.wasm.map'), 'utf8'));
    const places = [...stdout.matchAll(/wasm-function\[\d+\]:(0x\w+)/g)]
      .map(([, offset]) => originalPositionFor(map, { line: 1, column: Number(offset) }))
      .filter(({ source }) => source !== null);
    assert.match(stdout, /app\/where/);
    assert.deepEqual(places, [{ source: '../app.clj', line: 5, column: 13, name: null }]);
    assert.ok(
      fs.readFileSync(path.join(folder, 'out/app.wasm'), 'latin1').includes('sourceMappingURL\fapp.wasm.map'),
    );
  });

  test('a program with no JavaScript in it carries none of this', async () => {
    const source =
      '(deftype T [x]) (defn f [o] (try (.-x o) (catch Exception e (.foo e)))) (println (f (T. 1)))';
    const result = await compile({ source }, { dev: true });
    assert.ok(result.ok);
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(result.wasm)));
    assert.deepEqual(
      imports.filter(({ module }) => module.startsWith('js-')),
      [],
    );
  });

  test('a library that never waits carries no tasks', async () => {
    const result = await compile(
      { source: '(defn ^:export show [x] (js/console.log (pr-str x)))' },
      { dev: true },
    );
    assert.ok(result.ok);
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(result.wasm)));
    assert.ok(imports.some(({ module }) => module === 'js-values'));
    assert.ok(!imports.some(({ module }) => module === 'tasks'));
  });

  test('mistakes are located', async () => {
    const wat = '(module\n  (func (export "f") (param i32) (result i32)\n    (local.get 0)))';
    const requiring = (form: string) => `(require '["./k.wat" :as k])\n${form}`;
    const cases: [string, Record<string, string>, RegExp][] = [
      [requiring(''), { 'k.wat': wat.replace('local.get', 'locl.get') }, /locl\.get[^]*k\.wat:3:6/],
      [requiring('(k/g 1)'), { 'k.wat': wat }, /no export named g[^]*app\.clj:2:2[^]*It exports: f/],
      [requiring('(k/f)'), { 'k.wat': wat }, /Wrong number of args \(0\)[^]*\[i32\]/],
      [requiring(''), {}, /Cannot find the module \.\/k\.wat[^]*app\.clj:1:12/],
      [`(require '["./k.wasm"])`, { 'k.wasm': 'text' }, /Cannot use k\.wasm as a Wasm module/],
      ['(defn ^:export a-b []) (defn ^:export aB [])', {}, /user\/a-b has that name/],
      ['(defn ^:export +++ [])', {}, /no JavaScript name[^]*\^\{:export "name"\}/],
      ['#js {1 2}', {}, /A key in #js/],
    ];
    for (const [source, files, message] of cases) assert.match(await errorOf(source, files), message);
    assertFails(await runSource(`(require '["no-such-package"])`, 'open'), /npm install no-such-package/);
  });
});
