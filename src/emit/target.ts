import type { Guard } from '../wasm/reachability.ts';

/** What open mode's modules agree on. */
export interface OpenWorld {
  /** Classes up to this id are the image's, which the core module's dispatchers know. */
  readonly lastImageClass: number;
  /** The slot of each selector in the tables of later classes. Modules add to it. */
  readonly selectors: Map<string, number>;
}

/** The kind of module that is being made. */
export type Target =
  /** A whole program. */
  | { readonly kind: 'closed' }
  /** The whole image, for open mode. */
  | { readonly kind: 'core'; readonly world: OpenWorld; readonly guard: Guard }
  /** Some forms, linked to the core module and to the increments before. */
  | {
      readonly kind: 'increment';
      readonly world: OpenWorld;
      readonly isLinked: (name: string) => boolean;
      readonly isRegistered: (classKey: string) => boolean;
    };
