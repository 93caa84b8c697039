/**
 * In open mode a user may redefine a function of the image at any time. Where a direct call would gain an overload or
 * be inlined, it is made all the same, behind a test that the var still holds its first value.
 */
import type { Span } from '../forms/form.ts';
import { isFlagged } from '../ir/vars.ts';
import { share } from './bindings.ts';
import { invoke, overloadFor } from './calls.ts';
import { choose } from './control.ts';
import { convert } from './convert.ts';
import { FUNCTION_TYPE } from './functions.ts';
import type { Scope } from './scope.ts';
import { blockOf, type Step, type Typed } from './typed.ts';

/** `current` reads the var. */
export function guardedCall(
  scope: Scope,
  key: string,
  current: Typed,
  args: readonly Typed[],
  at?: Span,
): Typed | undefined {
  const { classes, declarations, linkage } = scope.frame.optimizer;
  const info = declarations.var(key);
  if (linkage.mode !== 'open' || !info.definition || current.op === 'function-value') return undefined;
  if (scope.frame.optimizer.storage(info, true).kind !== 'function') return undefined;
  if (!isFlagged(info, 'inline') && !overloadFor(classes, info, args)) return undefined;

  const steps: Step[] = [];
  const fn = share(steps, info.name, current);
  const shared = args.map((arg) => share(steps, 'arg', arg));
  const original: Typed = { op: 'function-value', type: FUNCTION_TYPE, var: key };
  const operands = [fn, original].map((value) => convert(classes, value, 'any'));
  const isUnchanged: Typed = { op: 'intrinsic', type: 'boolean', name: 'eq', args: operands };
  return blockOf(
    steps,
    choose(scope, isUnchanged, (inner, outcome) => invoke(inner, outcome ? original : fn, shared, at)),
  );
}
