/** Finds the locals of unknown type that would unbox some arithmetic, if they turned out to hold longs. */
import { childrenOf, type Node } from '../ir/node.ts';
import { type Type, widen } from '../ir/types.ts';

function coreKeys(names: readonly string[]): ReadonlySet<string> {
  return new Set(names.flatMap((line) => line.split(' ')).map((name) => `clojure.core/${name}`));
}

/** These give a long if they are given only longs. */
const LONG_OPERATIONS = coreKeys([
  '+ - * inc dec quot rem mod abs min max',
  'unchecked-add unchecked-subtract unchecked-multiply unchecked-inc unchecked-dec unchecked-negate',
  'bit-and bit-or bit-xor bit-not bit-shift-left bit-shift-right unsigned-bit-shift-right',
]);
const ALWAYS_LONG = coreKeys(['long int count alength hash']);

/** The locals that must hold longs for a value to be one. Undefined if that would not be enough. */
type Condition = readonly number[] | undefined;

export interface Findings {
  readonly locals: ReadonlySet<number>;
  /** How many operations they would unbox. */
  readonly operations: number;
}

/** `typeOf` knows the vars, and the locals that are bound outside the code. */
export function findUnknownLongs(
  code: Node,
  typeOf: (reference: Node) => Type | undefined,
  entersLoops: boolean,
): Findings {
  const bound = new Map<number, Condition>();
  const locals = new Set<number>();
  let operations = 0;

  const ofReference = (node: Node): Condition => {
    if (node.op === 'local' && bound.has(node.id)) return bound.get(node.id);
    const type = typeOf(node);
    if (type && widen(type) === 'long') return [];
    return type === 'any' && node.op === 'local' ? [node.id] : undefined;
  };

  const ofCall = (key: string, args: readonly Condition[]): Condition => {
    if (ALWAYS_LONG.has(key)) return [];
    if (!LONG_OPERATIONS.has(key) || args.includes(undefined)) return undefined;
    const needed = [...new Set(args.flatMap((arg) => arg!))];
    if (needed.length > 0) operations++;
    for (const id of needed) locals.add(id);
    return needed;
  };

  const visit = (node: Node): Condition => {
    if (node.op === 'literal') return node.value.kind === 'long' ? [] : undefined;
    if (node.op === 'local' || node.op === 'var') return ofReference(node);
    if (node.op === 'invoke' && node.fn.op === 'var') return ofCall(node.fn.var, node.args.map(visit));
    if (node.op === 'let' || (node.op === 'loop' && entersLoops)) {
      for (const { id, init } of node.bindings) bound.set(id, visit(init));
      return visit(node.body);
    }
    if (node.op === 'try') for (const { binder } of node.catches) bound.set(binder.id, undefined);
    if (node.op === 'letfn') for (const { id } of node.bindings) bound.set(id, undefined);
    if (node.op !== 'fn' && node.op !== 'loop') childrenOf(node).forEach(visit);
    return undefined;
  };

  visit(code);
  return { locals, operations };
}
