/** The messages in test/errors. `CLOVE_UPDATE=1` rewrites them. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { redirect } from '../src/host/output.ts';
import { type Diagnostic, renderDiagnostic, run } from '../src/index.ts';
import { assertFails, assertPrints, clove, node, project, root, runSource } from './support/clove.ts';
import { assertSnapshot, readSnapshots } from './support/snapshots.ts';

/** Each takes a build. Between them they have every kind of frame. */
const ALSO_BUILT =
  /^(nil in arithmetic|nil beside|wrong arity$|mutual recursion|data and a cause|a list that)/;

/** In this process, which is several times as quick as the command. */
async function runHere({ 'app.clj': source, ...files }: Record<string, string>) {
  let output = '';
  redirect((text) => (output += text));
  const onDiagnostic = (diagnostic: Diagnostic) => (output += `${renderDiagnostic(diagnostic)}\n`);
  const result = await run({ source, file: 'app.clj', files, onDiagnostic }).finally(() => redirect());
  return { output, exitCode: result.ok ? result.exitCode : 1 };
}

describe('errors', () => {
  for (const name of ['compile', 'run-time']) {
    const file = path.join(root, `test/errors/${name}.txt`);
    for (const snapshot of readSnapshots(file)) {
      test(snapshot.title, async () => {
        const { output, exitCode } = await runHere(snapshot.files);
        assertSnapshot(file, snapshot, output);
        assert.equal(exitCode, /^error:/m.test(output) ? 1 : 0);
      });
      if (!ALSO_BUILT.test(snapshot.title) || process.env.CLOVE_UPDATE) continue;
      test(`${snapshot.title}, in a development build`, async () => {
        const cwd = project(snapshot.files);
        await clove(['build', '--dev', 'app.clj'], { cwd });
        fs.rmSync(path.join(cwd, 'app.clj'));
        const { status, stderr } = await node(['out/app.mjs'], { cwd });
        assert.deepEqual([status, stderr.trimEnd()], [1, snapshot.output]);
      });
    }
  }

  test('a release build reports class, message and data, and carries no traces', async () => {
    const cwd = project({ 'app.clj': '(throw (ex-info "Bad port" {:port 0} (Exception. "why")))' });
    await clove(['build', 'app.clj'], { cwd });
    const result = await node(['out/app.mjs'], { cwd });
    assertFails(
      result,
      /^error: uncaught \S+ExceptionInfo: Bad port\n {2}data: {:port 0}\ncaused by \S+: why\n$/,
    );
    for (const file of ['app.mjs', 'app.wasm'])
      assert.doesNotMatch(fs.readFileSync(path.join(cwd, 'out', file), 'latin1'), /traces|app\.clj/);
  });

  test('an overflow inside the library is placed at its top-level form', async () => {
    const source = '(def nested (reduce concat (repeat 200000 [1])))\n(first nested)';
    assertFails(
      await runSource(source, 'open'),
      /StackOverflowError\n --> main.clj:2:1[^]*Lazy sequences are nested/,
    );
  });

  test("explaining an error runs none of the program's code", async () => {
    const result = await runSource('((cons 1 (map println [2])))', 'open');
    assertFails(result, /here it is \(1 \.\.\.\), a list/);
    assert.equal(result.stdout, '');
  });

  for (const mode of ['open', 'dev'] as const) {
    test(`getStackTrace has the frames at which an exception was made (${mode})`, async () => {
      const source = `(defn make-it [] (Exception. "x"))
        (def e (make-it))
        (run! #(println (str %)) (take 2 (.getStackTrace (try (throw e) (catch Exception e e)))))`;
      assertPrints(
        await runSource(source, mode),
        'user$make_it.invoke(main.clj:1)\nuser$eval.invoke(main.clj:2)\n',
      );
    });
  }
});
