/** Stops a macro whose own code does not end. */
import { CompileError } from '../diagnostics/diagnostic.ts';

const DEFAULT_SECONDS = 10;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const WORK = 'clove.limitedWork';

let isLimiting = false;

function allowedSeconds(): number {
  const seconds = Number(process.env.CLOVE_MACRO_SECONDS);
  return seconds > 0 ? seconds : DEFAULT_SECONDS;
}

/** Only a script can be given a timeout, and it can reach only what is global. */
function runWithTimeout<T>(work: () => T, seconds: number): T {
  const { runInThisContext } = process.getBuiltinModule('node:vm');
  const timeout = Math.min(Math.ceil(seconds * 1000), LONGEST_TIMEOUT_MS);
  Reflect.set(globalThis, Symbol.for(WORK), work);
  isLimiting = true;
  try {
    return runInThisContext(`globalThis[Symbol.for('${WORK}')]()`, { timeout, displayErrors: false }) as T;
  } finally {
    isLimiting = false;
    Reflect.deleteProperty(globalThis, Symbol.for(WORK));
  }
}

/** The macros that one expands share its time. */
export function limitMacro<T>(macro: string, expand: () => T): T {
  if (isLimiting) return expand();
  const seconds = allowedSeconds();
  try {
    return runWithTimeout(expand, seconds);
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'))
      throw error;
    throw new CompileError(`The macro ${macro} was still running after ${seconds} s`, undefined, {
      hint: 'It may loop for ever, or walk an endless sequence. If it does need longer, set CLOVE_MACRO_SECONDS.',
    });
  }
}
