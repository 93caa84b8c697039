/** What a visitor downloads. */
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { helloWorld, type Script } from '../program.ts';
import { printRow, tabulate, worst, type Measure } from '../report.ts';

function gzippedKilobytes(script: Script): number[] {
  const [wasm, glue] = [script.output('.wasm'), script.output('.mjs')].map(
    (file) => gzipSync(fs.readFileSync(file), { level: 9 }).length / 1000,
  );
  return [wasm, glue, wasm + glue];
}

export const measureSize: Measure = (programs) => {
  const scores = tabulate(['gzipped, KB', '.wasm', '.mjs', 'both'], programs, ({ plain }) =>
    gzippedKilobytes(plain),
  );
  const hello = gzippedKilobytes(helloWorld);
  printRow('hello world', hello);
  return [{ label: 'gzipped KB, hello world', value: hello[2], goal: 8 }, ...worst('gzipped KB', scores, 25)];
};
