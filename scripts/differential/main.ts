/** `npm run differential`: compares Clove with JVM Clojure on generated cases. See docs/differential.md. */
import yargs from 'yargs';
import type { Mode } from '../../test/support/clove.ts';
import { aloneCases } from './alone.ts';
import { callCases, NAMESPACES } from './calls.ts';
import type { Case } from './case.ts';
import { compare, type Mismatch } from './compare.ts';
import { historyCases } from './histories.ts';
import { Oracle } from './oracle.ts';
import { pipelineCases } from './pipelines.ts';
import { programCases } from './programs.ts';
import { shrink } from './shrink.ts';

const MODES: readonly Mode[] = ['open', 'dev', 'release'];
const BATCH_SIZES = {
  applied: 100_000,
  direct: 5000,
  alone: 500,
  programs: 500,
  pipelines: 2000,
  histories: 500,
};
const CALLS_TO_CHOOSE_FROM = 16;
type Suite = keyof typeof BATCH_SIZES;

const options = yargs(process.argv.slice(2))
  .scriptName('npm run differential --')
  .version(false)
  .options({
    seed: { default: 1, describe: 'Chooses the cases' },
    applied: { default: 40, describe: 'Calls through apply, for each arity of each function' },
    direct: { default: 4, describe: 'Direct calls, for each arity of each function' },
    alone: { default: 200, describe: 'Direct calls that are each built as a program' },
    programs: { default: 500, describe: 'Programs of nested special forms' },
    pipelines: { default: 1000, describe: 'Chains of sequence functions' },
    histories: { default: 100, describe: 'Histories of updates to collections' },
    only: { default: '', describe: 'A pattern for the names of the functions to call' },
    modes: { array: true, choices: MODES, default: MODES },
    'release-share': { default: 0.2, describe: 'The share of compiled cases that is also optimised' },
    batch: { type: 'number', describe: 'The most cases that share a program' },
    shrink: { default: 5, describe: 'How many mismatching programs to shrink' },
  })
  .strict()
  .parseSync();

async function casesOf(oracle: Oracle, suite: Suite, count = options[suite]): Promise<Case[]> {
  if (suite === 'programs') return programCases(options.seed, options.programs);
  if (suite === 'pipelines') return pipelineCases(options.seed, options.pipelines);
  if (suite === 'histories') return historyCases(options.seed, options.histories);
  if (suite === 'alone')
    return aloneCases(
      oracle,
      await casesOf(oracle, 'direct', CALLS_TO_CHOOSE_FROM),
      options.seed,
      options.alone,
    );
  const signatures = (await oracle.signatures(NAMESPACES)).filter(({ name }) =>
    RegExp(options.only).test(name),
  );
  const cases = signatures.flatMap((each) => callCases(each, options.seed, count, suite === 'applied'));
  return [...new Map(cases.map((each) => [each.text, each])).values()];
}

/** Evenly spread, so that every function has some. */
function shareOf(cases: readonly Case[], share: number): Case[] {
  return cases.filter((_, at) => Math.floor((at + 1) * share) > Math.floor(at * share));
}

function report({ mode, text, expected, actual }: Mismatch): void {
  console.log(`${text}\n  jvm: ${expected}\n  ${mode}: ${actual}`);
}

/** Prints what differs and is not in `reported` already. */
async function check(
  oracle: Oracle,
  suite: Suite,
  cases: readonly Case[],
  mode: Mode,
  reported: Set<string>,
): Promise<void> {
  const size = options.batch ?? BATCH_SIZES[suite];
  let compared = 0;
  let mismatches: Mismatch[] = [];
  let excluded: string[] = [];
  for (let start = 0; start < cases.length; start += size) {
    const batch = await compare(oracle, cases.slice(start, start + size), mode);
    compared += batch.compared;
    mismatches = mismatches.concat(batch.mismatches);
    excluded = excluded.concat(batch.excluded);
  }
  const fresh = mismatches
    .filter(({ text }) => !reported.has(text))
    .sort((a, b) => a.text.length - b.text.length);
  for (const { text } of fresh) reported.add(text);
  const shrunk = !cases[0]?.call ? await shrink(oracle, fresh.splice(0, options.shrink)) : [];
  [...shrunk, ...fresh].forEach(report);
  console.log(
    `== ${suite}, ${mode}: ${compared} compared, ${mismatches.length} differ, ${excluded.length} excused`,
  );
  for (const [name, all] of Map.groupBy(excluded, (each) => each)) console.log(`==   ${all.length} ${name}`);
  if (mismatches.length > 0 || compared === 0) process.exitCode = 1;
}

const oracle = new Oracle();
try {
  for (const suite of Object.keys(BATCH_SIZES) as Suite[]) {
    if (options[suite] === 0) continue;
    const cases = await casesOf(oracle, suite);
    const reported = new Set<string>();
    for (const mode of options.modes) {
      if (suite === 'alone' && mode === 'open') continue;
      const share = mode === 'release' && suite !== 'applied' ? options.releaseShare : 1;
      await check(oracle, suite, shareOf(cases, share), mode, reported);
    }
  }
} finally {
  oracle.close();
}
