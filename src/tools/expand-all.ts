/** Expands the macros in a form as the compiler would: not under a quote, and not where a local hides one. */
import type { Expander, Locals } from '../expand/expander.ts';
import { expandInteropSugar } from '../expand/interop-sugar.ts';
import { symbol } from '../forms/build.ts';
import type { Form, ListForm, MapEntry } from '../forms/form.ts';

type Names = ReadonlySet<string>;

export function localsNamed(names: Pick<Names, 'has' | 'keys' | 'size'>): Locals {
  return {
    has: (name) => names.has(name),
    symbols: () => (names.size > 0 ? [...names.keys()].map((name) => symbol(name)) : undefined),
  };
}

function including(names: Names, binders: readonly Form[]): Names {
  return new Set([...names, ...binders.flatMap((form) => (form.kind === 'symbol' ? [form.name] : []))]);
}

class FullExpansion {
  readonly #expander: Expander;

  constructor(expander: Expander) {
    this.#expander = expander;
  }

  form(original: Form, names: Names): Form {
    const form = this.#expander.expand(original, localsNamed(names));
    if (form.kind === 'list') return this.#list(form, names);
    if (form.kind === 'vector' || form.kind === 'set')
      return { ...form, items: this.#all(form.items, names) };
    if (form.kind !== 'map') return form;
    const entry = ([key, value]: MapEntry): MapEntry => [this.form(key, names), this.form(value, names)];
    return { ...form, entries: form.entries.map(entry) };
  }

  #all(forms: readonly Form[], names: Names): Form[] {
    return forms.map((form) => this.form(form, names));
  }

  /** Expands a list's items from `start` on. */
  #from(form: Form, start: number, names: Names): Form {
    if (form.kind !== 'list') return form;
    return { ...form, items: [...form.items.slice(0, start), ...this.#all(form.items.slice(start), names)] };
  }

  #list(form: ListForm, names: Names): Form {
    const [head, first, ...rest] = form.items;
    const withOperands = (operands: readonly Form[]): Form => ({ ...form, items: [head, ...operands] });
    switch (head?.kind === 'symbol' && head.ns === null && first ? head.name : undefined) {
      case 'quote':
      case 'var':
      case 'definterface*':
        return form;
      case 'let*':
      case 'loop*':
        return this.#bindings(form, names);
      case 'letfn*':
        return this.#bindings(form, including(names, first.kind === 'vector' ? first.items : []));
      case 'fn*':
      case 'reify*':
        return this.#arities(form, first.kind === 'symbol' ? including(names, [first]) : names);
      case 'deftype*':
        return this.#arities(form, including(names, rest[0]?.kind === 'vector' ? rest[0].items : []));
      case 'catch':
        return this.#from(form, 3, including(names, rest.slice(0, 1)));
      case 'case*': {
        const clauses = rest.slice(0, -1).map((clause) => this.#from(clause, 1, names));
        return withOperands([this.form(first, names), ...clauses, ...this.#all(rest.slice(-1), names)]);
      }
      case '.': {
        const member = rest.slice(0, 1).map((call) => this.#from(call, 1, names));
        return withOperands([this.form(first, names), ...member, ...this.#all(rest.slice(1), names)]);
      }
      default: {
        const plain = head ? expandInteropSugar(this.#expander.world, form) : form;
        return plain === form ? this.#from(form, 0, names) : this.form(plain, names);
      }
    }
  }

  #bindings(form: ListForm, outer: Names): Form {
    const [head, bindings, ...body] = form.items;
    if (bindings.kind !== 'vector') return form;
    let names = outer;
    const items = bindings.items.map((item, at) => {
      if (at % 2 === 0) return item;
      const value = this.form(item, names);
      names = including(names, [bindings.items[at - 1]]);
      return value;
    });
    return { ...form, items: [head, { ...bindings, items }, ...this.#all(body, names)] };
  }

  /** A function's arities or a type's methods: lists in which a body follows the parameters. */
  #arities(form: ListForm, names: Names): Form {
    const arity = (part: Form): Form => {
      const items = part.kind === 'list' ? part.items : [];
      const params = items.slice(0, 2 + Number(part === form)).find((item) => item.kind === 'vector');
      return params ? this.#from(part, items.indexOf(params) + 1, including(names, params.items)) : part;
    };
    const [head] = form.items;
    const single = head.kind === 'symbol' && head.name === 'fn*' ? arity(form) : form;
    return single === form ? { ...form, items: form.items.map(arity) } : single;
  }
}

export function expandAll(expander: Expander, form: Form): Form {
  return new FullExpansion(expander).form(form, new Set());
}
