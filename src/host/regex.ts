/** Runs Java's regexes on the engine's own. */
import { type SyntaxFailure, translate, type Translation } from './regex-syntax.ts';

interface Compiled extends Translation {
  /** The engine's regexes, by mode, each made at its first use. */
  variants: RegExp[];
}

type Match = RegExpExecArray;

/** The modes of `search`. Mode 2 matches a prefix. */
const ANYWHERE = 0;
const WHOLE = 1;
/** Added to a mode to record where groups are, which is slow. */
const WITH_INDICES = 4;

/** String's methods compile their pattern at each call. */
const CACHE_SIZE = 256;
let cache: Map<string, Compiled> | undefined;

function variant(regex: Compiled, mode: number): RegExp {
  return (regex.variants[mode] ??= new RegExp(
    mode & WHOLE ? `(?:${regex.source})$` : regex.source,
    (mode === ANYWHERE && !regex.sticky ? 'gv' : 'gvy') + (mode & WITH_INDICES ? 'd' : ''),
  ));
}

export function compile(pattern: string, flags: number): Compiled | SyntaxFailure {
  const key = `${flags} ${pattern}`;
  if (!cache || cache.size > CACHE_SIZE) cache = new Map();
  try {
    const regex = cache.get(key) ?? { ...translate(pattern, flags), variants: [] };
    variant(regex, ANYWHERE);
    cache.set(key, regex);
    return regex;
  } catch (failure) {
    if (Array.isArray(failure)) return failure as SyntaxFailure;
    return ['The JavaScript engine cannot run this pattern:' + String(failure).split(':').pop(), -1];
  }
}

/** Takes the JSON of a translation that the compiler made. */
export function fromTranslation(json: string): Compiled {
  const translation = JSON.parse(json) as Omit<Translation, 'names'> & { names: [string, number][] };
  return { ...translation, names: new Map(translation.names), variants: [] };
}

export function failureDescription(result: Compiled | SyntaxFailure): string | null {
  return Array.isArray(result) ? result[0] : null;
}

export function failureIndex(failure: SyntaxFailure): number {
  return failure[1];
}

export function groupCount(regex: Compiled): number {
  return regex.groups.length - 1;
}

export function groupNumber(regex: Compiled, name: string): number {
  return regex.names.get(name) ?? -1;
}

export function search(regex: Compiled, text: string, from: number, mode: number): Match | null {
  const engine = variant(regex, mode);
  engine.lastIndex = from;
  const match = engine.exec(text);
  if (!match || match.index >= from) return match;
  // The engine stepped back out of a surrogate pair. Java finds the empty string there, but nothing longer.
  if (match[0] || regex.contextual) return search(regex, text, from + 1, mode);
  match.index = from;
  return match;
}

/** Where a match starts, or -1 if there was none. */
export function start(match: Match | null): number {
  return match ? match.index : -1;
}

export function group(regex: Compiled, match: Match, number: number): string | null {
  return match[regex.groups[number]] ?? null;
}

/** Where a group of an earlier match starts (side 0) or ends (side 1), or -1. */
export function groupBound(
  regex: Compiled,
  match: Match,
  mode: number,
  number: number,
  side: number,
): number {
  if (!regex.contextual && group(regex, match, number) === match[0])
    return match.index + side * match[0].length;
  match.indices ??= search(regex, match.input, match.index, mode | WITH_INDICES)?.indices;
  return match.indices?.[regex.groups[number]]?.[side] ?? -1;
}

/** Replaces every match by text that has no `$`. */
export function replaceAll(regex: Compiled, text: string, replacement: string): string {
  return text.replace(variant(regex, ANYWHERE), replacement);
}

function splitByMatches(regex: Compiled, text: string, limit: number): string[] {
  const pieces: string[] = [];
  let pieceStart = 0;
  let from = 0;
  let match;
  while (pieces.length !== limit - 1 && (match = search(regex, text, from, ANYWHERE))) {
    const end = match.index + match[0].length;
    if (end) pieces.push(text.slice(pieceStart, match.index));
    pieceStart = end;
    from = match[0] ? end : end + 1;
  }
  pieces.push(text.slice(pieceStart));
  return pieces;
}

/** The one text that a pattern of plain characters matches, if it occurs. Splitting by that is much faster. */
function fixedMatch(regex: Compiled, text: string): string | undefined {
  return /^(\w|\\u\{\w\w\})+$/.test(regex.source) ? search(regex, text, 0, ANYWHERE)?.[0] : undefined;
}

export function split(regex: Compiled, text: string, limit: number): string[] {
  const engine = variant(regex, ANYWHERE);
  engine.lastIndex = 0;
  // The engine's split is faster, but differs on limits, groups and empty matches.
  const alike =
    limit < 1 && !regex.contextual && !regex.sticky && !regex.source.match(/\((?!\?)/) && !engine.test('');
  const pieces = alike ? text.split(fixedMatch(regex, text) ?? engine) : splitByMatches(regex, text, limit);
  if (!limit && text) {
    while (pieces.at(-1) === '') pieces.pop();
  }
  return pieces;
}
