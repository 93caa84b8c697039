/** Reads the engine's stack traces, and finds the places of their frames in the program's sources. */
import type { Frame } from '../diagnostics/frames.ts';
import type { Source, Span } from '../forms/form.ts';
import type { Position } from '../wasm/encode-code.ts';

/** Each frame costs time whenever an exception is made. */
export const MOST_FRAMES = 128;

/** `at module.function (wasm://wasm/module-hash:wasm-function[1]:0x2a)`. The core module has no name. */
const WASM_FRAME = /^\s+at (?:(clove\d+)\.)?(.*) \(\S*wasm-function\[\d+\]:(0x[\da-f]+)\)$/;
const LIBRARY_FUNCTION = /^(clojure|clove|java)\./;
const LIBRARY_SOURCE = /^(clojure|clove)\//;

const modules = new Map<string, readonly Position[]>();
let moduleCount = 0;

export function newModuleName(): string {
  return `clove${++moduleCount}`;
}

export function registerPositions(module: string, positions: readonly Position[]): void {
  // The engine makes the error for a stack overflow, and this is the only way to give that more frames.
  if (Error.stackTraceLimit < MOST_FRAMES) Error.stackTraceLimit = MOST_FRAMES;
  if (positions.length > 0) modules.set(module, positions);
}

/** A position as a development build stores it. */
export type Row = readonly [
  offset: number,
  source: number,
  start: number,
  end: number,
  line: number,
  column: number,
];

export function registerRows(module: string, sources: readonly Source[], rows: readonly Row[]): void {
  const positions = rows.map(([offset, source, start, end, line, column]) => ({
    offset,
    span: { source: sources[source], start, end, line, column },
  }));
  registerPositions(module, positions);
}

function spanAt(module: string, offset: number): Span | undefined {
  const positions = modules.get(module) ?? [];
  let [low, high] = [0, positions.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (positions[middle].offset < offset) low = middle + 1;
    else high = middle;
  }
  return positions[low]?.offset === offset ? positions[low].span : undefined;
}

/** Drops what tells one Wasm function from another: its number, arity and types. */
function plainName(name: string): string {
  return name.replace(/(--\d+)?([:/](\d+|&))?(<[a-z,]+>)?$/, '');
}

/** Innermost first. Frames of JavaScript and of generated code are left out. */
export function framesOf(error: unknown): Frame[] {
  const stack = (error as Partial<Error> | null | undefined)?.stack;
  return (typeof stack === 'string' ? stack.split('\n') : []).flatMap((line): Frame[] => {
    const [, module, function_, offset] = WASM_FRAME.exec(line) ?? [];
    if (!function_) return [];
    const name = plainName(function_);
    const span = spanAt(module, Number(offset));
    if (span) return [{ name, span, inLibrary: LIBRARY_SOURCE.test(span.source.name) }];
    return LIBRARY_FUNCTION.test(name) ? [{ name, inLibrary: true }] : [];
  });
}
