/** The streams of a REPL: what its `*out*`, `*err*` and `*in*` are made of. */
import type { Descriptor } from './output.ts';

export interface Output {
  write(descriptor: Descriptor, text: string): void;
  endLine(): void;
  flush(): void;
}

export interface LineSource {
  /** The next line with its line break, the empty string if it has yet to come, or null at the end. */
  takeLine(): string | null;
  whenMore(): Promise<void>;
}

export function write(output: Output, descriptor: Descriptor, text: string): void {
  output.write(descriptor, text);
}

export function endLine(output: Output): void {
  output.endLine();
}

export function flush(output: Output): void {
  output.flush();
}

export function takeLine(source: LineSource): string | null {
  return source.takeLine();
}

export function whenMore(source: LineSource): Promise<void> {
  return source.whenMore();
}
