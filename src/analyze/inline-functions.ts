/** `:inline` metadata. A var that has it gets a macro beside it, which no namespace maps. */
import { coreSymbol, keyword, list, map, symbol, TRUE, vector } from '../forms/build.ts';
import type { Form, ListForm } from '../forms/form.ts';
import { isSymbol, lookup } from '../forms/inspect.ts';
import type { Env } from './env.ts';

const DECLINED = 'not-inlined';

export const INLINER_NAME = 'inliner__';

/** The definition of that macro, if the form is a `def` with `:inline`. */
export function inlinerDefinition(form: Form): ListForm | undefined {
  const [head, name] = form.kind === 'list' ? form.items : [];
  if (!isSymbol(head, 'def') || name?.kind !== 'symbol') return undefined;
  const expand = lookup(name.meta, 'inline');
  if (expand?.kind !== 'list' && expand?.kind !== 'symbol') return undefined;
  const args = symbol('args__');
  const arities = lookup(name.meta, 'inline-arities');
  const body = list(
    symbol('if'),
    arities ? list(arities, list(coreSymbol('count'), args)) : TRUE,
    list(coreSymbol('apply'), expand, args),
    keyword(DECLINED, 'clove'),
  );
  const params = vector([symbol('form__'), symbol('env__'), symbol('&'), args]);
  const inliner = { ...symbol(INLINER_NAME + name.name), meta: map([[keyword('private'), TRUE]]) };
  return list(symbol('def'), inliner, list(symbol('fn*'), list(params, body)));
}

/** What a call of a function with `:inline` becomes. */
export function inlinedCall(env: Env, form: ListForm): Form | undefined {
  const { world, expander } = env.unit;
  const [head] = form.items;
  const inliner = head.kind === 'symbol' ? world.findVar(head)?.inliner : undefined;
  const expansion = inliner && expander.runtime.runMacro(inliner, form, undefined);
  return expansion?.kind === 'keyword' && expansion.ns === 'clove' && expansion.name === DECLINED
    ? undefined
    : expansion;
}
