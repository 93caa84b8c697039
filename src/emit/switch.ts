import { block, branch, getLocal, i32, op, opWith, sequence } from '../wasm/build.ts';
import type { Instruction } from '../wasm/tree.ts';

export interface Case {
  readonly keys: readonly number[];
  /** Must leave the function. */
  readonly code: Instruction;
}

/** Up to this many keys, comparisons beat the indirect jump of a table. */
const MAX_COMPARISONS = 4;

/** Chooses by the value of an i32 local, and falls through if no case has it. */
export function switchOn(local: number, cases: readonly Case[]): Instruction {
  const keys = cases.flatMap((entry) => entry.keys);
  const isSparse = Math.max(...keys) - Math.min(...keys) > 40 * keys.length;
  if (keys.length <= MAX_COMPARISONS || (isSparse && keys.length <= 2 * MAX_COMPARISONS)) {
    const matches = (entry: Case): Instruction =>
      entry.keys.map((key) => op('i32.eq', getLocal(local), i32(key))).reduce((a, b) => op('i32.or', a, b));
    return sequence(...cases.map((entry) => branch(undefined, matches(entry), entry.code)));
  }
  const lowest = Math.min(...keys);
  const labels = Array<string>(Math.max(...keys) - lowest + 1).fill('default');
  cases.forEach((entry, index) => entry.keys.forEach((key) => (labels[key - lowest] = `case${index}`)));
  const jump = opWith('br_table', [labels, 'default'], op('i32.sub', getLocal(local), i32(lowest)));
  const nested = cases.reduce(
    (inner, entry, index) => sequence(block(`case${index}`, undefined, inner), entry.code),
    jump,
  );
  return block('default', undefined, nested);
}
