import { flush } from '../../host/output.ts';
import type { Session } from '../../link/session.ts';
import { printDiagnostic } from '../report.ts';

/** Reports a compile error or an exception, as `clove run` does. */
export function reportThrown(session: Session, thrown: unknown): void {
  const compileError = session.compileErrorOf(thrown);
  flush();
  if (compileError) printDiagnostic(compileError.diagnostic);
  else session.linker.call('report-uncaught', thrown);
}
