/** WebAssembly as data: folded instructions that point straight at the functions, globals and types they use. */
import type { Span } from '../forms/form.ts';

export type AbstractHeap = 'any' | 'eq' | 'i31' | 'struct' | 'array' | 'func' | 'extern' | 'none' | 'nofunc';

export interface RefType {
  readonly kind: 'ref';
  readonly heap: AbstractHeap | DefinedType;
  readonly nullable: boolean;
}

export type ValueType = 'i32' | 'i64' | 'f32' | 'f64' | RefType;

export interface Storage {
  readonly type: ValueType | 'i8' | 'i16';
  readonly mutable: boolean;
  readonly name?: string;
}

export interface Signature {
  readonly params: readonly ValueType[];
  readonly results: readonly ValueType[];
}

export type TypeShape =
  | {
      readonly kind: 'struct';
      readonly fields: readonly Storage[];
      readonly parent?: DefinedType;
      readonly open: boolean;
    }
  | { readonly kind: 'array'; readonly element: Storage }
  | ({ readonly kind: 'func' } & Signature);

export interface DefinedType {
  readonly kind: 'type';
  /** Types of one name are one type. */
  readonly name: string;
  /** Wasm compares types by structure. A number of its own sets this one apart from others of its shape. */
  readonly brand?: number;
  readonly shape: () => TypeShape;
}

export interface Import {
  readonly module: string;
  readonly name: string;
}

export interface Body {
  /** The parameters are not among them. */
  readonly locals: readonly ValueType[];
  /** By index, parameters first. */
  readonly localNames?: readonly string[];
  readonly code: Instruction;
}

export interface Func {
  readonly kind: 'function';
  readonly name: string;
  readonly signature: Signature;
  readonly source: Import | (() => Body);
  /** Its body depends on what else the module holds, so it is made again whenever that grows. */
  readonly late?: boolean;
}

export interface Global {
  readonly kind: 'global';
  readonly name: string;
  readonly type: ValueType;
  readonly mutable: boolean;
  readonly source: Import | (() => Instruction);
}

export interface Tag {
  readonly kind: 'tag';
  readonly name: string;
  readonly signature: Signature;
  readonly source: Import;
}

export type Entity = Func | Global | Tag;

/** A number that is known only when the whole module is. */
export interface LateNumber {
  readonly kind: 'late-number';
  readonly value: () => number;
}

/** A string is a label, or an abstract heap type; an array of them is a branch table. */
export type Immediate =
  number | bigint | string | readonly string[] | Entity | DefinedType | RefType | LateNumber;

export type Instruction =
  | {
      readonly kind: 'op';
      readonly name: string;
      readonly immediates: readonly Immediate[];
      readonly operands: readonly Instruction[];
      /** The source of this, and of the calls inside it that have none of their own. */
      readonly at?: Span;
    }
  | { readonly kind: 'sequence'; readonly body: readonly Instruction[]; readonly at?: Span }
  | {
      readonly kind: 'block' | 'loop';
      readonly label: string;
      readonly result: ValueType | undefined;
      readonly body: readonly Instruction[];
    }
  | {
      readonly kind: 'if';
      readonly result: ValueType | undefined;
      readonly test: Instruction;
      readonly then: Instruction;
      readonly else?: Instruction;
    }
  /** Branches to `label` with the payload of a thrown `tag`. */
  | {
      readonly kind: 'try';
      readonly result: ValueType | undefined;
      readonly tag: Tag;
      readonly label: string;
      readonly body: Instruction;
    }
  /** Decided by the linker. `when` may turn true as the module grows, and never turns back. */
  | {
      readonly kind: 'choice';
      readonly when: () => boolean;
      readonly then: Instruction;
      readonly else: Instruction;
    }
  /** No code: tells the linker that this place is reachable. */
  | { readonly kind: 'note'; readonly reached: () => void };

export function ref(heap: AbstractHeap | DefinedType, nullable = true): RefType {
  return { kind: 'ref', heap, nullable };
}

export const EQREF = ref('eq');
export const EXTERNREF = ref('extern');
export const FUNCREF = ref('func');

export function typeName(type: Storage['type']): string {
  if (typeof type === 'string') return type;
  return (typeof type.heap === 'string' ? type.heap : type.heap.name) + (type.nullable ? '' : '!');
}

export function functionType({ params, results }: Signature): DefinedType {
  const name = `${params.map(typeName).join(',')}=>${results.map(typeName).join(',')}`;
  return { kind: 'type', name: `<${name}>`, shape: () => ({ kind: 'func', params, results }) };
}
