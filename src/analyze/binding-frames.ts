import { pairsOf } from '../expand/macros/support.ts';
import { CORE } from '../expand/world.ts';
import { map } from '../forms/build.ts';
import type { Form } from '../forms/form.ts';
import { isSymbol } from '../forms/inspect.ts';

const LARGEST_ARRAY_MAP = 8;

function nameOfVar(form: Form): string[] {
  const [head, name] = form.kind === 'list' ? form.items : [];
  return isSymbol(head, 'var') && name?.kind === 'symbol' ? [name.name] : [];
}

/** The `hash-map` of a `binding` as a small literal, which keeps hash maps out of a build but refuses a var twice. */
export function literalFrame(frame: Form): Form | undefined {
  const [head, ...operands] = frame.kind === 'list' ? frame.items : [];
  if (head?.kind !== 'symbol' || head.ns !== CORE || head.name !== 'hash-map') return undefined;
  const entries = pairsOf(operands);
  const { size } = new Set(entries.flatMap(([key]) => nameOfVar(key)));
  return size * 2 === operands.length && size <= LARGEST_ARRAY_MAP ? map(entries) : undefined;
}
