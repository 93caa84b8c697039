import type { ClassInfo, ClassTable, Field } from '../ir/classes.ts';
import { isHint, type Type } from '../ir/types.ts';
import { type DefinedType, EQREF, EXTERNREF, ref, type Signature, type Storage } from '../wasm/tree.ts';
import type { TypeShape, ValueType } from '../wasm/tree.ts';
import type { Kernel } from './kernel.ts';

const NULLREF = ref('none');

/** The string builtins accept only an array type with no brand. */
const UNBRANDED = 'chars';

/** The Wasm types of classes and static types. Every reference is nullable: what is never nil, the IR knows. */
export class Layout {
  readonly #classes: ClassTable;
  readonly #kernel: Kernel;
  readonly #types = new Map<string, DefinedType>();

  constructor(classes: ClassTable, kernel: Kernel) {
    this.#classes = classes;
    this.#kernel = kernel;
  }

  /** Whether the class has a Wasm type of its own, so that a test of that type is a test of the class. */
  ownsType(key: string): boolean {
    const info = this.#classes.get(key);
    return info.array !== undefined || (info.fields.length > 0 && info.layout === undefined);
  }

  /** The type of the class or of the nearest superclass that has one. */
  definedType(key: string): DefinedType | undefined {
    const info = this.#classes.get(key);
    if (!this.ownsType(key)) return info.parent && !info.layout ? this.definedType(info.parent) : undefined;
    let type = this.#types.get(key);
    if (!type) {
      let shape: TypeShape | undefined;
      const brand = key === UNBRANDED ? undefined : info.serial;
      type = { kind: 'type', name: key, brand, shape: () => (shape ??= this.#shapeOf(info)) };
      this.#types.set(key, type);
    }
    return type;
  }

  /** The struct that instances of the class are made as. */
  structOf(key: string): DefinedType {
    return this.definedType(key) ?? this.#kernel.type(this.#classes.get(key).layout ?? 'Object');
  }

  #shapeOf(info: ClassInfo): TypeShape {
    if (info.array) {
      const { element } = info.array;
      return { kind: 'array', element: { type: element === 'eqref' ? EQREF : element, mutable: true } };
    }
    const fields = this.#classes.fieldsOf(info.key).map((field) => this.storageOf(field));
    return {
      kind: 'struct',
      fields: [{ type: 'i32', mutable: false, name: 'class' }, ...fields],
      parent: this.structOf(info.parent!),
      open: info.kind !== 'final',
    };
  }

  storageOf({ name, type, mutable, narrow }: Field): Storage {
    return { name, mutable, type: narrow ? 'i32' : this.valueType(type) };
  }

  valueType(type: Type): ValueType {
    switch (type) {
      case 'long':
      case 'int':
        return 'i64';
      case 'double':
      case 'float':
        return 'f64';
      case 'boolean':
      case 'char':
        return 'i32';
      case 'extern':
        return EXTERNREF;
      case 'nil':
      case 'never':
        return NULLREF;
      default: {
        const defined = type === 'any' || isHint(type) ? undefined : this.definedType(type.slice(1));
        return defined ? ref(defined) : EQREF;
      }
    }
  }

  signature(params: readonly Type[], result: Type): Signature {
    return {
      params: params.map((type) => this.valueType(type)),
      results: result === 'never' ? [] : [this.valueType(result)],
    };
  }
}
