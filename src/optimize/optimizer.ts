import { TOP_LEVEL } from '../diagnostics/frames.ts';
import type { ClassTable, Method } from '../ir/classes.ts';
import type { Declarations } from '../ir/declarations.ts';
import { lazily } from '../ir/lazily.ts';
import { type Arity, hasAtMost, type Node } from '../ir/node.ts';
import { isHint, join, type Type } from '../ir/types.ts';
import type { VarInfo } from '../ir/vars.ts';
import { convert } from './convert.ts';
import { elaborate } from './elaborate.ts';
import { elaborateArity } from './functions.ts';
import { type Linkage, type Storage, storageOf } from './linkage.ts';
import { newScope, type Scope } from './scope.ts';
import type { Code, Instance, Typed } from './typed.ts';

/** How many functions may wait for each other's result types. It bounds the compiler's own recursion. */
const INFERENCE_DEPTH = 24;
const SPECIALISATIONS_PER_ARITY = 4;
const MOST_NODES_OF_TYPED_DEFINITION = 200;

function arityName(info: VarInfo, arity: Arity): string {
  return `${info.key}:${arity.variadic ? '&' : arity.params.length}`;
}

/** Turns analysed IR into typed IR on demand, and keeps the instances of functions that it has made. */
export class Optimizer {
  readonly declarations: Declarations;
  readonly classes: ClassTable;
  readonly linkage: Linkage;
  readonly #instances = new Map<string, Instance>();
  /** The names of the instances whose results were inferred, oldest first. */
  readonly #inferred: string[] = [];
  /** The result that recursive calls are taken to have. It only widens, which bounds the retries. */
  readonly #assumedResults = new Map<string, Type>();
  readonly #inProgress = new Map<string, { isRecursive: boolean }>();
  readonly #specialisations = new Map<Arity, Set<string>>();
  readonly #definitionTypes = new Map<Node, Type>();

  constructor(declarations: Declarations, linkage: Linkage) {
    this.declarations = declarations;
    this.classes = declarations.classes;
    this.linkage = linkage;
  }

  storage(info: VarInfo, fromImage: boolean): Storage {
    return storageOf(this.linkage, info, fromImage);
  }

  /** Code outside any function. */
  expression(node: Node, inImage: boolean, type: Type = 'any'): Typed {
    return convert(this.classes, elaborate(this.#scopeOf(TOP_LEVEL, inImage), node), type);
  }

  #scopeOf(name: string, inImage: boolean): Scope {
    return {
      ...newScope(this, inImage),
      owner: inImage ? undefined : name.replace(/[:/](\d+|&)(<.*>)?$/, ''),
    };
  }

  /** What every read of a global gives, if this code is all that sets it. */
  typeOfDefinition(init: Node): Type {
    let type = this.#definitionTypes.get(init);
    if (type) return type;
    this.#definitionTypes.set(init, 'any');
    type = hasAtMost(MOST_NODES_OF_TYPED_DEFINITION, init)
      ? elaborate(newScope(this, false), init).type
      : 'any';
    if (type === 'long' || type === 'double' || type[0] === '!') this.#definitionTypes.set(init, type);
    return this.#definitionTypes.get(init)!;
  }

  /** One of the image's functions, as the emitter and the kernel name it. */
  coreFunction(name: string, argumentCount: number): Instance {
    const info = this.declarations.var(name.includes('/') ? name : `clojure.core/${name}`);
    const { init } = info.definition!();
    const arity = init.op === 'fn' && init.arities.find(({ params }) => params.length === argumentCount);
    if (!arity) throw new Error(`${info.key} has no arity of ${argumentCount}`);
    return this.function(info, arity, []);
  }

  /** The instance that suits the given arguments best. */
  function(info: VarInfo, arity: Arity, argumentTypes: readonly Type[]): Instance {
    const declared = arity.params.map(({ type }) => type);
    const name = arityName(info, arity);
    if (info.definition) return this.#declared(name, arity, declared, arity.result, true);

    const params = declared.map((type, at) => {
      const actual = argumentTypes[at];
      return type === 'any' && (actual === 'long' || actual === 'double') ? actual : type;
    });
    const special = params.some((type, at) => type !== declared[at]) && `${name}<${params.join(',')}>`;
    const made = this.#specialisations.get(arity) ?? new Set();
    if (special && (made.has(special) || made.size < SPECIALISATIONS_PER_ARITY)) {
      this.#specialisations.set(arity, made.add(special));
      return this.#infer(special, arity, params);
    }
    return this.#infer(name, arity, declared);
  }

  method(method: Method): Instance {
    const name = `${method.owner}.${method.selector}`;
    const params = [this.classes.typeOfInstance(method.owner), ...method.params];
    const { inImage } = this.classes.get(method.owner);
    return this.#declared(name, method.code!, params, method.result, inImage);
  }

  #declared(
    name: string,
    source: Arity | (() => Arity),
    params: Type[],
    result: Type,
    inImage: boolean,
  ): Instance {
    let instance = this.#instances.get(name);
    if (!instance) {
      const code = lazily(() => {
        const arity = typeof source === 'function' ? source() : source;
        return this.#returning(elaborateArity(this.#scopeOf(name, inImage), arity, params), result);
      });
      instance = { name, params, result, inImage, code };
      this.#instances.set(name, instance);
    }
    return instance;
  }

  #returning({ params, body }: Code, result: Type): Code {
    return { params, body: convert(this.classes, body, result) };
  }

  /** Finds a function's result type, starting from the guess that its recursive calls never return. */
  #infer(name: string, arity: Arity, params: Type[]): Instance {
    const known = this.#instances.get(name);
    if (known) {
      const progress = this.#inProgress.get(name);
      if (progress) progress.isRecursive = true;
      return known;
    }
    if (arity.result !== 'any' || this.#inProgress.size >= INFERENCE_DEPTH) {
      return this.#declared(name, arity, params, arity.result, false);
    }
    for (;;) {
      const assumed = this.#assumedResults.get(name) ?? 'never';
      const progress = { isRecursive: false };
      const instance = { name, params, result: assumed, inImage: false, code: () => finished };
      const firstDependent = this.#inferred.push(name) - 1;
      this.#instances.set(name, instance);
      this.#inProgress.set(name, progress);
      const code = elaborateArity(this.#scopeOf(name, false), arity, params);
      this.#inProgress.delete(name);

      const found = join(assumed, code.body.type);
      // A float stays boxed, or a caller's loop would widen it.
      instance.result = found === 'nil' || found === 'float' || isHint(found) ? 'any' : found;
      const finished: Code = this.#returning(code, instance.result);
      if (!progress.isRecursive || instance.result === assumed) return instance;
      this.#assumedResults.set(name, instance.result);
      for (const stale of this.#inferred.splice(firstDependent)) this.#instances.delete(stale);
    }
  }
}
