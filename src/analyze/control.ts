/** `if`, `case*`, `throw` and `try`. */
import type { Form, ListForm } from '../forms/form.ts';
import { isSymbol } from '../forms/inspect.ts';
import { callCore, type Catch, NIL_NODE, type Node, thunk } from '../ir/node.ts';
import { THROWABLE } from '../ir/types.ts';
import { analyze, analyzeBody, analyzeOperand } from './analyze.ts';
import { localName } from './bindings.ts';
import { constantNode } from './constants.ts';
import { type Env, failure, illegal, newBinder, operand, withLocal } from './env.ts';
import { lowerJsCatches } from './js-catch.ts';
import { requireClass } from './symbols.ts';

const STACK_OVERFLOW = 'java.lang.StackOverflowError';
/** Binaryen takes minutes over hundreds of them in one function, so deeper ones go in a function of their own. */
const MOST_NESTED_TRIES = 16;

export function analyzeIf(env: Env, form: ListForm): Node {
  const [, test, then, otherwise] = form.items;
  if (form.items.length > 4) {
    const hint = 'if takes a test and one form for each branch. Wrap several forms in (do ...), or use when.';
    throw failure(env, form, 'Too many arguments to if', { hint });
  }
  if (!then) throw failure(env, form, 'Too few arguments to if');
  return {
    op: 'if',
    test: analyzeOperand(env, test),
    then: analyze(env, then),
    else: otherwise ? analyze(env, otherwise) : NIL_NODE,
  };
}

/** `(case* value ([constant ...] result) ... default)`. In a vector, a code walker takes no constant for a macro. */
export function analyzeCase(env: Env, form: ListForm): Node {
  if (form.items.length < 3) throw illegal(env, form, 'Malformed case*');
  const binding = { ...newBinder(env, 'case', 'any'), init: analyzeOperand(env, form.items[1]) };
  const matches = (constant: Form): Node =>
    callCore('=', { op: 'local', id: binding.id }, constantNode(env, constant));
  const clauses = form.items.slice(2, -1).map((clause) => {
    const [constants, result] = clause.kind === 'list' ? clause.items : [];
    if (constants?.kind !== 'vector' || constants.items.length === 0 || !result)
      throw illegal(env, clause, 'Malformed case*');
    const test = constants.items.map(matches).reduceRight((right, left): Node => ({ op: 'or', left, right }));
    return { test, then: analyze(env, result) };
  });
  const fallback = analyze(env, form.items.at(-1)!);
  const body = clauses.reduceRight((rest, clause): Node => ({ op: 'if', ...clause, else: rest }), fallback);
  return { op: 'let', bindings: [binding], body };
}

export function analyzeThrow(env: Env, form: ListForm): Node {
  if (form.items.length !== 2) {
    const amount = form.items.length < 2 ? 'few' : 'many';
    throw failure(env, form, `Too ${amount} arguments to throw, throw expects a single Throwable instance`);
  }
  return { op: 'throw', value: analyzeOperand(env, form.items[1]), at: env.span };
}

function isClause(form: Form, head: string): boolean {
  return form.kind === 'list' && isSymbol(form.items[0], head);
}

function analyzeCatch(outer: Env, clause: ListForm): Catch {
  const caught = requireClass(outer, clause.items[1] ?? clause);
  if (!outer.unit.world.classes.isSubclass(caught.key, THROWABLE) && caught.kind !== 'interface') {
    throw illegal(outer, clause.items[1], `Catch type is not a subclass of Throwable: ${caught.name}`);
  }
  const env = withLocal(outer, localName(outer, clause.items[2] ?? clause, 'bind'), 'any');
  return { class: caught.key, binder: env.locals.binder, body: analyzeBody(env, clause.items.slice(3)) };
}

export function analyzeTry(outer: Env, form: ListForm): Node {
  const parts = form.items.slice(1);
  const firstClause = parts.findIndex((part) => isClause(part, 'catch') || isClause(part, 'finally'));
  if (firstClause < 0) return analyzeBody(outer, parts);

  const env: Env = outer.recur === 'not-tail' ? outer : { ...outer, recur: 'across-try' };
  const tryDepth = (env.tryDepth ?? 0) + 1;
  let body = analyzeBody({ ...env, tryDepth }, parts.slice(0, firstClause));
  if (tryDepth % MOST_NESTED_TRIES === 0) body = callCore('apply', thunk(`${env.owner}/try`, body), NIL_NODE);
  const catches: Catch[] = [];
  let cleanup: Node | undefined;
  for (const clause of lowerJsCatches(env, parts.slice(firstClause))) {
    if (cleanup) throw failure(env, clause, 'finally clause must be last in try expression');
    if (isClause(clause, 'catch')) catches.push(analyzeCatch(operand(env), clause as ListForm));
    else if (isClause(clause, 'finally'))
      cleanup = analyzeBody(operand(env), (clause as ListForm).items.slice(1));
    else throw failure(env, clause, 'Only catch or finally clause can follow catch in try expression');
  }
  // Wasm cannot catch a stack overflow. Only a JavaScript frame can, so the body runs under one.
  const { world, inImage } = env.unit;
  if (!inImage && catches.some((clause) => world.classes.isSubclass(STACK_OVERFLOW, clause.class))) {
    body = callCore('call-guarded', thunk(`${env.owner}/try`, body));
  }
  return { op: 'try', body, catches, finally: cleanup };
}
