import type { ClassTable } from '../ir/classes.ts';
import type { Optimizer } from '../optimize/optimizer.ts';
import type { Module } from '../wasm/encode.ts';
import { Reachability } from '../wasm/reachability.ts';
import type { Body, Entity, Func, Global, Import, Instruction, Signature, ValueType } from '../wasm/tree.ts';
import { ClassIds } from './class-ids.ts';
import { Kernel, type KernelSource } from './kernel.ts';
import { Layout } from './layout.ts';
import type { Target } from './target.ts';

export interface FunctionOptions {
  readonly late?: boolean;
  /** Later modules of open mode import it, where they would otherwise make their own. */
  readonly shared?: boolean;
}

/** One module in the making. Entities are made by name, once, and compiled only if they turn out to be reachable. */
export class Emitter {
  readonly optimizer: Optimizer;
  readonly classes: ClassTable;
  readonly target: Target;
  readonly kernel: Kernel;
  readonly layout: Layout;
  readonly classIds: ClassIds;
  /** The literal keywords that are reachable, which start the intern table. */
  readonly keywords = new Set<Global>();
  /** Code that gives a var's value or object, by the name of its global. */
  readonly accessors = new Map<string, Instruction>();
  readonly #entities = new Map<string, Entity>();
  readonly #shared = new Set<string>();
  readonly #exports = new Map<string, Entity>();
  readonly #reachability: Reachability;
  #lastNumber = 0;

  constructor(optimizer: Optimizer, kernel: KernelSource, target: Target) {
    this.optimizer = optimizer;
    this.classes = optimizer.classes;
    this.target = target;
    this.kernel = new Kernel(this, kernel);
    this.layout = new Layout(this.classes, this.kernel);
    this.classIds = new ClassIds(this.classes, target);
    this.#reachability = new Reachability(
      ({ name }) => this.isLinked(name),
      target.kind === 'core' ? target.guard : undefined,
    );
  }

  isLinked(name: string): boolean {
    return this.target.kind === 'increment' && this.target.isLinked(name);
  }

  /** Whether the program may use an entity. In open mode, later modules might use anything. */
  mayUse(name: string): boolean {
    return this.target.kind !== 'closed' || this.#reachability.has(name);
  }

  /** A name for an entity that nothing else will ask for. */
  uniqueName(stem: string): string {
    return `${stem}--${++this.#lastNumber}`;
  }

  entity<E extends Entity>(name: string, make: () => E): E {
    let entity = this.#entities.get(name);
    if (!entity) {
      entity = make();
      this.#entities.set(name, entity);
    }
    return entity as E;
  }

  func(
    name: string,
    signature: Signature,
    source: Import | (() => Body),
    options: FunctionOptions = {},
  ): Func {
    if (options.shared) this.#shared.add(name);
    return this.entity(name, () => ({ kind: 'function', name, signature, source, late: options.late }));
  }

  global(
    name: string,
    type: ValueType,
    source: Import | (() => Instruction),
    options: { readonly mutable?: boolean; readonly shared?: boolean } = {},
  ): Global {
    if (options.shared) this.#shared.add(name);
    return this.entity(name, () => ({
      kind: 'global',
      name,
      type,
      mutable: options.mutable === true,
      source,
    }));
  }

  reach(entity: Entity): void {
    this.#reachability.reach(entity);
  }

  export(name: string, entity: Entity): void {
    this.#exports.set(name, entity);
    this.reach(entity);
  }

  finish(): Module {
    this.#reachability.close(() => this.classIds.version() + this.keywords.size);
    if (this.target.kind !== 'closed') {
      for (const entity of this.#reachability.defined()) {
        if (this.#shared.has(entity.name)) this.#exports.set(entity.name, entity);
      }
    }
    return this.#reachability.toModule(this.#exports);
  }
}
