import { isStackOverflow } from './errors.ts';
import { callClojure } from './instance.ts';

/** Wasm cannot catch the engine's own stack overflow, but it can catch a copy that JavaScript throws. */
export function call(fn: unknown): unknown {
  try {
    return callClojure(fn);
  } catch (error) {
    throw isStackOverflow(error) ? new RangeError((error as Error).message) : error;
  }
}
