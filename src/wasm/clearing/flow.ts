/** Decodes a function body into the events that matter to its locals, linked as a graph of control flow. */
import type { ByteReader } from './reader.ts';

export interface Event {
  readonly kind: 'get' | 'set' | 'tee' | 'call' | 'tail-call' | 'point';
  /** The local, or the function that is called: -1 for a function value. */
  readonly index: number;
  /** The bytes of the instruction. */
  readonly start: number;
  readonly end: number;
  fallsThrough: boolean;
  readonly jumps: Label[];
}

/** The number of the event that a branch goes to. */
export interface Label {
  target: number;
}

interface Block {
  readonly label: Label;
  readonly isLoop: boolean;
  /** Where calls inside the block may throw to. */
  readonly handlers: readonly Label[];
  /** For an `if`, where it goes when its test fails. */
  otherwise?: Label;
}

export const FUNCTION_VALUE = -1;

/** By the second byte of a GC instruction, how many numbers follow it. Casts are dealt with apart. */
const GC_IMMEDIATES = [1, 1, 2, 2, 2, 2, 1, 1, 2, 2, 2, 1, 1, 1, 1, 0, 1, 2, 2, 2, 1, 1, 1, 1];

function skipBlockType(reader: ByteReader): void {
  const first = reader.bytes[reader.at];
  if (first > 0x40 && first < 0x80) reader.value();
  else reader.unsigned();
}

function skipImmediates(reader: ByteReader, code: number): void {
  if (code === 0x1c) reader.vector(() => reader.value());
  else if (code === 0x43 || code === 0x44) reader.at += code === 0x43 ? 4 : 8;
  else if ([0x23, 0x24, 0x41, 0x42, 0xd0, 0xd2, 0xfc].includes(code)) reader.unsigned();
  else if (code >= 0x25 && code <= 0x40) throw new Error(`Unexpected instruction ${code}`);
}

export function readFlow(reader: ByteReader): Event[] {
  const events: Event[] = [];
  const blocks: Block[] = [{ label: { target: -1 }, isLoop: false, handlers: [] }];
  let start = reader.at;
  const add = (kind: Event['kind'], index: number, fallsThrough: boolean, jumps: Label[]): number =>
    events.push({ kind, index, start, end: reader.at, fallsThrough, jumps }) - 1;
  const point = (fallsThrough = true, ...jumps: Label[]): number => add('point', 0, fallsThrough, jumps);
  const label = (): Label => blocks.at(-1 - reader.unsigned())!.label;
  const handlers = (): Label[] => [...blocks.at(-1)!.handlers];
  const open = (block: Partial<Block>): void =>
    void blocks.push({ label: { target: -1 }, isLoop: false, handlers: blocks.at(-1)!.handlers, ...block });

  while (blocks.length > 0) {
    start = reader.at;
    const code = reader.byte();
    if ((code >= 0x02 && code <= 0x04) || code === 0x1f) skipBlockType(reader);
    switch (code) {
      case 0x02:
        open({});
        break;
      case 0x03:
        open({ label: { target: point() }, isLoop: true });
        break;
      case 0x04:
        open({ otherwise: { target: -1 } });
        point(true, blocks.at(-1)!.otherwise!);
        break;
      case 0x05: {
        const block = blocks.at(-1)!;
        point(false, block.label);
        block.otherwise!.target = point();
        block.otherwise = undefined;
        break;
      }
      case 0x0b: {
        const block = blocks.pop()!;
        const end = point(blocks.length > 0);
        if (!block.isLoop) block.label.target = end;
        if (block.otherwise) block.otherwise.target = end;
        break;
      }
      case 0x1f: {
        const caught = reader.vector(() => {
          if (reader.byte() < 2) reader.unsigned();
          return label();
        });
        open({ handlers: [...handlers(), ...caught] });
        break;
      }
      case 0x08:
        reader.unsigned();
        point(false, ...handlers());
        break;
      case 0x0a:
        point(false, ...handlers());
        break;
      case 0x00:
      case 0x0f:
        point(false);
        break;
      case 0x0c:
      case 0x0d:
      case 0xd5:
      case 0xd6:
        point(code !== 0x0c, label());
        break;
      case 0x0e:
        point(false, ...new Set([...reader.vector(label), label()]));
        break;
      case 0x10:
      case 0x14: {
        const index = reader.unsigned();
        add('call', code === 0x10 ? index : FUNCTION_VALUE, true, handlers());
        break;
      }
      case 0x12:
      case 0x15: {
        const index = reader.unsigned();
        add('tail-call', code === 0x12 ? index : FUNCTION_VALUE, false, []);
        break;
      }
      case 0x20:
      case 0x21:
      case 0x22:
        add((['get', 'set', 'tee'] as const)[code - 0x20], reader.unsigned(), true, []);
        break;
      case 0xfb: {
        const second = reader.byte();
        const isBranch = second === 0x18 || second === 0x19;
        if (isBranch) {
          reader.byte();
          point(true, label());
        }
        for (let count = isBranch ? 2 : (GC_IMMEDIATES[second] ?? 0); count > 0; count--) reader.unsigned();
        break;
      }
      default:
        skipImmediates(reader, code);
    }
  }
  return events;
}
