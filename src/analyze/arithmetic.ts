/** The places where the meaning of arithmetic depends on how the JVM would compile it. */
import { type Binding, callCore, type Node, type NodeOf, walk } from '../ir/node.ts';
import { isFlagged } from '../ir/vars.ts';
import type { Env } from './env.ts';

function coreKeys(names: string): ReadonlySet<string> {
  return new Set(names.split(' ').map((name) => `clojure.core/${name}`));
}

const CONTAGIOUS = coreKeys(
  '+ - * / inc dec quot rem max min primitive-max primitive-min abs unchecked-add unchecked-subtract unchecked-multiply',
);
const ALWAYS_DOUBLE = coreKeys('double float unchecked-double unchecked-float aget');

const UNCHECKED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '+': 'add',
    '-': 'subtract',
    '*': 'multiply',
    inc: 'inc',
    dec: 'dec',
    int: 'int',
    long: 'long',
    short: 'short',
    byte: 'byte',
    char: 'char',
    float: 'float',
  }).map(([name, suffix]) => [`clojure.core/${name}`, `unchecked-${suffix}`]),
);

/** Whether the JVM's compiler could know that the value is a double. It may say yes of what is no double at all. */
export function isPrimitiveDouble(env: Env, node: Node): boolean {
  if (env.unit.doubles.has(node)) return true;
  switch (node.op) {
    case 'literal':
      return node.value.kind === 'double';
    case 'local':
      return env.unit.doubles.has(node.id);
    case 'field':
    case 'method':
      return true;
    case 'var':
      return isFlagged(env.unit.world.var(node.var), 'static-member');
    case 'cast':
      return node.type === 'double';
    case 'do':
      return isPrimitiveDouble(env, node.result);
    case 'if':
      return isPrimitiveDouble(env, node.then) && isPrimitiveDouble(env, node.else);
    case 'let':
      return isPrimitiveDouble(env, node.body);
    case 'invoke':
      if (node.fn.op !== 'var') return false;
      // A `case` has the type of its clauses, whatever happens when none matches.
      if (node.fn.var === 'clojure.core/throw-no-matching-clause') return true;
      if (CONTAGIOUS.has(node.fn.var)) return node.args.some((arg) => isPrimitiveDouble(env, arg));
      return (
        ALWAYS_DOUBLE.has(node.fn.var) ||
        isPrimitiveDouble(env, node.fn) ||
        env.unit.world.var(node.fn.var).type === 'double'
      );
    default:
      return false;
  }
}

/**
 * The JVM boxes a loop's double if a `recur` passes it anything else. This forgets such locals, and says whether the
 * body has a division that may have counted on one.
 */
export function boxesLoopDoubles(
  env: Env,
  bindings: readonly Binding[],
  recurs: readonly (readonly Node[])[],
  body: Node,
): boolean {
  if (env.unit.inImage) return false;
  const boxed = bindings.filter(
    ({ id, type }, at) =>
      type !== 'double' &&
      recurs.some((args) => !isPrimitiveDouble(env, args[at])) &&
      env.unit.doubles.delete(id),
  );
  let divides = false;
  if (boxed.length > 0)
    walk(body, (node) => void (divides ||= node.op === 'var' && node.var === 'clojure.core//'));
  return divides;
}

export function adjustArithmetic(env: Env, call: NodeOf<'invoke'>): Node {
  const { fn, args } = call;
  if (fn.op !== 'var' || env.unit.inImage) return call;
  const calling = (name: string, ...operands: Node[]): Node =>
    ({ ...callCore(name, ...operands), at: call.at }) as Node;
  // Dividing a primitive double by zero gives infinity, but a boxed one throws. Clove unboxes far more than the JVM.
  if (fn.var === 'clojure.core//' && args.length >= 2) {
    const operands = args.map((arg) => (env.unit.doubles.has(arg) ? calling('double', arg) : arg));
    return operands.reduce((x, y) =>
      calling(isPrimitiveDouble(env, x) || isPrimitiveDouble(env, y) ? '/' : 'divide-boxed', x, y),
    );
  }
  const extreme = /^clojure\.core\/(max|min)$/.exec(fn.var)?.[1];
  if (extreme && args.length >= 2 && args.every((arg) => isPrimitiveDouble(env, arg)))
    return args.reduce((x, y) => calling(`primitive-${extreme}`, x, y));
  const unchecked = env.unit.world.uncheckedMath ? UNCHECKED.get(fn.var) : undefined;
  // The JVM makes a boxed double a long first, and so throws another exception if it is no int.
  if (!unchecked && fn.var === 'clojure.core/int' && args.length === 1 && !isPrimitiveDouble(env, args[0]))
    return calling('int', calling('long', args[0]));
  if (!unchecked || args.length === 0) return call;
  const isBinary = /add|subtract|multiply/.test(unchecked);
  if (isBinary && args.length > 1) return args.reduce((x, y) => calling(unchecked, x, y));
  if (args.length > 1) return call;
  if (unchecked === 'unchecked-subtract') return calling('unchecked-negate', args[0]);
  return isBinary ? call : calling(unchecked, args[0]);
}
