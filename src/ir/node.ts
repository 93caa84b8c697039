/**
 * The IR that analysis produces: names resolved, macros gone, types only where they were declared.
 * It is plain data. Vars and classes are named by their keys and locals by numbers.
 */
import type { Span } from '../forms/form.ts';
import type { Type } from './types.ts';

/** Longs and doubles are text, which JSON keeps exactly. */
export type Literal =
  | { readonly kind: 'nil' }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'long' | 'double'; readonly text: string }
  | { readonly kind: 'char'; readonly code: number }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'keyword' | 'symbol'; readonly ns: string | null; readonly name: string };

export interface Binder {
  readonly id: number;
  readonly name: string;
  readonly type: Type;
}

export interface Binding extends Binder {
  readonly init: Node;
}

export interface Arity {
  /** With `variadic`, the last one holds the rest of the arguments. */
  readonly params: readonly Binder[];
  readonly variadic: boolean;
  readonly result: Type;
  readonly body: Node;
}

export interface FnNode {
  readonly op: 'fn';
  readonly name: string;
  /** The local by which the function refers to itself, if it does. */
  readonly self?: number;
  readonly arities: readonly Arity[];
  /** Called at most once, so it lets go of what it captured when it starts. */
  readonly once?: boolean;
}

export interface DefNode {
  readonly op: 'def';
  readonly var: string;
  readonly init?: Node;
  readonly meta: Node;
  readonly dynamic: boolean;
}

interface BindingNode<Op> {
  readonly op: Op;
  readonly bindings: readonly Binding[];
  readonly body: Node;
}

export interface Catch {
  readonly class: string;
  readonly binder: Binder;
  readonly body: Node;
}

export type HostType =
  | 'String'
  | 'String?'
  | 'i32'
  | 'f32'
  | 'long'
  | 'double'
  | 'boolean'
  | 'extern'
  | 'Object'
  | 'chars'
  | 'void'
  /** A Clojure function that JavaScript calls with values of its own. */
  | 'JsFn'
  | `Fn${number}`;

export interface HostFunction {
  readonly module: string;
  readonly name: string;
  readonly params: readonly HostType[];
  readonly result: HostType;
}

export type Node =
  | { readonly op: 'literal'; readonly value: Literal }
  /** A value that a macro put in its expansion. `handle` numbers it in the running compiler. */
  | {
      readonly op: 'object';
      readonly handle: number;
      readonly className: string;
      readonly rebuild?: Node;
      readonly at?: Span;
    }
  /** A constant, computed at its first use. */
  | { readonly op: 'once'; readonly value: Node }
  | { readonly op: 'local'; readonly id: number }
  | { readonly op: 'var'; readonly var: string; readonly at?: Span }
  | { readonly op: 'the-var'; readonly var: string }
  | { readonly op: 'set-var'; readonly var: string; readonly value: Node }
  /** Runs `body` only in a program that uses the var otherwise. */
  | { readonly op: 'if-used'; readonly var: string; readonly body: Node }
  | DefNode
  | { readonly op: 'if'; readonly test: Node; readonly then: Node; readonly else: Node }
  | { readonly op: 'and' | 'or'; readonly left: Node; readonly right: Node }
  | { readonly op: 'do'; readonly statements: readonly Node[]; readonly result: Node }
  | BindingNode<'let'>
  | BindingNode<'loop'>
  | BindingNode<'letfn'>
  | { readonly op: 'recur'; readonly args: readonly Node[] }
  | FnNode
  | { readonly op: 'invoke'; readonly fn: Node; readonly args: readonly Node[]; readonly at?: Span }
  | { readonly op: 'throw'; readonly value: Node; readonly at?: Span }
  | { readonly op: 'try'; readonly body: Node; readonly catches: readonly Catch[]; readonly finally?: Node }
  | { readonly op: 'cast'; readonly type: Type; readonly value: Node }
  | { readonly op: 'instance'; readonly class: string; readonly value: Node }
  /** `args` fill the fields from number `firstField` on; the others are zero or nil. */
  | {
      readonly op: 'new';
      readonly class: string;
      readonly firstField: number;
      readonly args: readonly Node[];
      /** If set, an extra first argument is an instance of the superclass, whose fields are copied. */
      readonly copiesParent?: boolean;
    }
  /** The first argument is the receiver. With `class`, that class's method is called without dispatch. */
  | {
      readonly op: 'method';
      readonly name: string;
      readonly args: readonly Node[];
      readonly class?: string;
      readonly at?: Span;
    }
  | { readonly op: 'field'; readonly name: string; readonly target: Node; readonly at?: Span }
  | {
      readonly op: 'set-field';
      readonly name: string;
      readonly target: Node;
      readonly value: Node;
      readonly at?: Span;
    }
  | {
      readonly op: 'intrinsic';
      readonly name: string;
      readonly class?: string;
      readonly args: readonly Node[];
      readonly at?: Span;
    }
  | { readonly op: 'host'; readonly function: HostFunction; readonly args: readonly Node[] };

export type NodeOf<Op extends Node['op']> = Node & { readonly op: Op };

export const NIL_NODE: Node = { op: 'literal', value: { kind: 'nil' } };

export function stringNode(value: string): Node {
  return { op: 'literal', value: { kind: 'string', value } };
}

export function booleanNode(value: boolean): Node {
  return { op: 'literal', value: { kind: 'boolean', value } };
}

export function callCore(name: string, ...args: Node[]): Node {
  return { op: 'invoke', fn: { op: 'var', var: `clojure.core/${name}` }, args };
}

export function thunk(name: string, body: Node): FnNode {
  return { op: 'fn', name, arities: [{ params: [], variadic: false, result: 'any', body }] };
}

export function childrenOf(node: Node): readonly Node[] {
  switch (node.op) {
    case 'literal':
    case 'local':
    case 'var':
    case 'the-var':
      return [];
    case 'object':
      return node.rebuild ? [node.rebuild] : [];
    case 'once':
    case 'set-var':
    case 'throw':
    case 'cast':
    case 'instance':
      return [node.value];
    case 'if-used':
      return [node.body];
    case 'def':
      return node.init ? [node.init, node.meta] : [node.meta];
    case 'if':
      return [node.test, node.then, node.else];
    case 'and':
    case 'or':
      return [node.left, node.right];
    case 'do':
      return [...node.statements, node.result];
    case 'let':
    case 'loop':
    case 'letfn':
      return [...node.bindings.map((binding) => binding.init), node.body];
    case 'fn':
      return node.arities.map((arity) => arity.body);
    case 'invoke':
      return [node.fn, ...node.args];
    case 'try':
      return [
        node.body,
        ...node.catches.map((clause) => clause.body),
        ...(node.finally ? [node.finally] : []),
      ];
    case 'recur':
    case 'new':
    case 'method':
    case 'intrinsic':
    case 'host':
      return node.args;
    case 'field':
      return [node.target];
    case 'set-field':
      return [node.target, node.value];
  }
}

/** Visits a tree from the top. The visitor returns false to skip a node's children. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) === false) return;
  for (const child of childrenOf(node)) walk(child, visit);
}

/** Whether a tree has no more nodes than `most`. */
export function hasAtMost(most: number, tree: Node): boolean {
  let count = 0;
  walk(tree, () => ++count <= most);
  return count <= most;
}

/** Whether evaluating the node can be put off, or left out, without anyone noticing. */
export function isInert(node: Node): boolean {
  switch (node.op) {
    case 'literal':
    case 'object':
    case 'once':
    case 'fn':
    case 'local':
    case 'the-var':
      return true;
    case 'intrinsic':
      return node.name === 'array-of' && node.args.every(isInert);
    case 'invoke':
      return node.fn.op === 'var' && INERT_CONSTRUCTORS.has(node.fn.var) && node.args.every(isInert);
    default:
      return false;
  }
}

const INERT_CONSTRUCTORS: ReadonlySet<string> = new Set(
  ['small-vector', 'vector-from-array', 'small-map', 'map-from-array'].map((name) => `clojure.core/${name}`),
);
