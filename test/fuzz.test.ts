import assert from 'node:assert/strict';
import { test } from 'node:test';
import { node } from './support/clove.ts';

test('mutated programs compile or get a located error, and nothing traps', async () => {
  const flags = ['--stack-size=7000', '--permission', '--allow-fs-read=*'];
  const { status, stdout, stderr } = await node([
    ...flags,
    'test/fuzz/main.ts',
    '--rounds=2',
    '--functions=40',
  ]);
  assert.equal(status, 0, stdout + stderr);
  const [, accepted, refused] = /^(\d+) accepted, (\d+) refused, 0 faults\n$/.exec(stdout) ?? [];
  assert.ok(Number(accepted) > 100 && Number(refused) > 100, stdout);
});
