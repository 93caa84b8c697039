import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compile, renderDiagnostic } from '../src/index.ts';
import { assertPrints, node, project, root } from './support/clove.ts';

test('compile makes a module from strings alone', async () => {
  const files = { 'my/words.clj': '(ns my.words) (defmacro twice [x] `(str ~x ~x))' };
  const source = `(require '[my.words :refer [twice]]) (println (twice "ha"))`;
  const result = await compile({ source, file: 'app.clj', files }, { dev: true });
  assert.deepEqual(result.diagnostics, []);
  assert.ok(result.ok);
  const cwd = project({ 'app.wasm': result.wasm, 'app.mjs': result.glue });
  assertPrints(await node(['app.mjs'], { cwd }), 'haha\n');
});

test('compile gives an error as data', async () => {
  const { ok, diagnostics } = await compile({ source: '\r\n(inc nope)' });
  assert.equal(ok, false);
  assert.equal(diagnostics.length, 1);
  assert.match(renderDiagnostic(diagnostics[0]), /nope.*main\.clj:2:6/s);
});

test('run runs a program in the calling process', async () => {
  const script = `import { run } from '${pathToFileURL(path.join(root, 'dist/index.js'))}';
                  const { exitCode } = await run({ source: '(prn *command-line-args*)' }, { args: ['a'] });
                  console.log(exitCode);`;
  assertPrints(await node(['--input-type=module', '-e', script]), '("a")\n0\n');
});
