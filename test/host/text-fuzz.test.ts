import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as format from '../../src/host/format.ts';
import * as regex from '../../src/host/regex.ts';

function* randomJoins(seed: number, parts: string[], count: number) {
  const below = (bound: number) => (seed = (seed * 48271) % 2147483647) % bound;
  for (let i = 0; i < count; i++) {
    yield Array.from({ length: 1 + below(6) }, () => parts[below(parts.length)]).join('');
  }
}

const REGEX_PARTS =
  String.raw`a B 1 é 😀 - . # ; / ( ) (a) (?: (?> (?= (?<! (?<n> (?i) (?iu) (?m) (?x) (?U) [ ] [^
  [ab] ^ $ && | * + ? {2} {1,} { } \ \d \W \b \h \R \Z \Q \E \1 \k<n> \p{L} \P{Punct} \x41 \07`.split(/\s+/);

test('a pattern is either rejected at a place, or translated to one that the engine runs', () => {
  let accepted = 0;
  for (const pattern of randomJoins(1, REGEX_PARTS, 5000)) {
    const result = regex.compile(pattern, 0);
    if (Array.isArray(result)) {
      const [description, index] = result;
      assert.doesNotMatch(description, /engine/, pattern);
      assert.ok(index >= -1 && index <= pattern.length, pattern);
    } else {
      accepted++;
      const text = 'aB1 é😀\r\n';
      assert.ok(regex.split(result, text, -1).join('').length <= text.length, pattern);
    }
  }
  assert.ok(accepted > 1000);
});

test('quoted text matches itself and nothing shorter', () => {
  const LITERAL = 16;
  const WHOLE = 1;
  for (const text of randomJoins(2, REGEX_PARTS, 2000)) {
    const compiled = regex.compile(text, LITERAL);
    assert.ok(!Array.isArray(compiled), text);
    assert.equal(regex.search(compiled, text, 0, WHOLE)?.[0], text);
    assert.equal(regex.search(compiled, text.slice(1), 0, WHOLE), null);
  }
});

test('a format template is either rejected with a message, or gives decimals of at least its width', () => {
  let decimals = 0;
  for (const tail of randomJoins(3, '% f e g a s t n - + 0 , ( # < 1$ 12 .0 .3'.split(' '), 5000)) {
    const parsed = format.parse('%' + tail);
    if (!Array.isArray(parsed)) {
      assert.ok(parsed.fault >= 0 && parsed.message, tail);
    } else if (/[fega]/.test(parsed[0].conversion)) {
      decimals++;
      for (const value of ['0.0', '-9.9996', '1.7976931348623157E308', '4.9E-324']) {
        const text = format.decimal(parsed[0], value);
        assert.match(text, /^[-+ (]*\d[\d,.a-fxp+-]*\)? *$/, tail);
        assert.ok(text.length >= parsed[0].width, tail);
      }
    }
  }
  assert.ok(decimals > 500);
});
