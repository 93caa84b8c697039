/** The string operations that `wasm:js-string` lacks. */

export function indexOf(text: string, part: string, from: number): number {
  return text.indexOf(part, from);
}

export function lastIndexOf(text: string, part: string, from: number): number {
  return text.lastIndexOf(part, from);
}

export function replaceAll(text: string, target: string, replacement: string): string {
  return text.replaceAll(target, replacement.replaceAll('$', '$$$$'));
}

export function repeat(text: string, times: number): string {
  return text.repeat(times);
}

export function toLowerCase(text: string): string {
  return text.toLowerCase();
}

export function toUpperCase(text: string): string {
  return text.toUpperCase();
}

let interned: Map<string, unknown> | undefined;

/** The first Clojure string that was interned with this text. */
export function intern(text: string, candidate: unknown): unknown {
  interned ??= new Map();
  if (!interned.has(text)) interned.set(text, candidate);
  return interned.get(text);
}

export function toWellFormed(text: string): string {
  return text.toWellFormed();
}

export function splitLines(text: string): string[] {
  const lines = text.split(text.includes('\r') ? /\r?\n/ : '\n');
  while (text && lines.at(-1) === '') lines.pop();
  return lines;
}
