/** Finds the vars that code uses and changes, also through the methods of the classes that it names. */
import type { ClassTable } from '../ir/classes.ts';
import { type Node, walk } from '../ir/node.ts';

/** Visits a tree, and the methods of the users' classes that it mentions. `seen` keeps each class to one visit. */
export function walkWithClasses(
  classes: ClassTable,
  root: Node,
  seen: Set<string>,
  visit: (node: Node) => void,
): void {
  walk(root, (node) => {
    visit(node);
    const key = node.op === 'new' ? node.class : undefined;
    if (key === undefined || seen.has(key) || classes.get(key).inImage) return;
    seen.add(key);
    for (const { code } of classes.get(key).methods.values())
      if (code) walkWithClasses(classes, code().body, seen, visit);
  });
}

export interface Usage {
  readonly uses: Set<string>;
  readonly defines: Set<string>;
  /** The vars whose values, or what those hold, the code changes if it runs. */
  readonly changes: Set<string>;
  /** The vars that it defines with functions in them, and the multimethods and protocols that it extends. */
  readonly givesCodeTo: Set<string>;
  /** Whether it changes something that it is passed. */
  changesArguments: boolean;
}

/** Stands for the global hierarchy, which any multimethod may consult. */
export const HIERARCHY = 'clojure.core/derive';

const CHANGING_FUNCTIONS: ReadonlySet<string> = new Set(
  [
    'swap! swap-vals! reset! reset-vals! compare-and-set! vreset! alter-var-root alter-meta! reset-meta!',
    'add-watch remove-watch set-validator! remove-method remove-all-methods prefer-method alter commute ref-set aset',
    'multi-add-method vswap! aset-int aset-long',
  ].flatMap((names) => names.split(' ').map((name) => `clojure.core/${name}`)),
);
const CHANGING_METHODS: ReadonlySet<string> = new Set(
  'addMethod add addAll put putAll putIfAbsent remove clear append set reset bindRoot incrementAndGet'.split(
    ' ',
  ),
);

function isChangingFunction(node: Node | undefined): boolean {
  return node?.op === 'var' && CHANGING_FUNCTIONS.has(node.var);
}

/** The multimethod or the protocols that a call gives methods to. */
export function extendedBy(node: Node): readonly Node[] {
  if (node.op !== 'invoke' || node.fn.op !== 'var') return [];
  if (/^clojure\.core\/(multi-add|prefer)-method$/.test(node.fn.var)) return node.args.slice(0, 1);
  return node.fn.var === 'clojure.core/extend' ? node.args.filter((_, at) => at % 2 === 1) : [];
}

/** The locals that outlive a call, since they are bound outside every function. */
function lastingLocals(root: Node): Set<number> {
  const ids = new Set<number>();
  walk(root, (node) => {
    if (node.op === 'let') for (const { id } of node.bindings) ids.add(id);
    return node.op !== 'fn';
  });
  return ids;
}

/** Whether a definition's value may be something to call. */
function mayHoldCode(init: Node): boolean {
  let found = false;
  walk(init, (node) => void (found ||= node.op === 'fn' || isChangingFunction(node)));
  return found;
}

function changedBy(node: Node): readonly Node[] {
  if (node.op === 'method') return CHANGING_METHODS.has(node.name) ? node.args.slice(0, 1) : [];
  if (node.op !== 'invoke' || node.fn.op !== 'var') return [];
  if (node.fn.var === 'clojure.core/extend') return extendedBy(node);
  // As in (apply swap! registry ...) and (partial swap! registry).
  if (isChangingFunction(node.args[0])) return node.args.slice(1, 2);
  if (node.fn.var === HIERARCHY || node.fn.var === 'clojure.core/underive')
    return [{ op: 'var', var: HIERARCHY }];
  return isChangingFunction(node.fn) ? node.args.slice(0, 1) : [];
}

export function usageOf(classes: ClassTable, root: Node): Usage {
  const usage: Usage = {
    uses: new Set(),
    defines: new Set(),
    changes: new Set(),
    givesCodeTo: new Set(),
    changesArguments: false,
  };
  const lasting = lastingLocals(root);
  let changesLasting = false;
  const params = new Set<number>();
  const inits = new Map<number, Node>();
  const noteChange = (target: Node): void =>
    walk(target, (part) => {
      if (part.op === 'var' || part.op === 'the-var') usage.changes.add(part.var);
      if (part.op !== 'local') return;
      if (params.has(part.id)) usage.changesArguments = true;
      changesLasting ||= lasting.has(part.id);
      const init = inits.get(part.id);
      if (init?.op === 'var' || init?.op === 'the-var' || init?.op === 'local') noteChange(init);
    });
  walkWithClasses(classes, root, new Set(), (node) => {
    if (node.op === 'var' || node.op === 'the-var' || node.op === 'set-var') usage.uses.add(node.var);
    if (node.op === 'set-var') usage.changes.add(node.var);
    if (node.op === 'def') usage.defines.add(node.var);
    if (node.op === 'def' && node.init && mayHoldCode(node.init)) usage.givesCodeTo.add(node.var);
    for (const target of extendedBy(node)) if (target.op === 'var') usage.givesCodeTo.add(target.var);
    if (node.op === 'fn') for (const arity of node.arities) for (const { id } of arity.params) params.add(id);
    if (node.op === 'let') for (const { id, init } of node.bindings) inits.set(id, init);
    changedBy(node).forEach(noteChange);
  });
  // Functions that share a local's state change each other.
  if (changesLasting) for (const key of usage.defines) usage.changes.add(key);
  return usage;
}
