/** Turns files, as editors save them, into sources. */
import { CompileError } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../forms/form.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const REPLACEMENT = '\ufffd';

/** Drops a byte-order mark and makes every line end in a newline alone, inside strings too, as the JVM does. */
export function sourceFromText(name: string, text: string): Source {
  return { name, text: text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n') };
}

/** Decodes UTF-8 or UTF-16. Bytes that are neither are an error at their place. */
export function decodeSource(name: string, bytes: Uint8Array): Source {
  const encoding = encodingOf(name, bytes);
  try {
    return sourceFromText(name, new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    throw encoding === 'utf-8' ? notUtf8(name, bytes) : wrongEncoding(name, 'is not text in UTF-8 or UTF-16');
  }
}

/** For files that the user cannot mend, such as those in jars: a bad byte becomes U+FFFD, as on the JVM. */
export function decodeSourceLeniently(name: string, bytes: Uint8Array): Source {
  return sourceFromText(name, new TextDecoder(encodingOf(name, bytes)).decode(bytes));
}

function encodingOf(name: string, bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  const hasMark = (a: number, b: number): boolean => a === 0xff && b === 0xfe;
  if (hasMark(first, second) && third === 0 && fourth === 0) throw wrongEncoding(name, 'is in UTF-32');
  if (hasMark(fourth, third) && first === 0 && second === 0) throw wrongEncoding(name, 'is in UTF-32');
  // Without a mark, the first character gives UTF-16 away: in Clojure it is all but always ASCII.
  if (hasMark(first, second) || (first !== 0 && second === 0)) return 'utf-16le';
  if (hasMark(second, first) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

function wrongEncoding(name: string, problem: string): CompileError {
  return new CompileError(`${name} ${problem}`, undefined, { hint: 'Save the file as UTF-8.' });
}

function notUtf8(name: string, bytes: Uint8Array): CompileError {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const { index, offset } = firstBadByte(text, bytes);
  const byte = bytes[offset];
  const hex = byte.toString(16).toUpperCase();
  const western = new TextDecoder('windows-1252').decode(Uint8Array.of(byte));
  const span = spanOfCharacter(sourceFromText(name, text), sourceFromText(name, text.slice(0, index)).text);
  return new CompileError(`This file is not in UTF-8: byte 0x${hex} is not a character`, span, {
    hint: `It may be in a legacy code page (in Windows-1252 that byte is "${western}"). Save the file as UTF-8.`,
  });
}

/** The first U+FFFD in `text` that the decoder put there, as opposed to one that the file spells out. */
function firstBadByte(text: string, bytes: Uint8Array): { index: number; offset: number } {
  const encoder = new TextEncoder();
  let offset = 0;
  for (let from = 0; ;) {
    const index = text.indexOf(REPLACEMENT, from);
    offset += encoder.encode(text.slice(from, index)).length;
    const spelledOut = bytes[offset] === 0xef && bytes[offset + 1] === 0xbf && bytes[offset + 2] === 0xbd;
    if (!spelledOut) return { index, offset };
    offset += 3;
    from = index + 1;
  }
}

function spanOfCharacter(source: Source, textBefore: string): Span {
  const start = textBefore.length;
  const line = textBefore.split('\n').length;
  return { source, start, end: start + 1, line, column: start - textBefore.lastIndexOf('\n') };
}
