/** Calls: direct where the function is known, with its overloads and inlining, and through its value otherwise. */
import type { Span } from '../forms/form.ts';
import { ARRAY_KEYS } from '../ir/arrays.ts';
import type { ClassTable } from '../ir/classes.ts';
import type { Arity, FnNode, NodeOf } from '../ir/node.ts';
import {
  instanceOf,
  isClassType,
  isHint,
  isPrimitive,
  KEYWORD,
  OBJECTS,
  type Type,
  widen,
} from '../ir/types.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';
import { share } from './bindings.ts';
import { convert, isSubtype, unwrapped } from './convert.ts';
import { elaborate } from './elaborate.ts';
import { applyArity } from './functions.ts';
import { placedAt } from './places.ts';
import { guardedCall } from './guarded-calls.ts';
import { translatedPattern } from './regex-literals.ts';
import { newScope, type Scope } from './scope.ts';
import { blockOf, type Instance, longLiteral, NIL, type Step, type Typed } from './typed.ts';

/** Functions have an entry for each count of arguments up to this one. Longer calls pass an array. */
export const MAX_ENTRY_ARGUMENTS = 5;
const MAX_INLINE_DEPTH = 16;
const MAX_FOLDED_ARGUMENTS = 100;

export function objectsOf(classes: ClassTable, items: readonly Typed[]): Typed {
  const args = items.map((item) => convert(classes, item, 'any'));
  return { op: 'intrinsic', type: instanceOf(OBJECTS), name: 'array-of', class: OBJECTS, args };
}

function accepts(classes: ClassTable, param: Type, actual: Type): boolean {
  if (param === 'any' || param === actual) return true;
  if (isPrimitive(param)) return param === widen(actual);
  if (!isClassType(actual)) return false;
  // As on the JVM, an array's hint is believed, and checked by a cast.
  if (isHint(actual)) return ARRAY_KEYS.has(actual.slice(1)) && actual.slice(1) === param.slice(1);
  if (isHint(param)) return actual[0] === '!' && classes.isSubclass(actual.slice(1), param.slice(1));
  return isSubtype(classes, actual, param);
}

export function overloadFor(classes: ClassTable, info: VarInfo, args: readonly Typed[]): Arity | undefined {
  const suits = ({ params }: Arity): boolean =>
    params.length === args.length &&
    params.every(({ type }, index) => accepts(classes, type, args[index].type));
  return info.definition?.().overloads.find(suits);
}

export function arityFor(fn: FnNode, count: number): Arity | undefined {
  const fixed = fn.arities.find(({ params, variadic }) => !variadic && params.length === count);
  return fixed ?? fn.arities.find(({ params, variadic }) => variadic && params.length - 1 <= count);
}

export function callInstance(
  classes: ClassTable,
  instance: Instance,
  args: readonly Typed[],
  at?: Span,
): Typed {
  const converted = args.map((arg, index) => convert(classes, arg, instance.params[index]));
  return { op: 'call', type: instance.result, instance, args: converted, at };
}

function inline(scope: Scope, arity: Arity, args: readonly Typed[], at: Span | undefined): Typed {
  const inner = newScope(scope.frame.optimizer, true, scope);
  const body = applyArity(
    { ...inner, frame: { ...inner.frame, inlinedAt: at ?? scope.frame.inlinedAt } },
    arity,
    args,
  );
  return at ? placedAt(body, at) : body;
}

function callKnown(
  scope: Scope,
  info: VarInfo,
  fn: FnNode,
  given: readonly Typed[],
  at?: Span,
): Typed | undefined {
  const { optimizer, inlineDepth } = scope.frame;
  const { classes } = optimizer;
  const args = given.map((arg) => (arg.type === 'any' ? unwrapped(classes, arg) : arg));
  const arity = arityFor(fn, args.length);
  if (
    isFlagged(info, 'fold') &&
    args.length > 2 &&
    args.length <= MAX_FOLDED_ARGUMENTS &&
    arity?.variadic !== false
  ) {
    return args.reduce((left, right) => callKnown(scope, info, fn, [left, right], at)!);
  }
  const mayInline = inlineDepth < MAX_INLINE_DEPTH;
  const overload = overloadFor(classes, info, args);
  if (overload && mayInline) return inline(scope, overload, args, at);
  if (!arity) return undefined;
  if (info.definition && isFlagged(info, 'inline') && mayInline && !arity.variadic)
    return inline(scope, arity, args, at);

  if (arity.variadic) {
    const rest = args.splice(arity.params.length - 1);
    args.push(
      rest.length === 0 ? NIL : callCore(scope, 'array-seq-from', [objectsOf(classes, rest), longLiteral(0)]),
    );
  }
  const instance = optimizer.function(
    info,
    arity,
    args.map(({ type }) => type),
  );
  // A user's arguments are all evaluated before the library checks any of them.
  const steps: Step[] = [];
  const checksEarly =
    !scope.frame.inImage && instance.inImage && instance.params.slice(0, -1).some((type) => type !== 'any');
  const operands = checksEarly ? args.map((arg) => share(steps, 'arg', arg)) : args;
  return blockOf(steps, callInstance(classes, instance, operands, at ?? scope.frame.inlinedAt));
}

export function callCore(scope: Scope, name: string, args: readonly Typed[], at?: Span): Typed {
  const info = scope.frame.optimizer.declarations.var(`clojure.core/${name}`);
  const call = callKnown(scope, info, info.definition!().init as FnNode, args, at);
  if (!call) throw new Error(`${info.key} has no arity of ${args.length}`);
  return call;
}

export function invoke(scope: Scope, fn: Typed, args: readonly Typed[], at?: Span): Typed {
  const { optimizer } = scope.frame;
  const { classes } = optimizer;
  const failing = args.findIndex(({ type }) => type === 'never');
  if (failing >= 0) {
    const steps = [fn, ...args.slice(0, failing)].map((value) => ({ value }));
    return blockOf(fn.op === 'function-value' ? steps.slice(1) : steps, args[failing]);
  }
  if (fn.op === 'function-value') {
    const info = optimizer.declarations.var(fn.var);
    const storage = optimizer.storage(info, true);
    const call = storage.kind === 'function' && callKnown(scope, info, storage.fn, args, at);
    if (call) return call;
  }
  if (fn.op === 'literal' && fn.type === instanceOf(KEYWORD) && (args.length === 1 || args.length === 2)) {
    return callCore(scope, 'get', [args[0], fn, ...args.slice(1)], at);
  }
  if (args.length > MAX_ENTRY_ARGUMENTS)
    return callCore(scope, 'call-with-array', [fn, objectsOf(classes, args)], at);
  const boxed = [fn, ...args].map((value) => convert(classes, value, 'any'));
  return { op: 'call-value', type: 'any', args: boxed, at: at ?? scope.frame.inlinedAt };
}

export function elaborateInvoke(scope: Scope, node: NodeOf<'invoke'>): Typed {
  let fn = elaborate(scope, node.fn);
  // Only a `/` that is written as the head of a call can see primitive doubles on the JVM.
  if (
    fn.op === 'function-value' &&
    fn.var === 'clojure.core//' &&
    node.fn.op !== 'var' &&
    node.args.length === 2
  ) {
    fn = { ...fn, var: 'clojure.core/divide-boxed' };
  }
  const args = node.args.map((arg) => elaborate(scope, arg));
  const translated =
    fn.op === 'function-value' && args.length === 1 && translatedPattern(scope, fn.var, args);
  if (translated) return translated;
  const guarded = node.fn.op === 'var' && guardedCall(scope, node.fn.var, fn, args, node.at);
  return guarded || invoke(scope, fn, args, node.at);
}
