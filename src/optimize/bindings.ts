/** `let`, and `loop` with the inference of its locals' types. */
import type { NodeOf } from '../ir/node.ts';
import { isHint, join, type Type, widen } from '../ir/types.ts';
import { convert, declare } from './convert.ts';
import { elaborate } from './elaborate.ts';
import { localOf } from './narrow.ts';
import type { Scope } from './scope.ts';
import { speculate } from './speculation.ts';
import { blockOf, type Local, read, type Step, type Typed } from './typed.ts';

/** A node that can stand in for the value any number of times. If that takes a new local, a step sets it. */
export function share(steps: Step[], name: string, value: Typed): Typed {
  if (value.op === 'literal' || value.op === 'function-value' || localOf(value)) return value;
  if (value.type === 'never') {
    steps.push({ value });
    return { op: 'intrinsic', type: 'never', name: 'unreachable', args: [] };
  }
  const local: Local = { name, type: value.type, origin: value.op === 'if-used' ? value : undefined };
  steps.push({ local, value });
  return read(local);
}

function bindAll(scope: Scope, node: NodeOf<'let' | 'loop'>, steps: Step[]): Typed[] {
  return node.bindings.map(({ id, name, type, init }) => {
    const value = share(steps, name, declare(scope.frame.optimizer.classes, elaborate(scope, init), type));
    scope.frame.values.set(id, value);
    return value;
  });
}

export function elaborateLet(scope: Scope, node: NodeOf<'let'>): Typed {
  const steps: Step[] = [];
  bindAll(scope, node, steps);
  return blockOf(steps, elaborate(scope, node.body));
}

/** A hint outlives a `recur` with a value of unknown type, as on the JVM. */
function joinInLoop(current: Type, passed: Type): Type {
  return isHint(current) && passed === 'any' ? current : join(current, widen(passed));
}

export function elaborateLoop(scope: Scope, node: NodeOf<'loop'>): Typed {
  const steps: Step[] = [];
  const dead = bindAll(scope, node, steps).find((init) => init.type === 'never');
  return blockOf(steps, dead ?? speculate(scope, 'loop', node.body, (inner) => inferLoop(inner, node)));
}

/** Takes each local to keep the type that it starts with, and tries again with a wider one if a `recur` disagrees. */
function inferLoop(scope: Scope, node: NodeOf<'loop'>): Typed {
  const { frame } = scope;
  const inits = node.bindings.map(({ id }) => frame.values.get(id)!);
  const isDeclared = (at: number): boolean => node.bindings[at].type !== 'any';
  const learned = frame.loopTypes.get(node);
  let types = inits.map((init, at) =>
    isDeclared(at) ? node.bindings[at].type : join(widen(init.type), learned?.[at] ?? 'never'),
  );
  for (;;) {
    const locals = node.bindings.map(({ name }, at): Local => ({ name, type: types[at] }));
    const loop = { locals, owner: scope.owner };
    node.bindings.forEach(({ id }, at) => frame.values.set(id, read(loop.locals[at])));
    const seen = [...types];
    const body = elaborate({ ...scope, owner: undefined, target: { loop, seen } }, node.body);
    if (types.every((type, at) => isDeclared(at) || seen[at] === type)) {
      const starts = loop.locals.map((local, at) => {
        return { local, value: convert(frame.optimizer.classes, inits[at], local.type) };
      });
      return blockOf(starts, { op: 'loop', type: body.type, loop, body });
    }
    types = types.map((type, at) => (isDeclared(at) ? type : seen[at]));
    frame.loopTypes.set(node, types);
  }
}

export function elaborateRecur(scope: Scope, node: NodeOf<'recur'>): Typed {
  const { loop, seen } = scope.target!;
  const args = node.args.map((arg, at) => {
    const value = elaborate(scope, arg);
    seen[at] = joinInLoop(seen[at], value.type);
    return convert(scope.frame.optimizer.classes, value, loop.locals[at].type);
  });
  return { op: 'recur', type: 'never', loop, args };
}
