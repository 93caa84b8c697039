/** What programs cost once they are running. */
import { measure } from '../process.ts';
import { checkChecksum, type Program, type Runner, type Timing } from '../program.ts';
import { geometricMean, tabulate, worst, type Measure } from '../report.ts';

export function ratioRow(quantity: Exclude<keyof Timing, 'checksum'>, over: Runner, under: Runner) {
  return (program: Program): number[] => {
    const [a, b] = [over, under].map((runner) => program.timing(runner)[quantity]);
    return [a, b, a / b];
  };
}

export const measureTime: Measure = (programs) => {
  const scores = tabulate(
    ['time, ms', 'built', 'JVM', 'ratio'],
    programs,
    ratioRow('milliseconds', 'built', 'jvm'),
  );
  return [...geometricMean('time over the JVM', scores, 0.8), ...worst('time over the JVM', scores, 1.5)];
};

export const measureRun: Measure = (programs) => {
  const heading = ['time, ms', 'clove run', 'built', 'ratio'];
  const scores = tabulate(heading, programs, ratioRow('milliseconds', 'open', 'built'));
  return geometricMean('clove run over the built module', scores, 2);
};

export const measureMemory: Measure = (programs) => {
  const heading = ['peak memory, MB', 'built', 'JVM', 'ratio'];
  const scores = tabulate(heading, programs, ratioRow('megabytes', 'built', 'jvm'));
  return geometricMean('peak memory over the JVM', scores, 0.5);
};

/** Runs each program once in each way, for its result alone. */
export const compareChecksums: Measure = (programs) => {
  const agreeing = tabulate(['checksums that agree'], programs, ({ plain }) => {
    const checksum = (runner: Runner): string => measure(plain.command(runner)).stdout.trim();
    const expected = checksum('jvm');
    for (const runner of ['built', 'open'] as const) checkChecksum(runner, checksum(runner), expected);
    return [];
  });
  console.log(`${agreeing.length} of ${programs.length} agree with the JVM`);
  return [];
};
