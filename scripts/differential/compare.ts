import type { Mode } from '../../test/support/clove.ts';
import type { Case } from './case.ts';
import { exclusionFor, hasNoAnswer, normalised } from './exclusions.ts';
import type { Oracle } from './oracle.ts';
import { cloveOutcomes } from './subject.ts';

export interface Mismatch extends Case {
  readonly mode: Mode;
  readonly expected: string;
  readonly actual: string;
}

export interface Comparison {
  /** How many of the cases the JVM could answer. */
  readonly compared: number;
  readonly mismatches: readonly Mismatch[];
  /** For each difference that is known, the name of its exclusion. */
  readonly excluded: readonly string[];
}

export async function compare(oracle: Oracle, cases: readonly Case[], mode: Mode): Promise<Comparison> {
  const answers = await oracle.outcomes(cases);
  const answered = cases
    .map((each, at) => ({ ...each, expected: answers[at] }))
    .filter(({ expected }) => !hasNoAnswer(expected));
  const outcomes = await cloveOutcomes(answered, mode);
  const mismatches: Mismatch[] = [];
  const excluded: string[] = [];
  answered.forEach((each, at) => {
    if (each.expected === outcomes[at]) return;
    const mismatch = { ...each, mode, expected: normalised(each.expected), actual: normalised(outcomes[at]) };
    if (mismatch.expected === mismatch.actual) return;
    const exclusion = mismatch.actual.startsWith('!!') ? undefined : exclusionFor(mismatch);
    if (exclusion) excluded.push(exclusion);
    else mismatches.push(mismatch);
  });
  return { compared: answered.length, mismatches, excluded };
}
