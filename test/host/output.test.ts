import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { flush, redirect, write, writeBytes } from '../../src/host/output.ts';

const outputModule = new URL('../../src/host/output.ts', import.meta.url).href;

function nodeArguments(script) {
  return ['--input-type=module', '-e', `import * as output from ${JSON.stringify(outputModule)}; ${script}`];
}

function runNode(script) {
  return spawnSync(process.execPath, nodeArguments(script), { encoding: 'utf8', maxBuffer: 1 << 24 });
}

function capture(action) {
  const pieces = [];
  redirect((text, descriptor) => pieces.push([descriptor, text]));
  try {
    action();
    flush();
  } finally {
    redirect();
  }
  return pieces;
}

test('standard output is buffered, and keeps its order with standard error', () => {
  const pieces = capture(() => {
    write(1, 'a');
    write(1, 'b');
    write(2, 'c');
    writeBytes(1, '\xc3\xa9');
  });
  assert.deepEqual(pieces, [
    [1, 'ab'],
    [2, 'c'],
    [1, 'é'],
  ]);
});

test('a full buffer does not split a surrogate pair', () => {
  const pieces = capture(() => {
    write(1, 'x');
    for (let i = 0; i < 80000; i++) write(1, '😀'[i % 2]);
  });
  assert.ok(pieces.length > 1);
  assert.ok(pieces.every(([, text]) => text.isWellFormed()));
});

test('all output arrives without an explicit flush', () => {
  const { stdout } = runNode(
    `for (let i = 0; i < 200000; i++) { output.write(1, 'line\\n'); output.endLine(); }`,
  );
  assert.equal(stdout, 'line\n'.repeat(200000));
});

test('a closed pipe ends the program quietly', async () => {
  const child = spawn(process.execPath, nodeArguments(`for (;;) output.write(1, 'line\\n');`), {
    timeout: 60000,
  });
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  child.stdout.once('data', () => child.stdout.destroy());
  const [status] = await once(child, 'close');
  assert.deepEqual({ status, errors }, { status: 0, errors: '' });
});

test('where there is no process, output goes to the console', () => {
  const { stdout } = runNode(`
    const log = console.log;
    console.log = (text) => log('logged', text);
    globalThis.process = undefined;
    output.write(1, 'a\\n');
    output.endLine();`);
  assert.equal(stdout, 'logged a\n');
});
