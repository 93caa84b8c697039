/** 1 is standard output, and 2 standard error. */
export type Descriptor = 1 | 2;
export type Sink = (text: string, descriptor: Descriptor) => void;

const BUFFER_LIMIT = 65536;
const LINE_DELAY_MILLISECONDS = 50;

let pending = '';
let lastFlushTime = 0;
let isTerminal: boolean | undefined;
let redirected: Sink | undefined;

/** Sends all later output to `sink`, or with no argument back to the process or console. */
export function redirect(sink?: Sink): void {
  flush();
  redirected = sink;
}

export function isRedirected(): boolean {
  return redirected !== undefined;
}

/** Standard output is buffered. Standard error is not, and keeps its order with it. */
export function write(descriptor: Descriptor, text: string): void {
  if (descriptor === 2) {
    flush();
    deliver(2, text);
    return;
  }
  if (pending === '') queueMicrotask(flush);
  pending += text;
  // The halves of a surrogate pair may arrive apart, and must leave together.
  if (pending.length > BUFFER_LIMIT && !/[\ud800-\udbff]$/.test(text)) flush();
}

/** A terminal gets each line at once. Elsewhere, lines that come in quick succession leave together. */
export function endLine(): void {
  isTerminal ??= globalThis.process?.getBuiltinModule('node:fs').fstatSync(1).isCharacterDevice() ?? true;
  if (isTerminal || Date.now() - lastFlushTime > LINE_DELAY_MILLISECONDS) flush();
}

export function flush(): void {
  const text = pending;
  if (text === '') return;
  pending = '';
  deliver(1, text);
  lastFlushTime = Date.now();
}

/** Writes bytes, given as a string with one character for each. */
export function writeBytes(descriptor: Descriptor, byteText: string): void {
  const bytes = Uint8Array.from(byteText, (character) => character.charCodeAt(0));
  if (redirected || !globalThis.process) {
    write(descriptor, new TextDecoder().decode(bytes));
  } else {
    flush();
    writeFully(descriptor, bytes);
  }
}

function deliver(descriptor: Descriptor, text: string): void {
  if (redirected) redirected(text, descriptor);
  // Java's encoder writes half a surrogate pair as a question mark.
  else if (globalThis.process) writeFully(descriptor, Buffer.from(text.replace(/\p{Cs}/gu, '?')));
  else console[descriptor === 1 ? 'log' : 'error'](text.replace(/\n$/, ''));
}

function writeFully(descriptor: Descriptor, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += process.getBuiltinModule('node:fs').writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
