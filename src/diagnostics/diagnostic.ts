import type { Form, Span } from '../forms/form.ts';

export interface Label {
  readonly span: Span;
  readonly message: string;
}

/** A problem in a user's program, as data. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  /** Worded as JVM Clojure words it, where it has such an error: programs can read it through `eval`. */
  readonly message: string;
  readonly span?: Span;
  /** Other places that matter. */
  readonly labels?: readonly Label[];
  readonly hint?: string;
  /** The class that JVM Clojure throws for this; `java.lang.RuntimeException` if absent. */
  readonly exceptionClass?: string;
}

export type ErrorDetails = Pick<Diagnostic, 'labels' | 'hint' | 'exceptionClass'>;

/** Carries a diagnostic out of the reader or the compiler. */
export class CompileError extends Error {
  diagnostic: Diagnostic;
  /** The form at fault, which has no span if a macro made it. */
  culprit?: Form;

  constructor(message: string, span: Span | undefined, details: ErrorDetails = {}) {
    super(message);
    this.diagnostic = { severity: 'error', message, span, ...details };
  }

  /** Adds what an outer part of the compiler knows. */
  amend(more: Pick<Diagnostic, 'span' | 'labels' | 'hint'>): this {
    this.diagnostic = { ...this.diagnostic, ...more };
    return this;
  }

  about(culprit: Form | undefined): this {
    this.culprit = culprit;
    return this;
  }
}
