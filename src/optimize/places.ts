import type { Span } from '../forms/form.ts';
import type { Typed } from './typed.ts';

/**
 * Ties inlined code to the call that it replaces, so that a failure in it has a line. Later steps take blocks and
 * conversions apart, so their parts are marked too.
 */
export function placedAt(node: Typed, at: Span): Typed {
  if (node.at || node.op === 'local' || node.op === 'literal') return node;
  if (node.op === 'convert') return { ...node, at, value: placedAt(node.value, at) };
  if (node.op !== 'block') return { ...node, at };
  const steps = node.steps.map((step) => ({ ...step, value: placedAt(step.value, at) }));
  return { ...node, steps, result: placedAt(node.result, at) };
}
