/** The exceptions that a program sees when the compiler fails on its behalf. */
import type { CompileError } from '../diagnostics/diagnostic.ts';
import { phaseOf } from '../diagnostics/phases.ts';
import type { Span } from '../forms/form.ts';
import { fullName } from '../forms/inspect.ts';
import { type Session, ThrownAtCompileTime } from './session.ts';

function wrapped(session: Session, cause: unknown, phase: string, span?: Span, symbol?: string): unknown {
  const file = span && !span.source.name.startsWith('<') ? span.source.name : null;
  const place = [file, BigInt(span?.line ?? 0), BigInt(span?.column ?? 0)];
  return session.linker.call('compiler-exception-from-js', cause, phase, symbol ?? null, ...place);
}

export function exceptionFor(session: Session, error: CompileError): unknown {
  const { exceptionClass, span = session.currentSpan } = error.diagnostic;
  const cause =
    error instanceof ThrownAtCompileTime
      ? error.thrown
      : session.linker.call('exception-from-js', exceptionClass ?? null, error.message);
  const phase = phaseOf(error);
  return phase ? wrapped(session, cause, phase.name, span, phase.symbol && fullName(phase.symbol)) : cause;
}

/** For what a form throws while it is being loaded. */
export function executionException(session: Session, thrown: unknown, span: Span | undefined): unknown {
  const exception = wrapped(session, thrown, 'execution', span);
  const error = session.compileErrorOf(thrown);
  if (error) session.standsFor(exception, error);
  return exception;
}
