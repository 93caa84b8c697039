/**
 * A number that comes from a collection, or through a function value, has no known type. Code that does arithmetic on
 * such numbers is made twice: unboxed, behind a test that they are all longs, and as it was for when they are not.
 */
import { hasAtMost, type Node } from '../ir/node.ts';
import { LONG, type Type } from '../ir/types.ts';
import { share } from './bindings.ts';
import { choose } from './control.ts';
import { convert } from './convert.ts';
import { elaborate } from './elaborate.ts';
import type { Scope } from './scope.ts';
import { blockOf, booleanLiteral, type Step, type Typed } from './typed.ts';
import { findUnknownLongs } from './unknown-longs.ts';

const MOST_NODES = 400;

/** The test is paid for at each call of a function, but only once for all the turns of a loop. */
const FEWEST_OPERATIONS = { function: 2, loop: 1 };

function isLong(value: Typed): Typed {
  const isSmall: Typed = { op: 'intrinsic', type: 'boolean', name: 'fixnum?', args: [value] };
  const isBoxed: Typed = { op: 'instance', type: 'boolean', class: LONG, value };
  return { op: 'if', type: 'boolean', test: isSmall, then: booleanLiteral(true), else: isBoxed };
}

function both(test: Typed, then: Typed): Typed {
  return { op: 'if', type: 'boolean', test, then, else: booleanLiteral(false) };
}

function candidatesIn(scope: Scope, kind: keyof typeof FEWEST_OPERATIONS, body: Node): number[] {
  const { inImage, values } = scope.frame;
  if (inImage || scope.isFallback || !hasAtMost(MOST_NODES, body)) return [];
  const typeOf = (reference: Node): Type | undefined =>
    reference.op === 'local' ? values.get(reference.id)?.type : elaborate(scope, reference).type;
  const { locals, operations } = findUnknownLongs(body, typeOf, kind === 'loop');
  return operations >= FEWEST_OPERATIONS[kind] ? [...locals] : [];
}

/** `build` elaborates the body, with the locals that it finds in the frame. */
export function speculate(
  scope: Scope,
  kind: keyof typeof FEWEST_OPERATIONS,
  body: Node,
  build: (scope: Scope) => Typed,
): Typed {
  const candidates = candidatesIn(scope, kind, body);
  if (candidates.length === 0) return build(scope);
  const { frame } = scope;
  const test = candidates.map((id) => isLong(frame.values.get(id)!)).reduce(both);
  return choose(scope, test, (inner, areLongs) => {
    const values = new Map(frame.values);
    // What the fallback learns of its loops does not hold for the other version.
    if (!areLongs)
      return build({ ...inner, frame: { ...frame, values, loopTypes: new Map() }, isFallback: true });
    const steps: Step[] = [];
    for (const id of candidates)
      values.set(id, share(steps, 'unboxed', convert(frame.optimizer.classes, values.get(id)!, 'long')));
    return blockOf(steps, build({ ...inner, frame: { ...frame, values } }));
  });
}
