/** What the compiler was doing when it met an error. `eval` tells programs, in a CompilerException. */
import type { SymbolForm } from '../forms/form.ts';
import { CompileError } from './diagnostic.ts';

export interface Phase {
  /** A value of `:clojure.error/phase`. */
  readonly name: 'read-source' | 'macro-syntax-check' | 'macroexpansion' | 'compile-syntax-check';
  /** The macro or special form. */
  readonly symbol?: SymbolForm;
}

const phases = new WeakMap<CompileError, Phase>();

/** The innermost phase stays. Gives the error back, to be thrown on. */
export function inPhase(error: unknown, name: Phase['name'], symbol?: SymbolForm): unknown {
  if (error instanceof CompileError && !phases.has(error)) phases.set(error, { name, symbol });
  return error;
}

/** There is none for the failure of an operation, such as a `require` that finds no file. */
export function phaseOf(error: CompileError): Phase | undefined {
  return phases.get(error);
}
