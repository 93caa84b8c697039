/** Runs commands and measures them. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { launcher, project } from '../test/support/clove.ts';

export interface Measurement {
  readonly stdout: string;
  readonly milliseconds: number;
}

export class ProgramFailure extends Error {}

const GNU_TIME = '/usr/bin/time';

export const scratch = project();

export function cloveCommand(...args: string[]): string[] {
  return [process.execPath, launcher, ...args];
}

export function measure(
  [command, ...args]: readonly string[],
  env: Record<string, string> = {},
  input = '',
): Measurement {
  const start = performance.now();
  const result = spawnSync(command, args, {
    cwd: scratch,
    input,
    encoding: 'utf8',
    env: { ...process.env, CLOVE_CACHE: path.join(scratch, 'cache'), ...env },
    timeout: 300_000,
  });
  const milliseconds = performance.now() - start;
  if (result.status !== 0) throw new ProgramFailure(result.error?.message ?? result.stderr.trim());
  return { stdout: result.stdout, milliseconds };
}

/** Also gives the peak resident memory. */
export function measureWithMemory(command: readonly string[]): Measurement & { readonly megabytes: number } {
  if (!fs.existsSync(GNU_TIME))
    throw new ProgramFailure(`There is no ${GNU_TIME}. Install Debian's time package.`);
  const report = path.join(scratch, 'memory.txt');
  const measurement = measure([GNU_TIME, '--format=%M', `--output=${report}`, ...command]);
  return { ...measurement, megabytes: Number(fs.readFileSync(report, 'utf8')) / 1024 };
}

/** The median time of each trial. They take turns, so that a busy spell slows them all alike. */
export function medianTimes<Name extends string>(
  rounds: number,
  trials: Record<Name, () => Measurement>,
): Record<Name, number> {
  const entries = Object.entries<() => Measurement>(trials);
  const times = Array.from({ length: rounds }, () => entries.map(([, trial]) => trial().milliseconds));
  const medians = entries.map(([name], i) => [
    name,
    times.map((row) => row[i]).sort((a, b) => a - b)[rounds >> 1],
  ]);
  return Object.fromEntries(medians);
}
