/** Macros that pass a value through a series of forms. */
import { NIL, vector } from '../../forms/build.ts';
import type { Form, ListForm } from '../../forms/form.ts';
import { callCore, freshSymbol, macroName, operandsOf } from './support.ts';
import type { Macro, MacroContext } from './support.ts';

type Position = 'first' | 'last';

function insert(value: Form, step: Form, position: Position): Form {
  if (step.kind !== 'list') return { kind: 'list', items: [step, value], span: step.span };
  const [operator = NIL, ...operands] = step.items;
  return {
    ...step,
    items: position === 'first' ? [operator, value, ...operands] : [operator, ...operands, value],
  };
}

function threading(position: Position): Macro {
  return (form, context) => {
    const [initial, ...steps] = operandsOf(form, 'value step ...');
    for (const step of steps) warnOfFunctionLiteral(form, step, context);
    return steps.reduce((value, step) => insert(value, step, position), initial);
  };
}

function warnOfFunctionLiteral(form: ListForm, step: Form, context: MacroContext): void {
  if (step.kind !== 'list') return;
  const [head, params, ...body] = step.items;
  const isFunction = head?.kind === 'symbol' && (head.name === 'fn' || head.name === 'fn*');
  // `(->> body (fn [x]))` builds a function on purpose.
  if (!isFunction || params?.kind !== 'vector' || body.length === 0) return;
  context.warn?.({
    severity: 'warning',
    message: `${macroName(form)} puts the value inside this function's definition, and does not call it`,
    span: step.span,
    hint: 'To call it, wrap it in another pair of parentheses: ((fn [x] ...)).',
  });
}

function expandDoto(form: ListForm, context: MacroContext): Form {
  const [initial, ...steps] = operandsOf(form, 'value step ...');
  const value = freshSymbol('G', context);
  const calls = steps.map((step) => insert(value, step, 'first'));
  return callCore(form, 'let', [vector([value, initial]), ...calls, value]);
}

export const threadingMacros: Readonly<Record<string, Macro>> = {
  '->': threading('first'),
  '->>': threading('last'),
  doto: expandDoto,
};
