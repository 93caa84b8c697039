/** Function bodies and closures. */
import { TOP_LEVEL } from '../diagnostics/frames.ts';
import type { Arity, FnNode, NodeOf } from '../ir/node.ts';
import { FUNCTION, instanceOf, type Type } from '../ir/types.ts';
import type { VarInfo } from '../ir/vars.ts';
import { share } from './bindings.ts';
import { convert, declare } from './convert.ts';
import { elaborate } from './elaborate.ts';
import type { Optimizer } from './optimizer.ts';
import type { Scope } from './scope.ts';
import { speculate } from './speculation.ts';
import {
  blockOf,
  type Closure,
  type Code,
  freeLocals,
  type Local,
  read,
  type Step,
  type Typed,
} from './typed.ts';

export const FUNCTION_TYPE = instanceOf(FUNCTION);

/** The body of an arity, with its parameters standing for the given values. */
export function applyArity(scope: Scope, arity: Arity, args: readonly Typed[]): Typed {
  const { classes } = scope.frame.optimizer;
  const steps: Step[] = [];
  // Every argument is evaluated before any is checked.
  const values = args.map((arg, at) => share(steps, arity.params[at].name, arg));
  arity.params.forEach(({ id, name, type }, at) => {
    scope.frame.values.set(id, share(steps, name, declare(classes, values[at], type)));
  });
  const body = speculate(scope, 'function', arity.body, (inner) => elaborate(inner, arity.body));
  return blockOf(steps, declare(classes, body, arity.result));
}

export function elaborateArity(scope: Scope, arity: Arity, types: readonly Type[]): Code {
  const params = arity.params.map(({ name }, at): Local => ({ name, type: types[at] }));
  return { params, body: applyArity(scope, arity, params.map(read)) };
}

export function elaborateFn(scope: Scope, node: FnNode): Closure {
  const { frame } = scope;
  let self: Local | undefined;
  if (node.self !== undefined) {
    self = { name: 'self', type: FUNCTION_TYPE };
    frame.values.set(node.self, read(self));
  }
  const owner = scope.owner === TOP_LEVEL ? node.name : undefined;
  const arities = node.arities.map((arity) => {
    const boxed = arity.params.map((): Type => 'any');
    const { params, body } = elaborateArity({ ...scope, owner, target: undefined }, arity, boxed);
    return { params, variadic: arity.variadic, body: convert(frame.optimizer.classes, body, 'any') };
  });
  const captures = [...new Set(arities.flatMap(freeLocals))].filter((local) => local !== self);
  const once = node.once === true;
  return {
    op: 'closure',
    type: FUNCTION_TYPE,
    name: node.name,
    self,
    captures,
    arities,
    once,
    tailCalls: frame.inImage,
  };
}

export function elaborateLetfn(scope: Scope, node: NodeOf<'letfn'>): Typed {
  const locals = node.bindings.map(({ id, name }): Local => {
    const local = { name, type: FUNCTION_TYPE };
    scope.frame.values.set(id, read(local));
    return local;
  });
  const closures = node.bindings.map(
    ({ init }, at) => [locals[at], elaborateFn(scope, init as FnNode)] as const,
  );
  const body = elaborate(scope, node.body);
  return { op: 'letfn', type: body.type, closures, body };
}

/** The closure of a var whose function is known: each arity passes its arguments on to an instance. */
export function closureOfVar(optimizer: Optimizer, info: VarInfo, fn: FnNode): Closure {
  const { classes } = optimizer;
  const arities = fn.arities.map((arity) => {
    const instance = optimizer.function(info, arity, []);
    const params = arity.params.map(({ name }): Local => ({ name, type: 'any' }));
    const args = params.map((param, at) => convert(classes, read(param), instance.params[at]));
    const body = convert(classes, { op: 'call', type: instance.result, instance, args }, 'any');
    return { params, variadic: arity.variadic, body };
  });
  return {
    op: 'closure',
    type: FUNCTION_TYPE,
    name: fn.name,
    captures: [],
    arities,
    once: false,
    tailCalls: true,
  };
}
