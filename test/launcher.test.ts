/** The launcher, on a Node that claims to be old and with a stand-in for npm. install.check.ts uses the real ones. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { assertFails, assertPrints, node, project, root } from './support/clove.ts';

const PRETEND_OLD = `if (process.argv[1].endsWith(process.env.OLD_IN)) {
  Object.defineProperty(process.versions, 'node', { value: '20.0.0' });
  process.execve = undefined;
}`;

const COMMAND = `exports.main = ([first]) => {
  if (first === 'die') process.kill(process.pid, 'SIGTERM');
  const descend = (depth) => depth && 1 + descend(depth - 1);
  console.log(process.env.VIA, first, descend(40000));
  process.exitCode = Number(first) || 0;
};`;

const nodeMarked = (mark: string) => `#!/bin/sh\nVIA=${mark} exec "${process.execPath}" "$@"\n`;

const NPM = `#!/bin/sh
for last; do :; done
mkdir node_modules && cp -R "$(dirname "$0")/../registry" "node_modules/\${last%@*}"`;

/** A copy of the launcher, far from any node_modules, in front of a command that says which Node runs it. */
function installation(files: Record<string, string> = {}) {
  const all = {
    'dist/cli.js': COMMAND,
    'old.js': PRETEND_OLD,
    'tools/npm': NPM,
    'tools/chosen': nodeMarked('chosen'),
    'registry/package.json': '{"version": "24.1.0"}',
    'registry/bin/node': nodeMarked('fetched'),
    ...files,
  };
  const cwd = project(all);
  for (const name of Object.keys(all)) fs.chmodSync(path.join(cwd, name), 0o755);
  fs.cpSync(path.join(root, 'bin'), path.join(cwd, 'bin'), { recursive: true });
  const base = { CLOVE_NODE: '', CLOVE_NO_FETCH: '', CLOVE_CACHE: 'cache', OLD_IN: 'clove.js', VIA: 'same' };
  const PATH = `${cwd}/tools:${process.env.PATH}`;
  return (env = {}, argument = 'a b') =>
    node(['--require', './old.js', 'bin/clove.js', argument], { cwd, env: { ...base, PATH, ...env } });
}

const beside = (version: string) => ({
  'node_modules/node/package.json': JSON.stringify({ version }),
  'node_modules/node/bin/node': nodeMarked('beside'),
});

describe('the launcher', { concurrency: 2, skip: process.platform === 'win32' }, () => {
  test('stays on a capable Node, and deepens its stack', async () => {
    assertPrints(await installation(beside('24.1.0'))({ OLD_IN: 'nothing' }), 'same a b 40000\n');
  });

  test('prefers CLOVE_NODE, then a Node beside it', async () => {
    const launch = installation(beside('24.1.0'));
    assertPrints(await launch({ CLOVE_NODE: 'chosen' }), 'chosen a b 40000\n');
    assertPrints(await launch(), 'beside a b 40000\n');
  });

  test('ends as the command did', async () => {
    const launch = installation(beside('24.1.0'));
    assert.equal((await launch({}, '7')).status, 7);
    assert.equal((await launch({}, 'die')).status, 'SIGTERM');
  });

  test('fetches a Node once, with a notice of one line', async () => {
    const launch = installation(beside('18.0.0'));
    const first = await launch();
    assertPrints(first, 'fetched a b 40000\n');
    assert.match(first.stderr, /^clove: Node 20\.0\.0 is too old.*CLOVE_NO_FETCH.*\n$/);
    assert.deepEqual(await launch({ CLOVE_NO_FETCH: '1' }), { ...first, stderr: '' });
  });

  test('says what to do when it has no Node', async () => {
    const launch = installation({ 'tools/npm': '#!/bin/sh\necho offline >&2; exit 1' });
    assertFails(await launch({ CLOVE_NO_FETCH: '1' }), /forbids.*Install Node 24/);
    assertFails(await launch(), /could not fetch.*offline\nInstall Node 24/);
    assertFails(await launch({ CLOVE_NODE: './gone' }), /CLOVE_NODE is \.\/gone/);
    assertFails(await launch({ CLOVE_NODE: 'chosen', OLD_IN: '.js' }), /is Node 20\.0\.0\. Set CLOVE_NODE/);
  });
});
