import { loadImage } from '../installation.ts';
import { runProgram } from '../link/run.ts';
import { withProgram, type Input, type Outcome } from './input.ts';

export interface RunOptions {
  /** The program's `*command-line-args*`. */
  readonly args?: readonly string[];
}

export type RunResult = Outcome<{ readonly exitCode: number }>;

/** Compiles and runs a program form by form, in this process and on its standard streams. */
export function run(input: Input, { args = [] }: RunOptions = {}): Promise<RunResult> {
  return withProgram(input, async (program) => ({
    exitCode: await runProgram(loadImage(), program, [...args]),
  }));
}
