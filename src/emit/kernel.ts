import { call, getGlobal, sequence, setLocal } from '../wasm/build.ts';
import type { DefinedType, Func, Global, Instruction, TypeShape, ValueType } from '../wasm/tree.ts';
import {
  bodyOf,
  codeOf,
  localsOf,
  instructionOf,
  type List,
  type Names,
  shapeOf,
  signatureOf,
  valueTypeOf,
} from '../wasm/wat.ts';
import { unstructuredClassId } from './class-tests.ts';
import type { Emitter } from './emitter.ts';
import { functionOf } from './functions.ts';

/** The definitions of runtime-wat/, parsed, by name without the `$`. */
export type KernelSource = Readonly<Record<string, List>>;

const CONSTRUCTED = 'new:';

/** The hand-written part of the runtime. It may name the image's functions, as `$ns/name:arity`, and its classes. */
export class Kernel implements Names {
  readonly #emitter: Emitter;
  readonly #source: KernelSource;
  readonly #types = new Map<string, DefinedType>();

  constructor(emitter: Emitter, source: KernelSource) {
    this.#emitter = emitter;
    this.#source = source;
  }

  type(name: string): DefinedType {
    const definition = this.#source[name];
    if (!definition) return this.#emitter.layout.definedType(name)!;
    let type = this.#types.get(name);
    if (!type) {
      let shape: TypeShape | undefined;
      type = { kind: 'type', name, shape: () => (shape ??= shapeOf(definition[2] as List, this)) };
      this.#types.set(name, type);
    }
    return type;
  }

  /** Kernel functions are small and have no state: each module gets its own copy, which the engine can inline. */
  func(name: string): Func {
    const emitter = this.#emitter;
    const definition = this.#source[name];
    if (definition) {
      return emitter.entity(name, () => {
        return {
          kind: 'function',
          name,
          signature: signatureOf(definition, this),
          source: () => bodyOf(definition, this),
        };
      });
    }
    if (name === 'unstructured-class-id') return unstructuredClassId(emitter);
    const [key, arity] = name.split(':');
    return functionOf(emitter, emitter.optimizer.coreFunction(key, Number(arity)));
  }

  global(name: string): Global {
    const [, , type, value] = this.#source[name];
    const mutable = type[0] === 'mut';
    const valueType = valueTypeOf(mutable ? type[1] : type, this);
    return this.#emitter.global(name, valueType, () => instructionOf(value as List, new Map(), this), {
      mutable,
      shared: true,
    });
  }

  constant(name: string): Instruction {
    return this.#emitter.classIds.construct(name.slice(CONSTRUCTED.length));
  }

  call(name: string, ...args: Instruction[]): Instruction {
    return call(this.func(name), ...args);
  }

  /** The body of a function in place of a call to it. It must have no `return`. */
  inline(
    name: string,
    args: readonly Instruction[],
    newLocal: (type: ValueType, name: string) => number,
  ): Instruction {
    const definition = this.#source[name];
    const indices = new Map(
      localsOf(definition, this).map(([local, type]) => [local, newLocal(type, local)]),
    );
    const params = [...indices.values()].slice(0, args.length);
    return sequence(...args.map((arg, at) => setLocal(params[at], arg)), codeOf(definition, indices, this));
  }

  boolean(value: boolean): Instruction {
    return getGlobal(this.global(String(value)));
  }
}
