/** The reader, for `read-string`, `read` and clojure.edn. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form } from '../forms/form.ts';
import { EndOfInputError, plainResolver, Reader } from '../reader/reader.ts';
import type { ReaderOptions, Resolver } from '../reader/reader.ts';

interface Outcome {
  readonly form?: Form;
  readonly error?: CompileError;
}

let compilerResolver: Resolver | undefined;
let lastId = 0;

/** Lets text that is read at run time see the aliases and vars that the compiler knows. */
export function useResolver(resolver: Resolver | undefined): void {
  compilerResolver = resolver;
}

/** `features` are separated by spaces. */
export function readClojure(
  text: string,
  namespace: string,
  conditionals: ReaderOptions['conditionals'],
  features: string,
): Outcome {
  const resolver = compilerResolver ?? { ...plainResolver(namespace), nextId: () => ++lastId };
  return readFirst(text, { mode: 'data', resolver, conditionals, features: features.split(' ') });
}

export function readEdn(text: string): Outcome {
  return readFirst(text, { mode: 'edn', resolver: plainResolver() });
}

function readFirst(text: string, options: ReaderOptions): Outcome {
  try {
    return { form: new Reader({ name: '<string>', text }, options).read() };
  } catch (error) {
    if (error instanceof CompileError) return { error };
    throw error;
  }
}

export function hasForm(outcome: Outcome): boolean {
  return outcome.form !== undefined;
}

export function formOf(outcome: Outcome): Form | undefined {
  return outcome.form;
}

/** Whether the text ran out, before a form or inside one. */
export function needsMoreText({ form, error }: Outcome): boolean {
  return error ? error instanceof EndOfInputError : form === undefined;
}

export function errorMessage(outcome: Outcome): string | null {
  return outcome.error?.message ?? null;
}

export function errorClass(outcome: Outcome): string {
  return outcome.error?.diagnostic.exceptionClass ?? 'java.lang.RuntimeException';
}
