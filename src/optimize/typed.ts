/** The IR after optimisation. Every node has a type, every conversion is a node, and every call knows its target. */
import type { Span } from '../forms/form.ts';
import type { HostFunction, Literal } from '../ir/node.ts';
import type { Type } from '../ir/types.ts';

/** Locals are compared by identity. */
export interface Local {
  readonly name: string;
  readonly type: Type;
  /** What it was set to, if that is a var which the linker may find to be constant. */
  readonly origin?: Typed;
}

export interface Code {
  readonly params: readonly Local[];
  readonly body: Typed;
}

/** One arity of a function, or a method, compiled for given types of arguments. */
export interface Instance {
  readonly name: string;
  readonly params: readonly Type[];
  readonly result: Type;
  readonly inImage: boolean;
  readonly code: () => Code;
}

export interface Step {
  /** Absent if the value is dropped. */
  readonly local?: Local;
  readonly value: Typed;
}

export interface Loop {
  /** The function that it is in, if it may run for long before that has been called often. */
  readonly owner?: string;
  readonly locals: readonly Local[];
}

export interface Closure {
  readonly op: 'closure';
  readonly type: Type;
  readonly name: string;
  readonly self?: Local;
  readonly captures: readonly Local[];
  /** These take and return boxed values. */
  readonly arities: readonly (Code & { readonly variadic: boolean })[];
  readonly once: boolean;
  /** Whether calls in tail position may replace their caller's frame. */
  readonly tailCalls: boolean;
}

/** A method that is chosen by the receiver's class. With `owner`, the receiver must be an instance of it. */
export interface Dispatch {
  readonly owner?: string;
  readonly selector: string;
  readonly params: readonly Type[];
  readonly result: Type;
}

export interface TypedCatch {
  readonly class: string;
  readonly local: Local;
  readonly body: Typed;
}

type Operation =
  | { readonly op: 'literal'; readonly value: Literal }
  | { readonly op: 'object'; readonly handle: number }
  | { readonly op: 'local'; readonly local: Local }
  /** The closure of a var whose function is known. */
  | { readonly op: 'function-value'; readonly var: string }
  /** The value of a var that needs no var object. */
  | { readonly op: 'global'; readonly var: string }
  | { readonly op: 'set-global'; readonly var: string; readonly value: Typed }
  | { readonly op: 'var-object'; readonly var: string }
  /** `then` in a program that has the var's object for other reasons, and `else` in one that does not. */
  | {
      readonly op: 'if-used';
      readonly var: string;
      /** Whether reading the value is a use. Otherwise only reaching the var object is. */
      readonly countsReads?: boolean;
      readonly then: Typed;
      readonly else: Typed;
    }
  | { readonly op: 'once'; readonly value: Typed }
  | { readonly op: 'if'; readonly test: Typed; readonly then: Typed; readonly else: Typed }
  | { readonly op: 'and' | 'or'; readonly left: Typed; readonly right: Typed }
  | { readonly op: 'block'; readonly steps: readonly Step[]; readonly result: Typed }
  | { readonly op: 'loop'; readonly loop: Loop; readonly body: Typed }
  | { readonly op: 'recur'; readonly loop: Loop; readonly args: readonly Typed[] }
  | { readonly op: 'letfn'; readonly closures: readonly (readonly [Local, Closure])[]; readonly body: Typed }
  | { readonly op: 'call'; readonly instance: Instance; readonly args: readonly Typed[]; readonly at?: Span }
  /** The first argument is the function, and the first of `dispatch` is the receiver. */
  | { readonly op: 'call-value'; readonly args: readonly Typed[]; readonly at?: Span }
  | {
      readonly op: 'dispatch';
      readonly dispatch: Dispatch;
      readonly args: readonly Typed[];
      readonly at?: Span;
    }
  | { readonly op: 'throw'; readonly value: Typed; readonly at?: Span }
  | { readonly op: 'try'; readonly body: Typed; readonly catches: readonly TypedCatch[] }
  | { readonly op: 'finally'; readonly body: Typed; readonly cleanup: Typed }
  /** To the node's type. If `proven`, the value is known to be of that type already. */
  | { readonly op: 'convert'; readonly value: Typed; readonly proven: boolean }
  | { readonly op: 'instance'; readonly class: string; readonly value: Typed }
  | {
      readonly op: 'new';
      readonly class: string;
      readonly firstField: number;
      readonly args: readonly Typed[];
    }
  | {
      readonly op: 'get-field';
      readonly class: string;
      readonly index: number;
      readonly args: readonly [Typed];
    }
  | {
      readonly op: 'set-field';
      readonly class: string;
      readonly index: number;
      readonly args: readonly [Typed, Typed];
    }
  | {
      readonly op: 'intrinsic';
      readonly name: string;
      readonly class?: string;
      readonly args: readonly Typed[];
    }
  | { readonly op: 'host'; readonly function: HostFunction; readonly args: readonly Typed[] };

/** `at` is the call in a user's source that the node was made for. */
export type Typed = ((Operation & { readonly type: Type }) | Closure) & { readonly at?: Span };
export type TypedOf<Op extends Typed['op']> = Typed & { readonly op: Op };

export const NIL: Typed = { op: 'literal', type: 'nil', value: { kind: 'nil' } };

export function booleanLiteral(value: boolean): Typed {
  return { op: 'literal', type: 'boolean', value: { kind: 'boolean', value } };
}

export function longLiteral(value: number): Typed {
  return { op: 'literal', type: 'long', value: { kind: 'long', text: String(value) } };
}

export function read(local: Local): Typed {
  return { op: 'local', type: local.type, local };
}

export function blockOf(steps: readonly Step[], result: Typed): Typed {
  return steps.length === 0 ? result : { op: 'block', type: result.type, steps, result };
}

/** The parts that run in the same Wasm function as the node. */
export function partsOf(node: Typed): readonly Typed[] {
  switch (node.op) {
    case 'literal':
    case 'object':
    case 'local':
    case 'function-value':
    case 'global':
    case 'var-object':
    case 'closure':
    case 'once':
      return [];
    case 'set-global':
    case 'throw':
    case 'convert':
    case 'instance':
      return [node.value];
    case 'if-used':
      return [node.then, node.else];
    case 'if':
      return [node.test, node.then, node.else];
    case 'and':
    case 'or':
      return [node.left, node.right];
    case 'block':
      return [...node.steps.map((step) => step.value), node.result];
    case 'loop':
      return [node.body];
    case 'letfn':
      return [...node.closures.map(([, closure]) => closure), node.body];
    case 'try':
      return [node.body, ...node.catches.map((clause) => clause.body)];
    case 'finally':
      return [node.body, node.cleanup];
    case 'recur':
    case 'call':
    case 'call-value':
    case 'dispatch':
    case 'new':
    case 'get-field':
    case 'set-field':
    case 'intrinsic':
    case 'host':
      return node.args;
  }
}

/** The locals that some code reads but does not bind. */
export function freeLocals({ params, body }: Code): Local[] {
  const bound = new Set(params);
  const free = new Set<Local>();
  const use = (local: Local): void => void (bound.has(local) || free.add(local));
  const visit = (node: Typed): void => {
    if (node.op === 'local') use(node.local);
    else if (node.op === 'closure') node.captures.forEach(use);
    else if (node.op === 'block') for (const { local } of node.steps) void (local && bound.add(local));
    else if (node.op === 'letfn') for (const [local] of node.closures) bound.add(local);
    else if (node.op === 'try') for (const { local } of node.catches) bound.add(local);
    partsOf(node).forEach(visit);
  };
  visit(body);
  return [...free];
}
