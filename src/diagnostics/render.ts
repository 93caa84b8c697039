/** Diagnostics as text for people. */
import { eastAsianWidth } from 'get-east-asian-width';
import type { Span } from '../forms/form.ts';
import type { Diagnostic } from './diagnostic.ts';

export interface RenderOptions {
  /** Whether to use a terminal's colours. */
  readonly colour?: boolean;
}

type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

interface Mark {
  readonly span: Span;
  readonly message: string;
  readonly style: Style;
}

const STYLES = { error: '1;31', warning: '1;33', label: '1;36', frame: '34', strong: '1' } as const;
const MAX_LINE_LENGTH = 120;
const CONTEXT_LENGTH = 40;
const MAX_MESSAGE_LENGTH = 2000;

export function formatLocation(span: Span): string {
  return `${span.source.name}:${span.line}:${span.column}`;
}

/** `file:line:column: severity: message`, as editors and grep like it. */
export function renderBriefly({ span, severity, message }: Diagnostic): string {
  const place = span ? `${formatLocation(span)}: ` : '';
  return printable(`${place}${severity}: ${message.replace(/\s*\n\s*/g, ' ')}`);
}

/** The message, each marked source line, and the hint. There is no final newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const paint: Paint = (style, text) => (options.colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const { severity, message, span, labels = [], hint } = diagnostic;
  const marks: Mark[] = [
    ...(span ? [{ span, message: '', style: severity }] : []),
    ...labels.map((label): Mark => ({ ...label, style: 'label' })),
  ];
  const margin = ' '.repeat(Math.max(0, ...marks.map((mark) => String(mark.span.line).length)));
  const bySource = Map.groupBy(marks, (mark) => mark.span.source.name);
  return [
    `${paint(severity, `${severity}:`)} ${paint('strong', prose(message))}`,
    ...[...bySource.values()].flatMap((group) => renderMarks(group, margin, paint)),
    ...(hint ? [`${paint('label', 'hint:')} ${prose(hint).replaceAll('\n', '\n      ')}`] : []),
  ].join('\n');
}

/** Marks in one source, under the location of the first. */
function renderMarks(marks: readonly Mark[], margin: string, paint: Paint): string[] {
  const bar = paint('frame', `${margin} |`);
  const lines = [`${margin}${paint('frame', '-->')} ${printable(formatLocation(marks[0].span))}`, bar];
  let previous: { line: number; text: string } | undefined;
  for (const { span, message, style } of marks.toSorted((a, b) => a.span.start - b.span.start)) {
    const { before, marked, after } = excerpt(span);
    const text = before + marked + after;
    if (previous && span.line > previous.line + 1) lines.push(paint('frame', `${margin} :`));
    if (previous?.line !== span.line || previous.text !== text) {
      lines.push(`${paint('frame', `${String(span.line).padStart(margin.length)} |`)} ${text}`.trimEnd());
    }
    const underline = (style === 'label' ? '-' : '^').repeat(Math.max(1, columnsOf(marked)));
    lines.push(
      `${bar} ${' '.repeat(columnsOf(before))}${paint(style, `${underline} ${prose(message)}`.trimEnd())}`,
    );
    previous = { line: span.line, text };
  }
  return lines;
}

/** The line on which a span starts, cut down to the span's neighbourhood if it is long. */
function excerpt({ source: { text }, start, end }: Span): Record<'before' | 'marked' | 'after', string> {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  const newline = text.indexOf('\n', start);
  const lineEnd = newline < 0 ? text.length : newline;
  const from =
    lineEnd - lineStart > MAX_LINE_LENGTH ? Math.max(lineStart, start - CONTEXT_LENGTH) : lineStart;
  const to = Math.min(lineEnd, from + MAX_LINE_LENGTH);
  const markEnd = Math.max(start, Math.min(end, to));
  return {
    before: (from > lineStart ? '…' : '') + printable(text.slice(from, start)),
    marked: printable(text.slice(start, markEnd)),
    after: printable(text.slice(markEnd, to)) + (to < lineEnd ? '…' : ''),
  };
}

function prose(text: string): string {
  const shortened = text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text;
  return shortened.split('\n').map(printable).join('\n');
}

/** Users' text must not steer the terminal, or reorder what it shows. */
function printable(text: string): string {
  return text
    .toWellFormed()
    .replaceAll('\t', '    ')
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

function columnsOf(text: string): number {
  const spacing = text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '');
  return [...spacing].reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0)!), 0);
}
