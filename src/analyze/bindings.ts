/** `let*`, `loop*`, `letfn*` and `recur`. */
import type { Form, ListForm, SymbolForm } from '../forms/form.ts';
import { fullName } from '../forms/inspect.ts';
import { printForm } from '../forms/print.ts';
import type { Binding, Node } from '../ir/node.ts';
import { analyzeBody, analyzeOperand, analyzeOperands } from './analyze.ts';
import { boxesLoopDoubles, isPrimitiveDouble } from './arithmetic.ts';
import { type Env, failure, illegal, withLocal } from './env.ts';
import { hintOf } from './hints.ts';

export function localName(env: Env, form: Form | undefined, binder = 'let'): SymbolForm {
  if (form?.kind !== 'symbol') {
    throw illegal(env, form, `Bad binding form, expected symbol, got: ${form ? printForm(form) : 'nil'}`);
  }
  if (form.ns === null) return form;
  throw failure(env, form, `Can't ${binder} qualified name: ${fullName(form)}`, {
    hint: `Syntax-quote qualifies names. In a macro, write ${form.name}# for a local of its own.`,
  });
}

function pairsOf(env: Env, form: ListForm): [SymbolForm, Form][] {
  const vector = form.items[1];
  if (vector?.kind !== 'vector') throw illegal(env, vector ?? form, 'Bad binding form, expected vector');
  const { items } = vector;
  if (items.length % 2 !== 0)
    throw illegal(env, vector, 'Bad binding form, expected matched symbol/value pairs');
  return items.flatMap((name, at) =>
    at % 2 === 0 ? [[localName(env, name), items[at + 1]] as [SymbolForm, Form]] : [],
  );
}

function bindInTurn(outer: Env, form: ListForm): { env: Env; bindings: Binding[] } {
  let env = outer;
  const bindings = pairsOf(env, form).map(([name, value]) => {
    const init = analyzeOperand(env, value);
    const inner = withLocal(env, name, hintOf(env, name));
    const { binder } = inner.locals;
    if (binder.type === 'double' || isPrimitiveDouble(env, init)) env.unit.doubles.add(binder.id);
    env = inner;
    return { ...binder, init };
  });
  return { env, bindings };
}

/** Recognises what `and` and `or` expand to, so that a test need not keep the value that it tests. */
function asLogic(env: Env, bindings: readonly Binding[], body: Node): Node | undefined {
  if (bindings.length !== 1 || bindings[0].type !== 'any' || env.locals?.uses !== 2 || body.op !== 'if')
    return undefined;
  const [{ id, init: left }] = bindings;
  const isTheLocal = (node: Node): boolean => node.op === 'local' && node.id === id;
  if (!isTheLocal(body.test)) return undefined;
  if (isTheLocal(body.then)) return { op: 'or', left, right: body.else };
  return isTheLocal(body.else) ? { op: 'and', left, right: body.then } : undefined;
}

export function analyzeLet(outer: Env, form: ListForm): Node {
  const { env, bindings } = bindInTurn(outer, form);
  const body = analyzeBody(env, form.items.slice(2));
  return bindings.length === 0 ? body : (asLogic(env, bindings, body) ?? { op: 'let', bindings, body });
}

export function analyzeLoop(outer: Env, form: ListForm): Node {
  const { env, bindings } = bindInTurn(outer, form);
  for (;;) {
    const recur = { count: bindings.length, uses: [] };
    const body = analyzeBody({ ...env, recur }, form.items.slice(2));
    if (recur.uses.length === 0) return { op: 'let', bindings, body };
    if (!boxesLoopDoubles(env, bindings, recur.uses, body)) return { op: 'loop', bindings, body };
  }
}

export function analyzeLetfn(outer: Env, form: ListForm): Node {
  const pairs = pairsOf(outer, form);
  let env = outer;
  const binders = pairs.map(([name]) => (env = withLocal(env, name, 'any')).locals!.binder);
  const bindings = pairs.map(([, value], at) => {
    const init = analyzeOperand(env, value);
    if (init.op !== 'fn') throw illegal(env, value, 'letfn binds only functions');
    return { ...binders[at], init };
  });
  return { op: 'letfn', bindings, body: analyzeBody(env, form.items.slice(2)) };
}

export function analyzeRecur(env: Env, form: ListForm): Node {
  const { recur } = env;
  const exceptionClass = 'java.lang.UnsupportedOperationException';
  if (recur === 'not-tail') {
    const hint =
      'recur jumps back, so nothing may wait for its value. Carry the result so far in an extra argument.';
    throw failure(env, form, 'Can only recur from tail position', { hint, exceptionClass });
  }
  if (recur === 'across-try') {
    const hint = 'Let the try return a value, and decide outside it whether to recur.';
    throw failure(env, form, 'Cannot recur across try', { hint, exceptionClass });
  }
  const count = form.items.length - 1;
  if (count !== recur.count) {
    const hint =
      'recur gives a new value to each binding of the nearest loop, or each parameter of the nearest fn.';
    throw illegal(
      env,
      form,
      `Mismatched argument count to recur, expected: ${recur.count} args, got: ${count}`,
      hint,
    );
  }
  const args = analyzeOperands(env, form.items.slice(1));
  recur.uses.push(args);
  return { op: 'recur', args };
}
