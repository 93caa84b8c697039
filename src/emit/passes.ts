/**
 * Binaryen's passes for a whole program. Its own pipeline tidies every function first, and again after each round of
 * inlining. Shrinking and inlining first gives smaller code than two rounds of that, in less than half the time.
 *
 * `dae` and `signature-refining` must stay out. They make parameters non-nullable, and such a parameter cannot be
 * cleared, so it would hold the head of a lazy sequence.
 */

const PROPAGATE_AND_INLINE = [
  'duplicate-function-elimination',
  'gufa',
  'dce',
  'remove-unused-names',
  'precompute',
  'vacuum',
  'merge-blocks',
  'inlining',
];

const REFINE_TYPES = [
  'type-refining',
  'signature-pruning',
  'global-refining',
  'gto',
  'remove-unused-module-elements',
  'cfp',
  'gsi',
  'abstract-type-refining',
];

const TIDY_FUNCTIONS = [
  'dce',
  'remove-unused-names',
  'optimize-instructions',
  'precompute',
  'code-pushing',
  'simplify-locals-nostructure',
  'vacuum',
  'remove-unused-brs',
  'heap2local',
  'optimize-casts',
  'local-subtyping',
  'coalesce-locals',
  'simplify-locals',
  'vacuum',
  'coalesce-locals',
  'reorder-locals',
  'merge-blocks',
  'remove-unused-brs',
  'remove-unused-names',
  'optimize-instructions',
  'rse',
  'vacuum',
];

/** These tidy only the functions that they change. */
const INLINE_AGAIN = ['gufa-optimizing', 'type-merging', 'inlining-optimizing'];

const PACK = [
  'duplicate-function-elimination',
  'simplify-globals',
  'remove-unused-module-elements',
  'type-finalizing',
  'reorder-types',
  'reorder-functions',
];

export const WHOLE_PROGRAM_PASSES = [
  PROPAGATE_AND_INLINE,
  REFINE_TYPES,
  TIDY_FUNCTIONS,
  INLINE_AGAIN,
  PACK,
].flat();
