/** `clove expand`, `step` and `check`. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { textClasspath } from '../src/files/classpath.ts';
import { loadImage } from '../src/installation.ts';
import { Session } from '../src/link/session.ts';
import { plainResolver, readAll } from '../src/reader/reader.ts';
import { expandSource } from '../src/tools/expand.ts';
import { oneLine, pretty } from '../src/tools/pretty.ts';
import { stepSource } from '../src/tools/step/index.ts';
import { assertFails, assertPrints, clove, project } from './support/clove.ts';

const newSession = () => new Session(loadImage(), { classpath: textClasspath({}) });
const source = (text: string) => ({ name: 'app.clj', text });

describe('expand', () => {
  const expand = (text: string, once = false) => [...expandSource(newSession(), source(text), { once })];

  test('leaves alone what is quoted, a constant of case, or hidden by a local', () => {
    assert.deepEqual(expand("(fn [when] [(when 1) '(or) (case (or) (and) {:a (or)} 0) (.m (or))])"), [
      "(fn* ([when] [(when 1) '(or) (case* nil ([and] {:a nil}) 0) (. nil m)]))",
    ]);
    assert.deepEqual(expand('(let [a (or) or 1] (try (or) (catch Exception and (and))))'), [
      '(let* [a nil or 1] (try (or) (catch Exception and (and))))',
    ]);
  });

  test("uses a file's own macros, without running the file", () => {
    const text =
      '(defn flip [xs] (reverse xs)) (defmacro back [& xs] (flip xs)) (System/exit 3) (back 1 a when)';
    assert.equal(expand(text, true).at(-1), '(when a 1)');
    assert.equal(expand(text).at(-1), '(if a (do 1))');
  });

  test('lays code out without changing it', () => {
    const read = (text: string) => readAll(source(text), { resolver: plainResolver() })[0];
    const text = `(defn f [x]
  (let [a (inc x)
        b {:key "value"
           :other 'symbol}]
    (cond
      (odd? a) (+ a 1)
      :else (str (first b)
                 (second b)))))`;
    assert.equal(pretty(read(text), 30), text);
    for (let width = 1; width < 60; width++)
      assert.equal(oneLine(read(pretty(read(text), width))), oneLine(read(text)));
  });

  test('the command', async () => {
    const cwd = project({ 'm.clj': '(ns m) (defmacro unless [t x] `(when-not ~t ~x))' });
    assertPrints(
      await clove(['expand', '--once', '--load', 'm.clj', '(unless a b)'], { cwd }),
      '(clojure.core/when-not a b)\n',
    );
    assertFails(await clove(['expand', '(let [a] a)']), /even number.*<expression>:1:6/s);
  });
});

describe('step', () => {
  const steps = async (text: string, limit?: number) => {
    const lines: string[] = [];
    await stepSource(newSession(), source(text), { limit, onStep: (line) => lines.push(line) });
    return lines;
  };
  const cases: [string, ...string[]][] = [
    [
      '(when (< 1 2) (if nil (/ 1 0) :b))',
      '(if (< 1 2) (do (if nil (/ 1 0) :b)))',
      '(if true (do (if nil (/ 1 0) :b)))',
      '(do (if nil (/ 1 0) :b))',
      '(if nil (/ 1 0) :b)',
      ':b',
    ],
    [
      '(let [a 1 [b] [a]] ((fn [a] (+ a b)) 2))',
      '(let [[b] [1]] ((fn [a] (+ a b)) 2))',
      '((fn [a] (+ a 1)) 2)',
      '(+ 2 1)',
      '3',
    ],
    [
      '(loop [n 1] (if (pos? n) (recur 0) n))',
      '(if (pos? 1) (recur 0) 1)',
      '(if true (recur 0) 1)',
      '(recur 0)',
      '(if (pos? 0) (recur 0) 0)',
      '(if false (recur 0) 0)',
      '0',
    ],
    ['(reduce + (map #(* % %) (range 3)))', "(reduce + (map #(* % %) '(0 1 2)))", "(reduce + '(0 1 4))", '5'],
    ['(first (take 2 (iterate inc 5)))', "(first '(5 6))", '5'],
    ['(first (cons 1 (filter neg? (range))))', '1'],
  ];
  for (const lines of cases) test(lines[0], async () => assert.deepEqual(await steps(lines[0]), lines));

  test("goes into the user's functions and macros", async () => {
    const text = '(def k 2) (defmacro twice [x] `(+ ~x ~x)) (defn f ([] (f k)) ([x & _] (twice x))) (f)';
    assert.deepEqual(await steps(text), ['(f)', '(f k)', '(f 2)', '(twice 2)', '(+ 2 2)', '4']);
  });

  test('ends with the value that evaluation gives', async () => {
    const expressions = [
      '(let [n (atom 0) s (map (fn [_] (swap! n inc)) [1 2])] [@n (count s) @n])',
      '(let [log (atom [])] (try (try (/ 1 0) (finally (swap! log conj 1))) (catch Exception e (conj @log (ex-message e)))))',
      '(do (defmacro aif [t a] `(let [~(quote it) ~t] (if ~(quote it) ~a))) nil) (let [it 1 x 2] (aif 5 [it x (quote it)]))',
      '(letfn [(e? [n] (or (zero? n) (o? (dec n)))) (o? [n] (and (pos? n) (e? (dec n))))] (e? 3))',
      '(case (.length (str 1.5 \\c)) (3 4) (for [x [1 2]] (* x 2147483648)) :other)',
      '((fn [^double x & {:keys [y] :or {y 1}}] [x y]) 1 :y 2)',
      '(binding [*print-length* 1] (pr-str #{[1 2]} {:a (meta ^:m [])}))',
      '(count (take 0 (map / [1] [0])))',
    ];
    const direct = await clove(['run', '-e', expressions.join('\n')]);
    const values = [];
    for (const text of expressions) values.push((await steps(text)).at(-1));
    assertPrints(direct, `${values.join('\n')}\n`);
  });

  test('is bounded', async () => {
    await assert.rejects(steps('(defn f [] (inc (f))) (f)', 20), /Stopped after 20 steps/);
    await assert.rejects(steps('(loop [] (recur))'), /reduces to itself/);
    assert.match((await steps('(range)')).at(-1)!, / 99 \.\.\.\)$/);
    assertFails(await clove(['step', '--timeout', '0.5', '(reduce (fn [_ x] x) (range))']), /without a step/);
  });

  test('the command', async () => {
    assertPrints(
      await clove(['step', '(+ 1 (+ 2 (/ 6 3)))']),
      '(+ 1 (+ 2 (/ 6 3)))\n(+ 1 (+ 2 2))\n(+ 1 4)\n5\n',
    );
    assertFails(await clove(['step', '(inc (/ 1 0))']), /Divide by zero/);
  });
});

describe('check', () => {
  const cwd = project({
    'src/app/a.clj':
      '(ns app.a)\n(defn f [x] (+ one two))\n(defn g x)\n(g 1)\n(f 1 2)\n(System/exit 3)\n(oops',
    'src/app/b.clj': '(ns app.b (:require [no.such :as n]))\n(n/f)\n(inc (recur))',
    'test/app/c_test.clj': '(ns app.c-test)\n(load "part")\n(part)',
    'test/app/part.clj': "(in-ns 'app.c-test)\n(defn part [])",
    'scripts/1,%.clj': '(def only-here 1) (inc 1 2)',
    'scripts/2.clj': 'only-here',
  });

  test('reports every problem once, and none that follows from another', async () => {
    const { status, stdout } = await clove(['check', '--format', 'json'], { cwd });
    const found = JSON.parse(stdout).map(
      (d: Record<string, string>) => `${d.severity} ${d.file}:${d.line}:${d.column}`,
    );
    const inA = ['error 2:16', 'error 2:20', 'error 3:9', 'warning 5:1', 'error 7:1'];
    assert.deepEqual(found, [
      ...inA.map((text) => text.replace(' ', ' src/app/a.clj:')),
      'error src/app/b.clj:1:22',
      'error src/app/b.clj:3:6',
    ]);
    assert.equal(status, 1);
  });

  test('keeps scripts apart, and annotates for GitHub', async () => {
    const { stdout } = await clove(['check', 'scripts', 'test', '--format', 'github'], { cwd });
    assert.match(
      stdout,
      /^::warning file=scripts\/1%2C%25\.clj,line=1,.*\n::error file=scripts\/2\.clj,.*only-here/,
    );
    assert.match(stdout, /Checked 4 files: 1 error, 1 warning/);
  });

  test('fails on a warning only if it is strict, and on having nothing to check', async () => {
    assert.equal((await clove(['check', 'scripts/1,%.clj'], { cwd })).status, 0);
    assert.equal((await clove(['check', '--strict', 'scripts/1,%.clj'], { cwd })).status, 1);
    assertFails(await clove(['check'], { cwd: project() }), /no \.clj/);
  });
});
