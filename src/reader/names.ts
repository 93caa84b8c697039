/** Symbols, keywords, `nil` and the booleans. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Form, Span } from '../forms/form.ts';

/** The namespace for an alias, or the current one for `null`. */
export type AutoResolve = (alias: string | null) => string | undefined;

export function parseName(token: string, span: Span, autoResolve: AutoResolve | undefined): Form {
  if (token === 'nil') return { kind: 'nil', span };
  if (token === 'true' || token === 'false') return { kind: 'boolean', value: token === 'true', span };
  if (!isWellFormed(token)) throw invalidToken(token, span, hintFor(token));

  const colons = token.startsWith('::') ? 2 : token.startsWith(':') ? 1 : 0;
  const slash = token.length === colons + 1 ? -1 : token.indexOf('/');
  const ns = slash < 0 ? null : token.slice(colons, slash);
  const name = token.slice(slash < 0 ? colons : slash + 1);
  if (colons === 0) return { kind: 'symbol', ns, name, span };
  if (colons === 1) return { kind: 'keyword', ns, name, span };

  if (!autoResolve) throw invalidToken(token, span, 'EDN has no :: keywords. Write the namespace in full.');
  const resolved = autoResolve(ns);
  if (resolved === undefined) {
    throw invalidToken(
      token,
      span,
      `${ns} is not an alias here. Add one with :as in a require, or use one colon.`,
    );
  }
  return { kind: 'keyword', ns: resolved, name, span };
}

function isWellFormed(token: string): boolean {
  if (token.endsWith(':') || token.includes('::', 1)) return false;
  if (!token.includes('/') || token === '/' || token === ':/') return true;
  const slash = token.endsWith('//') ? token.length - 2 : token.lastIndexOf('/');
  const name = token.slice(slash + 1);
  return !token.startsWith('/') && token[slash - 1] !== ':' && /^\D/.test(name);
}

function hintFor(token: string): string {
  if (token === ':' || token === '::') return 'A keyword has its name right after the colon, with no space.';
  if (token.endsWith(':')) return `A keyword's colon goes first: :${token.replace(/^:+|:+$/g, '')}`;
  if (token.startsWith('//') || token.startsWith('/*')) return 'A comment starts with a semicolon.';
  return 'A name is written as name or namespace/name, and the part after the slash cannot start with a digit.';
}

function invalidToken(token: string, span: Span, hint: string): CompileError {
  return new CompileError(`Invalid token: ${token}`, span, { hint });
}

const LOOKALIKES: Readonly<Record<string, readonly [name: string, advice: string]>> = {
  '\u201c': ['a curly quote', 'Use a straight quote (").'],
  '\u201d': ['a curly quote', 'Use a straight quote (").'],
  '\u201e': ['a curly quote', 'Use a straight quote (").'],
  '\u2018': ['a curly quote', "Use a straight quote (')."],
  '\u2019': ['a curly quote', "Use a straight quote (')."],
  '\u00a0': ['a no-break space', 'Use an ordinary space.'],
  '\u2007': ['a no-break space', 'Use an ordinary space.'],
  '\u202f': ['a no-break space', 'Use an ordinary space.'],
  '\u200b': ['a zero-width space', 'Delete it.'],
  '\ufeff': ['a byte-order mark', 'Delete it.'],
  '\u2013': ['a dash', 'Use a hyphen (-).'],
  '\u2014': ['a dash', 'Use a hyphen (-).'],
};

const LOOKALIKE = /[\u201c-\u201e\u00a0\u2007\u202f\u200b\ufeff]|^[\u2018\u2019\u2013\u2014]/;

/** These are legal in a name, but in a program they come from pasted text, and the later error would baffle. */
export function rejectLookalikes(token: string, span: Span): void {
  const found = LOOKALIKE.exec(token);
  const lookalike = found && LOOKALIKES[found[0]];
  if (!lookalike) return;
  const start = span.start + found.index;
  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  throw new CompileError(
    `Unexpected character U+${code}, ${lookalike[0]}`,
    { ...span, start, end: start + 1, column: span.column + found.index },
    { hint: `${lookalike[1]} Text copied from a web page or a word processor often has these.` },
  );
}
