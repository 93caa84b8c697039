/**
 * Realising a lazy seq to show it would run its effects early, or never end. So one is shown as the call that made
 * it, unless that call is plainly harmless. Then the call is made twice, and the twin is realised.
 */
import { list } from '../../forms/build.ts';
import type { SymbolForm } from '../../forms/form.ts';
import type { VarInfo } from '../../ir/vars.ts';
import type { Functions } from './functions.ts';
import type { Machine } from './machine.ts';
import { type Scope, symbolsIn } from './scope.ts';
import { held, type Values } from './values.ts';

/** The library's functions that have effects on no mutable argument. Those with one never get this far. */
const EFFECTFUL_NAMES = `.*! pr prn print.* newline flush read read-line rand.* shuffle gensym slurp spit file-seq
  eval load.* require use .*intern.* .*resolve .*-ns ns-.* alter.* var-set with-redefs.*
  time tap> future.* pmap pcalls shutdown-agents repeatedly`;
const HAS_EFFECTS = new RegExp(`^(${EFFECTFUL_NAMES.split(/\s+/).join('|')})$`);
const INTEROP = /^\.|\.$|^(new|def|set!|var|recur)$|^[A-Z]/;
/** By name, the counts of arguments with which a function gives a seq without end. */
const ENDLESS: ReadonlyMap<string, number> = new Map(
  Object.entries({ range: 0, repeat: 1, cycle: 1, iterate: 2 }),
);

export class Laziness {
  readonly #machine: Machine;
  readonly #values: Values;
  readonly #functions: Functions;
  /** The twins of harmless seqs that may have no end. They are not shown, but `take` can use them. */
  readonly #endless = new Map<unknown, unknown>();

  constructor(machine: Machine, values: Values, functions: Functions) {
    this.#machine = machine;
    this.#values = values;
    this.#functions = functions;
  }

  /** Decides how the result of a call that was not stepped into will look. */
  async note(result: unknown, fn: unknown, args: readonly unknown[]): Promise<void> {
    const values = this.#values;
    const kind = values.kindOf(result);
    if (values.origins.has(result) || kind === 'atom') return;
    const name = this.#machine.varHolding(fn)?.name ?? '';
    const isEndless =
      ENDLESS.get(name) === args.length ||
      (args.some((arg) => this.#endless.has(arg)) && name !== 'take' && name !== 'take-while');
    const isPending = (leaf: unknown): boolean => values.kindOf(leaf) === 'pending';
    const isLazy =
      kind === 'pending' || (kind === 'seq' && (isEndless || values.leavesOf(result)?.some(isPending)));
    if (isLazy || kind === 'function' || kind === 'exception' || kind === 'other')
      values.origins.set(result, list(held(fn), ...args.map(held)));
    if (!isLazy || ![fn, ...args].every((value) => this.#isHarmless(value, new Set()))) return;
    const twins = args.map((arg) => this.#endless.get(arg) ?? values.twins.get(arg) ?? arg);
    (isEndless ? this.#endless : values.twins).set(result, await this.#machine.apply(fn, twins));
  }

  #isHarmless(value: unknown, seen: Set<unknown>): boolean {
    const values = this.#values;
    // Only an argument can be swapped for its twin: a function would use the seq itself.
    if (seen.size === 0 && (this.#endless.has(value) || values.twins.has(value))) return true;
    const isHarmlessLeaf = (leaf: unknown): boolean => {
      const kind = values.kindOf(leaf);
      return (
        kind === 'scalar' ||
        kind === 'symbol' ||
        (kind === 'function' && this.#isHarmlessFunction(leaf, seen))
      );
    };
    return values.leavesOf(value)?.every(isHarmlessLeaf) ?? false;
  }

  #isHarmlessFunction(fn: unknown, seen: Set<unknown>): boolean {
    if (seen.has(fn)) return true;
    const lambda = this.#functions.find(fn);
    if (!lambda) return isHarmlessVar(this.#machine.varHolding(fn));
    seen.add(fn);
    const names = lambda.arities.flatMap(({ patterns, body }) => [...patterns, ...body].flatMap(symbolsIn));
    return names.every((name) => this.#isHarmlessName(name, lambda.scope, seen));
  }

  #isHarmlessName(name: SymbolForm, scope: Scope, seen: Set<unknown>): boolean {
    if (name.ns === null && scope.locals.has(name.name))
      return this.#isHarmless(scope.locals.get(name.name), seen);
    const info = this.#machine.varNamed(name, scope);
    if (!info) return name.ns === null && !INTEROP.test(name.name);
    if (info.definition) return isHarmlessVar(info) && !ENDLESS.has(info.name);
    return !info.flags.includes('macro') && this.#isHarmless(this.#machine.valueOf(info), seen);
  }
}

function isHarmlessVar(info: VarInfo | undefined): boolean {
  return info?.definition !== undefined && !info.flags.includes('dynamic') && !HAS_EFFECTS.test(info.name);
}
