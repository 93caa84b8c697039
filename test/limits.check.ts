/** Big inputs work, and those past the limits of docs/errors.md are refused. It is too slow for `npm test`. */
import { describe, test } from 'node:test';
import { assertFails, assertPrints, type Mode, runSource } from './support/clove.ts';

const times = (count: number, text: (i: number) => string | number) =>
  Array.from({ length: count }, (_, i) => text(i)).join(' ');
const nested = (depth: number, open: string, core: string, close: string) =>
  open.repeat(depth) + core + close.repeat(depth);

const link = (i: number) =>
  `(defn f${i} [x]\n  (let [y (+ x ${i})]\n    (if (pos? y) ${i ? `(f${i - 1} x)` : 'y'} 0)))\n\n`;
const item = (i: number) => [`"s${i}"`, `:k${i}`, `${i}.5`, `{:id ${i} :tags #{:a}}`][i % 4];

const WORKING: [title: string, built: Mode, source: string, output: string][] = [
  ['a file of 20,000 lines', 'dev', `${times(5000, link)} (println (f4999 1) (f2 1))`, '1 1'],
  [
    'literals of 100,000 elements',
    'release',
    `(def items [${times(100_000, item)}])
     (def squares {${times(100_000, (i) => `${i} ${i * i}`)}})
     (def names '(${times(100_000, (i) => `n${i}`)}))
     (prn (count items) (subvec items 99996) (squares 99999) (last names))`,
    '100000 ["s99996" :k99997 99998.5 {:id 99999, :tags #{:a}}] 9999800001 n99999',
  ],
  [
    'a literal of 100,000 elements that are evaluated',
    'dev',
    `(defn f [x] [${times(100_000, (i) => (i % 10 ? i : '{:x x}'))}]) (prn (count (f 1)) ((f 2) 99990) (peek (f 1)))`,
    '100000 {:x 2} 99999',
  ],
  ['a call with 20,000 arguments', 'dev', `(println (+ ${times(20_000, (i) => i)}))`, '199990000'],
  [
    'cond and case of 1,000 clauses',
    'release',
    `(defn f [x] (cond ${times(1000, (i) => `(= x ${i}) ${2 * i}`)}))
     ${['', ':k'].map((mark, at) => `(defn g${at} [x] (case x ${times(1000, (i) => `${mark}${i} ${2 * i}`)}))`).join('')}
     (println (map f [0 999]) (map g0 [0 999]) (map g1 [:k0 :k999]))`,
    '(0 1998) (0 1998) (0 1998)',
  ],
  ['a string of 1 MB', 'release', `(println (count "${'abcdé'.repeat(210_000)}"))`, '1050000'],
  [
    'nesting 500 deep',
    'release',
    `(defn f [x]
       [${nested(500, '(inc ', 'x', ')')} (count (str ${nested(500, '[', 'x', ']')}))
        ${nested(500, '(let [x (dec x)] ', 'x', ')')} ${nested(500, '(if (pos? x) ', 'x', ' 0)')}
        ${nested(250, '((fn [] ', 'x', '))')} ${nested(500, '(try ', 'x', ' (finally (str x)))')}])
     (println (f (count (str *command-line-args* "a"))))`,
    '[501 1001 -499 1 1 1]',
  ],
];

const REFUSED: [title: string, source: string, message: RegExp][] = [
  ['nesting past the limit', '('.repeat(100_000), /nested[^]*main\.clj:1:1001/],
  ['a file past the limit', ' '.repeat(33 * 2 ** 20), /larger than 32 MB/],
  ['a macro that expands for ever', '(defmacro m [] `(m)) (m)', /still expanding[^]*main\.clj:1:22/],
  ['a macro that grows for ever', '(defmacro m [] `(inc (m))) (m)', /nested too deeply[^]*main\.clj:1:28/],
  [
    'a function of too many locals',
    `(defn f [x0] (let [${times(60_000, (i) => `x${i + 1} (rand x${i})`)}] x60000)) (f 1)`,
    /too large for one WebAssembly function[^]*main\.clj:1:/,
  ],
  [
    'a macro that returns an endless form',
    '(defmacro m [] (cons `do (repeat 1))) (m)',
    /endless[^]*main\.clj:1:39/,
  ],
];

describe('limits', { concurrency: 2 }, () => {
  for (const [title, built, source, output] of WORKING) {
    for (const mode of ['open', built] as const)
      test(`${title} (${mode})`, async () => assertPrints(await runSource(source, mode), `${output}\n`));
  }
  for (const [title, source, message] of REFUSED) {
    for (const mode of ['open', 'release'] as const)
      test(`${title} is refused (${mode})`, async () => assertFails(await runSource(source, mode), message));
  }
});
