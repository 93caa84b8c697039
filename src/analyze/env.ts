import { CompileError, type ErrorDetails } from '../diagnostics/diagnostic.ts';
import type { Expander, Locals } from '../expand/expander.ts';
import type { World } from '../expand/world.ts';
import type { Form, Span, SymbolForm } from '../forms/form.ts';
import type { Field } from '../ir/classes.ts';
import type { Binder, Node } from '../ir/node.ts';
import type { Type } from '../ir/types.ts';

export interface LocalInfo {
  readonly symbol: SymbolForm;
  readonly binder: Binder;
  readonly outer?: LocalInfo;
  /** For a field that is in scope in a method: it is read from the receiver at each use. */
  readonly member?: { readonly field: Field; readonly receiver: LocalInfo };
  uses: number;
}

/** What lasts for the analysis of one top-level form. */
export interface Unit {
  readonly expander: Expander;
  readonly world: World;
  readonly inImage: boolean;
  /** Whether the form was read from a jar: see lacking.ts. */
  readonly inJar: boolean;
  /** The locals, and the hinted expressions, that JVM Clojure would keep as primitive doubles. */
  readonly doubles: Set<number | Node>;
  /** The name of every local so far, which spares other names a search of the scope. */
  readonly localNames: Set<string>;
  lastLocal: number;
}

export interface RecurTarget {
  readonly count: number;
  /** The arguments of each `recur` that goes here. */
  readonly uses: Node[][];
}

export interface Env {
  readonly unit: Unit;
  readonly locals?: LocalInfo;
  /** Where a `recur` here would go, or why it could not. */
  readonly recur: RecurTarget | 'not-tail' | 'across-try';
  /** The enclosing function, for naming those inside it. */
  readonly owner: string;
  /** How many `try` forms are around this one. */
  readonly tryDepth?: number;
  /** The nearest place in a source, for errors in forms that macros made. */
  readonly span?: Span;
}

export function topLevelEnv(expander: Expander, span: Span | undefined, inJar = false): Env {
  const { world } = expander;
  const unit: Unit = {
    expander,
    world,
    inImage: world.imageClasses !== undefined,
    inJar,
    doubles: new Set(),
    localNames: new Set(),
    lastLocal: 0,
  };
  return { unit, recur: 'not-tail', owner: `${world.current.name}/eval`, span };
}

/** For a part whose value the enclosing form goes on to use. */
export function operand(env: Env): Env {
  return env.recur === 'not-tail' ? env : { ...env, recur: 'not-tail' };
}

export function newBinder(env: Env, name: string, type: Type): Binder {
  return { id: ++env.unit.lastLocal, name, type };
}

export function withLocal(
  env: Env,
  symbol: SymbolForm,
  type: Type,
  member?: LocalInfo['member'],
): Env & { locals: LocalInfo } {
  env.unit.localNames.add(symbol.name);
  return {
    ...env,
    locals: { symbol, binder: newBinder(env, symbol.name, type), outer: env.locals, member, uses: 0 },
  };
}

export function findLocal(env: Env, name: string): LocalInfo | undefined {
  let local = env.unit.localNames.has(name) ? env.locals : undefined;
  while (local && local.symbol.name !== name) local = local.outer;
  return local;
}

export function localsOf(env: Env): Locals {
  const symbols = (): SymbolForm[] | undefined => {
    const all: SymbolForm[] = [];
    for (let local = env.locals; local; local = local.outer) all.push(local.symbol);
    return all.length > 0
      ? [...new Map(all.reverse().map((symbol) => [symbol.name, symbol])).values()]
      : undefined;
  };
  return { has: (name) => findLocal(env, name) !== undefined, symbols };
}

export function failure(
  env: Env,
  form: Form | undefined,
  message: string,
  details?: ErrorDetails,
): CompileError {
  return new CompileError(message, form?.span ?? env.span, details).about(form);
}

export function illegal(env: Env, form: Form | undefined, message: string, hint?: string): CompileError {
  return failure(env, form, message, { hint, exceptionClass: 'java.lang.IllegalArgumentException' });
}
