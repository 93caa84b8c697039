/** Forms are stepped as written, beside the values of their locals. Substitution is only for show. */
import { CORE, type Namespace, type World } from '../../expand/world.ts';
import { list, symbol } from '../../forms/build.ts';
import type { Form, ListForm, SymbolForm, VectorForm } from '../../forms/form.ts';
import { isKeyword } from '../../forms/inspect.ts';
import { isFlagged } from '../../ir/vars.ts';
import { BINDING_FORMS } from '../pretty.ts';
import { held, mapChildren } from './values.ts';

export interface Scope {
  readonly namespace: Namespace;
  readonly locals: ReadonlyMap<string, unknown>;
}

export function binding(scope: Scope, bound: Iterable<readonly [string, unknown]>): Scope {
  return { ...scope, locals: new Map([...scope.locals, ...bound]) };
}

export function symbolsIn(form: Form): SymbolForm[] {
  if (form.kind === 'symbol') return [form];
  if (form.kind === 'map') return form.entries.flat().flatMap(symbolsIn);
  return 'items' in form ? form.items.flatMap(symbolsIn) : [];
}

export function hiding(scope: Scope, pattern: Form): Scope {
  const locals = new Map(scope.locals);
  for (const { name } of symbolsIn(pattern)) locals.delete(name);
  return { ...scope, locals };
}

export function bodyOf(forms: readonly Form[]): Form {
  return forms.length === 1 ? forms[0] : list(symbol('do'), ...forms);
}

/** What the reader made a name from: `x#`, or `%` in a function literal. */
function writtenName(name: string): string {
  return name
    .replace(/__\d+__auto__$/, '#')
    .replace(/^p(\d+)__\d+#$/, (_, number: string) => (number === '1' ? '%' : `%${number}`))
    .replace(/^rest__\d+#$/, '%&');
}

/** Shows forms with their locals' values in them, and with the names that syntax-quote made shortened. */
export class Substitution {
  readonly #world: World;
  /** The namespace of the expression that is stepped. */
  readonly #home: Namespace;

  constructor(world: World) {
    this.#world = world;
    this.#home = world.current;
  }

  all(forms: readonly Form[], scope: Scope): Form[] {
    return forms.map((form) => this.form(form, scope));
  }

  form(form: Form, scope: Scope): Form {
    if (form.kind === 'symbol') return this.#symbol(form, scope);
    if (form.kind === 'list' && form.items[0]?.kind === 'symbol' && form.items.length > 1) {
      const [head] = form.items;
      if (head.ns !== null || !scope.locals.has(head.name)) return this.#special(head, form, scope);
    }
    return mapChildren(form, (child) => this.form(child, scope));
  }

  #symbol(form: SymbolForm, { locals }: Scope): Form {
    if (form.ns === null && locals.has(form.name)) return held(locals.get(form.name));
    if (form.ns === null) return symbol(writtenName(form.name));
    if (form.span?.source.text[form.span.start] === '@') return form;
    return this.#home.vars.get(form.name)?.ns === form.ns ? symbol(form.name) : form;
  }

  #special(head: SymbolForm, form: ListForm, scope: Scope): Form {
    const [, first, ...rest] = form.items;
    const withOperands = (...operands: Form[]): Form => list(this.form(head, scope), ...operands);
    const binds = (pattern: Form, forms: Form[]): Form[] => this.all(forms, hiding(scope, pattern));
    switch (head.name) {
      case 'quote':
      case 'var':
        return form;
      case 'fn*':
        if (form.span?.source.text[form.span.start] !== '#') return this.#function(form, scope);
        return { kind: 'tagged', tag: symbol(''), form: binds(first, rest)[0] };
      case 'fn':
      case 'reify':
        return this.#function(form, scope);
      case 'letfn':
        return withOperands(...binds(first.kind === 'vector' ? headsOf(first) : first, [first, ...rest]));
      case 'catch':
      case 'as->':
        return withOperands(this.form(first, scope), ...binds(rest[0] ?? first, rest));
      case 'case': {
        const isConstant = (at: number): boolean => at % 2 === 0 && at < rest.length - 1;
        const clauses = rest.map((item, at) => (isConstant(at) ? item : this.form(item, scope)));
        return withOperands(this.form(first, scope), ...clauses);
      }
      default: {
        if (first.kind !== 'vector' || !this.#takesBindings(head, scope))
          return withOperands(...this.all([first, ...rest], scope));
        const [bindings, inner] = this.#bindings(first, scope);
        return withOperands(bindings, ...this.all(rest, inner));
      }
    }
  }

  /** Of other macros nothing is known, but those that start with a vector mostly bind names in it. */
  #takesBindings({ ns, name }: SymbolForm, { namespace }: Scope): boolean {
    const info = ns === null ? namespace.vars.get(name) : this.#world.vars.get(`${ns}/${name}`);
    return info && info.ns !== CORE ? isFlagged(info, 'macro') : BINDING_FORMS.has(name);
  }

  #bindings(bindings: VectorForm, outer: Scope): [Form, Scope] {
    let scope = outer;
    const items: Form[] = [];
    for (let at = 0; at < bindings.items.length; at += 2) {
      const pattern = bindings.items[at];
      const value = bindings.items.at(at + 1);
      let shown = value ? [this.form(value, scope)] : [];
      if (isKeyword(pattern, 'let') && value?.kind === 'vector') {
        const [nested, inner] = this.#bindings(value, scope);
        [shown, scope] = [[nested], inner];
      }
      if (pattern.kind !== 'list') scope = hiding(scope, pattern);
      items.push(this.form(pattern, scope), ...shown);
    }
    return [{ ...bindings, items }, scope];
  }

  /** What follows a vector of parameters does not see the locals of those names. */
  #function(form: ListForm, outer: Scope): Form {
    let scope = outer;
    let isBody = false;
    return mapChildren(form, (item) => {
      if (!isBody && item.kind === 'list') return this.#function(item, scope);
      if (!isBody) scope = hiding(scope, item);
      isBody ||= item.kind === 'vector';
      return this.form(item, scope);
    });
  }
}

function headsOf({ items }: VectorForm): Form {
  return list(...items.flatMap((item) => ('items' in item ? item.items.slice(0, 1) : [])));
}
