/** Code that a macro made has no place of its own. An error in it shows the call, and the line of the macro. */
import { CompileError, type Label } from '../diagnostics/diagnostic.ts';
import type { Form, Span, SymbolForm } from '../forms/form.ts';
import { isSymbol } from '../forms/inspect.ts';
import type { VarInfo } from '../ir/vars.ts';

/** The name in a template that a form came from, or that heads it. */
function writtenName(form: Form | undefined): string | undefined {
  const name = form?.kind === 'list' ? form.items[0] : form;
  return name?.kind === 'symbol' ? name.name.replace(/__\d+__auto__$/, '') : undefined;
}

/** In the order of the source. The reader has turned each name of a template into `(quote name)`. */
function symbolsIn(form: Form, onlyQuoted: boolean): SymbolForm[] {
  if (form.kind === 'symbol') return form.span && !onlyQuoted ? [form] : [];
  if (form.kind === 'list' && isSymbol(form.items[0], 'quote') && form.items[1])
    return symbolsIn(form.items[1], false);
  const parts = form.kind === 'map' ? form.entries.flat() : 'items' in form ? form.items : [];
  return parts.flatMap((part) => symbolsIn(part, onlyQuoted));
}

/** The calls that one of the library's macros takes. Its first two parameters are `&form` and `&env`. */
function usageOf({ name, definition }: VarInfo): string | undefined {
  const init = definition?.().init;
  if (init?.op !== 'fn') return undefined;
  const calls = init.arities.map(
    ({ params, variadic }) =>
      `(${[name, ...params.slice(2).map((param) => param.name)].join(' ')}${variadic ? '...' : ''})`,
  );
  return calls.join(' or ');
}

export class MacroOrigins {
  readonly #definitions = new WeakMap<VarInfo, Form>();
  /** By the place of a call, its macro, and then those that were called in its expansion. */
  readonly #calls = new WeakMap<Span, Set<VarInfo>>();
  #latest: Set<VarInfo> | undefined;

  noteDefinition(macro: VarInfo, form: Form): void {
    this.#definitions.set(macro, form);
  }

  /** For a call that has expanded. */
  noteCall(macro: VarInfo, span: Span | undefined): void {
    if (!this.#definitions.has(macro)) return;
    if (span) this.#calls.set(span, (this.#latest = this.#calls.get(span) ?? new Set()));
    this.#latest?.add(macro);
  }

  #nameOf(macro: VarInfo): Span | undefined {
    const definition = this.#definitions.get(macro);
    return definition && symbolsIn(definition, false).find((symbol) => symbol.name === macro.name)?.span;
  }

  #labelFor(macros: readonly VarInfo[], culprit: Form | undefined): Label | undefined {
    const name = writtenName(culprit);
    for (const macro of macros.toReversed()) {
      const template = symbolsIn(this.#definitions.get(macro)!, true);
      const span = template.find((symbol) => name !== undefined && writtenName(symbol) === name)?.span;
      if (span) return { span, message: `the macro ${macro.name} wrote this` };
    }
    const span = this.#nameOf(macros[0]);
    return span && { span, message: 'the error is in the code that this macro returned' };
  }

  /** For an error in expanding a call. A wrong count of arguments shows the macro's parameters. */
  explainCall(error: unknown, macro: VarInfo, span: Span | undefined): unknown {
    const isMiscount = error instanceof CompileError && error.message.endsWith(`passed to: ${macro.key}`);
    const name = isMiscount && this.#nameOf(macro);
    if (name) error.amend({ labels: [{ span: name, message: 'the macro is defined here' }] });
    const usage = isMiscount && usageOf(macro);
    if (usage)
      error.amend({ hint: `It is written ${usage}. To use several forms as one, wrap them in (do ...).` });
    return this.explain(error, span);
  }

  /** Places an error that has no place, and labels the macro to blame, if there is one. Gives the error back. */
  explain(error: unknown, near: Span | undefined): unknown {
    if (!(error instanceof CompileError)) return error;
    const { span = near, labels } = error.diagnostic;
    const macros = span && !labels && this.#calls.get(span);
    const label = macros && this.#labelFor([...macros], error.culprit);
    return error.amend(label ? { span, labels: [label] } : { span });
  }
}
