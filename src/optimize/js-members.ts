/** Members of a value whose class is unknown, and which may therefore be JavaScript's. */
import type { Span } from '../forms/form.ts';
import { classOf, instanceOf, isHint, STRING } from '../ir/types.ts';
import { share } from './bindings.ts';
import { callCore, objectsOf } from './calls.ts';
import { choose } from './control.ts';
import { convert } from './convert.ts';
import type { Scope } from './scope.ts';
import { blockOf, type Step, type Typed } from './typed.ts';

const JS_OBJECT = 'clove.lang.JsObject';
const JS_ERROR = 'clove.lang.JsError';

export interface MemberUse {
  readonly kind: 'js-call-method' | 'js-property' | 'js-set-property';
  readonly name: string;
  readonly selector: string;
  /** The receiver first. */
  readonly args: readonly Typed[];
  readonly at: Span | undefined;
}

function mayBeJs(scope: Scope, { type }: Typed): boolean {
  const { optimizer, inImage } = scope.frame;
  if (inImage || type === 'never' || type === 'nil') return false;
  const known = classOf(type);
  if (known === undefined) return true;
  const { classes } = optimizer;
  if (!isHint(type) && classes.isSubclass(known, JS_OBJECT)) return true;
  return classes.isSubclass(JS_ERROR, known);
}

/** Where no JavaScript object is ever made, the linker leaves only what `otherwise` gives. */
export function orJsMember(
  scope: Scope,
  use: MemberUse,
  otherwise: (args: readonly Typed[]) => Typed,
): Typed {
  if (!mayBeJs(scope, use.args[0]) || use.args.some(({ type }) => type === 'never'))
    return otherwise(use.args);
  const { classes } = scope.frame.optimizer;
  const steps: Step[] = [];
  const args = use.args.map((arg) => share(steps, 'operand', arg));
  const [receiver, ...rest] = args;
  // To Clojure an Error is an exception, whose own methods come first.
  const isOwn = use.kind === 'js-call-method' && classes.declaration(JS_ERROR, use.selector) !== undefined;
  const test = callCore(scope, isOwn ? 'js-object?' : 'js-object-or-error?', [receiver]);
  const name: Typed = { op: 'literal', type: instanceOf(STRING), value: { kind: 'string', value: use.name } };
  const operands = use.kind === 'js-call-method' ? [objectsOf(classes, rest)] : rest;
  const result = choose(scope, convert(classes, test, 'boolean'), (_, isJs) =>
    isJs ? callCore(scope, use.kind, [receiver, name, ...operands], use.at) : otherwise(args),
  );
  return blockOf(steps, result);
}
