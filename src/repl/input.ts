/** The text that comes to a REPL. Its reader and the program's `*in*` take turns with it. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form } from '../forms/form.ts';
import type { LineSource } from '../host/repl.ts';
import { EndOfInputError, Reader, type Resolver } from '../reader/reader.ts';
import type { NeedInput } from './protocol.ts';

export const REPL_SOURCE = '<repl>';

export class Input implements LineSource {
  /** Asks for more. */
  onNeed: (purpose: NeedInput['purpose']) => void = () => undefined;
  /** All of it is kept, so that errors and traces can show any line. */
  #text = '';
  #offset = 0;
  #hasEnded = false;
  #reader?: Reader;
  #waiting: (() => void)[] = [];

  add(text: string | null): void {
    this.#hasEnded = text === null;
    this.#text += text ?? '';
    this.#reader = undefined;
    for (const resume of this.#waiting.splice(0)) resume();
  }

  /** Drops what has not been read. */
  clear(): void {
    this.#skipTo(this.#text.length);
    this.#waiting = [];
  }

  #skipTo(offset: number): void {
    this.#offset = offset;
    this.#reader = undefined;
  }

  #endOfLine(from: number): number {
    return this.#text.indexOf('\n', from) + 1 || this.#text.length;
  }

  #wait(purpose: NeedInput['purpose']): Promise<void> {
    this.onNeed(purpose);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  whenMore(): Promise<void> {
    return this.#wait('program');
  }

  takeLine(): string | null {
    const line = this.#text.slice(this.#offset, this.#endOfLine(this.#offset));
    this.#skipTo(this.#offset + line.length);
    if (line !== '' || !this.#hasEnded) return line;
    // A terminal or an editor can go on after it has signalled an end.
    this.#hasEnded = false;
    return null;
  }

  /** Gives nothing at the end. After a read error, the rest of that line is dropped. */
  async readForm(enterNamespace: () => Resolver): Promise<Form | undefined> {
    for (;;) {
      const source = { name: REPL_SOURCE, text: this.#text };
      const resolver = enterNamespace();
      const reader = (this.#reader ??= new Reader(source, { resolver, start: this.#offset }));
      let form: Form | undefined;
      try {
        form = reader.read();
      } catch (error) {
        if (error instanceof EndOfInputError && !this.#hasEnded) {
          await this.#wait('rest-of-form');
          continue;
        }
        const end = error instanceof CompileError ? (error.diagnostic.span?.start ?? 0) : 0;
        const failedAt = Math.max(end, reader.offset - 1, this.#offset);
        this.#skipTo(error instanceof EndOfInputError ? this.#text.length : this.#endOfLine(failedAt));
        throw error;
      }
      // A form that ends its line takes the line break with it, so that `read-line` gets the next line.
      const lineEnd = this.#endOfLine(reader.offset);
      this.#offset = this.#text.slice(reader.offset, lineEnd).trim() === '' ? lineEnd : reader.offset;
      if (form || this.#hasEnded) return form;
      await this.#wait('form');
    }
  }
}
