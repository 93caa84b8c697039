/** A stack of Clojure functions, and its listing. */
import type { Span } from '../forms/form.ts';

export interface Frame {
  readonly name: string;
  /** The call that the function was making. */
  readonly span?: Span;
  readonly inLibrary: boolean;
}

/** The name of the code of a top-level form. */
export const TOP_LEVEL = 'top-level';

const LONGEST_CYCLE = 16;
const FEWEST_ROUNDS = 3;
const MOST_LINES = 30;

/** The index of the innermost frame of the program's own, or -1. */
export function firstOwn(frames: readonly Frame[]): number {
  return frames.findIndex((frame) => !frame.inLibrary);
}

/** The stretch that repeats from `start` on, if one does. */
export function cycleAt(
  items: readonly string[],
  start: number,
): { length: number; rounds: number } | undefined {
  for (let length = 1; length <= LONGEST_CYCLE; length++) {
    let end = start + length;
    while (end < items.length && items[end] === items[end - length]) end++;
    const rounds = Math.floor((end - start) / length);
    if (rounds >= FEWEST_ROUNDS) return { length, rounds };
  }
  return undefined;
}

/**
 * The frames of a stack that overflowed, from a fixed place in its cycle of calls. Where the stack happened to run
 * out says nothing.
 */
export function fromCycle(frames: readonly Frame[]): readonly Frame[] {
  const calls = frames.map(({ name, span }) => `${name} ${span?.start}`);
  const start = calls.findIndex((_, at) => cycleAt(calls, at));
  if (start < 0) return frames;
  const round = calls.slice(start, start + cycleAt(calls, start)!.length);
  return frames.slice(start + round.indexOf(round.toSorted()[0]));
}

function lineOf({ name, span, inLibrary }: Frame): string {
  if (inLibrary || !span) return '... in the standard library';
  const place = `${span.source.name}:${span.line}`;
  return name === TOP_LEVEL
    ? `at the top level (${place})`
    : `at ${name.replace(/^[^/]*\/eval\//, '')} (${place})`;
}

/** From the program's innermost frame to its outermost. A run of the library's frames takes one line. */
function foldedLines(frames: readonly Frame[]): string[] {
  const own = frames.slice(firstOwn(frames), frames.findLastIndex((frame) => !frame.inLibrary) + 1);
  return own.filter((frame, at) => !(frame.inLibrary && own[at - 1].inLibrary)).map(lineOf);
}

/** Recursion is listed once. */
export function listFrames(frames: readonly Frame[]): string[] {
  const lines = foldedLines(frames);
  const listed: string[] = [];
  for (let at = 0; at < lines.length;) {
    const { length, rounds } = cycleAt(lines, at) ?? { length: 1, rounds: 1 };
    listed.push(...lines.slice(at, at + length));
    if (rounds > 1) listed.push(`... ${length === 1 ? 'that line repeats' : `those ${length} lines repeat`}`);
    const start = at;
    at += length * rounds;
    // The engine cuts a long stack off anywhere in a round.
    const isCutRound = lines.slice(at).every((line, index) => line === lines[start + index]);
    if (rounds > 1 && isCutRound) break;
  }
  return listed.length > MOST_LINES ? [...listed.slice(0, MOST_LINES), '... and more'] : listed;
}
