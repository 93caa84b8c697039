import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderBriefly, renderDiagnostic } from '../src/diagnostics/render.ts';

function spanOf(text: string, part: string, name = 'app.clj') {
  const start = text.indexOf(part);
  const lines = text.slice(0, start).split('\n');
  const column = lines.at(-1)!.length + 1;
  return { source: { name, text }, start, end: start + part.length, line: lines.length, column };
}

const linesFor = (text: string, part: string) =>
  renderDiagnostic({ severity: 'error', message: 'Bad', span: spanOf(text, part) }).split('\n');

test('an error shows its place, its line, its labels and its hint', () => {
  const text = `(defn f [x]${'\n'.repeat(9)}  (+ x y)]\n`;
  const rendered = renderDiagnostic({
    severity: 'error',
    message: 'Unmatched delimiter: ]',
    span: spanOf(text, 'y)]'),
    labels: [
      { span: spanOf(text, '(defn'), message: 'opened here' },
      { span: spanOf('(m)', 'm', 'lib.clj'), message: 'in this macro' },
    ],
    hint: 'Close it.\nThen try again.',
  });
  assert.equal(
    rendered,
    `error: Unmatched delimiter: ]
  --> app.clj:10:8
   |
 1 | (defn f [x]
   | ----- opened here
   :
10 |   (+ x y)]
   |        ^^^
  --> lib.clj:1:2
   |
 1 | (m)
   |  - in this macro
hint: Close it.
      Then try again.`,
  );
});

test('the mark lines up under tabs, wide characters and accents', () => {
  assert.equal(linesFor('\t"日本e\u0301" oops', 'oops')[4], `  | ${' '.repeat(12)}^^^^`);
});

test('a span of several lines is marked on its first, and an empty one still has a mark', () => {
  assert.equal(linesFor('(a\n b)', '(a\n b)')[4], '  | ^^');
  assert.equal(linesFor('', '')[4], '  | ^');
});

test('a long line is cut down to the neighbourhood of the mark', () => {
  const [, , , line, mark] = linesFor(`${'a '.repeat(50000)}oops${' b'.repeat(50000)}`, 'oops');
  assert.ok(line.length < 130);
  assert.equal(line.indexOf('oops'), mark.indexOf('^^^^'));
});

test("colour is only on request, and a source's escape codes never get through", () => {
  const diagnostic = { severity: 'warning', message: 'a\x1b[2J', span: spanOf('\x1b[2J x', 'x') } as const;
  assert.ok(!renderDiagnostic(diagnostic).includes('\x1b'));
  assert.ok(renderDiagnostic(diagnostic, { colour: true }).startsWith('\x1b[1;33mwarning:'));
});

test('the brief form is one line', () => {
  const brief = renderBriefly({ severity: 'error', message: 'One\n  two', span: spanOf('\n x', 'x') });
  assert.equal(brief, 'app.clj:2:2: error: One two');
});
