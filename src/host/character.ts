/** Unicode's character data, read from the engine's regexes and case mappings. */

let classes: Map<string, RegExp> | undefined;

/** Whether a code point is in the regex class with these members. */
export function hasProperty(code: number, members: string): boolean {
  classes ??= new Map();
  let test = classes.get(members);
  if (!test) classes.set(members, (test = new RegExp(`[${members}]`, 'u')));
  return test.test(String.fromCodePoint(code));
}

/** The general categories in the order of Java's numbers for them, which skip 17. */
const CATEGORIES =
  'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cf Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf';

export function category(code: number): number {
  return CATEGORIES.split(' ').findIndex((name) => hasProperty(code, `\\p{${name}}`));
}

/** The value of a decimal digit of any script, or -1. Unicode keeps digits in runs from 0 to 9. */
export function decimalValue(code: number): number {
  let run = 0;
  while (hasProperty(code - run, '\\p{Nd}')) run++;
  return (run - 1) % 10;
}

export function toUpperCase(code: number): number {
  const [first, second] = String.fromCodePoint(code).toUpperCase();
  return second ? code : first.codePointAt(0)!;
}

export function toLowerCase(code: number): number {
  return String.fromCodePoint(code).toLowerCase().codePointAt(0)!;
}
