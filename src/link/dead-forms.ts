/**
 * Finds the top-level forms whose work nothing could see: a definition that is never used, and the methods of a
 * multimethod or protocol that is never called. Most of a macro library is such code, as its macros have already run.
 */
import type { Declarations } from '../ir/declarations.ts';
import { childrenOf, isInert, type Node } from '../ir/node.ts';
import { extendedBy, walkWithClasses } from './usage.ts';

const PURE_FUNCTIONS: ReadonlySet<string> = new Set([
  'clojure.lang.MultiFn/new',
  ...'make-protocol atom volatile! small-vector vector-from-array small-map list-from-array'
    .split(' ')
    .map((name) => `clojure.core/${name}`),
]);

function isPure(node: Node): boolean {
  if (isInert(node) || node.op === 'var') return true;
  if (node.op === 'invoke')
    return node.fn.op === 'var' && PURE_FUNCTIONS.has(node.fn.var) && node.args.every(isPure);
  const onlyHolds = node.op === 'new' || (node.op === 'intrinsic' && node.name === 'array-of');
  return onlyHolds && childrenOf(node).every(isPure);
}

/** Whether a definition makes a new multimethod or protocol, and so is no other name for one. */
function makesDispatcher(node: Node): boolean {
  const init = node.op === 'def' ? node.init : undefined;
  return init?.op === 'invoke' && init.fn.op === 'var' && /\/make-protocol$|MultiFn\/new$/.test(init.fn.var);
}

/** Tells, for each form in turn, which vars it serves. */
export class Conditions {
  readonly #dispatchers = new Set<string>();

  /** The form matters only if one of these vars is used. With none, it always does. */
  of(node: Node): readonly string[] {
    if (node.op === 'def') {
      if (makesDispatcher(node)) this.#dispatchers.add(node.var);
      else if (node.init) this.#dispatchers.delete(node.var);
      return childrenOf(node).every(isPure) ? [node.var] : [];
    }
    if (!childrenOf(node).every(isPure)) return [];
    const keys = extendedBy(node).map((target) => (target.op === 'var' ? target.var : ''));
    return keys.every((key) => this.#dispatchers.has(key)) ? keys : [];
  }
}

export function liveForms(declarations: Declarations, nodes: readonly Node[]): ReadonlySet<Node> {
  const conditions = new Conditions();
  const waiting = new Map<string, Node[]>();
  const live = new Set<Node>();
  for (const node of nodes) {
    const keys = conditions.of(node);
    if (keys.length === 0) live.add(node);
    for (const key of keys) {
      if (!waiting.has(key)) waiting.set(key, []);
      waiting.get(key)!.push(node);
    }
  }
  const seenClasses = new Set<string>();
  const visit = (node: Node): void => {
    if (!('var' in node)) return;
    for (const form of waiting.get(node.var) ?? []) live.add(form);
    waiting.delete(node.var);
  };
  // The set grows as this goes through it.
  for (const node of live) walkWithClasses(declarations.classes, node, seenClasses, visit);
  return live;
}
