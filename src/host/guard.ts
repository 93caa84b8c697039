import { isStackOverflow } from './errors.ts';
import { callClojure } from './instance.ts';

/** Wasm cannot catch a trap or the engine's own stack overflow, but it can catch a copy that JavaScript throws. */
export function catchable(error: unknown): unknown {
  if (error instanceof WebAssembly.RuntimeError) return new WebAssembly.RuntimeError(error.message);
  return isStackOverflow(error) ? new RangeError((error as Error).message) : error;
}

export function call(fn: unknown): unknown {
  try {
    return callClojure(fn);
  } catch (error) {
    throw catchable(error);
  }
}
