/** Cuts a stream of bytes into bencoded dictionaries. The library decodes only whole ones. */
import bencode from 'bencode';

export type Message = Readonly<Record<string, unknown>>;

export class ProtocolError extends Error {}

const LARGEST_MESSAGE = 64 * 2 ** 20;
const DEEPEST_NESTING = 100;
const LONGEST_TOKEN = 24;

export class MessageReader {
  #bytes: Buffer = Buffer.alloc(0);
  /** Where the next token starts, which is past the end while a string is still arriving. */
  #position = 0;
  #depth = 0;

  /** Throws a `ProtocolError` at the first byte that cannot be part of a message. */
  *add(chunk: Buffer): Generator<Message> {
    this.#bytes = Buffer.concat([this.#bytes, chunk]);
    while (this.#position < this.#bytes.length && this.#skipToken()) {
      if (this.#depth > 0) continue;
      const whole = this.#bytes.subarray(0, this.#position);
      this.#bytes = this.#bytes.subarray(this.#position);
      this.#position = 0;
      yield decode(whole);
    }
  }

  /** Gives false if the token is not all here. */
  #skipToken(): boolean {
    const ahead = this.#bytes.toString('latin1', this.#position, this.#position + LONGEST_TOKEN);
    if (this.#depth === 0 && ahead[0] !== 'd') throw new ProtocolError('a message must be a dictionary');
    const [token, length = '0'] = /^(?:[dle]|i-?\d+e|(\d+):)/.exec(ahead) ?? [];
    if (token === undefined) {
      if (ahead.length < LONGEST_TOKEN && /^(i-?)?\d*$/.test(ahead)) return false;
      throw new ProtocolError('this is not bencode');
    }
    if (token === 'd' || token === 'l') this.#depth++;
    if (token === 'e') this.#depth--;
    this.#position += token.length + Number(length);
    if (this.#position > LARGEST_MESSAGE || this.#depth > DEEPEST_NESTING)
      throw new ProtocolError('the message is too large');
    return true;
  }
}

/** Every string of nREPL's is UTF-8. */
function withText(value: unknown): unknown {
  if (value instanceof Uint8Array) return Buffer.from(value).toString();
  if (Array.isArray(value)) return value.map(withText);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withText(part)]));
}

function decode(bytes: Buffer): Message {
  try {
    return withText(bencode.decode(bytes)) as Message;
  } catch {
    throw new ProtocolError('a dictionary must have strings for keys, and a value for each');
  }
}

export function encode(message: Message): Uint8Array {
  return bencode.encode(message);
}
