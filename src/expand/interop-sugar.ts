import { CompileError } from '../diagnostics/diagnostic.ts';
import { coreSymbol, list, symbol } from '../forms/build.ts';
import type { Form, ListForm } from '../forms/form.ts';
import type { World } from './world.ts';

/** What `macroexpand` shows for `(.m x)`, `(C/m)` and `(C.)`. The analyser reads those as they are. */
export function expandInteropSugar(world: World, form: ListForm): Form {
  const [head, ...operands] = form.items;
  if (head?.kind !== 'symbol' || head.name === '.') return form;
  const { ns, name } = head;
  const expansion = (...items: Form[]): Form => ({ ...form, items });
  if (ns !== null) {
    const isStatic = !world.findNamespace(ns) && world.findClass(ns) && name !== 'new' && name[0] !== '.';
    return isStatic ? expansion(symbol('.'), symbol(ns), symbol(name), ...operands) : form;
  }
  if (name.startsWith('.')) {
    const [target, ...args] = operands;
    if (!target) {
      throw new CompileError('Malformed member expression, expecting (.member target ...)', form.span, {
        exceptionClass: 'java.lang.IllegalArgumentException',
      });
    }
    const named = target.kind === 'symbol' && target.ns === null ? world.findClass(target.name) : undefined;
    const receiver = named && !named.array ? list(coreSymbol('identity'), target) : target;
    return expansion(symbol('.'), receiver, symbol(name.slice(1)), ...args);
  }
  return name.endsWith('.') ? expansion(symbol('new'), symbol(name.slice(0, -1)), ...operands) : form;
}
