/**
 * `npm run fuzz -- [--seed N] [--rounds N] [--only compiler|library] [--optimize]`. A round depends on its seed, and on
 * which of its programs are stopped for running too long. Node's permissions keep them from writing or starting anything.
 */
import { parseArgs } from 'node:util';
import { redirect } from '../../src/host/output.ts';
import { fuzzCompiler } from './compiler.ts';
import { fuzzLibrary } from './library.ts';
import { Random, type Report } from './support.ts';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    rounds: { type: 'string', default: '200' },
    functions: { type: 'string', default: '300' },
    only: { type: 'string' },
    optimize: { type: 'boolean', default: false },
  },
});

/** A build undoes this as it runs macros. */
const silence = () => redirect(() => undefined);

const seen = new Set<string>();
const totals = { accepted: 0, refused: 0 };

for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.rounds); seed++) {
  const report: Report = (problem, input) => {
    const lines =
      problem instanceof Error ? (problem.stack ?? '').split('\n') : ['A Clojure exception escaped'];
    const summary = lines.slice(0, 3).join('\n');
    const kind = summary.replace(/\d+|\(.*\)/g, '');
    if (!seen.has(kind)) console.log(`seed ${seed}: ${summary}\n${input.trim().slice(0, 600)}\n`);
    seen.add(kind);
  };
  const add = ({ accepted, refused }: typeof totals) => {
    totals.accepted += accepted;
    totals.refused += refused;
  };
  silence();
  if (values.only !== 'library') add(await fuzzCompiler(new Random(seed), values.optimize, report));
  silence();
  if (values.only !== 'compiler') add(fuzzLibrary(new Random(seed), Number(values.functions), report));
}

console.log(`${totals.accepted} accepted, ${totals.refused} refused, ${seen.size} faults`);
process.exit(seen.size > 0 ? 1 : 0);
