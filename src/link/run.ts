import { flush } from '../host/output.ts';
import { abandonTasks, foregroundTasksEnded } from '../host/scheduler.ts';
import { setProgramArguments } from '../host/system.ts';
import { deadlock } from '../host/tasks.ts';
import { entrySteps } from './entry.ts';
import { runMainTask } from './main-task.ts';
import type { ImageFiles, Program } from './program.ts';
import { Session } from './session.ts';

/** Runs a program form by form, in open mode, and gives its exit code. A compile error is thrown. */
export async function runProgram(
  files: ImageFiles,
  program: Program,
  args: readonly string[],
  callsMain = false,
): Promise<number> {
  setProgramArguments(args);
  const session = new Session(files, program);
  try {
    const ended = runMainTask(session, entrySteps(session, program.entry, callsMain)).then(
      foregroundTasksEnded,
    );
    return await Promise.race([ended.then(() => 0), deadlock().then(() => 1)]);
  } catch (thrown) {
    abandonTasks();
    const compileError = session.compileErrorOf(thrown);
    if (compileError) throw compileError;
    // A required Wasm module may trap, or call JavaScript that throws. Other errors are faults of Clove's.
    const callsWasm = [...session.world.requiredModules.values()].some(
      ({ module }) => module.kind === 'wasm',
    );
    if (thrown instanceof Error && !(thrown instanceof RangeError) && !callsWasm) throw thrown;
    session.linker.call('report-uncaught', thrown);
    return 1;
  } finally {
    flush();
  }
}
