import type { Arity, Node } from './node.ts';
import type { Type } from './types.ts';

/** Marks on a var's name that the compiler acts on. docs/stdlib.md explains those of the image. */
export const VAR_FLAGS = [
  'macro',
  'private',
  'dynamic',
  'redef',
  'inline',
  'direct',
  'fold',
  'mutable',
] as const;

export type VarFlag = (typeof VAR_FLAGS)[number] | 'static-member' | 'function' | 'uses-env' | 'const-double';

/** What the image holds for one of its vars. */
export interface Definition {
  readonly init: Node;
  readonly meta: Node;
  readonly overloads: readonly Arity[];
}

export interface VarInfo {
  /** `ns/name`. */
  readonly key: string;
  readonly ns: string;
  readonly name: string;
  flags: readonly VarFlag[];
  type: Type;
  /** The macro that expands its calls, if it has `:inline` metadata. */
  inliner?: VarInfo;
  /** Present for the vars of the image. */
  definition?: () => Definition;
}

export function isFlagged(info: VarInfo, flag: VarFlag): boolean {
  return info.flags.includes(flag);
}
