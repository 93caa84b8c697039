import type { Span } from '../forms/form.ts';
import type { Node } from '../ir/node.ts';
import type { Type } from '../ir/types.ts';
import type { Optimizer } from './optimizer.ts';
import type { Local, Loop, Typed } from './typed.ts';

/** One pass over the body of a function: for one of its instances, or for one place where it is inlined. */
export interface Frame {
  readonly optimizer: Optimizer;
  readonly inImage: boolean;
  readonly inlineDepth: number;
  /** The call in a user's code that this is inlined for. */
  readonly inlinedAt?: Span;
  /** What each local of the analysed IR stands for. */
  readonly values: Map<number, Typed>;
  /** The types that loops were found to need, so that another try at an outer loop does not start again below. */
  readonly loopTypes: Map<Node, readonly Type[]>;
}

/** What the tests on the way here have shown about locals. */
export interface Narrowing {
  readonly local: Local;
  readonly type: Type;
  readonly outer?: Narrowing;
}

export interface Scope {
  readonly frame: Frame;
  readonly narrowing?: Narrowing;
  /** Names a top-level form or function of the user's, outside the loops and closures in it. */
  readonly owner?: string;
  /** Whether this is the version for when a guess was wrong, in which nothing more is guessed. */
  readonly isFallback?: boolean;
  /** `seen` gathers the types of the values that `recur` passes. */
  readonly target?: { readonly loop: Loop; readonly seen: Type[] };
}

export function newScope(optimizer: Optimizer, inImage: boolean, caller?: Scope): Scope {
  const inlineDepth = caller ? caller.frame.inlineDepth + 1 : 0;
  const frame: Frame = { optimizer, inImage, inlineDepth, values: new Map(), loopTypes: new Map() };
  return { frame, narrowing: caller?.narrowing };
}
