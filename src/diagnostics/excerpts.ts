/** Source lines with marks under them. Development builds carry this file, so it imports no package. */
import type { Span } from '../forms/form.ts';

type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

export interface Display {
  readonly paint: Paint;
  /** The columns that a character takes. */
  readonly widthOf: (character: string) => number;
}

export interface Mark {
  readonly span: Span;
  readonly message: string;
  readonly style: Style;
}

const STYLES = { error: '1;31', warning: '1;33', label: '1;36', frame: '34', strong: '1' } as const;
const MAX_LINE_LENGTH = 120;
const CONTEXT_LENGTH = 40;
const MAX_MESSAGE_LENGTH = 2000;

export function painter(colour: boolean | undefined): Paint {
  return (style, text) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** Whether what goes to standard error should have colours. */
export function wantsColour(): boolean {
  const node = globalThis.process as NodeJS.Process | undefined;
  if (!node || node.env.NO_COLOR || node.env.TERM === 'dumb') return false;
  return node.getBuiltinModule('node:tty').isatty(2);
}

export function formatLocation(span: Span): string {
  return `${span.source.name}:${span.line}:${span.column}`;
}

export function renderHint(hint: string | undefined, paint: Paint): string[] {
  return hint ? [`${paint('label', 'hint:')} ${prose(hint).replaceAll('\n', '\n      ')}`] : [];
}

export function renderMarks(marks: readonly Mark[], display: Display): string[] {
  const margin = ' '.repeat(Math.max(0, ...marks.map((mark) => String(mark.span.line).length)));
  const bySource = Map.groupBy(marks, (mark) => mark.span.source.name);
  return [...bySource.values()].flatMap((group) => renderGroup(group, margin, display));
}

/** Marks in one source, under the location of the first. */
function renderGroup(marks: readonly Mark[], margin: string, { paint, widthOf }: Display): string[] {
  const columnsOf = (text: string): number =>
    [...text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, '')].reduce((sum, character) => sum + widthOf(character), 0);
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

export function prose(text: string): string {
  const shortened = text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text;
  return shortened.split('\n').map(printable).join('\n');
}

/** Users' text must not steer the terminal, or reorder what it shows. */
export function printable(text: string): string {
  return text
    .toWellFormed()
    .replaceAll('\t', '    ')
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}
