import { booleanNode, type FnNode, type Node } from '../ir/node.ts';
import { isFlagged, type VarInfo } from '../ir/vars.ts';

/** Where the value of a var is kept. */
export type Storage =
  /** In a var object, where it can change. */
  | { readonly kind: 'var' }
  | { readonly kind: 'function'; readonly fn: FnNode }
  | { readonly kind: 'constant'; readonly value: Node }
  /** In a global that is computed at its first use. */
  | { readonly kind: 'lazy'; readonly init: Node }
  /** In a global that its one `def` sets. */
  | { readonly kind: 'assigned'; readonly init: Node };

/** All that differs between open and closed linking, as far as the optimiser is concerned. */
export interface Linkage {
  readonly mode: 'open' | 'closed';
  /** Whether exceptions record where they were made. The image reads this as `tracing?`. */
  readonly isTraced: boolean;
  /** For a var that the image does not have. */
  storageOfUserVar(info: VarInfo): Storage;
  /** Whether users' code could get hold of the var object, and so change the var or read its metadata. */
  isExposed(info: VarInfo): boolean;
}

export const OPEN_LINKAGE: Linkage = {
  mode: 'open',
  isTraced: true,
  storageOfUserVar: () => ({ kind: 'var' }),
  isExposed: () => true,
};

const SEALED_BY = ['private', 'direct', 'static-member'] as const;

export function storageOf(linkage: Linkage, info: VarInfo, fromImage: boolean): Storage {
  if (!info.definition) return linkage.storageOfUserVar(info);
  if (info.key === 'clojure.core/tracing?') return { kind: 'constant', value: booleanNode(linkage.isTraced) };
  if (isFlagged(info, 'dynamic') || isFlagged(info, 'redef')) return { kind: 'var' };
  const isSealed = fromImage || SEALED_BY.some((flag) => isFlagged(info, flag));
  if (!isSealed && linkage.isExposed(info)) return { kind: 'var' };
  const { init } = info.definition();
  if (isFlagged(info, 'mutable')) return { kind: 'lazy', init };
  if (init.op === 'fn') return { kind: 'function', fn: init };
  return init.op === 'literal' ? { kind: 'constant', value: init } : { kind: 'lazy', init };
}
