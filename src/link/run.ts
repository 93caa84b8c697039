import { flush } from '../host/output.ts';
import { setProgramArguments } from '../host/system.ts';
import { entrySteps } from './entry.ts';
import { drive } from './loader.ts';
import type { ImageFiles, Program } from './program.ts';
import { Session } from './session.ts';

/** Runs a program form by form, in open mode, and gives its exit code. A compile error is thrown. */
export async function runProgram(
  files: ImageFiles,
  program: Program,
  args: readonly string[],
): Promise<number> {
  setProgramArguments(args);
  const session = new Session(files, program);
  try {
    drive(entrySteps(session, program.entry, false), (form) => session.execute(form));
    return 0;
  } catch (thrown) {
    const compileError = session.compileErrorOf(thrown);
    if (compileError) throw compileError;
    if (thrown instanceof Error && !(thrown instanceof RangeError)) throw thrown;
    session.linker.call('report-uncaught', thrown);
    return 1;
  } finally {
    flush();
  }
}
