/**
 * Translates Java's regex syntax to JavaScript's, for the `v` flag and no other.
 *
 * Java's flags can change within a pattern, so their effects are spelled out in the source. Every literal that
 * is not a word character is written as an escape, which frees `#n;` to mark groups until they can be numbered.
 */
import { propertyMembers, shorthandMembers, VERTICAL_SPACE } from './regex-classes.ts';

export interface Translation {
  source: string;
  /** JavaScript's number for each of Java's groups: atomic groups take up numbers too. */
  groups: number[];
  names: Map<string, number>;
  /** The pattern starts with `\G`. */
  sticky: boolean;
  /** The pattern has an anchor, a lookaround or a back reference. */
  contextual: boolean;
}

/** What `translate` throws: the parts of a PatternSyntaxException. */
export type SyntaxFailure = [description: string, index: number];

/** The inline flags, each at the place of its bit. */
const FLAG_LETTERS = 'dixm sucU';
const UNIX_LINES = 1;
const IGNORE_CASE = 2;
const COMMENTS = 4;
const MULTILINE = 8;
const LITERAL = 16;
const DOTALL = 32;
const UNICODE_CASE = 64;
const CANONICAL_EQUIVALENCE = 128;
const UNICODE_CLASSES = 256;
const LAST_CASED_CODE_POINT = 0x1e943;

function escapeCodePoint(code: number): string {
  const text = String.fromCodePoint(code);
  return /\w/.test(text) ? text : `\\u{${code.toString(16)}}`;
}

function quote(text: string): string {
  return text.replace(/[^a-zA-Z\d\x80-\uffff]/g, '\\$&').replace(/^\d/, '\\x3$&');
}

/** Class members for a range of code points, with their other cases if the flags ask for them. */
function rangeMembers(first: number, last: number, flags: number): string {
  let members = escapeCodePoint(first) + (first < last ? '-' + escapeCodePoint(last) : '');
  if (flags & IGNORE_CASE) {
    const limit = Math.min(last, flags & (UNICODE_CASE | UNICODE_CLASSES) ? LAST_CASED_CODE_POINT : 127);
    for (let code = first; code <= limit; code++) {
      const text = String.fromCodePoint(code);
      for (const other of [text.toLowerCase(), text.toUpperCase()]) {
        if (other !== text && other.length === text.length) members += other;
      }
    }
  }
  return members;
}

export function translate(pattern: string, flags: number): Translation {
  const text =
    flags & LITERAL
      ? quote(pattern)
      : pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (whole, quoted?: string) =>
          quoted === undefined ? whole : quote(quoted),
        );
  const names = new Map<string, number>();
  let position = 0;
  let groupCount = 0;
  let atomicCount = 0;
  let backwards = false;
  let contextual = false;

  function fail(description: string, index = position - 1): never {
    throw [description, Math.min(index, pattern.length)] satisfies SyntaxFailure;
  }

  function unsupported(feature: string): never {
    fail('Clove does not support ' + feature);
  }

  /** Consumes what a sticky regex matches here. */
  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = position;
    const match = token.exec(text);
    if (match) position = token.lastIndex;
    return match;
  }

  /** Like `take`, after any white space and comments that the flags allow. */
  function next(token: RegExp): RegExpExecArray | null {
    if (flags & COMMENTS) take(/(?:[ \t-\r]|#.*)*/y);
    return take(token);
  }

  function lineEnds(): string {
    return flags & UNIX_LINES ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  }

  function lineAnchor(source: string): string {
    contextual = true;
    return flags & UNIX_LINES ? source : source + '(?!(?<=\\r)\\n)';
  }

  function finalLineEnd(): string {
    return lineAnchor(`(?=(?:${flags & UNIX_LINES ? '' : '\\r\\n|'}[${lineEnds()}])?$)`);
  }

  /** A lookahead never gives back what it matched, and a reference to its capture then consumes that. */
  function atomic(source: string): string {
    if (backwards) return `(?:${source})`;
    const id = --atomicCount;
    return `(?=(#${id};${source}))\\#${id};`;
  }

  function backReference(group: number): string {
    contextual = true;
    return flags & IGNORE_CASE ? `(?i:\\#${group};)` : `\\#${group};`;
  }

  function groupName(): string {
    const name =
      take(/[a-z][a-z\d]*/iy) ?? fail('capturing group name does not start with a Latin letter', position);
    if (!take(/>/y)) fail("named capturing group is missing trailing '>'", position);
    return name[0];
  }

  /** After a backslash: the code point that the escape stands for. */
  function escapedCodePoint(): number {
    let match;
    if ((match = take(/0([0-3]?[0-7]{1,2})/y))) return parseInt(match[1], 8);
    if ((match = take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy))) {
      return String.fromCharCode(parseInt(match[1], 16), parseInt(match[2], 16)).codePointAt(0)!;
    }
    if ((match = take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|x\{[\da-fA-F]+\}/y))) {
      const code = parseInt(match[0].replace(/^.\{?/, ''), 16);
      return code > 0x10ffff ? fail('Hexadecimal codepoint is too big', position - 2) : code;
    }
    if ((match = take(/c(.)/sy))) return match[1].charCodeAt(0) ^ 64;
    if ((match = take(/[tnrfae]/y))) return '\t\n\r\f\x07\x1b'.charCodeAt('tnrfae'.indexOf(match[0]));
    if (take(/0/y)) fail('Illegal octal escape sequence', position);
    if (take(/x[\da-fA-F]?/y)) fail('Illegal hexadecimal escape sequence', position);
    if (take(/u[\da-fA-F]*/y)) fail('Illegal Unicode escape sequence', position);
    if (take(/c/y)) fail('Illegal control escape sequence');
    if ((match = take(/[NXG]/y))) unsupported(`\\${match[0]} here`);
    if (take(/[a-zA-Z\d]/y)) fail('Illegal/unsupported escape sequence');
    return (take(/./suy) ?? fail('Unescaped trailing backslash', position))[0].codePointAt(0)!;
  }

  function codePoint(): number {
    if (next(/\\/y)) return escapedCodePoint();
    return (take(/./suy) ?? fail('Unclosed character class'))[0].codePointAt(0)!;
  }

  function property(): string {
    const match = take(/\{([^}]*)\}|[^{]/y) ?? fail('Unclosed character family', text.length);
    const name = match[1] ?? match[0];
    return (
      propertyMembers(name, !!(flags & UNICODE_CLASSES), !!(flags & IGNORE_CASE)) ??
      (/^(In|bl)/.test(name)
        ? unsupported(`the Unicode block {${name}}`)
        : fail(`Unknown character property name {${name}}`))
    );
  }

  /** A class in brackets or a named one, if one starts here. */
  function characterClass(): string | undefined {
    if (next(/\[/y)) return bracketedClass();
    const letter = take(/\\([dswhvp])/iy)?.[1];
    if (!letter) return undefined;
    const lower = letter.toLowerCase();
    const members = lower === 'p' ? property() : shorthandMembers(lower, !!(flags & UNICODE_CLASSES));
    return `[${letter === lower ? '' : '^'}${members}]`;
  }

  function range(): string {
    const first = codePoint();
    if (!next(/-(?![[\]])/y)) return rangeMembers(first, first, flags);
    if (take(/\\[dswhp]|$/iy)) fail('Illegal character range', position - +(position < text.length));
    const last = codePoint();
    return last < first ? fail('Illegal character range') : rangeMembers(first, last, flags);
  }

  function bracketedClass(): string {
    const negation = take(/\^/y) ? '^' : '';
    const operands = [''];
    do {
      if (next(/&&/y)) operands.unshift('');
      else operands[0] += characterClass() ?? range();
    } while (!next(/]/y));
    const intersection = operands.filter(Boolean).map((members) => `[${members}]`);
    if (!intersection.length) fail('Bad class syntax', position - 2);
    return `[${negation}${operands.length > 1 ? intersection.join('&&') : operands[0]}]`;
  }

  function inlineFlags(): void {
    const [, on, off = ''] = take(/([dixmsucU]*)(?:-([dixmsucU]*))?/y)!;
    for (const letter of on) flags |= 1 << FLAG_LETTERS.indexOf(letter);
    for (const letter of off) flags &= ~(1 << FLAG_LETTERS.indexOf(letter));
    if (flags & CANONICAL_EQUIVALENCE) unsupported('CANON_EQ');
  }

  /** After an opening parenthesis. Gives nothing for a group that only sets flags. */
  function group(): string | undefined {
    const outerFlags = flags;
    const outerBackwards = backwards;
    let opening = next(/\?(?:<?[=!]|>)/y)?.[0];
    if (opening) {
      if (opening !== '?>') {
        contextual = true;
        backwards = opening[1] === '<';
      }
    } else if (take(/\?(?!<)/y)) {
      inlineFlags();
      if (take(/\)/y)) return undefined;
      if (!take(/:/y)) fail('Unknown inline modifier', position);
      opening = '?:';
    } else {
      opening = `#${++groupCount};`;
      if (take(/\?</y)) {
        const name = groupName();
        if (names.has(name)) fail(`Named capturing group <${name}> is already defined`);
        names.set(name, groupCount);
      }
    }
    const body = alternatives();
    if (!take(/\)/y)) fail('Unclosed group', position);
    flags = outerFlags;
    backwards = outerBackwards;
    return opening === '?>' ? atomic(body) : `(${opening}${body})`;
  }

  function anchor(token: string): string {
    contextual = true;
    if (token === '\\z') return '$';
    if (token === '^' && flags & MULTILINE) return lineAnchor(`(?<=^|[${lineEnds()}])(?!$)`);
    if (token === '$' && flags & MULTILINE) return lineAnchor(`(?=[${lineEnds()}]|$)`);
    if (token === '^' || token === '\\A') return '^';
    if (token === '$' || token === '\\Z') return finalLineEnd();
    if (take(/\{g}/y)) unsupported('\\b{g}');
    const word = `[${flags & UNICODE_CLASSES ? shorthandMembers('w', true) : '\\p{L}\\p{Nd}\\p{Mn}_'}]`;
    return `(?${token === '\\b' ? ':' : '!'}(?<=${word})(?!${word})|(?<!${word})(?=${word}))`;
  }

  function atom(): string | undefined {
    let match;
    if (take(/\(/y)) return group();
    if (take(/(?=\{)/y)) return '';
    if (take(/\./y)) return flags & DOTALL ? '[\\s\\S]' : `[^${lineEnds()}]`;
    if (take(/\\R/y)) return `(?:\\r\\n|[${VERTICAL_SPACE}])`;
    if ((match = take(/[*+?]/y))) fail(`Dangling meta character '${match[0]}'`);
    if ((match = take(/[$^]|\\[AzZbB]/y))) return anchor(match[0]);
    if ((match = take(/\\([1-9])/y))) {
      let number = match[1];
      while (/\d/.test(text[position]) && +(number + text[position]) <= groupCount)
        number += text[position++];
      return backReference(+number);
    }
    if (take(/\\k/y)) {
      if (!take(/</y)) fail("\\k is not followed by '<' for named capturing group", position);
      const name = groupName();
      return backReference(names.get(name) ?? fail(`named capturing group <${name}> does not exist`));
    }
    const named = characterClass();
    if (named) return named;
    const code = codePoint();
    return flags & IGNORE_CASE ? `[${rangeMembers(code, code, flags)}]` : escapeCodePoint(code);
  }

  function quantifier(): string | undefined {
    if (!next(/\{/y)) return take(/[*+?]/y)?.[0];
    const [bounds, least, most] = take(/(\d+)(?:,(\d*))?/y) ?? fail('Illegal repetition', position);
    if (!take(/}/y)) fail('Unclosed counted closure', position);
    if (+least > +(most || 2 ** 31 - 1) || +most >= 2 ** 31) fail('Illegal repetition range');
    return `{${bounds}}`;
  }

  function term(): string {
    const source = atom();
    const repeat = source !== undefined && quantifier();
    if (!repeat) return source ?? '';
    const mode = next(/[+?]/y)?.[0];
    const lazy = mode === '?' ? '?' : '';
    // JavaScript's `?` would unset a group that matched the empty string.
    const optionalGroup = repeat === '?' && !lazy && source.includes('(#');
    const repeated = optionalGroup ? `(?:${source}|)` : `(?:${source})${repeat}${lazy}`;
    return mode === '+' ? atomic(repeated) : repeated;
  }

  function alternatives(): string {
    let source = '';
    while (!next(/(?=\))|$/y)) source += take(/\|/y) ? '|' : term();
    return source;
  }

  if (flags & CANONICAL_EQUIVALENCE) unsupported('CANON_EQ');
  const sticky = !!take(/\\G/y);
  const marked = alternatives();
  if (position < text.length) fail("Unmatched closing ')'");

  const numbers = new Map([[0, 0]]);
  const source = marked
    .replace(/\(#(-?\d+);/g, (_, id: string) => {
      numbers.set(+id, numbers.size);
      return '(';
    })
    .replace(/\\#(-?\d+);/g, (_, id: string) => (numbers.has(+id) ? `(?:\\${numbers.get(+id)})` : '[]'));
  const groups = Array.from({ length: groupCount + 1 }, (_, id) => numbers.get(id)!);
  return { source, groups, names, sticky, contextual };
}
