/** Pieces of sentences that several messages use. */

/** The counts of arguments that a function takes. */
export interface Arities {
  readonly fixed: readonly number[];
  /** The parameters before `&`, if there is one. */
  readonly required?: number;
}

/** `a`, `a or b`, `a, b or c`. */
export function alternatives(items: readonly string[], conjunction = 'or'): string {
  return items.length < 2
    ? items.join('')
    : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

export function argumentCount(count: number): string {
  if (count === 0) return 'no arguments';
  return count === 1 ? '1 argument' : `${count} arguments`;
}

/** `1 or 2 arguments`, `at least 1 argument`. */
export function describeArities({ fixed, required }: Arities): string {
  const counts = fixed.toSorted((a, b) => a - b);
  if (required === undefined) {
    return counts.length === 1 ? argumentCount(counts[0]) : `${alternatives(counts.map(String))} arguments`;
  }
  let least = required;
  while (counts.includes(least - 1)) least--;
  const others = counts.filter((count) => count < least).map(String);
  return alternatives([...others, `at least ${argumentCount(least)}`]);
}

export const UNQUOTE_HINT =
  "~ and ~@ mean something only inside a syntax-quote, which starts with a backquote (`), not a quote (').";

/** The JVM's message for a failed cast goes on to say which of its modules hold the classes. */
export function withoutLoaders(message: string): string {
  return message.replace(/ \([^()]* of loader '\w+'\)$/, '');
}
