/** `(catch js/Error e ...)` and `(catch :default e ...)`, which no class of Clojure's stands for. */
import { coreSymbol, list, symbol, vector } from '../forms/build.ts';
import type { Form, ListForm } from '../forms/form.ts';
import { isKeyword, isSymbol } from '../forms/inspect.ts';
import { THROWABLE } from '../ir/types.ts';
import type { Env } from './env.ts';
import { jsPathOf } from './js.ts';

function isCatch(form: Form): form is ListForm {
  return form.kind === 'list' && isSymbol(form.items[0], 'catch') && form.items[2]?.kind === 'symbol';
}

/** Folds the first such clause of a `try`, and the catches after it, into one that tests what it has caught. */
export function lowerJsCatches(env: Env, clauses: readonly Form[]): readonly Form[] {
  const isDefault = (clause: ListForm): boolean => isKeyword(clause.items[1], 'default');
  const isJs = (clause: ListForm): boolean =>
    isDefault(clause) || jsPathOf(env, clause.items[1]) !== undefined;
  const start = clauses.findIndex((clause) => isCatch(clause) && isJs(clause));
  if (start < 0) return clauses;
  let end = start;
  while (end < clauses.length && isCatch(clauses[end])) end++;

  const thrown = symbol(`thrown__${env.unit.world.nextId()}`);
  const handler = (clauses.slice(start, end) as ListForm[]).reduceRight<Form>(
    (otherwise, clause): Form => {
      const [, type, name, ...body] = clause.items;
      const value = isDefault(clause) ? list(coreSymbol('js-thrown-value'), thrown) : thrown;
      const handle = { ...list(symbol('let*'), vector([name, value]), ...body), span: clause.span };
      if (isDefault(clause)) return handle;
      const test = { ...list(coreSymbol('instance?'), type, thrown), span: clause.span };
      return list(symbol('if'), test, handle, otherwise);
    },
    list(symbol('throw'), thrown),
  );
  const merged = list(symbol('catch'), symbol(THROWABLE), thrown, handler);
  return [...clauses.slice(0, start), merged, ...clauses.slice(end)];
}
