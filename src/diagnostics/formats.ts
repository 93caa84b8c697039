/** Diagnostics for other programs. */
import type { Span } from '../forms/form.ts';
import type { Diagnostic } from './diagnostic.ts';

/** Lines and columns count from 1, and the end is just past the last character. */
interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

function placeOf({ source, start, end, line, column }: Span): Place {
  const lines = source.text.slice(start, end).split('\n');
  const endColumn = (lines.length === 1 ? column : 1) + lines.at(-1)!.length;
  return { file: source.name, line, column, endLine: line + lines.length - 1, endColumn };
}

export function diagnosticsAsJson(diagnostics: readonly Diagnostic[]): string {
  const records = diagnostics.map(({ severity, message, span, hint, labels = [] }) => ({
    severity,
    message,
    ...(span && placeOf(span)),
    hint,
    labels: labels.map((label) => ({ message: label.message, ...placeOf(label.span) })),
  }));
  return JSON.stringify(records, null, 2);
}

/** A workflow command of GitHub Actions. Properties without a value are left out. */
export function annotation(
  severity: Diagnostic['severity'],
  properties: Readonly<Record<string, string | number | undefined>>,
  message: string,
): string {
  const given = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`],
  );
  return `::${[severity, given.join(',')].join(' ').trimEnd()}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

export function diagnosticAsAnnotation({ severity, message, span, hint }: Diagnostic): string {
  const { file, line, column, endLine, endColumn } = span ? placeOf(span) : ({} as Partial<Place>);
  // GitHub takes columns only for a place on one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  return annotation(severity, { file, line, endLine, ...columns }, hint ? `${message}\n${hint}` : message);
}
