import type { Span } from '../forms/form.ts';
import type { ByteWriter } from './bytes.ts';
import { type ImmediateKind, OPCODES } from './opcodes.ts';
import type {
  AbstractHeap,
  DefinedType,
  Entity,
  Immediate,
  Instruction,
  RefType,
  ValueType,
} from './tree.ts';
import type { TypeSection } from './type-section.ts';

/** Ties the instruction at a byte offset to the source that it came from. */
export interface Position {
  offset: number;
  readonly span: Span;
}

export interface Numbering {
  readonly types: TypeSection;
  readonly indices: ReadonlyMap<string, number>;
  /** Functions that `ref.func` names, which a module has to list. */
  readonly referenced: Set<number>;
}

const END = 0x0b;

/** Writes one function body or constant expression. */
export class CodeEncoder {
  readonly positions: Position[] = [];
  readonly #labels: string[] = [];
  readonly #out: ByteWriter;
  readonly #numbering: Numbering;
  #at: Span | undefined;

  constructor(out: ByteWriter, numbering: Numbering) {
    this.#out = out;
    this.#numbering = numbering;
  }

  expression(code: Instruction): void {
    this.#write(code);
    this.#out.byte(END);
  }

  #write(instruction: Instruction): void {
    const outer = this.#at;
    switch (instruction.kind) {
      case 'op':
        this.#at = instruction.at ?? outer;
        for (const operand of instruction.operands) this.#write(operand);
        if (this.#at && (instruction.at || instruction.name.startsWith('call')))
          this.positions.push({ offset: this.#out.length, span: this.#at });
        this.#at = outer;
        return this.#writeOp(instruction.name, instruction.immediates);
      case 'sequence':
        this.#at = instruction.at ?? outer;
        for (const part of instruction.body) this.#write(part);
        this.#at = outer;
        return;
      case 'block':
      case 'loop':
        this.#open(instruction.kind === 'block' ? 0x02 : 0x03, instruction.result);
        this.#labels.push(instruction.label);
        for (const part of instruction.body) this.#write(part);
        return this.#close();
      case 'if':
        this.#write(instruction.test);
        this.#open(0x04, instruction.result);
        this.#labels.push('');
        this.#write(instruction.then);
        if (instruction.else) {
          this.#out.byte(0x05);
          this.#write(instruction.else);
        }
        return this.#close();
      case 'try':
        this.#open(0x1f, instruction.result);
        this.#out.bytes([1, 0x00]);
        this.#writeImmediate('tag', instruction.tag);
        this.#writeImmediate('label', instruction.label);
        this.#labels.push('');
        this.#write(instruction.body);
        return this.#close();
      case 'choice':
        return this.#write(instruction.when() ? instruction.then : instruction.else);
      case 'note':
        return;
    }
  }

  #open(code: number, result: ValueType | undefined): void {
    this.#out.byte(code);
    if (result) this.#numbering.types.writeValue(this.#out, result);
    else this.#out.byte(0x40);
  }

  #close(): void {
    this.#labels.pop();
    this.#out.byte(END);
  }

  #writeOp(name: string, immediates: readonly Immediate[]): void {
    const opcode = OPCODES.get(name);
    if (!opcode) throw new Error(`Unknown instruction ${name}`);
    const out = this.#out;
    const first = opcode.immediates[0];
    if (first === 'cast') {
      const type = immediates[0] as RefType;
      out.bytes([opcode.bytes[0], opcode.bytes[1] + Number(type.nullable)]);
      return this.#writeImmediate(first, type);
    }
    for (const byte of opcode.bytes) out.byte(byte);
    if (first === 'branch-cast') {
      const [label, from, to] = immediates as [string, RefType, RefType];
      out.byte(Number(from.nullable) + 2 * Number(to.nullable));
      this.#writeImmediate('label', label);
      this.#writeImmediate(first, from);
      return this.#writeImmediate(first, to);
    }
    for (let at = 0; at < opcode.immediates.length; at++)
      this.#writeImmediate(opcode.immediates[at], immediates[at]);
    if (name === 'ref.func') this.#numbering.referenced.add(this.#indexOf(immediates[0] as Entity));
  }

  #indexOf(entity: Entity): number {
    const index = this.#numbering.indices.get(entity.name);
    if (index === undefined) throw new Error(`${entity.name} was not linked`);
    return index;
  }

  #writeImmediate(kind: ImmediateKind, value: Immediate): void {
    const out = this.#out;
    switch (kind) {
      case 'index':
      case 'local':
        return out.unsigned(value as number);
      case 'label':
        return out.unsigned(this.#labels.length - 1 - this.#labels.lastIndexOf(value as string));
      case 'labels':
        return out.vector(value as readonly string[], (label) => this.#writeImmediate('label', label));
      case 'function':
      case 'global':
      case 'tag':
        return out.unsigned(this.#indexOf(value as Entity));
      case 'type':
        return out.unsigned(this.#numbering.types.indexOf(value as DefinedType));
      case 'heap':
        return this.#numbering.types.writeHeap(out, value as AbstractHeap | DefinedType);
      case 'cast':
      case 'branch-cast':
        return this.#numbering.types.writeHeap(out, (value as RefType).heap);
      case 'i32':
        return out.signed(typeof value === 'object' && 'value' in value ? value.value() : Number(value));
      case 'i64':
        return out.signed64(BigInt.asIntN(64, value as bigint));
      case 'f32':
        return out.float32(value as number);
      case 'f64':
        return out.float64(value as number);
    }
  }
}
