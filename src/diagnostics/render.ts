/** Diagnostics as text for people. */
import { eastAsianWidth } from 'get-east-asian-width';
import type { Diagnostic } from './diagnostic.ts';
import { formatLocation, type Mark, painter, printable, prose, renderHint, renderMarks } from './excerpts.ts';

export { formatLocation };

export interface RenderOptions {
  /** Whether to use a terminal's colours. */
  readonly colour?: boolean;
}

/** `file:line:column: severity: message`, as editors and grep like it. */
export function renderBriefly({ span, severity, message }: Diagnostic): string {
  const place = span ? `${formatLocation(span)}: ` : '';
  return printable(`${place}${severity}: ${message.replace(/\s*\n\s*/g, ' ')}`);
}

/** The message, each marked source line, and the hint. There is no final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const paint = painter(options.colour);
  const { severity, message, span, labels = [], hint } = diagnostic;
  const marks: Mark[] = [
    ...(span ? [{ span, message: '', style: severity }] : []),
    ...labels.map((label): Mark => ({ ...label, style: 'label' })),
  ];
  return [
    `${paint(severity, `${severity}:`)} ${paint('strong', prose(message))}`,
    ...renderMarks(marks, { paint, widthOf: (character) => eastAsianWidth(character.codePointAt(0)!) }),
    ...renderHint(hint, paint),
  ].join('\n');
}
