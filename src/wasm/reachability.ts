import type { Module } from './encode.ts';
import type { Body, Entity, Func, Global, Immediate, Import, Instruction } from './tree.ts';

type Choice = Instruction & { readonly kind: 'choice' };

/** Runs the compilation of a function, and may recover from its failure. */
export type Guard = (func: Func, compile: () => Body) => Body;

/** The module name under which entities of earlier modules are imported. */
export const LINKED = 'linked';

function isEntity(immediate: Immediate): immediate is Entity {
  return typeof immediate === 'object' && 'source' in immediate;
}

/** Calls `found` with each entity that some code mentions, and `undecided` with each choice that is still false. */
function scan(code: Instruction, found: (entity: Entity) => void, undecided: (choice: Choice) => void): void {
  const visit = (instruction: Instruction): void => {
    switch (instruction.kind) {
      case 'op':
        for (const immediate of instruction.immediates) if (isEntity(immediate)) found(immediate);
        return instruction.operands.forEach(visit);
      case 'sequence':
      case 'block':
      case 'loop':
        return instruction.body.forEach(visit);
      case 'if':
        visit(instruction.test);
        visit(instruction.then);
        return instruction.else && visit(instruction.else);
      case 'try':
        found(instruction.tag);
        return visit(instruction.body);
      case 'choice':
        if (instruction.when()) return visit(instruction.then);
        undecided(instruction);
        return visit(instruction.else);
      case 'note':
        return instruction.reached();
    }
  };
  visit(code);
}

/** Grows a module from its roots. A function is compiled only when something reachable mentions it. */
export class Reachability {
  readonly #reached = new Map<string, Entity>();
  readonly #queue: Entity[] = [];
  readonly #imports: [Entity, Import][] = [];
  readonly #bodies = new Map<Func, Body>();
  readonly #values = new Map<string, readonly [Global, Instruction]>();
  /** With the version of the module that each was last made for. */
  readonly #late = new Map<Func, number>();
  #undecided: Choice[] = [];
  readonly #isLinked: (entity: Entity) => boolean;

  readonly #guard: Guard;

  /** `isLinked` tells which entities an earlier module already has. */
  constructor(isLinked: (entity: Entity) => boolean, guard: Guard = (_, compile) => compile()) {
    this.#isLinked = isLinked;
    this.#guard = guard;
  }

  has(name: string): boolean {
    return this.#reached.has(name);
  }

  /** The functions and globals that this module defines. */
  defined(): Entity[] {
    return [...this.#bodies.keys(), ...[...this.#values.values()].map(([global]) => global)];
  }

  readonly reach = (entity: Entity): void => {
    if (this.#reached.has(entity.name)) return;
    this.#reached.set(entity.name, entity);
    this.#queue.push(entity);
  };

  #scan(code: Instruction): void {
    scan(code, this.reach, (choice) => this.#undecided.push(choice));
  }

  #compile(func: Func): void {
    const body = this.#guard(func, func.source as () => Body);
    this.#bodies.set(func, body);
    this.#scan(body.code);
  }

  #define(entity: Entity): void {
    if (typeof entity.source !== 'function') {
      this.#imports.push([entity, entity.source]);
    } else if (this.#isLinked(entity)) {
      this.#imports.push([entity, { module: LINKED, name: entity.name }]);
    } else if (entity.kind === 'global') {
      const value = entity.source();
      this.#values.set(entity.name, [entity, value]);
      this.#scan(value);
    } else if (entity.kind === 'function') {
      if (entity.late) this.#late.set(entity, -1);
      else this.#compile(entity);
    }
  }

  #refreshLate(version: number): void {
    for (const [func, madeFor] of this.#late) {
      if (madeFor === version) continue;
      this.#late.set(func, version);
      this.#compile(func);
    }
  }

  /** Works until nothing more is reached. `version` changes whenever late functions and choices might. */
  close(version: () => number): void {
    let before;
    do {
      for (let entity = this.#queue.pop(); entity; entity = this.#queue.pop()) this.#define(entity);
      before = version();
      const undecided = this.#undecided;
      this.#undecided = [];
      for (const choice of undecided) {
        if (choice.when()) this.#scan(choice.then);
        else this.#undecided.push(choice);
      }
      if (this.#queue.length === 0) this.#refreshLate(version());
    } while (this.#queue.length > 0 || before !== version());
  }

  #orderedGlobals(): (readonly [Global, Instruction])[] {
    const ordered = new Set<readonly [Global, Instruction]>();
    const add = ({ name }: Entity): void => {
      const definition = this.#values.get(name);
      if (!definition || ordered.has(definition)) return;
      scan(definition[1], add, () => undefined);
      ordered.add(definition);
    };
    for (const [global] of this.#values.values()) add(global);
    return [...ordered];
  }

  toModule(exports: ReadonlyMap<string, Entity>): Module {
    return { imports: this.#imports, functions: [...this.#bodies], globals: this.#orderedGlobals(), exports };
  }
}
