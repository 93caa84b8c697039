/** Gathers and writes the report of a deadlock. */
import { write } from './output.ts';
import { framesOf } from './stacks.ts';

const MOST_LINES = 20;
const counts = /* @__PURE__ */ new Map<string, number>();

/** The innermost line of the program on the stack, for a program whose frames have places. */
export function currentPlace(): string | null {
  const span = framesOf(new Error()).find((frame) => frame.span && !frame.inLibrary)?.span;
  return span ? `${span.source.name}:${span.line}` : null;
}

export function noteWaiting(kind: string, operation: string, place: string | null): void {
  const line = `  ${kind} waits in ${operation}${place ? `, at ${place}` : ''}`;
  counts.set(line, (counts.get(line) ?? 0) + 1);
}

export function report(): void {
  const lines = [...counts].map(([line, count]) => (count > 1 ? `${line} (${count} tasks)` : line));
  if (lines.length > MOST_LINES) lines.splice(MOST_LINES, Infinity, '  and others');
  counts.clear();
  write(2, 'error: deadlock: every task is blocked, and nothing is pending that could wake one\n');
  write(2, `${lines.join('\n')}\n`);
}
