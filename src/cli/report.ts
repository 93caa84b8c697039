/** What the command says when something is wrong. */
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { wantsColour } from '../diagnostics/excerpts.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { UsageError } from './command.ts';
import { writeTo, STDERR } from './streams.ts';

export function printDiagnostic(diagnostic: Diagnostic): void {
  const gap = diagnostic.severity === 'warning' && diagnostic.span ? '\n' : '';
  writeTo(STDERR, `${renderDiagnostic(diagnostic, { colour: wantsColour() })}\n${gap}`);
}

/** Explains an error that ended a command, and gives the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof CompileError) {
    printDiagnostic(error.diagnostic);
  } else if (error instanceof UsageError) {
    printDiagnostic({ severity: 'error', message: error.message, hint: 'See `clove --help`.' });
  } else if (process.env.CLOVE_DEBUG) {
    console.error(error);
  } else {
    printDiagnostic({
      severity: 'error',
      message: `Internal error: ${error instanceof Error ? error.message : String(error)}`,
      hint: 'This is a fault in Clove, not in your program. CLOVE_DEBUG=1 shows the details, for a report.',
    });
  }
  return 1;
}
