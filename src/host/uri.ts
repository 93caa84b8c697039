type Parts = Record<string, string | undefined>;

/** Splits a URI as java.net.URI does. Unlike the web's URL, that takes relative ones and normalises nothing. */
function split(text: string): Parts {
  const outer: Parts = /^(?:(?<scheme>[a-z][a-z\d+.-]*):)?(?<specific>[^#]*)(?:#(?<fragment>.*))?$/is.exec(
    text,
  )!.groups!;
  const specific = outer.specific ?? '';
  if (outer.scheme !== undefined && !specific.startsWith('/')) return outer;
  const inner: Parts = /^(?:\/\/(?<authority>[^/?]+)?)?(?<path>[^?]*)(?:\?(?<query>.*))?$/s.exec(
    specific,
  )!.groups!;
  const server = /^(?:(?<user>[^@]*)@)?(?<host>\[.*\]|[a-z\d.-]+)(?::(?<port>\d+)?)?$/i.exec(
    inner.authority ?? '',
  );
  return { ...outer, ...inner, ...server?.groups };
}

export function part(text: string, name: string): string | null {
  return split(text)[name] ?? null;
}

/** Why `text` is not a URI, or null if it is one. */
export function firstFault(text: string): string | null {
  if (text.startsWith(':')) return 'Expected scheme name at index 0';
  const fault = /[\s\p{Cc}"<>\\^`{|}]|%(?![\da-f]{2})/iu.exec(text);
  if (!fault) return null;
  if (fault[0] === '%') return `Malformed escape pair at index ${fault.index}`;
  const before = split(text.slice(0, fault.index + 1));
  const place = ['fragment', 'query', 'path', 'authority'].find((name) => before[name]) ?? 'opaque part';
  return `Illegal character in ${place} at index ${fault.index}`;
}

function removeDotSegments(path: string): string {
  const kept: string[] = [];
  const segments = path.split('/');
  for (const [index, segment] of segments.entries()) {
    const goesUp = segment === '..' && Boolean(kept.at(-1)) && kept.at(-1) !== '..';
    if (goesUp) kept.pop();
    if (!goesUp && segment !== '.') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return kept.join('/');
}

export function resolve(baseText: string, text: string): string {
  const base = split(baseText);
  const { scheme, authority, path = '', query, fragment } = split(text);
  if (scheme !== undefined || base.path === undefined) return text;
  const prefix = base.scheme === undefined ? '' : `${base.scheme}:`;
  if (authority !== undefined) return prefix + text;
  if (path === '' && query === undefined && fragment !== undefined)
    return baseText.replace(/#.*/s, '') + text;
  const directory = base.path.replace(/[^/]*$/, '') || (base.authority && path ? '/' : '');
  const merged = path.startsWith('/') ? path : removeDotSegments(directory + path);
  return prefix + (base.authority ? `//${base.authority}` : '') + merged + text.slice(path.length);
}

function decodeEscapes(text: string, charset: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.slice(1).split('%'), (hex) => parseInt(hex, 16));
    return new TextDecoder(charset).decode(bytes);
  });
}

export function decode(text: string): string {
  return decodeEscapes(text, 'utf-8');
}

export function encodePath(path: string): string {
  return path.replace(/[\s\p{Cc}"<>\\^`{|}%?#[\]]/gu, encodeURIComponent);
}

/** Encodes bytes, given as a string with one character for each, as an HTML form does. */
export function encodeForm(byteText: string): string {
  const escape = (byte: string): string =>
    '%' + byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
  return byteText.replace(/[^\w.* -]/g, escape).replaceAll(' ', '+');
}

/** Returns null if an escape is malformed. */
export function decodeForm(text: string, charset: string): string | null {
  return /%(?![\da-f]{2})/i.test(text) ? null : decodeEscapes(text.replaceAll('+', ' '), charset);
}
