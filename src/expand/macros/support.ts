/** What the built-in macros share. */
import { CompileError } from '../../diagnostics/diagnostic.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { coreSymbol, symbol } from '../../forms/build.ts';
import type { Form, ListForm, SymbolForm } from '../../forms/form.ts';
import { printForm } from '../../forms/print.ts';

export interface MacroContext {
  nextId(): number;
  currentNamespace(): string;
  warn?(diagnostic: Diagnostic): void;
}

export type Macro = (form: ListForm, context: MacroContext) => Form;

export type Pair = readonly [Form, Form];

/** A call of a function or macro of clojure.core. Errors in it point at `origin`. */
export function callCore(origin: Form, name: string, operands: readonly Form[]): ListForm {
  return { kind: 'list', items: [coreSymbol(name), ...operands], span: origin.span };
}

export function special(origin: Form, name: string, operands: readonly Form[]): ListForm {
  return { kind: 'list', items: [symbol(name), ...operands], span: origin.span };
}

export function freshSymbol(prefix: string, context: MacroContext, suffix = ''): SymbolForm {
  return symbol(`${prefix}__${context.nextId()}${suffix}`);
}

/** A fresh name that looks like one from `name#` in a template. */
export function autoSymbol(prefix: string, context: MacroContext): SymbolForm {
  return freshSymbol(prefix, context, '__auto__');
}

export function macroName(form: ListForm): string {
  const head = form.items[0];
  return head?.kind === 'symbol' ? head.name : 'macro';
}

/** The operands of a macro that takes from one to `most` of them. `usage` shows how it is called. */
export function operandsOf(form: ListForm, usage: string, least = 1, most = Infinity): [Form, ...Form[]] {
  const [, first, ...others] = form.items;
  const count = form.items.length - 1;
  if (first && count >= least && count <= most) return [first, ...others];
  const advice = count > most ? ' To evaluate several forms in one place, wrap them in (do ...).' : '';
  throw new CompileError(
    `Wrong number of args (${count}) passed to: clojure.core/${macroName(form)}`,
    form.span,
    {
      hint: `Write (${macroName(form)} ${usage}).${advice}`,
      exceptionClass: 'clojure.lang.ArityException',
    },
  ).about(form);
}

export function malformed(message: string, where: Form, hint?: string): CompileError {
  return new CompileError(message, where.span, {
    hint,
    exceptionClass: 'java.lang.IllegalArgumentException',
  }).about(where);
}

/** A form for a message, cut short if it is long. */
export function brief(form: Form): string {
  const text = printForm(form);
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** An odd last item is left out. */
export function pairsOf(items: readonly Form[]): Pair[] {
  const pairs: Pair[] = [];
  for (let index = 0; index < items.length; index += 2) {
    const [first, second] = [items[index], items[index + 1]];
    if (first && second) pairs.push([first, second]);
  }
  return pairs;
}

/** The pairs in the binding vector that is a macro's first operand. */
export function bindingPairs(form: ListForm, context: MacroContext): Pair[] {
  const name = macroName(form);
  const [bindings] = operandsOf(form, '[name value] body');
  if (bindings.kind !== 'vector') {
    const hint = `Bindings go in one pair of square brackets: (${name} [x 1] ...).`;
    throw misuse(form, 'a vector for its binding', bindings, context, hint);
  }
  const pairs = pairsOf(bindings.items);
  if (bindings.items.length % 2 === 0) return pairs;
  const hint =
    'Every name needs exactly one value. A call needs its own parentheses, and the body goes after the ].';
  throw misuse(form, 'an even number of forms in binding vector', bindings, context, hint);
}

export function singleBinding(form: ListForm, context: MacroContext): Pair {
  const [pair, ...others] = bindingPairs(form, context);
  if (pair && others.length === 0) return pair;
  const hint = `${macroName(form)} binds one name. Nest it, or use let for the others.`;
  throw misuse(form, 'exactly 2 forms in binding vector', form.items[1] ?? form, context, hint);
}

function misuse(
  form: ListForm,
  need: string,
  where: Form,
  context: MacroContext,
  hint: string,
): CompileError {
  const place = `${context.currentNamespace()}:${form.span?.line ?? ''}`;
  return malformed(`${macroName(form)} requires ${need} in ${place}`, where.span ? where : form, hint);
}
