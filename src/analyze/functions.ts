import type { Form, ListForm, SymbolForm, VectorForm } from '../forms/form.ts';
import { fullName, hasFlag, isKeyword, isSymbol } from '../forms/inspect.ts';
import { type Arity, type Binder, callCore, type FnNode, type Node } from '../ir/node.ts';
import type { Type } from '../ir/types.ts';
import { analyzeBody, analyzeOperand } from './analyze.ts';
import { type Env, failure, illegal, newBinder, withLocal } from './env.ts';
import { hintOf, tagOf } from './hints.ts';
import { asyncArity } from './js.ts';

const MAX_PARAMS = 20;
const UNSUPPORTED_PRIMITIVES = ['int', 'float', 'short', 'byte', 'char', 'boolean'];
const COMPILER_KEYS = ['line', 'column', 'file', 'tag', 'async'];

export function parameterName(env: Env, form: Form): SymbolForm {
  if (form.kind !== 'symbol') throw illegal(env, form, 'fn params must be Symbols');
  if (form.ns !== null) throw failure(env, form, `Can't use qualified name as parameter: ${fullName(form)}`);
  return form;
}

export function bindParameters(
  outer: Env,
  names: readonly SymbolForm[],
  types: readonly Type[],
): { env: Env; params: Binder[] } {
  let env = outer;
  const params = names.map((name, at) => {
    const { binder } = (env = withLocal(env, name, types[at])).locals!;
    if (binder.type === 'double') env.unit.doubles.add(binder.id);
    return binder;
  });
  return { env, params };
}

/** A body that uses `recur` becomes a loop over copies of the parameters. */
export function analyzeRecurringBody(
  env: Env,
  params: readonly Binder[],
  forms: readonly Form[],
): Pick<Arity, 'params' | 'body'> {
  const recur = { count: params.length, uses: [] };
  const body = analyzeBody({ ...env, recur }, forms);
  if (recur.uses.length === 0) return { params, body };
  const originals = params.map(({ name, type }) => newBinder(env, name, type));
  const bindings = params.map((param, at) => ({
    ...param,
    init: { op: 'local', id: originals[at].id } as const,
  }));
  return { params: originals, body: { op: 'loop', bindings, body } };
}

function signatureHint(env: Env, form: Form): Type {
  if (!env.unit.inImage && UNSUPPORTED_PRIMITIVES.includes(tagOf(form) ?? '')) {
    throw illegal(env, form, 'Only long and double primitives are supported');
  }
  return hintOf(env, form);
}

export function analyzeArity(outer: Env, vector: VectorForm, forms: readonly Form[]): Arity {
  const ampersand = vector.items.findIndex((item) => isSymbol(item, '&'));
  const variadic = ampersand >= 0;
  if (variadic && ampersand !== vector.items.length - 2) {
    const isLast = ampersand === vector.items.length - 1;
    throw failure(outer, vector, isLast ? 'Invalid parameter list' : 'Unexpected parameter');
  }
  const names = vector.items.filter((_, at) => at !== ampersand).map((item) => parameterName(outer, item));
  if (names.length - Number(variadic) > MAX_PARAMS) {
    throw failure(outer, vector, `Can't specify more than ${MAX_PARAMS} params`);
  }
  const types = names.map((name) => signatureHint(outer, name));
  const { env, params } = bindParameters(outer, names, types);
  return { ...analyzeRecurringBody(env, params, forms), variadic, result: signatureHint(outer, vector) };
}

function checkArities(env: Env, form: ListForm, arities: readonly Arity[]): void {
  const variadics = arities.filter((arity) => arity.variadic);
  const counts = arities.filter((arity) => !arity.variadic).map((arity) => arity.params.length);
  if (variadics.length > 1) throw failure(env, form, "Can't have more than 1 variadic overload");
  if (new Set(counts).size < counts.length)
    throw failure(env, form, "Can't have 2 overloads with same arity");
  if (variadics.length === 1 && Math.max(...counts) >= variadics[0].params.length) {
    throw failure(env, form, "Can't have fixed arity function with more params than variadic function");
  }
}

function arityForms(env: Env, form: ListForm, forms: readonly Form[]): [VectorForm, Form[]][] {
  if (forms[0]?.kind === 'vector') return [[forms[0], forms.slice(1)]];
  if (forms.length === 0) throw illegal(env, form, 'Parameter declaration missing');
  return forms.map((arity) => {
    if (arity.kind !== 'list' || arity.items[0]?.kind !== 'vector') {
      throw illegal(env, arity, 'An arity is a list of a parameter vector and a body');
    }
    return [arity.items[0], arity.items.slice(1)];
  });
}

/** `varKey` names the function if it is the value of a `def`. */
export function analyzeFn(outer: Env, form: ListForm, varKey?: string): Node {
  const ownName = form.items[1]?.kind === 'symbol' ? form.items[1] : undefined;
  const name = varKey ?? `${outer.owner}/${ownName?.name ?? 'fn'}`;
  // Closures inside closures take the name of the outermost, so that names stay short and are shared.
  const owner = varKey ?? outer.owner;
  const env = { ...(ownName ? withLocal(outer, { ...ownName, ns: null }, 'any') : outer), owner };
  const isAsync = [form, form.items[0], ownName].some((marked) => marked && hasFlag(marked, 'async'));
  const arities = arityForms(env, form, form.items.slice(ownName ? 2 : 1)).map(([params, body]) => {
    const arity = analyzeArity(env, params, body);
    return isAsync ? asyncArity(name, arity) : arity;
  });
  checkArities(env, form, arities);
  const self = ownName && env.locals!.uses > 0 ? env.locals!.binder.id : undefined;
  const node: FnNode = { op: 'fn', name, self, arities, once: hasFlag(form.items[0], 'once') || undefined };

  const entries =
    form.meta?.entries.filter(([key]) => !COMPILER_KEYS.some((other) => isKeyword(key, other))) ?? [];
  return entries.length === 0
    ? node
    : callCore('with-meta', node, analyzeOperand(outer, { kind: 'map', entries }));
}
