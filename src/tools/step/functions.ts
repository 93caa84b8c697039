/** The functions that can be stepped into: those whose source is the user's. */
import { definitionSources } from '../../analyze/definition-sources.ts';
import type { Form } from '../../forms/form.ts';
import { isSymbol, lookup, metaOf } from '../../forms/inspect.ts';
import type { Machine } from './machine.ts';
import type { Scope } from './scope.ts';

export interface Arity {
  /** With the rest parameter last, if there is one. */
  readonly patterns: readonly Form[];
  readonly isVariadic: boolean;
  readonly body: readonly Form[];
  /** It has conditions or converts numbers, which only its compiled code does. */
  readonly isOpaque: boolean;
}

export interface Lambda {
  readonly name?: string;
  readonly arities: readonly Arity[];
  readonly scope: Scope;
}

function isPrimitive(form: Form): boolean {
  const tag = lookup(metaOf(form), 'tag');
  return isSymbol(tag, 'long') || isSymbol(tag, 'double');
}

function arityOf([params, ...body]: readonly Form[]): Arity {
  const items = params.kind === 'vector' ? params.items : [];
  const patterns = items.filter((item) => !isSymbol(item, '&'));
  const conditions = body.length > 1 && body[0].kind === 'map' ? body[0] : metaOf(params);
  const isOpaque =
    Boolean(lookup(conditions, 'pre') ?? lookup(conditions, 'post')) || [params, ...items].some(isPrimitive);
  return { patterns, isVariadic: patterns.length < items.length, body, isOpaque };
}

/** From what follows `fn` in a form that has compiled. */
export function lambdaOf(operands: readonly Form[], scope: Scope): Lambda {
  const name = operands[0].kind === 'symbol' ? operands[0].name : undefined;
  const rest = operands.slice(name === undefined ? 0 : 1);
  const arities =
    rest[0].kind === 'vector' ? [rest] : rest.map((form) => ('items' in form ? form.items : []));
  return { name, arities: arities.map(arityOf), scope };
}

export function arityFor({ arities }: Lambda, count: number): Arity | undefined {
  return (
    arities.find(({ patterns, isVariadic }) => !isVariadic && patterns.length === count) ??
    arities.find(({ patterns, isVariadic }) => isVariadic && patterns.length - 1 <= count)
  );
}

export class Functions {
  readonly #machine: Machine;
  readonly #lambdas = new Map<unknown, Lambda>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  add(fn: unknown, lambda: Lambda): void {
    this.#lambdas.set(fn, lambda);
  }

  find(fn: unknown): Lambda | undefined {
    return this.#lambdas.get(fn) ?? this.#defined(fn);
  }

  #defined(fn: unknown): Lambda | undefined {
    const info = this.#machine.varHolding(fn);
    const init = info && definitionSources.get(info)?.init;
    if (!info || init?.kind !== 'list' || /^(clojure|clove)\./.test(info.ns)) return undefined;
    const [head, ...operands] = init.items;
    if (head?.kind !== 'symbol' || !/^fn\*?$/.test(head.name)) return undefined;
    return lambdaOf(operands, {
      namespace: this.#machine.session.world.namespace(info.ns),
      locals: new Map(),
    });
  }
}
