/** Installs Clove outside the checkout and uses it with the machine's own Node. Needs the npm registry and git. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { assertFails, assertPrints, exec, node, project, root } from './support/clove.ts';

const PATH = process.env.PATH!.split(path.delimiter).filter((folder) => !folder.includes('node_modules'));
const env = { PATH: PATH.join(path.delimiter), CLOVE_NODE: '', CLOVE_CACHE: project() };

const FILES = {
  'package.json': '{"type": "module"}',
  'app.clj': '(defn -main [& args] (println "main" args)) (println (reduce + (range 10)))',
  'use.ts': `import { compile } from 'clove-lang';
             const result = await compile({ source: '(println 1)' }, { dev: true });
             // @ts-expect-error: a result has bytes only once it is known to be ok
             result.wasm;
             if (result.ok) console.log(result.name, result.wasm.length > 0);`,
};

async function succeed(cwd: string, command: string, ...args: string[]) {
  const result = await exec(command, args, { cwd, env, timeout: 600_000 });
  assert.equal(result.status, 0, result.stdout + result.stderr);
  return result;
}

async function runAndBuild(cwd: string, command: string) {
  assertPrints(await succeed(cwd, command, 'run', 'app.clj'), '45\n');
  await succeed(cwd, command, 'build', 'app.clj', '--out', 'out');
  fs.rmSync(path.join(cwd, 'node_modules'), { recursive: true, force: true });
  assertPrints(await node(['out/app.mjs', 'a'], { cwd }), '45\nmain (a)\n');

  const ownVersion = (await succeed(cwd, 'node', '--version')).stdout;
  if (parseInt(ownVersion.slice(1)) < 22)
    assertFails(await exec('node', ['out/app.mjs'], { cwd, env }), /Node 2\d/);
}

test('from a tarball, as a command and as a typed library', async () => {
  const cwd = project(FILES);
  await succeed(root, 'npm', 'pack', '--pack-destination', cwd);
  await succeed(cwd, 'npm', 'install', `./${fs.globSync('*.tgz', { cwd })[0]}`);
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc');
  await succeed(cwd, process.execPath, tsc, '--strict', '--module', 'nodenext', 'use.ts');
  assertPrints(await node(['use.js'], { cwd }), 'main true\n');
  await runAndBuild(cwd, 'node_modules/.bin/clove');
});

test('from git', async () => {
  const cwd = project(FILES);
  await succeed(cwd, 'npm', 'install', `git+${pathToFileURL(root)}`);
  await runAndBuild(cwd, 'node_modules/.bin/clove');
});

test('from git, globally', async () => {
  const cwd = project(FILES);
  const globally = ['--global', '--install-links', '--prefix', path.join(cwd, 'global')];
  await succeed(cwd, 'npm', 'install', ...globally, `git+${pathToFileURL(root)}`);
  await runAndBuild(cwd, 'global/bin/clove');
});
