import { ByteWriter } from './bytes.ts';
import type { AbstractHeap, DefinedType, Storage, TypeShape } from './tree.ts';

const HEAP_CODES: Readonly<Record<AbstractHeap, number>> = {
  nofunc: 0x73,
  none: 0x71,
  func: 0x70,
  extern: 0x6f,
  any: 0x6e,
  eq: 0x6d,
  i31: 0x6c,
  struct: 0x6b,
  array: 0x6a,
};
const NUMBER_CODES = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, i8: 0x78, i16: 0x77 } as const;

interface Member {
  readonly name: string;
  readonly shape: TypeShape;
}

function storageOf(shape: TypeShape): readonly Storage['type'][] {
  switch (shape.kind) {
    case 'struct':
      return shape.fields.map((field) => field.type);
    case 'array':
      return [shape.element.type];
    case 'func':
      return [...shape.params, ...shape.results];
  }
}

function dependencies(shape: TypeShape): DefinedType[] {
  const found = shape.kind === 'struct' && shape.parent ? [shape.parent] : [];
  for (const type of storageOf(shape)) {
    if (typeof type !== 'string' && typeof type.heap !== 'string') found.push(type.heap);
  }
  return found;
}

function depthOf(shape: TypeShape): number {
  return shape.kind === 'struct' && shape.parent ? 1 + depthOf(shape.parent.shape()) : 0;
}

/** A struct whose fields spell a number in binary. */
function brandOf(number: number): Member {
  const fields = [...number.toString(2)].map((bit): Storage => ({
    type: bit === '1' ? 'i16' : 'i8',
    mutable: false,
  }));
  return { name: `brand-${number}`, shape: { kind: 'struct', fields, open: false } };
}

/**
 * Numbers types as they are first used. Types that refer to each other share a rec group, in an order that does not
 * depend on the module, so that every module that declares a type gets the same one.
 */
export class TypeSection {
  readonly #groups: Member[][] = [];
  readonly #indices = new Map<string, number>();

  indexOf(type: DefinedType): number {
    if (!this.#indices.has(type.name)) this.#visit(type, []);
    return this.#indices.get(type.name)!;
  }

  /** Finds strongly connected components; returns the lowest place on the stack that the type reaches. */
  #visit(type: DefinedType, stack: DefinedType[]): number {
    if (this.#indices.has(type.name)) return Infinity;
    const pending = stack.findIndex((other) => other.name === type.name);
    if (pending >= 0) return pending;
    const place = stack.push(type) - 1;
    const lowest = Math.min(place, ...dependencies(type.shape()).map((other) => this.#visit(other, stack)));
    if (lowest === place) this.#addGroup(stack.splice(place));
    return lowest;
  }

  #addGroup(types: DefinedType[]): void {
    types.sort((a, b) => depthOf(a.shape()) - depthOf(b.shape()) || (a.name < b.name ? -1 : 1));
    const members: Member[] = types.map((type) => ({ name: type.name, shape: type.shape() }));
    const brand = types.find((type) => type.brand !== undefined)?.brand;
    if (brand !== undefined) members.push(brandOf(brand));
    for (const member of members) this.#indices.set(member.name, this.#indices.size);
    this.#groups.push(members);
  }

  /** In the order of their indices. */
  members(): readonly Member[] {
    return this.#groups.flat();
  }

  writeHeap(out: ByteWriter, heap: AbstractHeap | DefinedType): void {
    if (typeof heap === 'string') out.byte(HEAP_CODES[heap]);
    else out.signed(this.indexOf(heap));
  }

  writeValue(out: ByteWriter, type: Storage['type']): void {
    if (typeof type === 'string') return out.byte(NUMBER_CODES[type]);
    if (!type.nullable) out.byte(0x64);
    else if (typeof type.heap !== 'string') out.byte(0x63);
    this.writeHeap(out, type.heap);
  }

  #writeShape(out: ByteWriter, shape: TypeShape): void {
    const writeStorage = ({ type, mutable }: Storage): void => {
      this.writeValue(out, type);
      out.byte(Number(mutable));
    };
    switch (shape.kind) {
      case 'struct':
        out.byte(shape.open ? 0x50 : 0x4f);
        out.vector(shape.parent ? [shape.parent] : [], (parent) => out.unsigned(this.indexOf(parent)));
        out.byte(0x5f);
        return out.vector(shape.fields, writeStorage);
      case 'array':
        out.byte(0x5e);
        return writeStorage(shape.element);
      case 'func':
        out.byte(0x60);
        out.vector(shape.params, (type) => this.writeValue(out, type));
        return out.vector(shape.results, (type) => this.writeValue(out, type));
    }
  }

  encode(): ByteWriter {
    const out = new ByteWriter();
    out.vector(this.#groups, (group) => {
      if (group.length > 1) {
        out.byte(0x4e);
        out.unsigned(group.length);
      }
      for (const { shape } of group) this.#writeShape(out, shape);
    });
    return out;
  }
}
