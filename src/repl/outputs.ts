/** Where an evaluation's printing goes. */
import * as standard from '../host/output.ts';
import type { Descriptor } from '../host/output.ts';
import type { Output } from '../host/repl.ts';

const LONGEST_MESSAGE = 8192;
const LONGEST_PROMPT = 200;

/** The process's own streams. A line editor must know of a line that has been begun, or it would erase it. */
export class ConsoleOutput implements Output {
  #unfinishedLine = '';

  write(descriptor: Descriptor, text: string): void {
    standard.write(descriptor, text);
    const start = text.lastIndexOf('\n') + 1;
    if (start > 0) this.#unfinishedLine = '';
    if (this.#unfinishedLine.length < LONGEST_PROMPT) this.#unfinishedLine += text.slice(start);
  }

  endLine(): void {
    standard.endLine();
  }

  flush(): void {
    standard.flush();
  }

  takeUnfinishedLine(): string {
    const line = this.#unfinishedLine.slice(0, LONGEST_PROMPT);
    this.#unfinishedLine = '';
    return line;
  }
}

/** Messages to an editor, a line at a time. */
export class MessageOutput implements Output {
  readonly #send: standard.Sink;
  #pending = '';
  #descriptor: Descriptor = 1;

  constructor(send: standard.Sink) {
    this.#send = send;
  }

  write(descriptor: Descriptor, text: string): void {
    if (descriptor !== this.#descriptor) this.flush();
    if (this.#pending === '') queueMicrotask(() => this.flush());
    this.#descriptor = descriptor;
    this.#pending += text;
    // The halves of a surrogate pair may arrive apart, and must leave together.
    if (this.#pending.length > LONGEST_MESSAGE && !/[\ud800-\udbff]$/.test(text)) this.flush();
  }

  endLine(): void {
    this.flush();
  }

  flush(): void {
    const text = this.#pending;
    this.#pending = '';
    if (text !== '') this.#send(text, this.#descriptor);
  }
}
