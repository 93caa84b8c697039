/**
 * Builds are deterministic, so their sizes are pinned. A change that moves one by more than the margin must move its
 * pin, and the table in docs/performance.md.
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { clove, project, root } from './support/clove.ts';

/** Versions of zlib differ by less. */
const MARGIN = 0.02;

const benchmark = (name: string) =>
  `${fs.readFileSync(path.join(root, 'bench/programs', `${name}.clj`), 'utf8')}\n(println (run))`;

const PINS = [
  { name: 'hello', source: '(println "hi")', bytes: 2476, goal: 8000 },
  { name: 'fib', source: benchmark('fib'), bytes: 4090, goal: 25_000 },
  { name: 'protocols', source: benchmark('protocols'), bytes: 20_600, goal: 25_000 },
  { name: 'log-report', source: benchmark('log-report'), bytes: 22_650, goal: 25_000 },
];

for (const { name, source, bytes, goal } of PINS) {
  test(`${name} builds to about ${bytes} bytes, gzipped`, async () => {
    const cwd = project({ 'app.clj': source });
    const { status, stderr } = await clove(['build', 'app.clj', '--out', 'out'], { cwd });
    assert.equal(status, 0, stderr);
    const gzipped = (file: string) =>
      gzipSync(fs.readFileSync(path.join(cwd, 'out', file)), { level: 9 }).length;
    const size = gzipped('app.wasm') + gzipped('app.mjs');
    assert.ok(Math.abs(size - bytes) <= bytes * MARGIN, `it is now ${size} bytes`);
    assert.ok(size <= goal, `${size} bytes is over the goal of ${goal}`);
  });
}
