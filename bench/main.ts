/** `npm run bench`: Clove beside JVM Clojure and nbb, in one run. See README.md in this folder. */
import os from 'node:os';
import yargs from 'yargs';
import { jvmCommand } from '../scripts/jvm.ts';
import { compareChecksums, measureMemory, measureRun, measureTime } from './measures/speed.ts';
import { measureBuild, measureScale } from './measures/compiler.ts';
import { measureConcurrency } from './measures/concurrency.ts';
import { measureRepl } from './measures/repl.ts';
import { measureSize } from './measures/size.ts';
import { measureStart } from './measures/start.ts';
import { measure, ProgramFailure } from './process.ts';
import { benchmarkNames, Program } from './program.ts';
import { printSummary, type Measure } from './report.ts';

const MEASURES: Record<string, Measure> = {
  time: measureTime,
  run: measureRun,
  memory: measureMemory,
  size: measureSize,
  start: measureStart,
  build: measureBuild,
  scale: measureScale,
  concurrency: measureConcurrency,
  repl: measureRepl,
  checksums: compareChecksums,
};

const commaSeparated = (value: string | string[]): string[] => [value].flat().join(',').split(',');

const options = yargs(process.argv.slice(2))
  .scriptName('npm run bench --')
  .usage('$0 [--only MEASURE,...] [PROGRAM...]')
  .option('only', {
    type: 'string',
    coerce: commaSeparated,
    choices: Object.keys(MEASURES),
    describe: 'Measures',
  })
  .check(({ _: names }) => {
    const unknown = names.find((name) => !benchmarkNames.includes(String(name)));
    return unknown === undefined || `There is no ${unknown}. The programs are: ${benchmarkNames.join(' ')}`;
  })
  .version(false)
  .strictOptions()
  .parseSync();

const programs = (options._.length > 0 ? options._.map(String) : benchmarkNames).map(Program.benchmark);
// The timings compare checksums too.
const chosen = options.only ?? Object.keys(MEASURES).filter((name) => name !== 'checksums');

const jvm = measure(
  jvmCommand(['-e', '(print "Clojure" (clojure-version) "on Java" (System/getProperty "java.version"))']),
);
console.log(
  `Node ${process.versions.node}, ${jvm.stdout.trim()}, ${os.availableParallelism()} x ${os.cpus()[0].model}`,
);

printSummary(
  chosen.flatMap((name) => {
    try {
      return MEASURES[name](programs);
    } catch (error) {
      if (!(error instanceof ProgramFailure)) throw error;
      console.error(`${name} FAILED: ${error.message}`);
      process.exitCode = 1;
      return [];
    }
  }),
);
