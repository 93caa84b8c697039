import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CompileError } from '../src/diagnostics/diagnostic.ts';
import { decodeSource, decodeSourceLeniently } from '../src/files/decode.ts';

const text = '(def café "日本\n🙂")\n(prn café)\n';
const utf16 = (content: string) => Buffer.from(content, 'utf16le');

function refusal(bytes: Uint8Array) {
  try {
    decodeSource('app.clj', bytes);
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostic;
  }
  assert.fail('expected a CompileError');
}

const savedAs = {
  'UTF-8': Buffer.from(text),
  'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
  'UTF-16LE': utf16(`\ufeff${text}`),
  'UTF-16BE': utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16(text),
  'UTF-16BE without a mark': utf16(text).swap16(),
  CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: Buffer.from(text.replaceAll('\n', '\r')),
};

for (const [name, bytes] of Object.entries(savedAs)) {
  test(`a file saved as ${name} gives the same text`, () => {
    assert.equal(decodeSource('app.clj', bytes).text, text);
  });
}

test('an empty file is an empty source', () => {
  assert.equal(decodeSource('app.clj', new Uint8Array()).text, '');
});

test('a legacy code page is refused at its first foreign byte', () => {
  const { message, span, hint } = refusal(
    Buffer.concat([Buffer.from('\ufeff"\ufffd ü"\r\n'), Buffer.from('(def café 1)', 'latin1')]),
  );
  assert.match(message, /0xE9/);
  assert.deepEqual([span?.line, span?.column], [2, 9]);
  assert.match(hint!, /"é"/);
});

test('UTF-32 and broken UTF-16 are refused by name', () => {
  assert.match(refusal(Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0)).message, /app.clj is in UTF-32/);
  assert.match(refusal(Uint8Array.of(0xff, 0xfe, 49, 0, 49)).message, /app.clj is not text/);
});

test("a library's stray byte is replaced", () => {
  assert.equal(decodeSourceLeniently('lib.clj', Buffer.from('; é', 'latin1')).text, '; \ufffd');
});
