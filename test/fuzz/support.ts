import vm from 'node:vm';
import { CompileError } from '../../src/diagnostics/diagnostic.ts';
import { sourceFromText } from '../../src/files/decode.ts';
import { loadImage } from '../../src/installation.ts';
import { drive } from '../../src/link/loader.ts';
import { Session } from '../../src/link/session.ts';

/** Hears of an outcome that no input should have. */
export type Report = (problem: unknown, input: string) => void;

export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = (seed * 7919 + 104729) % 2147483647;
  }

  below(bound: number) {
    return (this.#state = (this.#state * 48271) % 2147483647) % bound;
  }

  pick<T>(items: readonly T[]) {
    return items[this.below(items.length)];
  }
}

const timed = { script: new vm.Script('work()'), context: vm.createContext({}) };

/** Stops work that takes longer, even inside Wasm. */
export function within<T>(milliseconds: number, work: () => T): T {
  timed.context.work = work;
  return timed.script.runInContext(timed.context, { timeout: milliseconds, displayErrors: false });
}

export function isTimeout(error: unknown) {
  return error instanceof Object && (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
}

function isExhaustion(error: Error) {
  return /^RangeError: (Maximum|Invalid (string|array) length)/.test(String(error));
}

/** A program may throw, loop, or run out of stack or memory. A trap, or an error in the host's code, is Clove's fault. */
export function isProgramsOwn(thrown: unknown) {
  return (
    !(thrown instanceof Error) || thrown instanceof CompileError || isTimeout(thrown) || isExhaustion(thrown)
  );
}

export function newSession() {
  return new Session(loadImage(), { classpath: () => undefined });
}

export function evaluate(session: Session, text: string) {
  return drive(session.loader.source(sourceFromText('fuzz.clj', text), true), (form) =>
    session.execute(form),
  );
}
