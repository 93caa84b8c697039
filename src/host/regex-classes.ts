/** Java's named character classes, as members of a JavaScript class under the `v` flag. */

const WORD = '\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_C}';
const GRAPH = '[^\\p{space}\\p{Cc}\\p{Cs}\\p{Cn}]';

/** Each POSIX class in ASCII, then in Unicode. */
const POSIX: Record<string, [string, string]> = {
  lower: ['a-z', '\\p{Lower}'],
  upper: ['A-Z', '\\p{Upper}'],
  alpha: ['a-zA-Z', '\\p{Alpha}'],
  digit: ['\\d', '\\p{Nd}'],
  alnum: ['a-zA-Z\\d', '\\p{Alpha}\\p{Nd}'],
  punct: ['[[!-~]--[a-zA-Z\\d]]', '\\p{P}'],
  graph: ['!-~', GRAPH],
  print: [' -~', GRAPH + '\\p{Zs}'],
  blank: [' \\t', '\\p{Zs}\\t'],
  cntrl: ['\\0-\\x1f\\x7f', '\\p{Cc}'],
  xdigit: ['\\da-fA-F', '\\p{Nd}\\p{Hex}'],
  space: [' \\t-\\r', '\\p{space}'],
  word: ['\\w', WORD],
};

/** Keyed by the lower-case name without spaces, hyphens and underscores. */
const OTHERS: Record<string, string> = {
  all: '\\s\\S',
  l1: '\\0-\\xff',
  ld: '\\p{L}\\p{Nd}',
  letterordigit: '\\p{L}\\p{Nd}',
  control: '\\p{Cc}',
  isocontrol: '\\p{Cc}',
  titlecase: '\\p{Lt}',
  spacechar: '\\p{Z}',
  defined: '\\P{Cn}',
  whitespace: '\\p{space}',
  hexdigit: '\\p{Nd}\\p{Hex}',
  javawhitespace: '[[\\p{Z}\\t-\\r\\x1c-\\x1f]--[\\xa0\\u2007\\u202f]]',
  javaidentifierstart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
  javaidentifierpart:
    '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}\\p{Cf}[\\p{Cc}--[\\t-\\r\\x1c-\\x1f]]',
  // JavaScript knows no Unicode blocks, so these are all that there are.
  inbasiclatin: '\\0-\\x7f',
  inlatin1supplement: '\\x80-\\xff',
  incombiningdiacriticalmarks: '\\u0300-\\u036f',
  ingreek: '\\u0370-\\u03ff',
  incyrillic: '\\u0400-\\u04ff',
  inhebrew: '\\u0590-\\u05ff',
  inarabic: '\\u0600-\\u06ff',
  inhiragana: '\\u3040-\\u309f',
  inkatakana: '\\u30a0-\\u30ff',
  incjkunifiedideographs: '\\u4e00-\\u9fff',
};

export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

/** The members of `\d`, `\s`, `\w`, `\h` or `\v`. */
export function shorthandMembers(letter: string, unicode: boolean): string {
  if (letter === 'h') return '\\t\\p{Zs}\\u180e';
  if (letter === 'v') return VERTICAL_SPACE;
  return POSIX[letter === 'd' ? 'digit' : letter === 's' ? 'space' : 'word'][+unicode];
}

/** A Unicode property that the engine knows by this name. */
function engineProperty(name: string): string | undefined {
  const members = `\\p{${name}}`;
  try {
    new RegExp(members, 'u');
    return members;
  } catch {
    return undefined;
  }
}

function titleCase(name: string): string {
  return name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
}

/** The members of `\p{name}`, if there is such a class. */
export function propertyMembers(name: string, unicode: boolean, ignoreCase: boolean): string | undefined {
  const [, prefix = '', rest] = /^(Is|java|\w+=)?(.*)/s.exec(name)!;
  const key = (/^bl/.test(prefix) ? 'in' + rest : rest).toLowerCase().replace(/[-_ ]/g, '');
  const wide = unicode || !!prefix;
  if (ignoreCase && /^(lower|upper|title)(case)?$/.test(key)) return wide ? '\\p{Cased}' : 'a-zA-Z';
  if (ignoreCase && /^l[lut]$/.test(key)) return '\\p{LC}';
  if (Object.hasOwn(POSIX, key)) return POSIX[key][+wide];
  const other = [prefix + key, key].find((candidate) => Object.hasOwn(OTHERS, candidate));
  if (other) return OTHERS[other];
  if (!/^\w+$/.test(rest)) return undefined;
  if (!prefix) return /^(..?|ASCII)$/.test(rest) ? engineProperty(rest) : undefined;
  return engineProperty(rest) ?? engineProperty(titleCase(rest)) ?? engineProperty('sc=' + titleCase(rest));
}
