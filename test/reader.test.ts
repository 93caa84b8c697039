import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CompileError } from '../src/diagnostics/diagnostic.ts';
import { formKey } from '../src/forms/equality.ts';
import { printForm } from '../src/forms/print.ts';
import { EndOfInputError, plainResolver, readAll } from '../src/reader/reader.ts';

// What programs see of the reader is compared with the JVM in language/reader.clj.

const read = (text, options = {}) =>
  readAll({ name: 'test.clj', text }, { resolver: plainResolver(), ...options });
const reprint = (text, options = {}) => read(text, options).map(printForm).join(' ');
const place = (span) => `${span.line}:${span.column}`;
const textOf = (span) => span.source.text.slice(span.start, span.end);

function failure(text) {
  try {
    read(text);
  } catch (error) {
    assert.ok(error instanceof CompileError, String(error));
    return error.diagnostic;
  }
  assert.fail(`${text} was read`);
}

test('every form has its text and position', () => {
  const [form] = read('; intro\n(f "a\nb"\n   [:k 1.5] \'x)');
  assert.equal(place(form.span), '2:1');
  assert.deepEqual(
    form.items.map(({ span }) => `${place(span)} ${textOf(span)}`),
    ['2:2 f', '2:4 "a\nb"', '4:4 [:k 1.5]', "4:13 'x"],
  );
});

test('line ends, a byte-order mark and a shebang change nothing', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    const forms = read(['\ufeff#!/usr/bin/env clove', '"a', 'b" ; note', ' c'].join(end));
    assert.deepEqual(forms.map(printForm), ['"a\\nb"', 'c']);
    assert.deepEqual(
      forms.map(({ span }) => place(span)),
      ['2:1', '4:2'],
    );
  }
});

test('the :clove branch wins wherever it stands, and skipped branches need no aliases', () => {
  assert.equal(reprint('#?(:clj 1 :clove 2) #?(:clove 3 :clj 4) #?(:cljs ::js/a :default 5)'), '2 3 5');
});

test('syntax-quote qualifies names and keeps the spans of the template', () => {
  assert.equal(reprint('`a `if `.m `x#'), '(quote user/a) (quote if) (quote .m) (quote x__1__auto__)');
  const [code] = read('\n `(f ~@xs)');
  assert.equal(
    printForm(code),
    '(clojure.core/seq (clojure.core/concat (clojure.core/list (quote user/f)) xs))',
  );
  assert.equal(textOf(code.span), '(f ~@xs)');
});

test('indentation shows which bracket was left open', () => {
  const { message, span, hint, labels } = failure(
    '(defn f [x]\n  (let [y x]\n    (inc y)\n  (prn x))\n\n(f 1)',
  );
  assert.equal(message, 'EOF while reading, starting at line 1');
  assert.equal(place(span), '1:1');
  assert.match(hint, /the \( on line 2 needs a \) before line 4/);
  assert.deepEqual(
    labels.map((label) => place(label.span)),
    ['2:3', '4:3'],
  );
});

test('indentation shows where a form was closed too early', () => {
  const { message, span, labels } = failure('(defn f [x]\n  (prn x))\n  (inc x))');
  assert.equal(message, 'Unmatched delimiter: )');
  assert.deepEqual([place(span), place(labels[0].span)], ['3:10', '2:10']);
});

test('a mismatched bracket names the one that is open', () => {
  assert.match(failure('(let [x 1) x)').hint, /The \[ on line 1 needs a \] first/);
});

test('a duplicate key points at both places', () => {
  const { span, labels } = failure('{:a 1\n :a 2}');
  assert.deepEqual([place(span), place(labels[0].span)], ['2:2', '1:2']);
});

test('pasted punctuation is named in code, and left alone in strings and data', () => {
  const quote = failure('(println \u201chi\u201d)');
  assert.deepEqual(
    [quote.message, place(quote.span)],
    ['Unexpected character U+201C, a curly quote', '1:10'],
  );
  assert.equal(place(failure('(inc\u00a01)').span), '1:5');
  assert.equal(reprint('"\u201c" \\\u201c'), '"\u201c" \\\u201c');
  assert.equal(reprint('\u201chi\u201d', { mode: 'data' }), '\u201chi\u201d');
});

test('unfinished text can be told from wrong text', () => {
  for (const text of ['(a', '"a', '#"a', "'", '^:a', '#inst', '#_', '#:a', '#?', '\\']) {
    assert.throws(() => read(text), EndOfInputError, text);
  }
  assert.throws(
    () => read('(a]'),
    (error) => !(error instanceof EndOfInputError),
  );
});

test('big input is read, and runaway nesting is refused', () => {
  assert.equal(read(`[${'1 '.repeat(200_000)}]`)[0].items.length, 200_000);
  assert.equal(read(`\`${'['.repeat(500)}${']'.repeat(500)}`).length, 1);
  for (const prefix of ['(', '#{', "'", '#_', '^'])
    assert.match(failure(prefix.repeat(50_000)).message, /nested more/);
  assert.match(failure(`${'`'.repeat(30)}(a b)`).message, /too large/);
});

test('forms have the same key exactly when they are equal', () => {
  const groups = [
    '1 1N',
    '1.0',
    '1M 1.00M 0.1e1M',
    '"1"',
    '[a b] (a b)',
    '["a b"]',
    '#{a b} #{b a}',
    ':a/b',
    'a/b',
  ];
  const keys = groups.map((group) => new Set(read(group).map(formKey)));
  assert.ok(keys.every((set) => set.size === 1));
  assert.equal(new Set(keys.flatMap((set) => [...set])).size, groups.length);
});

test('random text gives forms that read back the same, or a located error', () => {
  const pieces = [...'()[]{}#\'`~@^\\";:/%_?&.- \n018aeNM', '#?(', ':clj ', '#:', '\\u', '##'];
  let seed = 1;
  const pick = () => pieces[(seed = (seed * 48271) % 2147483647) % pieces.length];
  for (let round = 0; round < 20_000; round++) {
    const text = Array.from({ length: 1 + (round % 10) }, pick).join('');
    let printed;
    try {
      printed = reprint(text);
    } catch (error) {
      assert.ok(error instanceof CompileError && error.diagnostic.span, `${text}: ${error}`);
      continue;
    }
    // Qualifying an odd name, as these do, can give a symbol that has no syntax.
    if (!/`|#:|::/.test(text)) assert.equal(reprint(printed), printed, text);
  }
});
