/** Reads as much of a binary module as the clearing of locals needs. */

export interface Reference {
  readonly nullable: boolean;
  /** A type's index, or the negative code of an abstract heap type. */
  readonly heap: number;
}

/** A value type, with the bytes that spell it. */
export interface Value {
  readonly bytes: Uint8Array;
  readonly reference?: Reference;
}

export type Composite =
  | { readonly kind: 'func'; readonly params: readonly Value[]; readonly results: readonly Value[] }
  | { readonly kind: 'data'; readonly isArray: boolean; readonly fields: readonly Value[] };

export interface Section {
  readonly id: number;
  readonly start: number;
  readonly end: number;
}

const NULLABLE = 0x63;
const NON_NULLABLE = 0x64;
const LOWEST_NUMBER_CODE = 0x77;

export class ByteReader {
  readonly bytes: Uint8Array;
  at: number;

  constructor(bytes: Uint8Array, at: number) {
    this.bytes = bytes;
    this.at = at;
  }

  byte(): number {
    return this.bytes[this.at++];
  }

  /** Consumes the next byte if it is the given one. */
  accept(byte: number): boolean {
    if (this.bytes[this.at] !== byte) return false;
    this.at++;
    return true;
  }

  unsigned(): number {
    let value = 0;
    for (let scale = 1, more = true; more; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      more = byte > 0x7f;
    }
    return value;
  }

  /** Skips bytes that follow their count. */
  skipSized(): void {
    const size = this.unsigned();
    this.at += size;
  }

  vector<T>(read: () => T): T[] {
    return Array.from({ length: this.unsigned() }, read);
  }

  heap(): number {
    const first = this.bytes[this.at];
    return first >= 0x40 && first < 0x80 ? -this.byte() : this.unsigned();
  }

  value(): Value {
    const start = this.at;
    const code = this.byte();
    let reference: Reference | undefined;
    if (code === NULLABLE || code === NON_NULLABLE)
      reference = { nullable: code === NULLABLE, heap: this.heap() };
    else if (code < LOWEST_NUMBER_CODE) reference = { nullable: true, heap: -code };
    return { bytes: this.bytes.subarray(start, this.at), reference };
  }

  /** A type with its mutability. */
  field(): Value {
    const value = this.value();
    this.byte();
    return value;
  }

  composite(): Composite {
    if (this.accept(0x50) || this.accept(0x4f)) this.vector(() => this.unsigned());
    if (this.accept(0x60)) {
      return {
        kind: 'func',
        params: this.vector(() => this.value()),
        results: this.vector(() => this.value()),
      };
    }
    const isArray = this.byte() === 0x5e;
    return { kind: 'data', isArray, fields: isArray ? [this.field()] : this.vector(() => this.field()) };
  }
}

export function readSections(wasm: Uint8Array): Section[] {
  const reader = new ByteReader(wasm, 8);
  const sections: Section[] = [];
  while (reader.at < wasm.length) {
    const id = reader.byte();
    const size = reader.unsigned();
    sections.push({ id, start: reader.at, end: (reader.at += size) });
  }
  return sections;
}

export function readTypes(reader: ByteReader): Composite[] {
  return reader
    .vector(() => (reader.accept(0x4e) ? reader.vector(() => reader.composite()) : [reader.composite()]))
    .flat();
}

/** The type of each imported function. */
export function readImportedFunctions(reader: ByteReader): number[] {
  return reader
    .vector(() => {
      reader.skipSized();
      reader.skipSized();
      const kind = reader.byte();
      if (kind === 0) return [reader.unsigned()];
      if (kind === 3) reader.field();
      else if (kind === 4 && reader.accept(0)) reader.unsigned();
      else throw new Error(`Unexpected kind of import: ${kind}`);
      return [];
    })
    .flat();
}
