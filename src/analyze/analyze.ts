/** From forms to IR: expands macros, resolves names and checks the special forms. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import { inPhase } from '../diagnostics/phases.ts';
import type { Expander } from '../expand/expander.ts';
import type { Form, ListForm } from '../forms/form.ts';
import { NIL_NODE, type Node } from '../ir/node.ts';
import { isFlagged } from '../ir/vars.ts';
import { analyzeLet, analyzeLetfn, analyzeLoop, analyzeRecur } from './bindings.ts';
import { analyzeCall } from './calls.ts';
import { analyzeCollection, analyzeQuote, constantNode } from './constants.ts';
import { analyzeCase, analyzeIf, analyzeThrow, analyzeTry } from './control.ts';
import { analyzeDef, analyzeSet, analyzeTheVar } from './definitions.ts';
import { type Env, localsOf, operand, topLevelEnv } from './env.ts';
import { analyzeFn } from './functions.ts';
import { hinted } from './hints.ts';
import { analyzeDot, analyzeNew } from './interop.ts';
import { analyzeJsLiteral, isJsLiteral } from './js.ts';
import { analyzeMonitor } from './monitors.ts';
import { analyzeSymbol } from './symbols.ts';
import { analyzeDefinterface, analyzeDeftype, analyzeReify } from './user-types.ts';
import { warnOfFailingCalls } from './warnings.ts';

function analyzeList(env: Env, form: ListForm): Node {
  const [head] = form.items;
  if (!head) return constantNode(env, form);
  switch (head.kind === 'symbol' && head.ns === null ? head.name : undefined) {
    case 'def':
      return analyzeDef(env, form);
    case 'if':
      return analyzeIf(env, form);
    case 'do':
      return analyzeBody(env, form.items.slice(1));
    case 'let*':
      return analyzeLet(env, form);
    case 'loop*':
      return analyzeLoop(env, form);
    case 'letfn*':
      return analyzeLetfn(env, form);
    case 'recur':
      return analyzeRecur(env, form);
    case 'fn*':
      return analyzeFn(env, form);
    case 'quote':
      return analyzeQuote(env, form);
    case 'var':
      return analyzeTheVar(env, form);
    case 'set!':
      return analyzeSet(env, form);
    case 'throw':
      return analyzeThrow(env, form);
    case 'monitor-enter':
    case 'monitor-exit':
      return analyzeMonitor(env, form);
    case 'try':
      return analyzeTry(env, form);
    case 'case*':
      return analyzeCase(env, form);
    case 'new':
      return analyzeNew(env, form, form.items[1], form.items.slice(2));
    case '.':
      return analyzeDot(env, form);
    case 'deftype*':
      return analyzeDeftype(env, form);
    case 'reify*':
      return analyzeReify(env, form);
    case 'definterface*':
      return analyzeDefinterface(env, form);
    default:
      return analyzeCall(env, form);
  }
}

export function analyze(env: Env, form: Form): Node {
  const { expander } = env.unit;
  if (!expander.recovers) return analyzeForm(env, form);
  try {
    return analyzeForm(env, form);
  } catch (error) {
    if (error instanceof CompileError && expander.recovers(error)) return NIL_NODE;
    throw error;
  }
}

function analyzeForm(outer: Env, original: Form): Node {
  const form = original.kind === 'list' ? outer.unit.expander.expand(original, localsOf(outer)) : original;
  const env = form.kind === 'list' && form.span ? { ...outer, span: form.span } : outer;
  switch (form.kind) {
    case 'symbol':
    case 'list':
      try {
        return hinted(env, form, form.kind === 'list' ? analyzeList(env, form) : analyzeSymbol(env, form));
      } catch (error) {
        const head = form.kind === 'list' ? form.items[0] : undefined;
        env.unit.expander.origins.explain(error, env.span);
        throw inPhase(error, 'compile-syntax-check', head?.kind === 'symbol' ? head : undefined);
      }
    case 'vector':
    case 'map':
    case 'set':
      return analyzeCollection(env, form);
    case 'tagged':
      if (!isJsLiteral(form)) return constantNode(env, form);
      return analyzeJsLiteral(env, form, (item) => analyzeOperand(env, item));
    default:
      return constantNode(env, form);
  }
}

export function analyzeOperand(env: Env, form: Form): Node {
  return analyze(operand(env), form);
}

export function analyzeOperands(env: Env, forms: readonly Form[]): Node[] {
  const inner = operand(env);
  return forms.map((form) => analyze(inner, form));
}

export function analyzeBody(env: Env, forms: readonly Form[]): Node {
  if (forms.length === 0) return NIL_NODE;
  const statements = analyzeOperands(env, forms.slice(0, -1));
  const result = analyze(env, forms.at(-1)!);
  return statements.length === 0 ? result : { op: 'do', statements, result };
}

export function analyzeTopLevel(expander: Expander, form: Form, span = form.span, inJar = false): Node {
  const node = analyzeForm(topLevelEnv(expander, span, inJar), form);
  const defined = node.op === 'def' ? expander.world.var(node.var) : undefined;
  if (defined && isFlagged(defined, 'macro')) expander.origins.noteDefinition(defined, form);
  if (!inJar) warnOfFailingCalls(expander, node);
  return node;
}
