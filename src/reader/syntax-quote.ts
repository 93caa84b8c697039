/** Turns a syntax-quoted template into the code that builds it. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { coreSymbol, list, NIL, quote } from '../forms/build.ts';
import type { Form, ListForm, Span, SymbolForm } from '../forms/form.ts';
import { fullName, metaOf } from '../forms/inspect.ts';
import { ILLEGAL_STATE } from './errors.ts';
import type { Resolver } from './options.ts';

const SPECIAL_NAMES: ReadonlySet<string> = new Set(
  `def if do let* letfn* loop* recur fn* quote var case* set! . new & try catch finally throw monitor-enter monitor-exit
   deftype* reify* definterface* clojure.core/import*`.split(/\s+/),
);

/** Each level of nesting multiplies a template's size, so a few backquotes in a row could fill the memory. */
const LARGEST_TEMPLATE = 200_000;
const DEEPEST_TEMPLATE = 1500;

export function expandSyntaxQuote(template: Form, span: Span, resolver: Resolver): Form {
  const expansion = new Template(span, resolver).expand(template, 0);
  return expansion.span ? expansion : { ...expansion, span };
}

class Template {
  private readonly span: Span;
  private readonly resolver: Resolver;
  private readonly generated = new Map<string, string>();
  private size = 0;

  constructor(span: Span, resolver: Resolver) {
    this.span = span;
    this.resolver = resolver;
  }

  expand(form: Form, depth: number): Form {
    if (++this.size > LARGEST_TEMPLATE || depth > DEEPEST_TEMPLATE) {
      throw new CompileError('Syntax-quoted form is too large', this.span, {
        hint: 'Nest fewer backquotes.',
      });
    }
    const unquoted = operandOf(form, 'unquote');
    if (unquoted) return unquoted;
    if (operandOf(form, 'unquote-splicing')) {
      throw new CompileError('splice not in list', form.span, {
        hint: '~@ needs a collection around it, as in `(do ~@forms).',
        exceptionClass: ILLEGAL_STATE,
      });
    }
    const code = this.build(form, depth + 1);
    const meta = metaOf(form);
    return meta?.entries.length ? call(form, 'with-meta', [code, this.expand(meta, depth + 1)]) : code;
  }

  private build(form: Form, depth: number): Form {
    switch (form.kind) {
      case 'symbol':
        return { ...quote({ kind: 'symbol', ...this.resolve(form), span: form.span }), span: form.span };
      case 'list':
        return form.items.length === 0 ? call(form, 'list', []) : this.sequence(form, form.items, depth);
      case 'vector':
        return call(form, 'apply', [coreSymbol('vector'), this.sequence(form, form.items, depth)]);
      case 'set':
        return call(form, 'apply', [coreSymbol('hash-set'), this.sequence(form, form.items, depth)]);
      case 'map':
        return call(form, 'apply', [coreSymbol('hash-map'), this.sequence(form, form.entries.flat(), depth)]);
      case 'tagged':
        // What is inside #js is code, so it is a template like the rest.
        if (fullName(form.tag) !== 'js') return quote(form);
        return call(form, 'tagged-literal', [quote(form.tag), this.expand(form.form, depth)]);
      case 'nil':
      case 'boolean':
      case 'regex':
      case 'object':
        return quote(form);
      default:
        return form;
    }
  }

  private sequence(origin: Form, items: readonly Form[], depth: number): Form {
    const parts: Form[] = [];
    for (const item of items) {
      parts.push(operandOf(item, 'unquote-splicing') ?? list(coreSymbol('list'), this.expand(item, depth)));
    }
    return call(origin, 'seq', [call(origin, 'concat', parts)]);
  }

  private resolve(form: SymbolForm): Pick<SymbolForm, 'ns' | 'name'> {
    const { ns, name } = form;
    if (SPECIAL_NAMES.has(fullName(form)) || (ns === null && name.startsWith('.'))) return { ns, name };
    if (ns === null && name.endsWith('#')) return { ns, name: this.generate(name) };
    if (ns === null && name.endsWith('.')) {
      return { ns, name: `${this.resolver.qualify({ ...form, name: name.slice(0, -1) }).name}.` };
    }
    const qualified = this.resolver.qualify(form);
    return { ns: qualified.ns, name: qualified.name };
  }

  private generate(name: string): string {
    const unique = this.generated.get(name) ?? `${name.slice(0, -1)}__${this.resolver.nextId()}__auto__`;
    this.generated.set(name, unique);
    return unique;
  }
}

function operandOf(form: Form, operator: string): Form | undefined {
  if (form.kind !== 'list') return undefined;
  const head = form.items[0];
  const matches = head?.kind === 'symbol' && head.name === operator && head.ns === 'clojure.core';
  return matches ? (form.items[1] ?? NIL) : undefined;
}

function call(origin: Form, name: string, operands: readonly Form[]): ListForm {
  return { kind: 'list', items: [coreSymbol(name), ...operands], span: origin.span };
}
